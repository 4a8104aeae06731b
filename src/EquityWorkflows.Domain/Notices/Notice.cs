namespace EquityWorkflows.Domain;

public enum NoticeKind
{
    ApprovalRequest,
    ApprovalReturned,
    Digest,
    Rating,
    Welcome,
    SignIn,
}

/// <param name="Plan">The plan's name.</param>
/// <param name="Note">What follows a miss, or how the date moved.</param>
public sealed record NoticeItem(Text What, string? Plan = null, DateOnly? Due = null, bool Overdue = false, bool Provisional = false, Text? Note = null);

/// <summary>One message to one person. It says what is asked and by when; personal figures, ratings and inside information stay behind its link.</summary>
/// <param name="Path">The page that its link opens, where that is not the usual one.</param>
public sealed record Notice(
    NoticeKind Kind,
    string To,
    string Name,
    Language Language,
    Text Subject,
    IReadOnlyList<NoticeItem> Items,
    string? Approval = null,
    string? Path = null
)
{
    public static Notice For(Company company, string email, NoticeKind kind, Text subject, IReadOnlyList<NoticeItem> items) =>
        company.Members.TryGetValue(email, out var member)
            ? new(kind, email, member.Name, member.Language, subject, items)
            : new(kind, email, Access.Of(company, email).People is [var first, ..] ? company.Person(first).Name : email, company.Language, subject, items);

    /// <summary>Whether it asks for a vote that is still wanted.</summary>
    public bool IsAwaitedIn(Company company) =>
        Kind == NoticeKind.ApprovalRequest && company.Approvals.GetValueOrDefault(Approval!)?.WaitingOn().Contains(To) == true;
}
