namespace EquityWorkflows.Domain;

/// <summary>When one obligation is worth a digest to one reader. All days but those of <see cref="Obligation.IsUrgent"/> are working days.</summary>
/// <param name="heard">The reader's last digest, if there was one.</param>
internal sealed class Reminders(MarketCalendar calendar, Heard? heard, DateOnly today)
{
    /// <summary>In working days.</summary>
    private const int Soon = 10,
        Near = 3,
        Stale = 20;

    /// <summary>It has not been told, or its day has moved, or it is back from being put off.</summary>
    public bool IsNews(Obligation work) =>
        heard?.Work.GetValueOrDefault(work.Key) is not { } told ? !work.WasAnnounced : HasChanged(work, told) || heard.On < work.PutOff?.Until;

    /// <param name="from">The first day on which it is this reader's concern.</param>
    public DateOnly? Next(Obligation work, DateOnly from)
    {
        var isNews = IsNews(work);
        if (isNews && work.IsUrgent && from <= today && (calendar.IsWorkingDay(today) || heard?.Work.ContainsKey(work.Key) != true || work.IsPayment))
        {
            return today;
        }

        var last = work.WasAnnounced ? new[] { heard?.On, work.From }.Max() : heard?.On;
        var day = isNews ? ForNews(work, from) : Repeat(work, last!.Value);
        return day is null ? null : calendar.WorkingDayOnOrAfter(new[] { day, from, today, last?.AddDays(1) }.Max()!.Value);
    }

    public static HeardOf AsTold(Obligation work) => new(work.Key, work.ActBy, work.Due, work.OutOfTime ? true : null);

    /// <summary>A warning's next step changes as work is done, which is no news.</summary>
    private static bool HasChanged(Obligation work, HeardOf told) =>
        work.AtStake is null ? (work.ActBy, work.Due) != (told.ActBy, told.Due) : work.Due < told.Due || (work.OutOfTime && told.OutOfTime is null);

    /// <summary>News waits until a week after the last digest, unless that would leave too little time. Others' overdue work always waits.</summary>
    private DateOnly ForNews(Obligation work, DateOnly from)
    {
        if (heard is null || work.IsUrgent || work.PutOff?.Until == from)
        {
            return from;
        }

        var isEscalated = from > work.Due;
        var begun = isEscalated ? null : work.StartBy ?? work.ActBy;
        return ChinaTime.Earlier(heard.On.AddDays(7), begun is { } day ? calendar.WorkingDaysBefore(day, Near) : DateOnly.MaxValue);
    }

    /// <summary>A day that is near is kept. Any other reminder waits until a week after the last digest.</summary>
    private DateOnly? Repeat(Obligation work, DateOnly last)
    {
        var routine = RoutineDays(work, last).Where(day => day > last).Min();
        return NearDays(work, last).Where(day => day > last).Append(routine is { } day ? ChinaTime.Later(day, last.AddDays(7)) : null).Min();
    }

    private IEnumerable<DateOnly?> NearDays(Obligation work, DateOnly last)
    {
        if (work.ActBy is not { } actBy)
        {
            return [];
        }

        // Someone who has only just heard is told again on the day itself only where a miss loses shares or a vote.
        var rested = calendar.AddWorkingDays(last, Near);
        if (work is { AtStake: null, Named: null })
        {
            return actBy >= rested ? [actBy] : [];
        }

        var due = work.Due ?? actBy;
        DateOnly?[] ahead = [calendar.WorkingDaysBefore(actBy, Near), calendar.WorkingDaysBefore(due, Near)];
        return [actBy, calendar.WorkingDaysBefore(due.AddDays(1), 1), .. ahead.Where(day => day >= rested)];
    }

    private IEnumerable<DateOnly?> RoutineDays(Obligation work, DateOnly last)
    {
        if (work.Secret)
        {
            return [last.AddDays(7)];
        }

        if (work.ActBy is not { } actBy)
        {
            return [work.Informs ? work.Due : calendar.AddWorkingDays(last, Stale)];
        }

        var begun = work.StartBy ?? actBy;
        DateOnly? chased = last >= actBy ? calendar.AddWorkingDays(last, work.AtStake is null ? Stale : Soon) : null;
        var soon = calendar.WorkingDaysBefore(begun, Soon);
        return
        [
            soon >= calendar.AddWorkingDays(last, Soon) ? soon : null,
            calendar.WorkingDaysBefore(begun, Near),
            actBy.AddDays(1),
            work.Due?.AddDays(1),
            work.Due?.AddDays(8),
            chased,
        ];
    }
}
