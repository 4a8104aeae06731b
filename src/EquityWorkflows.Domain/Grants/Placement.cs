namespace EquityWorkflows.Domain;

/// <summary>Finds the schedule that a person follows.</summary>
internal static class Placement
{
    /// <summary>A function from a person to the index of their schedule, or to -1.</summary>
    public static Func<RosterLine, int> For(Company company, Plan plan, string part, DateOnly grantOn)
    {
        var schedules = plan.SchedulesOf(part)
            .Index()
            .Where(s =>
                !(grantOn > s.Item.GrantedBy) && (s.Item.GrantedBeforeThirdQuarterOf is not { } year || IsBeforeThirdQuarterReport(company, grantOn, year))
            )
            .ToList();
        var byHireDate = schedules.Any(s => s.Item.HiredBy is not null);
        return person => schedules.Where(s => Fits(s.Item, person, byHireDate)).Select(s => s.Index).FirstOrDefault(-1);
    }

    private static bool Fits(Schedule schedule, RosterLine person, bool byHireDate) =>
        schedule.Class is not null && person.Class is not null ? string.Equals(schedule.Class, person.Class, StringComparison.OrdinalIgnoreCase)
        : byHireDate ? person.HiredOn is { } hired && !(hired > schedule.HiredBy)
        : schedule.Class is null;

    // The report must be out in October, so its date matters only to a grant in that month.
    private static bool IsBeforeThirdQuarterReport(Company company, DateOnly day, int year) =>
        company.Reports.Values.FirstOrDefault(r => r.Kind == ReportKind.Quarterly && r.On.Year == year && r.On.Month >= 10) is { } report ? day < report.On
        : day.Year != year || day.Month != 10 ? day < new DateOnly(year, 10, 1)
        : throw Refuse.With(
            "report-date-needed",
            $"适用的安排取决于 {year} 年三季报披露日，请先登记。",
            $"The schedule depends on the date of the {year} third-quarter report. Record it first."
        );
}
