namespace EquityWorkflows.Domain;

/// <summary>What can happen to the company itself (公司异动).</summary>
public enum IncidentKind
{
    [Named("出现不得实行股权激励的情形", "Company disqualified")]
    Disqualification,

    [Named("合并或分立", "Merger or division")]
    Merger,

    [Named("控制权变更", "Change of control")]
    ControlChange,

    [Named("信息披露虚假记载或重大遗漏", "Misstatement in a disclosure")]
    Misstatement,
}

public enum IncidentOutcome
{
    Continue,
    BoardDecides,
    EndPlan,
}

/// <param name="Basis">The repurchase price if the plan ends. People held responsible never receive interest.</param>
public sealed record IncidentRule(
    IncidentKind Kind,
    IncidentOutcome Outcome,
    RepurchaseBasis Basis = RepurchaseBasis.Price,
    bool Clawback = false,
    string? Clause = null
)
{

    /// <summary>管理办法 arts. 7 and 18: a company that may no longer run a plan ends it. The other defaults are the product's own.</summary>
    public static IncidentRule Default(IncidentKind kind) =>
            kind switch
            {
                IncidentKind.Disqualification => new(kind, IncidentOutcome.EndPlan),
                IncidentKind.Misstatement => new(kind, IncidentOutcome.EndPlan, Clawback: true),
                _ => new(kind, IncidentOutcome.BoardDecides),
            };
}
