namespace EquityWorkflows.Domain;

public enum EndReason
{
    [Named("未在期限内完成授予", "The grant deadline was missed")]
    DeadlineMissed,

    [Named("决议终止", "Terminated by resolution")]
    Terminated,

    [Named("公司发生异动", "A company incident")]
    Incident,
}

/// <summary>An early end: nothing more is granted, and all that is unreleased is forfeited.</summary>
public sealed record PlanEnd(DateOnly On, EndReason Reason, RepurchaseBasis Basis, IReadOnlyList<string>? Responsible = null)
{
    /// <summary>After a miss or a termination the board may take up no new plan for 3 months. This is the first day on which it may.</summary>
    public DateOnly? BarEnds => Reason == EndReason.Incident ? null : On.AddMonths(3);

    internal Company Apply(Company company, Plan plan, Entry entry) =>
        company
            .With(
                plan with
                {
                    End = this,
                    OpenIncidents = [],
                    AwaitingCommittee = [],
                    Pools = plan.Pools.ConvertAll(p => p.Lapse()),
                    Grants = plan.Grants.ConvertAll(g => g.Void(Basis, Responsible ?? [], new(On, entry.Number))),
                }
            )
            .Oblige(new Duty(DutyKind.DiscloseEnd, plan.Id, entry, Reason.Name()));
}

public sealed partial record Plan
{
    public PlanEnd? End { get; init; }
}

public sealed partial record Company
{
    internal void RequireNotBarred(DateOnly day)
    {
        var until = Plans.Values.Where(p => p.ApprovedOn is not null && p.End?.On <= day).Max(p => p.End!.BarEnds);
        Refuse.If(
            day < until,
            "three-month-bar",
            $"前一计划终止未满 3 个月，{until?.Iso()} 起方可审议新计划。",
            $"An earlier plan ended less than 3 months ago. A new one can be taken up from {until?.Iso()}."
        );
    }
}

/// <param name="Resolution">The board's before the shareholders have approved the plan, and theirs after.</param>
[Named("终止激励计划", "Terminate the plan")]
public sealed record TerminatePlan(string Plan, Resolution Resolution) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var on = Resolution.Check(company, context);
        if (plan.End is { Reason: EndReason.Terminated } end && end.On == on)
        {
            return [];
        }

        plan.RequireNotEnded();
        Refuse.If(plan.Status == PlanStatus.Complete, "plan-complete", "本计划已实施完毕，无需终止。", "This plan is complete; there is nothing to terminate.");
        Refuse.IfBefore(on, plan.Grants.Max(g => (DateOnly?)g.On) ?? plan.StartsOn ?? on, "计划通过或最近一次授予", "the plan's approval or its latest grant");
        return [new PlanTerminated(Plan, on, plan.Terms.Repurchase.Cancelled, Resolution)];
    }
}

[Named("激励计划已终止", "Plan terminated")]
public sealed record PlanTerminated(string Plan, DateOnly On, RepurchaseBasis Basis, Resolution Resolution) : LedgerEvent, IPlanEvent, IDated
{
    internal override Company Apply(Company company, Entry entry) => new PlanEnd(On, EndReason.Terminated, Basis).Apply(company, company.Plan(Plan), entry);
}
