namespace EquityWorkflows.Domain;

/// <summary>An id that turned out to be a second record of <paramref name="Into"/>.</summary>
internal sealed record Merge(string Into, long Entry);
