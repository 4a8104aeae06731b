namespace EquityWorkflows.Domain;

/// <summary>A step to be placed.</summary>
/// <param name="Takes">Trading days from the step before it.</param>
internal sealed record Leeway(Leg Leg, int Takes, DateOnly? DoneOn = null)
{
    /// <summary>A blackout bars it.</summary>
    public bool IsBarred { get; init; }

    public DateOnly? SetFor { get; init; }
}

/// <summary>Gives each step the last trading day that leaves time for those after it, outside any blackout that bars it.</summary>
internal sealed class WorkBack(Company company, Plan plan)
{
    private readonly MarketCalendar calendar = company.Calendar;

    // A material event with no end is left out, since it may end any day.
    private readonly List<Blackout> blackouts = [.. company.Blackouts(plan).Where(blackout => blackout.Through is not null)];

    /// <summary>For a window that closes on 2025-04-23, with 30 days closed before a report on 04-24, it is 03-24.</summary>
    public DateOnly LastUsable(DateOnly day, bool isBarred)
    {
        day = calendar.TradingDayOnOrBefore(day);
        while (isBarred && blackouts.Find(b => b.Covers(day)) is { } blackout)
        {
            day = calendar.TradingDayOnOrBefore(blackout.From.AddDays(-1));
        }

        return day;
    }

    /// <param name="opens">No step can be taken before this day.</param>
    public Timetable Lay(string key, Text name, IReadOnlyList<Leeway> legs, DateOnly opens, DateOnly legalDay)
    {
        var done = legs.Index().Where(leg => leg.Item.DoneOn is not null).Select(leg => leg.Index + 1).LastOrDefault();
        var since = ChinaTime.Later(opens, legs.Max(leg => leg.DoneOn) ?? opens);
        var days = new DateOnly[legs.Count];
        for (var i = legs.Count - 1; i >= 0; i--)
        {
            days[i] = LastUsable(i == legs.Count - 1 ? legalDay : calendar.TradingDaysBefore(days[i + 1], legs[i + 1].Takes), legs[i].IsBarred);
        }

        var startBy = calendar.TradingDaysBefore(days[done], legs[done].Takes);
        var isSqueezed = startBy < since;
        if (isSqueezed && since <= days[^1])
        {
            Share(legs, days, done, since);
        }

        List<TimetableStep> steps = [.. legs.Select((leg, i) => new TimetableStep(leg.Leg, days[i], i < done, leg.SetFor))];
        return new(key, name, legalDay, steps, startBy) { IsSqueezed = isSqueezed, Doubt = Doubt(legs, days, done, legalDay) };
    }

    /// <summary>Shares the days that are left among the steps that are, in proportion to what each takes.</summary>
    private void Share(IReadOnlyList<Leeway> legs, DateOnly[] days, int done, DateOnly since)
    {
        var span = Enumerable.Range(0, days[^1].DayNumber - since.DayNumber + 1).Select(since.AddDays).Where(calendar.IsTradingDay).ToList();
        var (whole, taken, earliest) = (Math.Max(legs.Skip(done).Sum(leg => leg.Takes), 1), 0, since);
        for (var i = done; i < legs.Count - 1; i++)
        {
            taken += legs[i].Takes;
            var share = ChinaTime.Later(span[(span.Count - 1) * taken / whole], earliest);
            var usable = span.FindAll(day => day >= earliest && LastUsable(day, legs[i].IsBarred) == day);
            days[i] = earliest = usable.Count == 0 ? days[i] : usable.LastOrDefault(day => day <= share, usable[0]);
        }
    }

    private Text? Doubt(IReadOnlyList<Leeway> legs, DateOnly[] days, int done, DateOnly legalDay)
    {
        var barred = days.Where((_, i) => i >= done && legs[i].IsBarred).ToList();
        var unknown = barred.Count == 0 ? [] : ReportSeason.InDoubt(company, plan, barred[0], ChinaTime.Earlier(barred[^1], legalDay)).ToList();
        return unknown.Count == 0 ? null : TimetableWords.RestsOn(Text.List(unknown.Select(season => season.Name)));
    }
}
