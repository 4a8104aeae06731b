using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <summary>A company performance condition. It gives the ratio of a tranche that may be released.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
public abstract record Gate
{
    public string? Clause { get; init; }

    /// <summary>Assesses financial year <paramref name="year"/>.</summary>
    public abstract GateResult Evaluate(int year, IReadOnlyDictionary<ResultKey, decimal> results);
}

/// <param name="Ratio">From 0 to 1; null while the gate is undecided.</param>
/// <param name="Missing">The figures without which it stays undecided.</param>
/// <param name="Needed">For each condition not yet met, the result that would meet it.</param>
public sealed record GateResult(decimal? Ratio, IReadOnlyList<Working> Working, IReadOnlyList<ResultKey> Missing, IReadOnlyList<Text> Needed);
