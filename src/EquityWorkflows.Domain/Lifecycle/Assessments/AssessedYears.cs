namespace EquityWorkflows.Domain;

internal static class AssessedYears
{

    /// <summary>Ratings and units' results are for a year that one of the plan's tranches assesses, once it is over: for 2023, from 2024-01-01.</summary>
    public static void RequireAssessable(this Plan plan, int year, DateOnly today) =>
            Refuse.If(year >= today.Year || !plan.AssessedYears().Contains(year), AssessmentRefusals.YearNotAssessed(year));
}
