namespace EquityWorkflows.Domain;

/// <param name="Step">Every step, if absent.</param>
[Named("设置审批人", "Set the approvers")]
public sealed record SetApprovers(IReadOnlyList<ApprovalStage> Stages, ApprovalStep? Step = null, int LinkDays = 7) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var stages = Stages.Select(stage => stage with { Approvers = [.. stage.Approvers.Select(Identifiers.RequireEmail)] }).ToList();
        Refuse.If(LinkDays is < 1 or > 60, ApprovalRefusals.InvalidLinkDays);
        Refuse.If(stages.Count == 0 || !stages.TrueForAll(CanReachItsQuorum), ApprovalRefusals.InvalidStage);
        var approvers = stages.SelectMany(stage => stage.Approvers).ToList();
        Refuse.IfRepeated(approvers);
        Refuse.IfAny(approvers.Except(company.MembersIn(Role.Approver).Select(member => member.Email)).Select(ApprovalRefusals.NotAnApprover.At));

        var policy = new ApprovalPolicy(stages, LinkDays);
        var named = Enum.GetValues<ApprovalStep>().Where(step => Step is null || step == Step);
        var changed = named.Where(step => Json.Write(company.Approvers.GetValueOrDefault(step)) != Json.Write(policy)).ToList();
        return changed.Count == 0 ? [] : [new ApproversSet(changed, policy)];
    }

    private static bool CanReachItsQuorum(ApprovalStage stage) =>
        stage.Approvers.Count > 0 && (stage.Quorum is not { } quorum || (quorum >= 1 && quorum <= stage.Approvers.Count));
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
