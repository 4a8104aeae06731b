namespace EquityWorkflows.Domain;

/// <summary>The order of things within one day.</summary>
internal enum Phase
{
    /// <summary>What a plan's draft lists. It comes before all else on the plan's first day.</summary>
    Draft,

    /// <summary>What ran out at midnight.</summary>
    Lapse,

    /// <summary>An ex-date, which reaches all that was outstanding the evening before.</summary>
    Distribution,

    /// <summary>Someone who leaves on a day takes no part in that day's steps.</summary>
    Departure,

    /// <summary>What people did, in the order of recording.</summary>
    Step,
}

/// <summary>A point in a company's life.</summary>
internal readonly record struct Place(DateOnly Day, Phase Phase)
{
    public long Rank => (Day.DayNumber * 10L) + (int)Phase;

    public static Place EndOf(DateOnly day) => new(day, Phase.Step);

    public Place NoEarlierThan(Place other) => other.Rank > Rank ? other : this;

    public Place NoLaterThan(Place other) => other.Rank < Rank ? other : this;
}

/// <summary>One change to the company, at the place where it happened.</summary>
/// <param name="Entry">The number of the entry that tells of it.</param>
internal sealed record Moment(Place Place, long Entry, Func<Company, Company> Apply)
{
    /// <summary>Moments about one list keep their order of recording, so a roster typed today still comes before the grant of last week that used it.</summary>
    public string? List { get; init; }

    /// <summary>It has no day of its own, only the day on which it was typed.</summary>
    public bool Floats { get; init; }

    public static Moment Step(DateOnly day, Entry entry, Func<Company, Company> apply) => new(Place.EndOf(day), entry.Number, apply);
}
