namespace EquityWorkflows.Functions;

/// <summary>All that an orchestration carries: ids, never a figure or a name.</summary>
internal sealed record ProcessRef(string Company, string Process);
