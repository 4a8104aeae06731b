namespace EquityWorkflows.Domain;

/// <summary>
/// On Shanghai's main board, once a year's third-quarter report is out, a new plan may not assess that year and an amendment may not ease it. The
/// record does not say which main board a company is on, nor whether a change eases, so both are warnings.
/// </summary>
internal static class LateInTheYear
{
    public static IEnumerable<Finding> Check(Company company, Plan plan)
    {
        if (plan.Terms.Board != Board.Main)
        {
            yield break;
        }

        var drafted = plan.Draft?.BoardOn ?? plan.ApprovedOn ?? company.Day;
        if (IsAfterThirdQuarter(company, drafted) && plan.Terms.Schedules().SelectMany(s => s.Tranches).Any(t => t.Year == drafted.Year))
        {
            yield return Finding.Warning("year-nearly-over", SettingWords.AssessesYearNearlyOver(drafted.Year));
        }

        foreach (var (amendment, after) in plan.AmendmentsWithTerms())
        {
            var year = IsAfterThirdQuarter(company, amendment.On) ? amendment.On.Year : amendment.On.Year - 1;
            if (ConditionsOf(amendment.Before, year) != ConditionsOf(after, year))
            {
                yield return Finding.Warning("year-nearly-over", SettingWords.AmendsYearNearlyOver(year));
            }
        }
    }

    private static bool IsAfterThirdQuarter(Company company, DateOnly day) => ScheduleChoice.IsBeforeThirdQuarterReport(company, day, day.Year) == false;

    /// <summary>The company's and the ratings'. Null for a year that the plan does not assess.</summary>
    private static (Text Gates, string Ratings)? ConditionsOf(PlanTerms terms, int year) =>
        terms.Schedules().SelectMany(schedule => schedule.Tranches).Any(tranche => tranche.Year == year)
            ? (
                Text.Sentences(terms.Gates().Where(own => own.Year == year).SelectMany(own => own.Gate.InWords(year)).Select(line => line.Text)),
                Json.Write(terms.Ratings)
            )
            : null;
}
