using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <summary>Each address gets one message that lists all its open work, on a day when <see cref="Reminders"/> finds any of it worth one.</summary>
public static class Digests
{
    /// <summary>The first day from <paramref name="today"/> on which there is something to say.</summary>
    public static DateOnly? NextDay(Company company, DateOnly today) => WithTheirDays(company, today).Min(concern => concern.Day);

    internal static (DigestsSent Event, IReadOnlyList<Notice> Notices)? Due(Company company, DateOnly today) =>
        To([.. WithTheirDays(company, today).Where(concern => concern.Day == today).Select(concern => concern.Email)], company, today);

    /// <summary>For the addresses of those of these people who have open work, whatever those addresses have heard.</summary>
    internal static (DigestsSent Event, IReadOnlyList<Notice> Notices)? Again(Company company, IReadOnlySet<string> people, DateOnly today)
    {
        var open = people.Count == 0 ? [] : Agenda.Of(company, today).Where(o => o is { Mails: true, Owner: Role.Participant } && o.IsOpen(today));
        return To([.. open.SelectMany(o => (o with { Named = o.Named?.Where(people.Contains).ToHashSet() }).Owners(company))], company, today);
    }

    /// <summary>
    /// For those to whom a decision has brought back urgent work that they have heard of, as a reversed payment does, or put more at stake in it.
    /// </summary>
    /// <param name="sent">The mail that the decision has already written.</param>
    internal static (DigestsSent Event, IReadOnlyList<Notice> Notices)? Renewed(Company before, Company company, IEnumerable<Notice> sent, DateOnly today)
    {
        if (before.Heard.IsEmpty || ReferenceEquals(before, company) || !Agenda.Of(company, today).Any(o => o.IsUrgent && o.IsOpen(today)))
        {
            return null;
        }

        var written = sent.Where(notice => notice.Kind == NoticeKind.Digest).Select(notice => notice.To).ToHashSet();
        bool WasHeard(Concern c) => !written.Contains(c.Email) && company.Heard.GetValueOrDefault(c.Email)?.Work.ContainsKey(c.Work.Key) == true;
        IEnumerable<Concern> Urgent(Company state) => Concerns.Of(state, today).Where(c => c.Work.IsUrgent && c.From <= today && WasHeard(c));
        var stakes = Urgent(before).ToLookup(c => (c.Email, c.Work.Key), c => c.Work.AtStake ?? 0);
        return To([.. Urgent(company).Where(c => stakes[(c.Email, c.Work.Key)].All(was => was < c.Work.AtStake)).Select(c => c.Email)], company, today);
    }

    // Thousands of participants have heard the same, so their day is worked out once.
    private static IEnumerable<(string Email, DateOnly? Day)> WithTheirDays(Company company, DateOnly today)
    {
        var days = new Dictionary<(string, DateOnly?, Heard?, DateOnly), DateOnly?>();
        foreach (var (email, work, from) in Concerns.Of(company, today))
        {
            var heard = company.Heard.GetValueOrDefault(email);
            var alike = (work.Key, work.Due, heard, from);
            if (!days.TryGetValue(alike, out var day))
            {
                days[alike] = day = new Reminders(company.Calendar, heard, today).Next(work, from);
            }

            yield return (email, day);
        }
    }

    private static (DigestsSent Event, IReadOnlyList<Notice> Notices)? To(HashSet<string> addresses, Company company, DateOnly today)
    {
        if (addresses.Count == 0)
        {
            return null;
        }

        var readers = Concerns.Of(company, today).Where(c => c.From <= today && addresses.Contains(c.Email)).GroupBy(c => c.Email, c => c.Work).ToList();
        var told = readers
            .GroupBy(own => string.Join('\n', own.Select(work => $"{work.Key} {work.Due?.DayNumber}")))
            .Select(alike => new Told([.. alike.Select(own => own.Key)], [.. alike.First().Select(Reminders.AsTold)]))
            .ToList();
        var sent = new DigestsSent(today, [.. told.SelectMany(group => group.Work).Select(work => work.Key).Distinct()], readers.Count) { Told = told };
        return (sent, readers.ConvertAll(own => DigestLetter.For(company, own.Key, own, today)));
    }
}

/// <summary>What some addresses were all told.</summary>
internal sealed record Told(IReadOnlyList<string> Addresses, IReadOnlyList<HeardOf> Work);

/// <param name="Open">The keys of the obligations that they told of.</param>
[Named("每日提醒已发出", "Digests sent")]
public sealed record DigestsSent(DateOnly On, IReadOnlyList<string> Open, int Messages) : LedgerEvent, IDated, IPermanent
{
    /// <summary>Null in earlier releases' entries, so each address hears of its open work once more.</summary>
    [JsonInclude]
    internal IReadOnlyList<Told>? Told { get; init; }

    internal override Company Apply(Company company, Entry entry)
    {
        var heard = company.Heard;
        foreach (var group in Told ?? [])
        {
            var last = new Heard(On, group.Work.ToImmutableDictionary(work => work.Key));
            heard = heard.SetItems(group.Addresses.Select(address => KeyValuePair.Create(address, last)));
        }

        return company with
        {
            LastDigestOn = On,
            Heard = heard,
            HeardSince = company.HeardSince ?? (Told is null ? null : On),
        };
    }
}

/// <summary>Written by the application when the mail service reports that participants' letters could not be delivered.</summary>
[Named("提醒邮件未能送达", "Reminders bounced")]
public sealed record RemindersBounced(IReadOnlyList<string> To) : LedgerEvent, IPermanent
{
    /// <summary>Null if none of these is a participant's address that is not yet known to bounce.</summary>
    public static RemindersBounced? From(Company company, IEnumerable<string> addresses)
    {
        List<string> fresh = [.. addresses.Distinct().Where(address => !company.Bounced.Contains(address) && Access.Of(company, address).People.Count > 0)];
        return fresh.Count == 0 ? null : new(fresh);
    }

    internal override Company Apply(Company company, Entry entry) => company with { Bounced = company.Bounced.Union(To) };
}
