namespace EquityWorkflows.Domain;

/// <summary>Returns all money that can no longer buy a share.</summary>
[Named("登记退款", "Record refunds"), AlsoBy(Role.Finance)]
public sealed record RecordRefunds(string Plan, string Grant, DateOnly On) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var grant = company.Plan(Plan).Grant(Grant);
        var due = grant.Holdings.Where(h => grant.Owed(h) < 0).ToList();
        Refuse.IfBefore(context.NotFuture(On), due.Max(h => h.Account.LastPaidOn) ?? On, PaymentWords.LastPayment);
        return due.Count == 0 ? [] : [new RefundsRecorded(Plan, Grant, On, due.ConvertAll(h => new Payment(h.Person, -grant.Owed(h), On)))];
    }
}
