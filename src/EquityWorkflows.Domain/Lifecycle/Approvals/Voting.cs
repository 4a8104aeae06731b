namespace EquityWorkflows.Domain;

/// <param name="Fingerprint">Of the figures that the approver saw.</param>
/// <param name="Abstain">With <paramref name="Approve"/> false: 弃权. The request goes on while the others can still make its quorum.</param>
[Named("审批", "Approve or reject")]
public sealed record CastVote(string Approval, string Fingerprint, bool Approve, string? Reason = null, bool? Abstain = null) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var approval = company.Approval(Approval);
        var vote = new VoteCast(Approval, approval.Plan, context.Actor, Approve, Reason) { Abstained = Abstain == true ? true : null };
        Refuse.If(Approve && Abstain == true, ApprovalRefusals.ApprovesAndAbstains);
        if (approval.Votes.Find(v => v.Approver == context.Actor) is { } cast)
        {
            return (cast.Approve, cast.Abstained) == (Approve, vote.Abstained) ? [] : throw Refuse.With(ApprovalRefusals.AlreadyVoted);
        }

        RequireTheirsToCast(company, approval, context.Actor);
        ApprovalClosed Rejection(Text cause) => new(Approval, approval.Plan, ApprovalStatus.Rejected, context.Today, cause);
        if (!Approve && vote.Abstained is null)
        {
            Refuse.If(Reason is null, ApprovalRefusals.ReasonNeeded);
            return [vote, Rejection(ApprovalWords.RejectedBy(company.NameAt(context.Actor), Reason))];
        }

        var counted = vote.CountedIn(approval, context.Now);
        return counted.CurrentStage() switch
        {
            null => [vote, new ApprovalGranted(Approval, approval.Plan, context.Today)],
            var stage when IsOutOfReach(counted, stage) => [vote, Rejection(ApprovalWords.TooManyAbstained)],
            _ => [vote],
        };
    }

    /// <summary>An abstention lowers no quorum: of three who need two, one may abstain, and two may not.</summary>
    private static bool IsOutOfReach(Approval approval, ApprovalStage stage) =>
        stage.Approvers.Except(approval.Votes.Where(vote => !vote.Approve).Select(vote => vote.Approver)).Count() < stage.Quorum;

    /// <summary>A vote is on the figures that were shown, by someone whose stage has come. 管理办法 art. 33: those with an interest abstain.</summary>
    private void RequireTheirsToCast(Company company, Approval approval, string voter)
    {
        Refuse.If(approval.Status != ApprovalStatus.Open, ApprovalRefusals.ApprovalClosed(approval.Status));
        Refuse.If(approval.Fingerprint != Fingerprint, ApprovalRefusals.FiguresChanged);
        Refuse.If(approval.Panel.Abstaining.Contains(voter), ApprovalRefusals.MustAbstain);
        Refuse.If(approval.Panel.Proposer == voter, ApprovalRefusals.OwnProposal);
        Refuse.If(!approval.WaitingOn().Contains(voter), ApprovalRefusals.NotYourTurn);
        Refuse.If(Panels.AwaitsConfirming(company, company.Plan(approval.Plan), voter), ApprovalRefusals.AddressWaits);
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
