namespace EquityWorkflows.Domain;

public enum ReportKind
{
    [Named("年度报告", "Annual report")]
    Annual,

    [Named("半年度报告", "Half-year report")]
    HalfYear,

    [Named("季度报告", "Quarterly report")]
    Quarterly,

    [Named("业绩预告", "Results forecast")]
    Forecast,

    [Named("业绩快报", "Flash results")]
    Flash,
}

/// <summary>A report published, or to be published, on <paramref name="On"/>.</summary>
/// <param name="Booked">The date first booked with the exchange, where the report has been moved since.</param>
/// <param name="Period">Tells one report of a kind from another, such as <c>2023</c> or <c>2023Q3</c>; derived from the date if absent.</param>
public sealed record Report(ReportKind Kind, DateOnly On, DateOnly? Booked = null, string? Period = null)
{
    public string PeriodOrDefault() =>
        Period
        ?? ((Booked ?? On), Kind) switch
        {
            (var day, ReportKind.Annual) => $"{day.Year - 1}",
            (var day, ReportKind.HalfYear) => $"{day.Year}H1",
            (var day, ReportKind.Quarterly) => $"{day.Year}Q{(day.Month < 8 ? 1 : 3)}",
            (var day, _) => $"{day.Year}-{day.Month:00}",
        };
}

/// <summary>Inside information, from the day it arose. Until it is disclosed its blackout has no end.</summary>
public sealed record MaterialEvent(string Id, DateOnly From, DateOnly? DisclosedOn = null, string? Note = null);

/// <summary>Days from <paramref name="From"/> through <paramref name="Through"/>, both included. A material event has no <paramref name="Report"/>.</summary>
public sealed record Blackout(DateOnly From, DateOnly? Through, ReportKind? Report)
{
    public bool Covers(DateOnly day) => day >= From && (Through is null || day <= Through);
}

/// <summary>How many calendar days before each kind of report are closed, and how many trading days after a material event's disclosure.</summary>
public sealed record BlackoutRule(int AnnualDays, int QuarterlyDays, int ForecastDays, int TradingDaysAfterDisclosure)
{
    public static ImmutableSortedDictionary<int, BlackoutRule> Regimes { get; } =
        new Dictionary<int, BlackoutRule>
        {
            [2007] = new(30, 30, 10, 2),
            [2022] = new(30, 10, 10, 0),
            [2024] = new(15, 5, 5, 0),
        }.ToImmutableSortedDictionary();

    public static BlackoutRule Default => Regimes[2024];

    /// <summary>A postponed report counts from its first booked date, and every report through the day before publication.</summary>
    public IReadOnlyList<Blackout> Periods(IEnumerable<Report> reports, IEnumerable<MaterialEvent> events, MarketCalendar calendar) =>
        [
            .. reports
                .Select(r => new Blackout(ChinaTime.Earlier(r.Booked ?? r.On, r.On).AddDays(-DaysBefore(r.Kind)), r.On.AddDays(-1), r.Kind))
                .Concat(
                    events.Select(e => new Blackout(e.From, e.DisclosedOn is { } day ? calendar.AddTradingDays(day, TradingDaysAfterDisclosure) : null, null))
                )
                .OrderBy(b => b.From)
                .ThenBy(b => b.Report),
        ];

    private int DaysBefore(ReportKind kind) =>
        kind switch
        {
            ReportKind.Annual or ReportKind.HalfYear => AnnualDays,
            ReportKind.Quarterly => QuarterlyDays,
            _ => ForecastDays,
        };
}
