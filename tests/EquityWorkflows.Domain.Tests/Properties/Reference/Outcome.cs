namespace EquityWorkflows.Domain.Tests.Reference;

/// <summary>Every figure of a life, by name. A position or price is written down on each day on which it changes.</summary>
internal sealed class Outcome
{
    private readonly Dictionary<string, decimal> amounts = [];
    private readonly Dictionary<string, string> last = [];
    private readonly HashSet<string> changes = [];

    public void Add(string name, decimal yuan) => amounts[name] = amounts.GetValueOrDefault(name) + yuan;

    /// <summary>Days must come in order.</summary>
    public void Track(string name, DateOnly day, string value)
    {
        if (last.GetValueOrDefault(name) != value)
        {
            changes.Add($"{day:O} {name}: {last[name] = value}");
        }
    }

    /// <summary>The first few figures that only one of the two has; empty if they agree.</summary>
    public string Against(Outcome other, Func<string, bool> counts = null)
    {
        var (mine, theirs) = (Lines(), other.Lines());
        var differing = mine.Except(theirs).Select(line => line + " expected").Concat(theirs.Except(mine).Select(line => line + " actual"));
        return string.Join('\n', differing.Where(counts ?? (_ => true)).Order(StringComparer.Ordinal).Take(6));
    }

    private HashSet<string> Lines() => [.. changes, .. amounts.Where(a => a.Value != 0).Select(a => FormattableString.Invariant($"{a.Key}: {a.Value:F2}"))];
}
