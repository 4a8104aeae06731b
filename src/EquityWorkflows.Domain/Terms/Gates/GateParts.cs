namespace EquityWorkflows.Domain;

public enum GateInputKind
{
    Figure,

    /// <summary>Its one peer is the industry, and the company has no such figure of its own.</summary>
    Industry,

    /// <summary>A yes or a no.</summary>
    Milestone,
}

/// <summary>One measure that a gate reads, for the company and for any peers.</summary>
public sealed record GateInput(GateMeasure Measure, IReadOnlyList<string> Peers, GateInputKind Kind = GateInputKind.Figure);

/// <summary>Looks through a gate to its single conditions.</summary>
public static class GateParts
{
    public static IEnumerable<GateInput> Inputs(this Gate gate, int year) =>
        gate.Conditions()
            .SelectMany(condition =>
                condition.AsGraded() is { } graded
                    ? graded
                        .Bars()
                        .SelectMany(bar => bar.Inputs(graded.Quantity, year))
                        .Concat(graded.Quantity.Measures().Select(own => new GateInput(own, [])))
                    : [new(new(((MilestoneGate)condition).Name), [], GateInputKind.Milestone)]
            );

    /// <summary>The names of the results that are a yes or a no.</summary>
    public static IReadOnlySet<string> Milestones(IEnumerable<PlanTerms> plans) =>
        plans.SelectMany(plan => plan.Gates()).SelectMany(own => own.Gate.Conditions()).OfType<MilestoneGate>().Select(gate => gate.Name).ToHashSet();

    internal static IEnumerable<GateMeasure> Measures(this Gate gate) =>
        gate.Conditions().SelectMany(condition => condition.AsGraded()?.Quantity.Measures() ?? []);

    internal static IEnumerable<Yardstick> Yardsticks(this Gate gate) => gate.Conditions().SelectMany(condition => condition.AsGraded()?.Bars() ?? []);

    /// <summary>The gates directly under it; none for a single condition.</summary>
    internal static IReadOnlyList<Gate> Parts(this Gate gate) =>
        gate switch
        {
            AnyOfGate any => any.Gates,
            AllOfGate all => all.Gates,
            WeightedGate weighted => [.. weighted.Parts.Select(part => part.Gate)],
            RoundedGate rounded => [rounded.Gate],
            _ => [],
        };

    internal static IEnumerable<Gate> Conditions(this Gate gate) => gate.Parts() is [_, ..] parts ? parts.SelectMany(Conditions) : [gate];

    /// <summary>A single condition in its general form; null for a milestone.</summary>
    internal static GradedGate? AsGraded(this Gate condition) =>
        condition switch
        {
            ThresholdGate gate => new SteppedGate(new Measured(gate.Measure), [.. gate.Steps.Select(step => new Rung(new(step.AtLeast), step.Ratio))]),
            PeerGate gate => new SteppedGate(new Measured(gate.Measure), [new(new(Peers: gate.Peers, Percentile: gate.Percentile))]),
            ProportionalGate gate => new SlopedGate(new Measured(gate.Measure), new(gate.Trigger), new(gate.Target), gate.AtTrigger),
            _ => condition as GradedGate,
        };

    internal static Gate WithPeers(this Gate gate, Func<IReadOnlyList<string>, IReadOnlyList<string>> change) =>
        gate switch
        {
            AnyOfGate any => any with { Gates = [.. any.Gates.Select(part => part.WithPeers(change))] },
            AllOfGate all => all with { Gates = [.. all.Gates.Select(part => part.WithPeers(change))] },
            WeightedGate weighted => weighted with { Parts = [.. weighted.Parts.Select(part => part with { Gate = part.Gate.WithPeers(change) })] },
            RoundedGate rounded => rounded with { Gate = rounded.Gate.WithPeers(change) },
            PeerGate peers => peers with { Peers = change(peers.Peers) },
            GradedGate graded => graded.WithBars(bar => bar.Peers is { } peers ? bar with { Peers = change(peers) } : bar),
            _ => gate,
        };

    /// <summary>Each measure that has all its figures and still no value, which is why a gate cannot be decided.</summary>
    internal static IEnumerable<Text> Obstacles(this Gate gate, int year, IReadOnlyDictionary<ResultKey, decimal> results) =>
        gate.Inputs(year)
            .SelectMany(input => input.Peers.Append(null), (input, peer) => new Measurement(input.Measure, year, results, peer).Obstacle)
            .OfType<Text>()
            .Distinct();

    /// <summary>The ratio if every market condition were met; null while that is undecided.</summary>
    internal static decimal? RatioBeforeTheMarket(this Gate gate, int year, IReadOnlyDictionary<ResultKey, decimal> results) =>
        Range(gate, new(year, results, MarketMet: true)) is var (least, most) && least == most ? least : null;

    private static (decimal Least, decimal Most) Range(Gate gate, Facts facts)
    {
        (decimal, decimal) Combined(Func<IEnumerable<decimal>, decimal> combine)
        {
            var parts = gate.Parts().Select(part => Range(part, facts)).ToList();
            return (combine(parts.Select(part => part.Least)), combine(parts.Select(part => part.Most)));
        }

        return gate switch
        {
            AnyOfGate => Combined(Enumerable.Max),
            AllOfGate => Combined(Enumerable.Min),
            WeightedGate weighted => Combined(weighted.Sum),
            RoundedGate rounded => Combined(ratios => rounded.Round(ratios.Single())),
            not MilestoneGate when gate.Measures().All(measure => measure.IsMarket) => (1, 1),
            GradedGate graded => RangeOf(graded.Judge(facts)),
            _ => RangeOf(gate.Judge(facts.Year, facts.Results)),
        };
    }

    private static (decimal Least, decimal Most) RangeOf(GateVerdict verdict) => (verdict.Least, verdict.Most);
}
