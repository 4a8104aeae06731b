namespace EquityWorkflows.Domain;

/// <summary>Replaces a year with the exchanges' notice and marks it confirmed.</summary>
/// <param name="Holidays">Weekdays off, on which the exchanges are shut too.</param>
/// <param name="MakeUpDays">Weekend days that are worked.</param>
/// <param name="OtherClosures">Working days on which the exchanges are shut.</param>
[Named("录入年度交易日历", "Add a year to the calendar")]
public sealed record SetCalendarYear(
    int Year,
    IReadOnlyList<DateOnly> Holidays,
    IReadOnlyList<DateOnly>? MakeUpDays = null,
    IReadOnlyList<DateOnly>? OtherClosures = null
) : Command, IMovesDates
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        Refuse.If(Holidays.Count == 0, CompanyRefusals.NoHolidays);
        var set = new CalendarYearSet(Year, Holidays, MakeUpDays ?? [], OtherClosures ?? []);
        var inOtherYears = Holidays.Concat(set.MakeUpDays).Concat(set.OtherClosures).Where(day => day.Year != Year);
        var weekdays = set.MakeUpDays.Where(day => !MarketCalendar.IsWeekend(day));
        Refuse.IfAny([
            .. inOtherYears.Select(day => CompanyRefusals.WrongYear(Year).At(day.Iso())),
            .. weekdays.Select(day => CompanyRefusals.NotAWeekend.At(day.Iso())),
        ]);

        var (was, now) = (company.Calendar, set.Into(company.Calendar));
        var isUnchanged = was.Closures.SetEquals(now.Closures) && was.Holidays.SetEquals(now.Holidays) && was.MakeUpDays.SetEquals(now.MakeUpDays);
        return was.ConfirmedYears.Contains(Year) && isUnchanged ? [] : [set];
    }
}

[Named("登记临时休市", "Record a sudden closure")]
public sealed record RecordClosure(DateOnly On) : Command, IMovesDates
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context) => company.Calendar.IsTradingDay(On) ? [new ClosureRecorded(On)] : [];
}

[Named("年度交易日历已录入", "Calendar year set")]
public sealed record CalendarYearSet(int Year, IReadOnlyList<DateOnly> Holidays, IReadOnlyList<DateOnly> MakeUpDays, IReadOnlyList<DateOnly> OtherClosures)
    : LedgerEvent
{
    internal override bool ChangesThePast(Company company, Entry entry) => true;

    internal override Company Apply(Company company, Entry entry) => company with { Calendar = Into(company.Calendar) };

    internal MarketCalendar Into(MarketCalendar calendar) =>
        new(
            Replace(calendar.Closures, [.. Holidays, .. OtherClosures]),
            Replace(calendar.Holidays, Holidays),
            Replace(calendar.MakeUpDays, MakeUpDays),
            calendar.ConfirmedYears.Add(Year)
        );

    private ImmutableHashSet<DateOnly> Replace(ImmutableHashSet<DateOnly> days, IReadOnlyList<DateOnly> with) => [.. days.Where(d => d.Year != Year), .. with];
}

[Named("临时休市已登记", "Closure recorded")]
public sealed record ClosureRecorded(DateOnly On) : LedgerEvent, IDated
{
    internal override bool ChangesThePast(Company company, Entry entry) => true;

    internal override Company Apply(Company company, Entry entry) =>
        company with
        {
            Calendar = company.Calendar with { Closures = company.Calendar.Closures.Add(On) },
        };
}
