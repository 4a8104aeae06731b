namespace EquityWorkflows.Domain;

/// <param name="Responsible">Participants who are personally responsible, and so receive no interest.</param>
public sealed record Incident(IncidentKind Kind, DateOnly On, IReadOnlyList<string> Responsible, string? Note)
{
    /// <summary>The entry that recorded it.</summary>
    internal long Entry { get; init; }
}
