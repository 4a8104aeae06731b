namespace EquityWorkflows.Domain;

[Named("登记授予条件成就", "Record that the grant conditions are met")]
public sealed record RecordConditionsMet(string Plan, DateOnly On) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        Refuse.If(!plan.Terms.GrantWindow.AfterConditions, SixtyDaysRefusals.NoGrantConditions);
        Refuse.IfBefore(context.NotFuture(On), plan.RequireApproved(), RecordWords.ShareholdersApproval);
        Refuse.If(plan.ConditionsMetOn is { } known && known != On, SixtyDaysRefusals.AlreadyRecorded);
        Refuse.IfAny(plan.Terms.Grants.Where(_ => plan.ConditionsMetOn is null).Select(grant => GrantGates.Fault(company, plan, grant.Id)).Distinct());
        return plan.ConditionsMetOn is null ? [new ConditionsMet(Plan, On)] : [];
    }
}

[Named("授予条件已成就", "Grant conditions met")]
public sealed record ConditionsMet(string Plan, DateOnly On) : LedgerEvent, IPlanEvent, IDated
{
    internal override bool ChangesThePast(Company company, Entry entry) => true;

    internal override Company Apply(Company company, Entry entry) =>
        company.With(Plan, p => p with { ConditionsMetOn = On, StartRecordedOn = ChinaTime.DateOf(entry.RecordedAt) });
}
