namespace EquityWorkflows.Domain;

public enum NoticeKind
{
    ApprovalRequest,
    ApprovalReturned,
    Digest,
    Rating,
    Welcome,
    SignIn,
    Grant,

    /// <summary>Of a change in who has access. It goes to its address whatever becomes of that, so its link signs nobody in.</summary>
    Security,
}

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
        new(
            kind,
            email,
            NameAt(company, Access.Of(company, email), items),
            company.Members.GetValueOrDefault(email)?.Language ?? company.Language,
            subject,
            items
        );

    /// <summary>
    /// What is left to send, or null. A letter can wait for hours, and meanwhile its reader may lose a role, its address pass to someone else,
    /// or its news be overtaken.
    /// </summary>
    public Notice? StillWantedIn(Company company, DateOnly today)
    {
        var reader = Access.Of(company, To);
        var isWanted = Kind switch
        {
            NoticeKind.ApprovalRequest => reader.IsStaff && IsAwaitedIn(company),
            NoticeKind.ApprovalReturned => reader.IsStaff && (Approval is null || company.Approvals.ContainsKey(Approval)),
            NoticeKind.Grant => GrantNotices.StillHolds(company, this, reader),
            NoticeKind.Security => true,
            _ => reader.Roles.Count > 0,
        };
        if (!isWanted)
        {
            return null;
        }

        List<NoticeItem> left = [.. Items.Select(item => item.StillFor(reader, company, today)).OfType<NoticeItem>()];
        left = Kind == NoticeKind.Digest ? DigestLetter.Recounted(left, reader, company, today) : left;
        if (left.SequenceEqual(Items))
        {
            return this with { Name = NameAt(company, reader, Items) };
        }

        var subject = Kind == NoticeKind.Digest ? NoticeWords.UncountedDigest : Subject;
        return left.Count == 0 ? null : this with { Name = NameAt(company, reader, left), Subject = subject, Items = left };
    }

    /// <summary>Whether it asks for a vote that is still wanted.</summary>
    public bool IsAwaitedIn(Company company) =>
        Kind == NoticeKind.ApprovalRequest && company.Approvals.GetValueOrDefault(Approval!)?.WaitingOn().Contains(To) == true;

    /// <summary>
    /// Keeps the first <paramref name="most"/> items of each addressee, so that one role's long list hides no other's. With 0, only a count is left.
    /// </summary>
    internal Notice Shortened(int most) =>
        this with
        {
            Items = most == 0 ? [NoticeItem.AndMore(Items.Count)] : [.. Items.GroupBy(item => item.WrittenFor).SelectMany(own => First(most, [.. own]))],
        };

    private static List<NoticeItem> First(int most, List<NoticeItem> items) =>
        items.Count <= most ? items : [.. items.Take(most), NoticeItem.AndMore(items.Count - most, items[0].WrittenFor)];

    /// <summary>The member's name, or that of the one participant whom the letter is for. A letter for several names none of them.</summary>
    private static string NameAt(Company company, Access reader, IReadOnlyList<NoticeItem> items)
    {
        if (company.Members.TryGetValue(reader.Email, out var member))
        {
            return member.Name;
        }

        var meant = items.SelectMany(item => item.PeopleMeant(reader)).Distinct().ToList();
        List<string> names = [.. (meant.Count > 0 ? meant : reader.People).Select(person => company.Person(person).Name).Distinct()];
        return names is [var name] ? name : reader.Email;
    }
}
