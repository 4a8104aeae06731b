namespace EquityWorkflows.Domain;

/// <param name="Release">The number of the unlock's entry.</param>
/// <param name="Amount">Negative where too much had been paid, and was recovered.</param>
public sealed record DividendPayment(long Release, string Person, decimal Amount);

[Named("代管分红已支付", "Withheld dividends paid out")]
public sealed record DividendsPaidOut(string Plan, string Grant, DateOnly On, IReadOnlyList<DividendPayment> Lines) : LedgerEvent, IPlanEvent, IDated
{
    internal override PartOfDay? When => PartOfDay.Step;

    internal override Company Apply(Company company, Entry entry)
    {
        var plan = company.Plan(Plan);
        Refuse.UnlessStill(!Lines.Select(line => line.Release).Except(plan.Releases.Select(r => r.Entry)).Any());
        return company.With(plan with { DividendPayouts = plan.DividendPayouts.Add(this) });
    }
}
