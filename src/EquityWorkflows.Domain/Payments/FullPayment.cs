namespace EquityWorkflows.Domain;

/// <summary>Everyone who owes under a grant paid all of it on one day.</summary>
/// <param name="Except">Those who did not.</param>
[Named("登记全员足额缴款", "Record that everyone paid in full"), AlsoBy(Role.Finance)]
public sealed record RecordFullPayment(string Plan, string Grant, DateOnly On, IReadOnlyList<string>? Except = null) : Command, IDeadlineStep
{
    DateOnly? IDeadlineStep.DoneOn() => On;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        grant.RequireNotVoid();
        var unpaid = (Except ?? []).Select(p => grant.Holdings.Of(p).Person).ToHashSet();
        var owed = grant.Holdings.Where(h => !unpaid.Contains(h.Person) && grant.Owed(h) > 0).Select(h => new Payment(h.Person, grant.Owed(h), On)).ToList();
        var known = plan.Payments.Where(p => p.Grant == Grant).SelectMany(p => p.Payments).Where(p => p.On == On).ToList();
        Refuse.If(owed.Count + known.Count == 0, "nothing-owed", "目前没有人需要缴款。", "Nobody owes anything under this grant.");
        return new RecordPayments(Plan, Grant, [.. known, .. owed]).Decide(company, context);
    }
}
