namespace EquityWorkflows.Domain;

/// <summary>One change to the company, at the time when it happened.</summary>
/// <param name="Entry">The number of the entry that tells of it.</param>
internal sealed record Moment(TimePoint At, long Entry, Func<Company, Company> Apply)
{
    /// <summary>Moments about one list keep their order of recording, so a roster typed today still comes before the grant of last week that used it.</summary>
    public string? OrderedWithin { get; init; }

    /// <summary>It has no day of its own, only the day on which it was typed.</summary>
    public bool HasNoDayOfItsOwn { get; init; }

    public static Moment Step(DateOnly day, Entry entry, Func<Company, Company> apply) => new(TimePoint.EndOf(day), entry.Number, apply);
}
