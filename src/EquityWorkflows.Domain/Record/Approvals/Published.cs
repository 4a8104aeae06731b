namespace EquityWorkflows.Domain;

/// <summary>What the company announced. Figures that differ from it are refused, unless <paramref name="Reason"/> lets it stand.</summary>
/// <param name="People">For a tranche, the published release of each person for whom it differs.</param>
public sealed record Published(
    long? Shares = null,
    decimal? Price = null,
    decimal? Amount = null,
    IReadOnlyList<PersonShares>? People = null,
    string? Reason = null
);
