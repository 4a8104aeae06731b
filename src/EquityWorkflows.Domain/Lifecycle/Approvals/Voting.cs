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
            return cast.Approve == Approve ? [] : throw Refuse.With(ApprovalRefusals.AlreadyVoted);
        }

        Refuse.If(approval.Status != ApprovalStatus.Open, ApprovalRefusals.ApprovalClosed(approval.Status));
        Refuse.If(approval.Fingerprint != Fingerprint, ApprovalRefusals.FiguresChanged);
        Refuse.If(approval.Panel.Abstaining.Contains(context.Actor), ApprovalRefusals.MustAbstain);
        Refuse.If(!approval.WaitingOn().Contains(context.Actor), ApprovalRefusals.NotYourTurn);
        Refuse.If(!Approve && Reason is null, ApprovalRefusals.ReasonNeeded);
        var vote = new VoteCast(Approval, approval.Plan, context.Actor, Approve, Reason);
        var name = company.Members.GetValueOrDefault(context.Actor)?.Name ?? context.Actor;
        return !Approve ? [vote, new ApprovalClosed(Approval, approval.Plan, ApprovalStatus.Rejected, context.Today, ApprovalWords.RejectedBy(name, Reason))]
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
        Refuse.If(approval.Status == ApprovalStatus.Approved, ApprovalRefusals.AlreadyApproved);
        return approval.Status == ApprovalStatus.Open
            ? [new ApprovalClosed(Approval, approval.Plan, ApprovalStatus.Withdrawn, context.Today, Text.Plain(Reason))]
            : [];
    }
}
