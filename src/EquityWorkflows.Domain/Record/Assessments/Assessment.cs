namespace EquityWorkflows.Domain;

/// <summary>What is known of one financial year's assessment under one plan.</summary>
public sealed record Assessment(
    ImmutableDictionary<string, Rating> Ratings,
    ImmutableDictionary<string, UnitResult> Units,
    ImmutableDictionary<string, Appeal> Appeals
)
{
    public static Assessment None { get; } = new([], [], []);

    /// <summary>The day on which ratings were last handed in.</summary>
    public DateOnly? RatedOn { get; init; }

    /// <summary>The day on which each person was told their present rating.</summary>
    public ImmutableDictionary<string, DateOnly> Told { get; init; } = [];

    /// <summary>By person: the last entry that put another rating in place of theirs.</summary>
    internal ImmutableDictionary<string, long> Replaced { get; init; } = [];
}

public sealed record Appeal(string Reason, DateOnly On, DateOnly? DecidedOn = null, string? Finding = null);
