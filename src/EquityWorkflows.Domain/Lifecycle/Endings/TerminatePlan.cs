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
    /// <summary>
    /// After a miss or a termination the board may take up no new plan for 3 months from its disclosure. This is the first day on which it may.
    /// Until the disclosure is recorded, it counts from the end itself.
    /// </summary>
    public DateOnly? BarEnds => Reason == EndReason.Incident && !IsResolved ? null : ChinaTime.Later(DisclosedOn ?? On, On).AddMonths(3);

    internal DateOnly? DisclosedOn { get; init; }

    /// <summary>What befell the company, where that ended the plan.</summary>
    internal IncidentKind? Incident { get; init; }

    /// <summary>The board chose to end the plan after an incident, which is a termination like any other.</summary>
    internal bool IsResolved { get; init; }

    /// <summary>The task that any release after an incident calls for.</summary>
    internal Duty? Clawback { get; init; }

    private long Entry { get; init; }

    /// <summary>A plan ends once, so the earliest end stands.</summary>
    internal Company Apply(Company company, Plan plan, Entry entry)
    {
        if (plan.End is not null)
        {
            return company;
        }

        var disclosure = new Duty(DutyKind.DiscloseEnd, plan.Id, entry, Reason.Name());
        var end = this with { Entry = entry.Number, DisclosedOn = company.DutiesDone.TryGetValue(disclosure.Id, out var day) ? day : null };
        var ended = plan with
        {
            End = end,
            OpenIncidents = [],
            AwaitingCommittee = [],
            Pools = plan.Pools.ConvertAll(p => p.Lapse()),
            Grants = plan.Grants.ConvertAll(end.Void),
        };
        var barred = company.Plans.Values.Where(other =>
            other.Id != plan.Id && (other.Draft?.BoardOn ?? other.ApprovedOn) is { } taken && taken > On && taken < ended.BarEnds
        );
        var about = EndingWords.WasBarred(plan.Terms.Name, On, end.BarEnds);
        return barred.Aggregate(company.With(ended).Oblige(disclosure), (state, other) => state.Oblige(new Duty(DutyKind.CheckBar, other.Id, entry, about)));
    }

    internal Grant Void(Grant grant) => grant.Void(Basis, Responsible ?? [], new(On, Entry));
}

public sealed partial record Plan
{
    public PlanEnd? End { get; init; }

    /// <summary>A plan that only ever existed here bars nothing. One that the board adopted does, even if it ended before the vote.</summary>
    internal DateOnly? BarEnds => ApprovedOn is not null || Draft is not null ? End?.BarEnds : null;
}

public sealed partial record Company
{
    internal void RequireNotBarred(DateOnly day)
    {
        var until = Plans.Values.Where(p => p.End?.On <= day).Max(p => p.BarEnds);
        Refuse.If(day < until, EndingRefusals.ThreeMonthBar(until));
    }
}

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
    internal override Phase? When => Phase.Step;

    internal override Company Apply(Company company, Entry entry)
    {
        Refuse.UnlessStill(company.Plan(Plan).End?.Reason != EndReason.Terminated);
        return new PlanEnd(On, EndReason.Terminated, Basis).Apply(company, company.Plan(Plan), entry);
    }
}
