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
public sealed record MaterialEvent(string Id, DateOnly From, DateOnly? DisclosedOn = null, string? Note = null)
{
    internal bool IsSecretOn(DateOnly day) => !(DisclosedOn <= day);
}

/// <summary>Days from <paramref name="From"/> through <paramref name="Through"/>, both included. A material event has no <paramref name="Report"/>.</summary>
public sealed record Blackout(DateOnly From, DateOnly? Through, ReportKind? Report)
{
    /// <summary>The plan does not say whether these days are closed. So they bar a grant, and still count towards the 60.</summary>
    public bool InDoubt { get; init; }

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

    /// <summary>Whether a postponed quarterly report counts from its first booked date, as annual and half-year reports do. Null where the plan is silent.</summary>
    public bool? QuarterlyFromBooking { get; init; }

    public static BlackoutRule Default => Regimes[2024];

    /// <summary>Every report counts through the day before its publication.</summary>
    public IReadOnlyList<Blackout> Periods(IEnumerable<Report> reports, IEnumerable<MaterialEvent> events, MarketCalendar calendar) =>
        [
            .. reports
                .SelectMany(Before)
                .Concat(
                    events.Select(e => new Blackout(e.From, e.DisclosedOn is { } day ? calendar.AddTradingDays(day, TradingDaysAfterDisclosure) : null, null))
                )
                .OrderBy(b => b.From)
                .ThenBy(b => b.Report),
        ];

    /// <summary>Under the 2022 rules, a quarterly report put off from 18 to 28 October closes 18 to 27 October, and leaves 8 to 17 October in doubt.</summary>
    private IEnumerable<Blackout> Before(Report report)
    {
        var asPublished = new Blackout(report.On.AddDays(-DaysBefore(report.Kind)), report.On.AddDays(-1), report.Kind);
        var asBooked = asPublished with { From = ChinaTime.Earlier(report.Booked ?? report.On, report.On).AddDays(-DaysBefore(report.Kind)) };
        return (report.Kind, QuarterlyFromBooking) switch
        {
            (ReportKind.Annual or ReportKind.HalfYear, _) or (ReportKind.Quarterly, true) => [asBooked],
            (ReportKind.Quarterly, null) when asBooked != asPublished =>
            [
                asBooked with
                {
                    Through = asPublished.From.AddDays(-1),
                    InDoubt = true,
                },
                asPublished,
            ],
            _ => [asPublished],
        };
    }

    internal int DaysBefore(ReportKind kind) =>
        kind switch
        {
            ReportKind.Annual or ReportKind.HalfYear => AnnualDays,
            ReportKind.Quarterly => QuarterlyDays,
            _ => ForecastDays,
        };
}
