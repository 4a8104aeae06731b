namespace EquityWorkflows.Domain;

/// <summary>The best ratio among its conditions.</summary>
public sealed record AnyOfGate(IReadOnlyList<Gate> Gates) : Gate
{
    internal override GateVerdict Judge(int year, IReadOnlyDictionary<ResultKey, decimal> results)
    {
        var parts = Gates.Select(g => g.Judge(year, results)).ToList();
        var least = parts.Max(p => p.Least);
        return GateVerdict.Of(
            GateWords.AnyOf,
            Clause,
            least,
            parts.Max(p => p.Most),
            parts.SelectMany(p => p.Working),
            parts.Where(p => p.Most > least).SelectMany(p => p.Missing),
            parts.SelectMany(p => p.Needed)
        );
    }
}

/// <summary>The worst ratio among its conditions.</summary>
public sealed record AllOfGate(IReadOnlyList<Gate> Gates) : Gate
{
    internal override GateVerdict Judge(int year, IReadOnlyDictionary<ResultKey, decimal> results)
    {
        var parts = Gates.Select(g => g.Judge(year, results)).ToList();
        var most = parts.Min(p => p.Most);
        return GateVerdict.Of(
            GateWords.AllOf,
            Clause,
            parts.Min(p => p.Least),
            most,
            parts.SelectMany(p => p.Working),
            parts.Where(p => p.Least < most).SelectMany(p => p.Missing),
            parts.SelectMany(p => p.Needed)
        );
    }
}

public sealed record WeightedPart(decimal Weight, Gate Gate);

/// <summary>The sum of each condition's ratio times its weight. The weights sum to 1.</summary>
public sealed record WeightedGate(IReadOnlyList<WeightedPart> Parts) : Gate
{
    internal override GateVerdict Judge(int year, IReadOnlyDictionary<ResultKey, decimal> results)
    {
        var parts = Parts.Select(p => (p.Weight, Verdict: p.Gate.Judge(year, results))).ToList();
        return GateVerdict.Of(
            GateWords.WeightedSum,
            Clause,
            Sum(parts.Select(p => p.Verdict.Least)),
            Sum(parts.Select(p => p.Verdict.Most)),
            parts.SelectMany(p => p.Verdict.Working.Select((line, i) => i > 0 ? line : line with { Text = Label(p.Weight) + line.Text })),
            parts.SelectMany(p => p.Verdict.Missing),
            parts.SelectMany(p => p.Verdict.Needed.Select(text => Label(p.Weight) + text))
        );
    }

    /// <summary>Weights that are thirds total a hair under 1, and all of them met must still give 100%.</summary>
    internal decimal Sum(IEnumerable<decimal> ratios)
    {
        var (sum, weights) = (ratios.Zip(Parts, (ratio, part) => part.Weight * ratio).Sum(), Parts.Sum(part => part.Weight));
        return weights == 1 ? sum : Math.Round(sum / weights, 24);
    }

    private static Text Label(decimal weight) => GateWords.Weight(weight);
}
