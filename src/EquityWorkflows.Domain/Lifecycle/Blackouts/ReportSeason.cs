namespace EquityWorkflows.Domain;

/// <summary>The days on which a periodic report can come out: after its period, and through the last day that the listing rules give it.</summary>
public sealed record ReportSeason(ReportKind Kind, DateOnly PeriodEnds, DateOnly LastDay)
{
    /// <summary>Such as <c>2023</c> or <c>2023Q3</c>.</summary>
    public string Period => new Report(Kind, LastDay).PeriodOrDefault();

    internal Text Name => BlackoutWords.ReportFor(Kind, PeriodEnds);

    /// <summary>The next of each of the year's four reports, where its date is not on record.</summary>
    public static IEnumerable<ReportSeason> Coming(Company company, DateOnly today) =>
        Unrecorded(company, today, today.AddYears(1)).Where(season => season.LastDay >= today && season.LastDay < today.AddYears(1));

    /// <summary>
    /// Those without a date whose blackout could cover any of these days. Under the 2024 rules, an annual report that is not yet booked could close
    /// any day from 17 December through 29 April.
    /// </summary>
    internal static IEnumerable<ReportSeason> InDoubt(Company company, Plan plan, DateOnly from, DateOnly through) =>
        Unrecorded(company, from, through.AddYears(1))
            .Where(season => from < season.LastDay && through > season.PeriodEnds.AddDays(-plan.Terms.Blackouts.DaysBefore(season.Kind)));

    private static IEnumerable<ReportSeason> Unrecorded(Company company, DateOnly from, DateOnly through)
    {
        var known = company.Reports.Values.Select(report => (report.Kind, (report with { Period = null }).PeriodOrDefault())).ToHashSet();
        return Enumerable.Range(from.Year, through.Year - from.Year + 1).SelectMany(PublishedIn).Where(season => !known.Contains((season.Kind, season.Period)));
    }

    private static ReportSeason[] PublishedIn(int year) =>
        [
            new(ReportKind.Annual, new(year - 1, 12, 31), new(year, 4, 30)),
            new(ReportKind.Quarterly, new(year, 3, 31), new(year, 4, 30)),
            new(ReportKind.HalfYear, new(year, 6, 30), new(year, 8, 31)),
            new(ReportKind.Quarterly, new(year, 9, 30), new(year, 10, 31)),
        ];
}
