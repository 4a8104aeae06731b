namespace EquityWorkflows.Domain;

/// <summary>Something that has happened by a year's end, or has not. Its result is recorded as 1 or 0.</summary>
public sealed record MilestoneGate(string Name) : Gate
{
    internal override GateVerdict Judge(int year, IReadOnlyDictionary<ResultKey, decimal> results)
    {
        var key = new ResultKey(Name, year);
        var isKnown = results.TryGetValue(key, out var answer) && answer is 0 or 1;
        return GateVerdict.Of(GateWords.Milestone(year, Name), Clause, isKnown ? answer : 0, isKnown ? answer : 1, [], [key], []);
    }
}
