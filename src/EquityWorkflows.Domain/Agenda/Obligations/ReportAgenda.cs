namespace EquityWorkflows.Domain;

/// <summary>Every last usable day rests on the dates of the reports, so each is asked for while a plan is under way.</summary>
internal static class ReportAgenda
{
    /// <summary>The exchanges take bookings as a period ends. These days are the product's own targets.</summary>
    private const int DaysBeforeThePeriodEnds = 3,
        DaysToRecord = 10;

    public static IEnumerable<Obligation> Of(Company company, DateOnly today)
    {
        var running = company.Plans.Values.Where(plan => plan.Status is PlanStatus.Draft or PlanStatus.Live).ToList();
        if (running.Count == 0)
        {
            return [];
        }

        var askedFrom = running.Min(plan => plan.WatchedFrom ?? company.HeardSince ?? today);
        return ReportSeason
            .Coming(company, today)
            .Select(season => new Obligation(
                $"report:{season.Kind.Code()}:{season.Period}",
                null,
                CompanyAgendaWords.RecordReportDate(season.Name),
                Role.Operator,
                season.PeriodEnds.AddDays(-DaysBeforeThePeriodEnds),
                ChinaTime.Earlier(ChinaTime.Later(season.PeriodEnds, askedFrom).AddDays(DaysToRecord), season.LastDay)
            )
            {
                IfMissed = CompanyAgendaWords.BlackoutIsUnknown,
                Act = Act.Of<RecordReports>(),
            });
    }
}
