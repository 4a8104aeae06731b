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
    /// 管理办法 arts. 42 and 50: after a miss or a termination the board may take up no new plan for 3 months from its disclosure. This is the first
    /// day on which it may: disclosed on 2024-10-08, it is 2025-01-08. Until the disclosure is recorded, it counts from the end itself.
    /// </summary>
    public DateOnly? BarEnds => Reason == EndReason.Incident && !IsResolved ? null : ChinaTime.Later(DisclosedOn ?? On, On).AddMonths(3);

    internal DateOnly? DisclosedOn { get; init; }

    /// <summary>What befell the company, where that ended the plan.</summary>
    internal IncidentKind? Incident { get; init; }

    /// <summary>The board chose to end the plan after an incident, which is a termination like any other.</summary>
    internal bool IsResolved { get; init; }

    /// <summary>The task that any release after an incident calls for.</summary>
    internal Duty? Clawback { get; init; }

    internal long Entry { get; init; }

    /// <summary>The ids of those whose stock goes back with no interest, whatever the basis.</summary>
    internal IReadOnlyList<string> WithoutInterest { get; init; } = [];

    internal Grant Void(Grant grant) => grant.Void(Basis, WithoutInterest, new(On, Entry));
}
