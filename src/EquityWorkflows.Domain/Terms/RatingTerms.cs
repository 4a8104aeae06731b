namespace EquityWorkflows.Domain;

/// <summary>A score or an attainment of at least <paramref name="AtLeast"/> gives <paramref name="Ratio"/>, or itself where that is null.</summary>
public sealed record Band(decimal AtLeast, decimal? Ratio, string? Grade = null);

/// <summary>Turns a grade, a score or an attainment into a ratio. Below the lowest band the ratio is 0.</summary>
public sealed record Scale(IReadOnlyDictionary<string, decimal>? Grades = null, IReadOnlyList<Band>? Bands = null, string? Clause = null);

/// <summary>Working days to tell people their rating, for them to appeal, and for the committee to review.</summary>
public sealed record AppealTerms(int TellDays, int AppealDays, int ReviewDays, string? Clause = null)
{
    public DateOnly LastDayToAppeal(DateOnly told, MarketCalendar calendar) => calendar.AddWorkingDays(told, AppealDays);
}

/// <summary>The conditions below the company's: the unit (subsidiary or division) and the person. An absent scale always gives 100%.</summary>
/// <param name="ExemptUnits">Units with no condition of their own, such as the parent company.</param>
/// <param name="Matrix">Unit grade, then personal grade, to the ratio of both together; it replaces the two scales' ratios.</param>
public sealed record RatingTerms(
    Scale? Unit = null,
    Scale? Person = null,
    IReadOnlyList<string>? ExemptUnits = null,
    IReadOnlyDictionary<string, IReadOnlyDictionary<string, decimal>>? Matrix = null,
    AppealTerms? Appeals = null
)
{
    /// <summary>A person is rated on the first of these that names their position or class, and otherwise on <see cref="Person"/>.</summary>
    public IReadOnlyList<JobScale>? ByJob { get; init; }
}

/// <param name="Positions">Whole titles, as a roster's position lists them.</param>
/// <param name="Classes">Those of the schedules.</param>
public sealed record JobScale(string Name, Scale Scale, IReadOnlyList<string>? Positions = null, IReadOnlyList<string>? Classes = null)
{
    internal bool Covers(string? position, string? scheduleClass) =>
        Classes?.Contains(scheduleClass, StringComparer.OrdinalIgnoreCase) == true || Positions?.Any(title => Titles.Lists(position, title)) == true;
}
