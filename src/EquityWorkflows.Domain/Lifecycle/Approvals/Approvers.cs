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

/// <param name="LinkDays">How long a request, and the links to it, stay open.</param>
public sealed record ApprovalPolicy(IReadOnlyList<ApprovalStage> Stages, int LinkDays);

public sealed partial record Company
{
    public ImmutableSortedDictionary<ApprovalStep, ApprovalPolicy> Approvers { get; init; } = ImmutableSortedDictionary<ApprovalStep, ApprovalPolicy>.Empty;
}

/// <param name="Step">Every step, if absent.</param>
[Named("设置审批人", "Set the approvers")]
public sealed record SetApprovers(IReadOnlyList<ApprovalStage> Stages, ApprovalStep? Step = null, int LinkDays = 7) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var stages = Stages.Select(s => s with { Approvers = [.. s.Approvers.Select(Identifiers.RequireEmail)] }).ToList();
        Refuse.If(LinkDays is < 1 or > 60, ApprovalRefusals.InvalidLinkDays);
        Refuse.If(stages.Count == 0 || stages.Any(s => s.Approvers.Count == 0 || s.Quorum < 1 || s.Quorum > s.Approvers.Count), ApprovalRefusals.InvalidStage);
        Refuse.IfRepeated(stages.SelectMany(s => s.Approvers));
        Refuse.IfAny(
            stages
                .SelectMany(s => s.Approvers)
                .Except(company.MembersIn(Role.Approver).Select(m => m.Email))
                .Select(email => ApprovalRefusals.NotAnApprover.At(email))
        );
        var policy = new ApprovalPolicy(stages, LinkDays);
        var steps = Enum.GetValues<ApprovalStep>()
            .Where(s => (Step ?? s) == s && Json.Write(company.Approvers.GetValueOrDefault(s)) != Json.Write(policy))
            .ToList();
        return steps.Count == 0 ? [] : [new ApproversSet(steps, policy)];
    }
}

[Named("审批人已设置", "Approvers set")]
public sealed record ApproversSet(IReadOnlyList<ApprovalStep> Steps, ApprovalPolicy Policy) : LedgerEvent, IPermanent
{
    internal override Company Apply(Company company, Entry entry) =>
        company with
        {
            Approvers = company.Approvers.SetItems(Steps.Select(s => KeyValuePair.Create(s, Policy))),
        };
}
