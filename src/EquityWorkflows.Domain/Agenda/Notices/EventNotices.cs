namespace EquityWorkflows.Domain;

/// <summary>The mail that goes out at once. Everything else waits for the day's digest.</summary>
internal static class EventNotices
{
    /// <param name="company">The state after the event.</param>
    public static IEnumerable<Notice> Of(LedgerEvent happened, Company company) =>
        happened switch
        {
            ApprovalRequested request => ApprovalNotices.Requests(company, company.Approval(request.Approval)),
            VoteCast vote when OpensNextStage(vote, company) => ApprovalNotices.Requests(company, company.Approval(vote.Approval)),
            ApprovalClosed { Status: not ApprovalStatus.Withdrawn } closed => ApprovalNotices.Returned(company, company.Approval(closed.Approval)),
            ApprovalGranted granted => GrantNotices.Of(company, company.Approval(granted.Approval)),
            RatingsTold told => new RatingNews(told.Plan, told.Year, told.On).Notices(company, told.People),
            AppealDecided review => new RatingNews(review.Plan, review.Year, review.On, Reviewed: true).Notices(company, [review.Person]),
            MemberSet set when company.Members.Count != 1 => [Welcome(company, set.Member)],
            _ => SecurityNotices.Of(happened, company),
        };

    private static bool OpensNextStage(VoteCast vote, Company company) =>
        company.Approval(vote.Approval).CurrentStage()?.Approvers.Contains(vote.Approver) == false;

    private static Notice Welcome(Company company, Member member)
    {
        var roles = member.Roles.Select(role => new NoticeItem(role.Name()) { WrittenFor = Addressee.Member(role) });
        return Notice.For(company, member.Email, NoticeKind.Welcome, NoticeWords.Welcome, [.. roles]);
    }
}
