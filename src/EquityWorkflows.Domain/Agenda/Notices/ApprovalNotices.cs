namespace EquityWorkflows.Domain;

internal static class ApprovalNotices
{
    public static IEnumerable<Notice> Requests(Company company, Approval approval) =>
        approval
            .WaitingOn()
            .Select(email =>
                Notice.For(
                    company,
                    email,
                    NoticeKind.ApprovalRequest,
                    NoticeWords.ApprovalNeeded + approval.Title(company),
                    [Item(company, approval) with { Due = approval.LastDay }]
                ) with
                {
                    Approval = approval.Id,
                }
            );

    /// <summary>Nobody is told of a void request that was asked again at once.</summary>
    public static IEnumerable<Notice> Returned(Company company, Approval approval) =>
        company.ApprovalsAbout(approval.Plan, approval.Figures.Subject()).Any(a => a.Status == ApprovalStatus.Open)
            ? []
            : (company.Members.ContainsKey(approval.Owner) ? [approval.Owner] : company.MembersIn(Role.Operator).Select(m => m.Email)).Select(email =>
                Notice.For(
                    company,
                    email,
                    NoticeKind.ApprovalReturned,
                    approval.Status.Name() + Text.Colon + approval.Title(company),
                    [Item(company, approval)]
                ) with
                {
                    Approval = approval.Id,
                }
            );

    private static NoticeItem Item(Company company, Approval approval) => new(approval.Title(company), company.Plan(approval.Plan).Terms.Name);
}
