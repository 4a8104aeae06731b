namespace EquityWorkflows.Domain;

/// <summary>Finds the schedule that a person follows.</summary>
internal static class ScheduleChoice
{
    /// <summary>A function from a person to the index of their schedule, or to -1.</summary>
    public static Func<RosterLine, int> For(Company company, Plan plan, string part, DateOnly grantOn)
    {
        var schedules = plan.SchedulesOf(part).Index().Where(s => AppliesOn(company, s.Item, grantOn)).ToList();
        var byHireDate = schedules.Any(s => s.Item.HiredBy is not null);
        return person => schedules.Where(s => Fits(s.Item, person, byHireDate)).Select(s => s.Index).FirstOrDefault(-1);
    }

    /// <summary>Those whom a corrected report date or hire date would put on another schedule than they were granted.</summary>
    public static IEnumerable<DifferenceLine> Differences(Company company, Plan plan, GrantFigures grant)
    {
        var schedules = plan.SchedulesOf(grant.Part);
        var needsAReport = schedules.Any(s => s.GrantedBeforeThirdQuarterOf is { } year && IsBeforeThirdQuarterReport(company, grant.On, year) is null);
        if (needsAReport || !schedules.Any(s => s.HiredBy is not null || s.GrantedBeforeThirdQuarterOf is not null))
        {
            return [];
        }

        // A hire date after the grant is that of someone who came back.
        RosterLine Corrected(RosterLine line) => company.Person(line.Id).HiredOn is { } hired && hired <= grant.On ? line with { HiredOn = hired } : line;
        var scheduleOf = For(company, plan, grant.Part, grant.On);
        return from line in grant.Lines
               where scheduleOf(Corrected(line.Person)) != line.Schedule
               select new DifferenceLine(GrantWords.OtherSchedule, line.Person.Id, line.Person.Shares, line.Person.Shares);
    }

    /// <summary>A grant on the schedule's <c>granted-by</c> day is in time. One on the day of the third-quarter report is after it.</summary>
    private static bool AppliesOn(Company company, Schedule schedule, DateOnly grantOn)
    {
        if (grantOn > schedule.GrantedBy)
        {
            return false;
        }

        return schedule.GrantedBeforeThirdQuarterOf is not { } year
            || (IsBeforeThirdQuarterReport(company, grantOn, year) ?? throw Refuse.With(GrantRefusals.ReportDateNeeded(year)));
    }

    /// <summary>The class decides where both have one. Otherwise the hire date does, its last day included.</summary>
    private static bool Fits(Schedule schedule, RosterLine person, bool byHireDate)
    {
        if (schedule.Class is not null && person.Class is not null)
        {
            return string.Equals(schedule.Class, person.Class, StringComparison.OrdinalIgnoreCase);
        }

        return byHireDate ? person.HiredOn is { } hired && !(hired > schedule.HiredBy) : schedule.Class is null;
    }

    /// <summary>The report must be out in October, so its date matters only to a grant in that month. Null if it does, and is not known.</summary>
    public static bool? IsBeforeThirdQuarterReport(Company company, DateOnly day, int year)
    {
        if (company.Reports.Values.FirstOrDefault(r => r.Kind == ReportKind.Quarterly && r.On.Year == year && r.On.Month >= 10) is { } report)
        {
            return day < report.On;
        }

        return (day.Year, day.Month) == (year, 10) ? null : day < new DateOnly(year, 10, 1);
    }
}
