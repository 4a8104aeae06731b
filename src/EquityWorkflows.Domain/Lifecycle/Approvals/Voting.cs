namespace EquityWorkflows.Domain;

/// <param name="Fingerprint">Of the figures that the approver saw.</param>
[Named("审批", "Approve or reject")]
public sealed record CastVote(string Approval, string Fingerprint, bool Approve, string? Reason = null) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var approval = company.Approval(Approval);
        if (approval.Votes.Find(v => v.Approver == context.Actor) is { } cast)
        {
            return cast.Approve == Approve ? [] : throw Refuse.With("already-voted", "您已表决，不能更改。", "You have voted, and a vote cannot be changed.");
        }

        Refuse.If(
            approval.Status != ApprovalStatus.Open,
            "approval-closed",
            $"该审批已结束（{approval.Status.Name().Zh}）。",
            $"This request is closed ({approval.Status.Name().En})."
        );
        Refuse.If(approval.Fingerprint != Fingerprint, "figures-changed", "数据已变化，请重新打开页面。", "The figures have changed. Open the page again.");
        Refuse.If(
            approval.Panel.Abstaining.Contains(context.Actor),
            "must-abstain",
            "您是本计划的激励对象或其关联方，须回避表决。",
            "You take part in this plan, so you abstain."
        );
        Refuse.If(!approval.WaitingOn().Contains(context.Actor), "not-your-turn", "该审批当前不需要您表决。", "This request is not waiting on you.");
        Refuse.If(!Approve && Reason is null, "reason-needed", "驳回须填写理由。", "A rejection needs a reason.");
        var vote = new VoteCast(Approval, approval.Plan, context.Actor, Approve, Reason);
        var name = company.Members.GetValueOrDefault(context.Actor)?.Name ?? context.Actor;
        return !Approve
                ?
                [
                    vote,
                    new ApprovalClosed(
                        Approval,
                        approval.Plan,
                        ApprovalStatus.Rejected,
                        context.Today,
                        new($"{name} 驳回：{Reason}", $"{name} rejected it: {Reason}")
                    ),
                ]
            : vote.CountedIn(approval, context.Now).CurrentStage() is null ? [vote, new ApprovalGranted(Approval, approval.Plan, context.Today)]
            : [vote];
    }
}

[Named("撤回审批", "Withdraw a request")]
public sealed record WithdrawApproval(string Approval, string Reason) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var approval = company.Approval(Approval);
        Refuse.If(
            approval.Status == ApprovalStatus.Approved,
            "approval-closed",
            "该审批已通过。如有误，请冲销该记录。",
            "This is approved. If it is wrong, reverse the entry."
        );
        return approval.Status == ApprovalStatus.Open
            ? [new ApprovalClosed(Approval, approval.Plan, ApprovalStatus.Withdrawn, context.Today, Text.Plain(Reason))]
            : [];
    }
}
