namespace EquityWorkflows.Domain;

/// <summary>The time that a leaver has to take what the board had approved, after which it is forfeited at <paramref name="Basis"/>.</summary>
/// <param name="Lots">Each holding and tranche that was left to them.</param>
internal sealed record Grace(string Departure, DateOnly LastDay, RepurchaseBasis Basis, ImmutableList<(string Grant, string Person, string Tranche)> Lots);
