namespace EquityWorkflows.Domain;

/// <summary>The dividends held back on all that was unlocked by <paramref name="On"/> have been paid to the holders.</summary>
[Named("登记代管分红的支付", "Record the payout of withheld dividends"), AlsoBy(Role.Finance)]
public sealed record RecordDividendPayout(string Plan, string Grant, DateOnly On) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var due = WithheldDividends.Unpaid(plan, plan.Grant(Grant).Id).FindAll(d => d.Release.On <= context.NotFuture(On));
        Refuse.If(due.Count == 0 && !plan.DividendPayouts.Any(payout => (payout.Grant, payout.On) == (Grant, On)), PaymentRefusals.NothingWithheld(On));
        return due.Count == 0
            ? []
            : [new DividendsPaidOut(Plan, Grant, On, due.ConvertAll(d => new DividendPayment(d.Release.Entry, d.Person, d.Amount - d.Paid)))];
    }
}
