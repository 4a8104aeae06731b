namespace EquityWorkflows.Domain;

/// <summary>Something under way that time can move on. <paramref name="Id"/> is unique in the company.</summary>
/// <param name="WakeOn">The next day on which time changes it; null where only a person can.</param>
public sealed record LiveProcess(ProcessKind Kind, string Id, Stage Stage, DateOnly? WakeOn)
{
    /// <summary>Null for one that serves the whole company.</summary>
    public string? Plan { get; init; }

    /// <summary>Which one of its kind, where a plan can have several.</summary>
    public Text? About { get; init; }
}
