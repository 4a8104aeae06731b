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

        RequireTheirsToCast(approval, context.Actor);
        var vote = new VoteCast(Approval, approval.Plan, context.Actor, Approve, Reason);
        if (!Approve)
        {
            Refuse.If(Reason is null, ApprovalRefusals.ReasonNeeded);
            var name = company.Members.GetValueOrDefault(context.Actor)?.Name ?? context.Actor;
            return [vote, new ApprovalClosed(Approval, approval.Plan, ApprovalStatus.Rejected, context.Today, ApprovalWords.RejectedBy(name, Reason))];
        }

        var isLastNeeded = vote.CountedIn(approval, context.Now).CurrentStage() is null;
        return isLastNeeded ? [vote, new ApprovalGranted(Approval, approval.Plan, context.Today)] : [vote];
    }

    /// <summary>A vote is on the figures that were shown, by someone whose stage has come. 管理办法 art. 33: those with an interest abstain.</summary>
    private void RequireTheirsToCast(Approval approval, string voter)
    {
        Refuse.If(approval.Status != ApprovalStatus.Open, ApprovalRefusals.ApprovalClosed(approval.Status));
        Refuse.If(approval.Fingerprint != Fingerprint, ApprovalRefusals.FiguresChanged);
        Refuse.If(approval.Panel.Abstaining.Contains(voter), ApprovalRefusals.MustAbstain);
        Refuse.If(!approval.WaitingOn().Contains(voter), ApprovalRefusals.NotYourTurn);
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
