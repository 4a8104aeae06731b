namespace EquityWorkflows.Files;

/// <summary>What one reading of a file collects besides the terms.</summary>
internal sealed class PlanReading
{
    private readonly List<(int Line, string Path, Problem Problem)> problems = [];

    public SortedDictionary<string, string> Clauses { get; } = new(StringComparer.Ordinal);

    /// <summary>Rises with each report, so that a check across terms can be skipped when one of them was already refused.</summary>
    public int Faults => problems.Count;

    public void Report(int line, string path, string code, Text message) =>
        problems.Add(
            (line, path, new(code, message, path.Length == 0 ? new($"第 {line} 行", $"line {line}") : new($"第 {line} 行（{path}）", $"line {line} ({path})")))
        );

    public IEnumerable<(string Path, Problem Problem)> ByPath() => problems.Select(p => (p.Path, p.Problem));

    public IEnumerable<Problem> Problems() => problems.OrderBy(p => p.Line).Select(p => p.Problem).Distinct();
}
