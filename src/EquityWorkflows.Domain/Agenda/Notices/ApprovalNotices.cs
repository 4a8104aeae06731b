namespace EquityWorkflows.Domain;

internal static class ApprovalNotices
{
    public static IEnumerable<Notice> Requests(Company company, Approval approval)
    {
        var actBy = new HoldUps(company, company.Plan(approval.Plan), approval.RequestedOn).OfVote(approval);
        foreach (var email in approval.WaitingOn())
        {
            var item = Item(company, approval) with
            {
                ActBy = actBy,
                Due = approval.LastDay,
                Note = HadVoted(company, approval, email) ? NoticeWords.VoteAgain : PanelDoubts.GoesToShareholders(company, approval),
            };
            var subject = NoticeWords.ApprovalNeeded + approval.Title(company);
            var notice = Notice.For(company, email, NoticeKind.ApprovalRequest, subject, [item]);
            yield return notice with
            {
                Approval = approval.Id,
            };
        }
    }

    /// <summary>To its owner, or to the operators if the owner has gone. Nobody is told of a void request that was asked again at once.</summary>
    public static IEnumerable<Notice> Returned(Company company, Approval approval)
    {
        if (company.ApprovalsAbout(approval.Plan, approval.Figures.Subject()).Any(a => a.Status == ApprovalStatus.Open))
        {
            yield break;
        }

        var owners = company.Members.ContainsKey(approval.Owner) ? [approval.Owner] : company.MembersIn(Role.Operator).Select(m => m.Email);
        foreach (var email in owners)
        {
            var subject = approval.Status.Name() + Text.Colon + approval.Title(company);
            var notice = Notice.For(company, email, NoticeKind.ApprovalReturned, subject, [Item(company, approval)]);
            yield return notice with
            {
                Approval = approval.Id,
            };
        }
    }

    /// <summary>On the request that this one replaces, which is still open at the moment of asking.</summary>
    private static bool HadVoted(Company company, Approval approval, string email) =>
        company
            .ApprovalsAbout(approval.Plan, approval.Figures.Subject())
            .Where(earlier => earlier.Id != approval.Id)
            .MaxBy(earlier => earlier.Closed?.Entry ?? long.MaxValue)
            is { Status: ApprovalStatus.Open or ApprovalStatus.Void } replaced
        && replaced.Votes.Any(vote => vote.Approver == email);

    private static NoticeItem Item(Company company, Approval approval) => new(approval.Title(company), company.Plan(approval.Plan).Terms.Name);
}
