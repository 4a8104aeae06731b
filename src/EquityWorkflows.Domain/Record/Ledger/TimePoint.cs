namespace EquityWorkflows.Domain;

/// <summary>The parts of one day. <see cref="TimePoint"/> has their order.</summary>
internal enum PartOfDay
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
internal readonly record struct TimePoint(DateOnly Day, PartOfDay Part)
{
    private static readonly PartOfDay[] OrderOfTheDay = [PartOfDay.Draft, PartOfDay.Lapse, PartOfDay.Distribution, PartOfDay.Departure, PartOfDay.Step];

    /// <summary>A number that rises with time, to sort by.</summary>
    public long Rank => ((long)Day.DayNumber * OrderOfTheDay.Length) + Array.IndexOf(OrderOfTheDay, Part);

    public static TimePoint EndOf(DateOnly day) => new(day, PartOfDay.Step);

    public bool IsAfter(TimePoint other) => Rank > other.Rank;

    public TimePoint NoEarlierThan(TimePoint other) => other.IsAfter(this) ? other : this;

    public TimePoint NoLaterThan(TimePoint other) => IsAfter(other) ? other : this;
}
