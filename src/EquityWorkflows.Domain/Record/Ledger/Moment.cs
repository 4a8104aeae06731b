namespace EquityWorkflows.Domain;

/// <summary>The parts of one day. <see cref="Place"/> has their order.</summary>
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
    private static readonly Phase[] OrderOfTheDay = [Phase.Draft, Phase.Lapse, Phase.Distribution, Phase.Departure, Phase.Step];

    /// <summary>A number that rises with time, to sort by.</summary>
    public long Rank => ((long)Day.DayNumber * OrderOfTheDay.Length) + Array.IndexOf(OrderOfTheDay, Phase);

    public static Place EndOf(DateOnly day) => new(day, Phase.Step);

    public bool IsAfter(Place other) => Rank > other.Rank;

    public Place NoEarlierThan(Place other) => other.IsAfter(this) ? other : this;

    public Place NoLaterThan(Place other) => IsAfter(other) ? other : this;
}

/// <summary>One change to the company, at the time when it happened.</summary>
/// <param name="Entry">The number of the entry that tells of it.</param>
internal sealed record Moment(Place Place, long Entry, Func<Company, Company> Apply)
{
    /// <summary>Moments about one list keep their order of recording, so a roster typed today still comes before the grant of last week that used it.</summary>
    public string? List { get; init; }

    /// <summary>It has no day of its own, only the day on which it was typed.</summary>
    public bool Floats { get; init; }

    public static Moment Step(DateOnly day, Entry entry, Func<Company, Company> apply) => new(Place.EndOf(day), entry.Number, apply);
}
