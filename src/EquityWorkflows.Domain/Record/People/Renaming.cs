namespace EquityWorkflows.Domain;

/// <summary>A part's roster gave another name to an id that the company knows from elsewhere.</summary>
internal sealed record Renaming(string Plan, string Part, long Entry, RosterLine Was, RosterLine Became);
