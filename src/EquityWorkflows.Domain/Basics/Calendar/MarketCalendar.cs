namespace EquityWorkflows.Domain;

/// <summary>
/// Trading days and working days, which differ: 2024-02-09 was a working day with the exchanges shut, and weekend make-up
/// days never trade. In a year that is not known every weekday counts as both.
/// </summary>
public sealed record MarketCalendar(
    ImmutableHashSet<DateOnly> Closures,
    ImmutableHashSet<DateOnly> Holidays,
    ImmutableHashSet<DateOnly> MakeUpDays,
    ImmutableHashSet<int> ConfirmedYears
)
{
    public static MarketCalendar Shipped { get; } = ShippedCalendar.Load();

    public bool IsTradingDay(DateOnly day) => !IsWeekend(day) && !Closures.Contains(day);

    public bool IsWorkingDay(DateOnly day) => MakeUpDays.Contains(day) || (!IsWeekend(day) && !Holidays.Contains(day));

    /// <summary>True where the exchanges have not confirmed the year's closures, so the date may still move.</summary>
    public bool IsProvisional(DateOnly day) => !ConfirmedYears.Contains(day.Year);

    public DateOnly TradingDayOnOrAfter(DateOnly day) => Walk(day.AddDays(-1), 1, 1, IsTradingDay);

    public DateOnly TradingDayOnOrBefore(DateOnly day) => Walk(day.AddDays(1), -1, 1, IsTradingDay);

    /// <summary>The <paramref name="count"/>th trading day after <paramref name="day"/>, which itself does not count.</summary>
    public DateOnly AddTradingDays(DateOnly day, int count) => Walk(day, 1, count, IsTradingDay);

    public DateOnly AddWorkingDays(DateOnly day, int count) => Walk(day, 1, count, IsWorkingDay);

    internal DateOnly TradingDaysBefore(DateOnly day, int count) => Walk(day, -1, count, IsTradingDay);

    internal DateOnly WorkingDaysBefore(DateOnly day, int count) => Walk(day, -1, count, IsWorkingDay);

    internal DateOnly WorkingDayOnOrAfter(DateOnly day) => AddWorkingDays(day.AddDays(-1), 1);

    internal static bool IsWeekend(DateOnly day) => day.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday;

    private static DateOnly Walk(DateOnly day, int step, int count, Func<DateOnly, bool> counts)
    {
        while (count > 0)
        {
            day = day.AddDays(step);
            count -= counts(day) ? 1 : 0;
        }

        return day;
    }
}
