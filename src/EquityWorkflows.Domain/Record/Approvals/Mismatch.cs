namespace EquityWorkflows.Domain;

/// <summary>Where a step on record, applied on its day, met other holdings or prices than it was made for.</summary>
/// <param name="Approval">The approval that the step belongs to.</param>
/// <param name="Overdraws">It used shares or money that were not there, or a price that was not approved.</param>
internal sealed record Mismatch(string Approval, long Entry, IReadOnlyList<DifferenceLine> Lines, bool Overdraws = false);
