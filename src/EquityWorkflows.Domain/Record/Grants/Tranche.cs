namespace EquityWorkflows.Domain;

/// <summary>One tranche of one grant. Its terms are at <paramref name="Index"/> in the part's schedule number <paramref name="Schedule"/>.</summary>
public sealed record Tranche(string Id, int Schedule, int Index)
{
    public DateOnly? OpenedOn { get; init; }

    /// <summary>The day after its window, or the day on which the board cancelled it.</summary>
    public DateOnly? ClosedOn { get; init; }

    /// <summary>The approval that holds its result.</summary>
    public string? Approval { get; init; }

    public DateOnly? DecidedOn { get; init; }

    /// <summary>Those who held it on the day of the approval, as is known now, and are not in the approved result.</summary>
    internal IReadOnlyList<PersonShares> LeftOut { get; init; } = [];

    /// <summary>The result as carried out, for those whose holding or settlement made it another than the approved one.</summary>
    internal ImmutableDictionary<string, PersonResult> Changed { get; init; } = [];
}
