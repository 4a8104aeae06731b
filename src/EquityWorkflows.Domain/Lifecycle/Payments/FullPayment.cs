namespace EquityWorkflows.Domain;

/// <summary>Everyone who owes under a grant paid all of it on one day.</summary>
/// <param name="Except">Those who did not.</param>
[Named("登记全员足额缴款", "Record that everyone paid in full"), AlsoBy(Role.Finance)]
public sealed record RecordFullPayment(string Plan, string Grant, DateOnly On, IReadOnlyList<string>? Except = null) : Command
{
    internal override DateOnly? DoneOn(DateOnly today) => On;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        grant.RequireNotVoid();
        var unpaid = (Except ?? []).Select(p => grant.Holdings.Of(p).Person).ToHashSet();
        var dues = new AmountsDue(grant, context.Latest.Plan(Plan), On);
        List<Payment> Paying(Func<string, decimal> due) =>
            [.. grant.Holdings.Where(h => !unpaid.Contains(h.Person)).Select(h => new Payment(h.Person, due(h.Person), On)).Where(p => p.Amount > 0)];
        var isOnRecord = plan.Payments.Where(p => p.Grant == Grant).SelectMany(p => p.Payments).Any(p => p.On == On);
        var owed = Paying(dues.InFull);

        // If nothing was owed yet, they paid ahead of the board.
        owed = owed.Count == 0 && !isOnRecord ? Paying(dues.Of) : owed;
        Refuse.If(owed.Count == 0 && !isOnRecord, PaymentRefusals.NothingOwed);
        return owed.Count == 0 ? [] : new RecordPayments(Plan, Grant, owed, Additional: true).Decide(company, context);
    }
}
