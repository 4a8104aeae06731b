namespace EquityWorkflows.Domain;

/// <param name="Resolution">The board's before the shareholders have approved the plan, and theirs after.</param>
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
        var started = plan.ApprovedOn is null && plan.Draft is null ? on : plan.StartsOn;
        Refuse.IfBefore(on, context.Latest.Plan(Plan).Grants.Max(g => (DateOnly?)g.On) ?? started ?? on, EndingWords.ApprovalOrLatestGrant);
        return [new PlanTerminated(Plan, on, plan.Terms.Repurchase.Cancelled, Resolution)];
    }
}

[Named("激励计划已终止", "Plan terminated")]
public sealed record PlanTerminated(string Plan, DateOnly On, RepurchaseBasis Basis, Resolution Resolution) : LedgerEvent, IPlanEvent, IDated
{
    internal override PartOfDay? When => PartOfDay.Step;

    internal override Company Apply(Company company, Entry entry)
    {
        Refuse.UnlessStill(company.Plan(Plan).End?.Reason != EndReason.Terminated);
        return PlanEnding.Apply(company, company.Plan(Plan), new(On, EndReason.Terminated, Basis), entry);
    }
}
