namespace EquityWorkflows.Domain;

public enum ApprovalStep
{
    [Named("授予", "Grant")]
    Grant,

    [Named("考核结果", "Tranche result")]
    Tranche,

    [Named("价格与数量调整", "Adjustment")]
    Adjustment,

    [Named("回购注销", "Repurchase")]
    Repurchase,
}

/// <summary>People who are asked together. A stage is asked once the one before it has passed.</summary>
/// <param name="Quorum">How many must approve; a majority of those who do not abstain, if absent.</param>
public sealed record ApprovalStage(IReadOnlyList<string> Approvers, int? Quorum = null, string? Name = null);

/// <param name="LinkDays">For how many working days a request, and the links to it, stay open.</param>
public sealed record ApprovalPolicy(IReadOnlyList<ApprovalStage> Stages, int LinkDays);
