namespace EquityWorkflows.Domain;

internal static class ApprovalNotices
{
    public static IEnumerable<Notice> Requests(Company company, Approval approval)
    {
        foreach (var email in approval.WaitingOn())
        {
            var subject = NoticeWords.ApprovalNeeded + approval.Title(company);
            var notice = Notice.For(company, email, NoticeKind.ApprovalRequest, subject, [Item(company, approval) with { Due = approval.LastDay }]);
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

    private static NoticeItem Item(Company company, Approval approval) => new(approval.Title(company), company.Plan(approval.Plan).Terms.Name);
}
