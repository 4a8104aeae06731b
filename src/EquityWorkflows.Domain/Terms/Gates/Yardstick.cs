namespace EquityWorkflows.Domain;

/// <summary>What a quantity is compared with: a figure, the peers' own results, or the figure published for an industry. Exactly one is given.</summary>
/// <param name="Percentile">Of the peers, as a fraction, interpolated like Excel's PERCENTILE.INC; null for their mean.</param>
/// <param name="Times">Multiplies the peers' or the industry's figure.</param>
public sealed record Yardstick(
    decimal? Figure = null,
    IReadOnlyList<string>? Peers = null,
    decimal? Percentile = null,
    string? Industry = null,
    decimal? Times = null
)
{
    internal static Rational Benchmark(List<Rational> values, decimal? percentile)
    {
        if (percentile is not { } part)
        {
            return Rational.Sum(values) / (decimal)values.Count;
        }

        values.Sort((a, b) => (a - b).Sign);
        var rank = part * (values.Count - 1);
        var below = (int)rank;
        return values[below] + ((values[Math.Min(below + 1, values.Count - 1)] - values[below]) * (rank - below));
    }

    internal bool SharesFiguresWith(Yardstick other) => Figure is null && other.Figure is null && Industry == other.Industry;

    internal Text Describe(GateQuantity quantity) =>
        this switch
        {
            { Figure: { } figure } => GateWords.Figure(quantity.AsTarget(figure)),
            { Times: { } times } => GateWords.Times((this with { Times = null }).Describe(quantity), times),
            { Industry: { } industry } => GateWords.IndustryAverage(industry),
            { Percentile: { } rank } => GateWords.Percentile(rank * 100),
            _ => GateWords.PeersAverage,
        };

    internal IEnumerable<GateInput> Inputs(GateQuantity quantity, int year) =>
        Industry is { } industry
            ? [new(Published(quantity, year), [industry], GateInputKind.Industry)]
            : quantity.Measures().Select(measure => new GateInput(measure, Peers ?? []));

    /// <summary>With the peers' mean at 20%, 80% of it is 16%.</summary>
    internal Taken Take(GateQuantity quantity, Facts facts)
    {
        if (Figure is { } figure)
        {
            return new(figure, figure, [], []);
        }

        var others = Industry is { } industry
            ? [new Measured(Published(quantity, facts.Year)).Take(facts with { Peer = industry })]
            : Peers!.Select(peer => quantity.Take(facts with { Peer = peer })).ToList();
        List<Working> working = [.. others.SelectMany(other => other.Working)];
        Rational? bar = null;
        if (others.TrueForAll(other => other.Value is not null))
        {
            bar = Benchmark(others.ConvertAll(other => other.Value!.Value), Percentile) * (Times ?? 1);
            working.Add(new(GateWords.Benchmark(Describe(quantity), quantity.Print(bar.Value))));
        }

        return new(bar, bar, working, [.. others.SelectMany(other => other.Missing)]);
    }

    /// <summary>An industry's growth is published as a rate, so it is one figure with a name of its own.</summary>
    private static GateMeasure Published(GateQuantity quantity, int year)
    {
        var measure = quantity.Measures().Single();
        return new(Metrics.Derived(measure, year), InPercent: measure.IsRatio);
    }
}
