namespace EquityWorkflows.Domain;

/// <summary>At most one message a day to each address, however long the product was away.</summary>
public static class Digests
{
    /// <summary>The first day from <paramref name="today"/> on which there is something to say.</summary>
    public static DateOnly? NextDay(Company company, DateOnly today)
    {
        var earliest = company.LastDigestOn >= today ? today.AddDays(1) : today;
        var next = Agenda.Of(company, today).Where(o => o.Mails).Min(o => IsNews(company, o, today) ? today : Reminders.After(o, today));
        return next is { } day ? ChinaTime.Later(day, earliest) : null;
    }

    internal static (DigestsSent Event, IReadOnlyList<Notice> Notices)? Due(Company company, DateOnly today)
    {
        if (NextDay(company, today) != today)
        {
            return null;
        }

        var agenda = Agenda.Of(company, today).Where(o => o.Mails).ToList();
        var notices = agenda
            .Select(o => (Obligation: o, News: IsNews(company, o, today)))
            .Where(o => o.News || o.Obligation.IsOverdue(today))
            .SelectMany(o => Recipients(company, o.Obligation, today).Select(email => (Email: email, o.Obligation, o.News)))
            .GroupBy(r => r.Email)
            .Where(own => own.Any(r => r.News))
            .Select(own => Digest(company, own.Key, own.Select(r => r.Obligation), today))
            .ToList();
        return (new(today, [.. agenda.Where(o => o.IsOpen(today)).Select(o => o.Key)], notices.Count), notices);
    }

    /// <summary>
    /// For each address, all the open work that digests have already told of, since this one takes the place of any that waits. What is new to
    /// all goes with the next digest.
    /// </summary>
    internal static IEnumerable<Notice> Again(Company company, IReadOnlySet<string> people, DateOnly today)
    {
        var reminded = Agenda.Of(company, today).Where(o => o.Mails && company.RemindedOf.Contains(o.Key)).ToList();
        var addresses = reminded
            .Where(o => o.Owner == Role.Participant)
            .SelectMany(o => (o with { Named = o.Named?.Where(people.Contains).ToHashSet() }).Owners(company))
            .ToHashSet();
        return reminded
            .SelectMany(o => Recipients(company, o, today).Where(addresses.Contains), (o, email) => (Email: email, Obligation: o))
            .GroupBy(r => r.Email, r => r.Obligation)
            .Select(own => Digest(company, own.Key, own, today));
    }

    /// <summary>An item that has waited: gone if its work is done or withdrawn, and written again if its date has moved.</summary>
    internal static NoticeItem? Current(NoticeItem item, Access reader, Company company, DateOnly today)
    {
        var obligation = Agenda.Of(company, today).FirstOrDefault(o => o.Key == item.Work);
        if (obligation is null || IsOthers(obligation, reader, company))
        {
            return null;
        }

        return (obligation.Due, obligation.Provisional) == (item.Due, item.Provisional) ? item : ItemFor(reader, company, obligation, today);
    }

    /// <summary>A line that stands for the rest of a list counts no more than is still open, and goes if nothing is.</summary>
    internal static List<NoticeItem> Recounted(List<NoticeItem> items, Access reader, Company company, DateOnly today)
    {
        var listed = items.Select(item => item.Work).ToHashSet();
        int Unlisted(Addressee addressee) =>
            Agenda
                .Of(company, today)
                .Where(o => o.Mails && o.IsOpen(today) && !listed.Contains(o.Key) && !IsOthers(o, reader, company))
                .Select(o => Addressee.Of(o, reader, today))
                .Count(other => other.Roles.SequenceEqual(addressee.Roles) && other.Includes(reader, company));
        NoticeItem Recount(NoticeItem item) =>
            item is { Rest: { } rest, WrittenFor: { } addressee } ? NoticeItem.AndMore(Math.Min(rest, Unlisted(addressee)), addressee) : item;
        return [.. items.Select(Recount).Where(item => item.Rest != 0)];
    }

    private static bool IsOthers(Obligation obligation, Access reader, Company company) =>
        obligation.Named is not null && !obligation.IsOwnedBy(company, reader);

    private static bool IsNews(Company company, Obligation obligation, DateOnly today) =>
        company.MovedDates.ContainsKey(obligation.Key)
        || (obligation.IsOpen(today) && (!company.RemindedOf.Contains(obligation.Key) || Reminders.After(obligation, company.LastDigestOn ?? today) <= today));

    /// <summary>What is overdue also goes to the operators, and to those named for escalation.</summary>
    private static IEnumerable<string> Recipients(Company company, Obligation obligation, DateOnly today) =>
        obligation
            .Owners(company)
            .Union(
                obligation.IsOverdue(today) && obligation.Owner != Role.Participant
                    ? company.Members.Values.Where(m => m.Roles.Contains(Role.Operator) || (m.Escalation && !obligation.Secret)).Select(m => m.Email)
                    : []
            );

    private static NoticeItem ItemFor(Access reader, Company company, Obligation obligation, DateOnly today) =>
        Item(company, obligation, today) with
        {
            WrittenFor = Addressee.Of(obligation, reader, today),
            Work = obligation.Key,
        };

    private static NoticeItem Item(Company company, Obligation obligation, DateOnly today) =>
        obligation.Secret
            ? new(NoticeWords.SignInToSee)
            : new(
                obligation.What,
                obligation.Plan is null ? null : company.Plan(obligation.Plan).Terms.Name,
                obligation.Due,
                obligation.IsOverdue(today),
                obligation.Provisional,
                company.MovedDates.TryGetValue(obligation.Key, out var moved) ? moved.Describe() : obligation.IfMissed
            );

    private static Notice Digest(Company company, string email, IEnumerable<Obligation> work, DateOnly today)
    {
        var reader = Access.Of(company, email);
        List<NoticeItem> items = [.. work.Select(o => ItemFor(reader, company, o, today))];
        return Notice.For(company, email, NoticeKind.Digest, Subject(items), items);
    }

    private static Text Subject(List<NoticeItem> items)
    {
        var overdue = items.Count(i => i.Overdue);
        var subject = NoticeWords.DigestOf(items.Count);
        return overdue == 0 ? subject : subject + NoticeWords.OfWhichOverdue(overdue);
    }
}

/// <param name="Open">The keys of the obligations that were open.</param>
[Named("每日提醒已发出", "Digests sent")]
public sealed record DigestsSent(DateOnly On, IReadOnlyList<string> Open, int Messages) : LedgerEvent, IDated, IPermanent
{
    internal override Company Apply(Company company, Entry entry) => company with { LastDigestOn = On, RemindedOf = [.. Open], MovedDates = [] };
}
