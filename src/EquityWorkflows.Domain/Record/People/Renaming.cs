namespace EquityWorkflows.Domain;

/// <summary>A part's roster described someone whom the company knows from elsewhere, under another name or matched by name alone.</summary>
internal sealed record Renaming(string Plan, string Part, long Entry, RosterLine Was, RosterLine Became);
