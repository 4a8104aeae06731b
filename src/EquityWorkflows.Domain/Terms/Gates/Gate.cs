using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <summary>A company performance condition. It gives the ratio of a tranche that may be released.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(AnyOfGate), "any-of")]
[JsonDerivedType(typeof(AllOfGate), "all-of")]
[JsonDerivedType(typeof(WeightedGate), "weighted")]
[JsonDerivedType(typeof(ThresholdGate), "threshold")]
[JsonDerivedType(typeof(ProportionalGate), "proportional")]
[JsonDerivedType(typeof(PeerGate), "peers")]
[JsonDerivedType(typeof(SteppedGate), "stepped")]
[JsonDerivedType(typeof(SlopedGate), "sloped")]
[JsonDerivedType(typeof(MilestoneGate), "milestone")]
[JsonDerivedType(typeof(RoundedGate), "rounded")]
public abstract record Gate
{
    public string? Clause { get; init; }

    /// <summary>Assesses financial year <paramref name="year"/>.</summary>
    public GateResult Evaluate(int year, IReadOnlyDictionary<ResultKey, decimal> results)
    {
        var verdict = Judge(year, results);
        var result = new GateResult(
            verdict.Decided ? verdict.Least : null,
            verdict.Working,
            verdict.Decided ? [] : [.. verdict.Missing.Distinct()],
            verdict.Needed
        );
        return result.CannotBeDecided ? result with { Obstacles = [.. this.Obstacles(year, results)] } : result;
    }

    internal abstract GateVerdict Judge(int year, IReadOnlyDictionary<ResultKey, decimal> results);
}

/// <param name="Ratio">From 0 to 1; null while the gate is undecided.</param>
/// <param name="Missing">The figures without which it stays undecided.</param>
/// <param name="Needed">For each condition not yet met, the result that would meet it.</param>
public sealed record GateResult(decimal? Ratio, IReadOnlyList<Working> Working, IReadOnlyList<ResultKey> Missing, IReadOnlyList<Text> Needed)
{
    /// <summary>Every figure is in, and the plan's terms still give no ratio, as with growth on a loss.</summary>
    internal bool CannotBeDecided => Ratio is null && Missing.Count == 0;

    /// <summary>Why it cannot.</summary>
    internal IReadOnlyList<Text> Obstacles { get; init; } = [];
}

/// <summary>The board's own finding on a company gate that the plan's terms cannot decide.</summary>
public sealed record GateRuling(decimal Ratio, string Reason)
{
    internal GateResult Settle(GateResult gate)
    {
        var ruled = GateWords.BoardRules(Ratio, Reason);
        return gate with { Ratio = Ratio, Working = [.. gate.Working, new(ruled)] };
    }
}
