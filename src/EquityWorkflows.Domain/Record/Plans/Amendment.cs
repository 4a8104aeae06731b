namespace EquityWorkflows.Domain;

/// <summary>An amendment by the shareholders, with the terms that it replaced.</summary>
public sealed record Amendment(DateOnly On, long Entry, PlanTerms Before)
{
    /// <summary>The plan file that gave them.</summary>
    public string FileBefore { get; init; } = "";
}
