namespace EquityWorkflows.Domain;

/// <summary>Writes a digest, and brings one that has waited up to date.</summary>
internal static class DigestLetter
{
    /// <summary>Warnings come first, then what is new to the reader, then the rest by their days. A mere date is told once, and when it is near.</summary>
    public static Notice For(Company company, string email, IEnumerable<Obligation> work, DateOnly today)
    {
        var (reader, reminders) = (Access.Of(company, email), new Reminders(company.Calendar, company.Heard.GetValueOrDefault(email), today));
        bool IsWorthALine(Obligation o) => o is not { Informs: true, ActBy: null, Act: null } || reminders.IsNews(o) || o.Due <= today.AddDays(7);
        var ordered = work.Where(IsWorthALine).OrderBy(o => o.AtStake is null).ThenBy(o => !reminders.IsNews(o)).ToList();
        var items = ordered.ConvertAll(o => ItemFor(reader, company, o, today) with { New = reminders.IsNews(o) ? true : null });
        return Notice.For(company, email, NoticeKind.Digest, Subject(ordered, items), items);
    }

    /// <summary>An item that has waited: gone if its work is done, withdrawn or put off, and written again if its date or its shares have changed.</summary>
    public static NoticeItem? Current(NoticeItem item, Access reader, Company company, DateOnly today)
    {
        var obligation = Agenda.Of(reader.View(company, today), today).FirstOrDefault(o => o.Key == item.Work);
        if (obligation is null || !IsLive(obligation, today) || IsOthers(obligation, reader, company))
        {
            return null;
        }

        var now = ItemFor(reader, company, obligation, today);
        var isSame = (now.Due, now.Provisional, now.What) == (item.Due, item.Provisional, item.What) && now.ActBy == (item.ActBy ?? now.ActBy);
        return isSame ? item : now with { New = item.New };
    }

    /// <summary>A line that stands for the rest of a list counts no more than is still open, and goes if nothing is.</summary>
    public static List<NoticeItem> Recounted(List<NoticeItem> items, Access reader, Company company, DateOnly today)
    {
        var listed = items.Select(item => item.Work).ToHashSet();
        int Unlisted(Addressee addressee) =>
            Agenda
                .Of(reader.View(company, today), today)
                .Where(o => IsLive(o, today) && !listed.Contains(o.Key) && !IsOthers(o, reader, company))
                .Select(o => Addressee.Of(o, reader, today))
                .Count(other => other.Roles.SequenceEqual(addressee.Roles) && other.Includes(reader, company));
        NoticeItem Recount(NoticeItem item) =>
            item is { Rest: { } rest, WrittenFor: { } addressee } ? NoticeItem.AndMore(Math.Min(rest, Unlisted(addressee)), addressee) : item;
        return [.. items.Select(Recount).Where(item => item.Rest != 0)];
    }

    private static bool IsLive(Obligation obligation, DateOnly today) => obligation.Mails && obligation.IsOpen(today) && !(obligation.PutOff?.Until > today);

    private static bool IsOthers(Obligation obligation, Access reader, Company company) =>
        obligation.Named is not null && !obligation.IsOwnedBy(company, reader);

    private static NoticeItem ItemFor(Access reader, Company company, Obligation obligation, DateOnly today)
    {
        var told = company.Heard.GetValueOrDefault(reader.Email)?.Work.GetValueOrDefault(obligation.Key);
        var item = obligation.Secret ? new(NoticeWords.SignInToSee) : Item(company, obligation, told, today);
        return item with { WrittenFor = Addressee.Of(obligation, reader, today), Work = obligation.Key };
    }

    private static NoticeItem Item(Company company, Obligation obligation, HeardOf? told, DateOnly today)
    {
        Text?[] notes =
        [
            told?.Due is { } was && obligation.Due is { } due && was != due ? RecordWords.DateMoved(was) : null,
            obligation.Advice,
            obligation.IfMissed is { } missed ? NoticeWords.IfMissed + missed : null,
            obligation.Unconfirmed ? NoticeWords.Unconfirmed : null,
        ];
        var (plan, note) = (obligation.Plan is null ? null : company.Plan(obligation.Plan).Terms.Name, Text.InShort(notes.OfType<Text>()));
        return new(obligation.What, plan, obligation.Due, obligation.IsOverdue(today), obligation.Provisional, note)
        {
            ActBy = obligation.ActBy,
            Warns = obligation.AtStake is null ? null : true,
        };
    }

    private static Text Subject(List<Obligation> work, List<NoticeItem> items)
    {
        var overdue = items.Count(item => item.Overdue);
        var subject = overdue == 0 ? NoticeWords.DigestOf(items.Count) : NoticeWords.DigestOf(items.Count) + NoticeWords.OfWhichOverdue(overdue);
        return work switch
        {
            [{ AtStake: not null }, ..] => NoticeWords.AboutToLapse + subject,
            _ when work.Exists(o => o.IsPayment) => NoticeWords.PleasePay + subject,
            _ => subject,
        };
    }
}
