namespace EquityWorkflows.Domain;

internal static class BlackoutWords
{
    public static Text EventArose => new("事件发生日", "the event arose");

    public static Text ReportFor(ReportKind kind, DateOnly periodEnds) =>
        (kind, periodEnds.Year, periodEnds.Month) switch
        {
            (ReportKind.Annual, var year, _) => new($"{year} 年年度报告", $"the annual report for {year}"),
            (ReportKind.HalfYear, var year, _) => new($"{year} 年半年度报告", $"the half-year report for {year}"),
            (_, var year, 3) => new($"{year} 年第一季度报告", $"the first-quarter report for {year}"),
            (_, var year, _) => new($"{year} 年第三季度报告", $"the third-quarter report for {year}"),
        };
}
