namespace EquityWorkflows.Domain;

public sealed partial record Company
{
    public MarketCalendar Calendar { get; init; } = MarketCalendar.Shipped;

    internal void RequireTradingDay(DateOnly day) =>
        Refuse.If(!Calendar.IsTradingDay(day), CompanyRefusals.NotATradingDay(day, Calendar.TradingDayOnOrAfter(day)));
}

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
        Refuse.IfAny([
            .. Holidays
                .Concat(MakeUpDays ?? [])
                .Concat(OtherClosures ?? [])
                .Where(d => d.Year != Year)
                .Select(d => CompanyRefusals.WrongYear(Year).At(d.Iso())),
            .. (MakeUpDays ?? []).Where(d => !MarketCalendar.IsWeekend(d)).Select(d => CompanyRefusals.NotAWeekend.At(d.Iso())),
        ]);
        var set = new CalendarYearSet(Year, Holidays, MakeUpDays ?? [], OtherClosures ?? []);
        var (was, now) = (company.Calendar, set.Into(company.Calendar));
        return
            was.ConfirmedYears.Contains(Year)
            && was.Closures.SetEquals(now.Closures)
            && was.Holidays.SetEquals(now.Holidays)
            && was.MakeUpDays.SetEquals(now.MakeUpDays)
            ? []
            : [set];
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
