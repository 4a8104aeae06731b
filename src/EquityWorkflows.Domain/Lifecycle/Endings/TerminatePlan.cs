namespace EquityWorkflows.Domain;

/// <param name="Resolution">管理办法 art. 49: the board's before the shareholders have approved the plan, and theirs after.</param>
[Named("终止激励计划", "Terminate the plan")]
public sealed record TerminatePlan(string Plan, Resolution Resolution) : Command
{
    internal override DateOnly? DoneOn(DateOnly today) => Resolution.On;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var on = Resolution.Check(company, context);
        if (plan.End is { Reason: EndReason.Terminated } end && end.On == on)
        {
            return [];
        }

        plan.RequireNotEnded();
        Refuse.If(plan.Status == PlanStatus.Complete, EndingRefusals.PlanComplete);
        RequireAfterItsLastGrant(plan, context.Latest.Plan(Plan), on);
        return [new PlanTerminated(Plan, on, plan.Terms.Repurchase.Cancelled, Resolution)];
    }

    /// <summary>A plan ends no earlier than its latest grant or, with none, its first day. One that no board has taken up can end on any day.</summary>
    private static void RequireAfterItsLastGrant(Plan plan, Plan latest, DateOnly day)
    {
        var firstDay = plan.ApprovedOn is null && plan.Draft is null ? null : plan.StartsOn;
        var lastGrant = latest.Grants.Max(grant => (DateOnly?)grant.On);
        if ((lastGrant ?? firstDay) is { } earliest)
        {
            Refuse.IfBefore(day, earliest, EndingWords.ApprovalOrLatestGrant);
        }
    }
}

/// <param name="Basis">As the terms on record gave it. The terms of its day decide.</param>
[Named("激励计划已终止", "Plan terminated")]
public sealed record PlanTerminated(string Plan, DateOnly On, RepurchaseBasis Basis, Resolution Resolution) : LedgerEvent, IPlanEvent, IDated
{
    internal override PartOfDay? When => PartOfDay.Step;

    internal override Company Apply(Company company, Entry entry)
    {
        Refuse.UnlessStill(company.Plan(Plan).End?.Reason != EndReason.Terminated);
        return PlanEnding.Apply(company, company.Plan(Plan), new(On, EndReason.Terminated, company.Plan(Plan).Terms.Repurchase.Cancelled), entry);
    }
}
