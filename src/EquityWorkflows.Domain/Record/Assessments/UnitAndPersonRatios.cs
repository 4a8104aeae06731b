namespace EquityWorkflows.Domain;

/// <summary>What the two gates below the company's give one person for one year. A ratio is null while its result is missing.</summary>
/// <param name="IsRated">Whether the person's own rating counts.</param>
internal readonly record struct UnitAndPersonRatios(decimal? Unit, decimal? Person, bool IsRated)
{
    /// <summary>The plan's <c>ratings</c>. A unit that gives nothing needs no ratings, and nor does a leaver who continues without one.</summary>
    public static UnitAndPersonRatios Of(Company company, Plan plan, Grant grant, int year, string person, string? unit, DateOnly day)
    {
        var (scales, assessment) = (plan.Terms.Ratings, plan.Assessment(year));
        decimal? unitRatio = 1;
        UnitResult? result = null;
        if (scales.Assesses(unit))
        {
            result = assessment.Units.GetValueOrDefault(unit ?? "");
            unitRatio = result is null ? null : scales.UnitRatio(result);
        }

        var isExcused = plan.Unrated.ContainsKey(person) && grant.Holdings.Find(person)?.UnratedSince <= day;
        if (unitRatio == 0 || !scales.AssessesPeople() || isExcused)
        {
            return new(unitRatio, 1, IsRated: false);
        }

        var unitResult = unitRatio is null ? null : result;
        scales = JobOf(company, plan, grant, year, person) is { } job ? scales with { Person = job.Scale } : scales;
        return new(unitRatio, RatingOf(company, assessment, person) is { } rating ? scales.PersonRatio(rating, unitResult) : null, IsRated: true);
    }

    /// <summary>By the position on the year's last day, or the class of the holding's schedule. Null for the plan's usual scale.</summary>
    public static JobScale? JobOf(Company company, Plan plan, Grant? grant, int year, string person) => JobOn(company, plan, grant, new(year, 12, 31), person);

    public static JobScale? JobOn(Company company, Plan plan, Grant? grant, DateOnly day, string person)
    {
        if (plan.Terms.Ratings.ByJob is not { } jobs)
        {
            return null;
        }

        var holder = company.PersonOn(person, day);
        var group = grant?.Holdings.Find(person) is { Lots: [var lot, ..] }
            ? plan.SchedulesOf(grant.Part)[grant.Tranche(lot.Tranche).Schedule].Class
            : holder.Class;
        return jobs.FirstOrDefault(job => job.Covers(holder.Position, group));
    }

    private static Rating? RatingOf(Company company, Assessment assessment, string person) =>
        assessment.Ratings.GetValueOrDefault(person)
        ?? company.IdsOf(person).Select(assessment.Ratings.GetValueOrDefault).FirstOrDefault(other => other is not null);
}
