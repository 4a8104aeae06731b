namespace EquityWorkflows.Domain;

/// <summary>A gate as a plan states it, before any result is in.</summary>
public static class GateStatement
{
    private const decimal SmallestLikelyTarget = 0.01m;

    public static IReadOnlyList<Working> InWords(this Gate gate, int year) =>
        gate switch
        {
            RoundedGate rounded => rounded.Gate.InWords(year),
            AnyOfGate any => Headed(GateWords.AnyOfInFull(IsGraded(gate)), gate, any.Gates.SelectMany(part => part.InWords(year))),
            AllOfGate all => Headed(GateWords.AllOfInFull(IsGraded(gate)), gate, all.Gates.SelectMany(part => part.InWords(year))),
            WeightedGate weighted => Headed(GateWords.WeightedInFull, gate, weighted.Parts.SelectMany(part => Weighted(part, year))),
            MilestoneGate milestone => Headed(GateWords.Milestone(year, milestone.Name), gate, []),
            _ => Condition(gate, gate.AsGraded()!, year),
        };

    /// <summary>A target of 0.2% is nearly always 20% mistyped. 0% and 1% are not questioned.</summary>
    public static IEnumerable<Text> Doubts(this Gate gate, int year) =>
        gate.Conditions()
            .Select(GateParts.AsGraded)
            .OfType<GradedGate>()
            .SelectMany(graded => graded.Bars().Select(bar => graded.Quantity.IsRatio() ? bar.Figure : null).Concat(PercentagesIn(graded.Quantity)))
            .Where(target => target is not 0 and > -SmallestLikelyTarget and < SmallestLikelyTarget)
            .Select(target => SettingWords.SmallTarget(year, target!.Value))
            .Distinct();

    /// <summary>Whether it can give a ratio between nothing and all.</summary>
    private static bool IsGraded(Gate gate) =>
        gate switch
        {
            AnyOfGate any => any.Gates.Any(IsGraded),
            AllOfGate all => all.Gates.Any(IsGraded),
            _ => gate is not MilestoneGate && gate.AsGraded() is not SteppedGate { Steps: [{ Ratio: 1 }] },
        };

    private static IEnumerable<decimal?> PercentagesIn(GateQuantity quantity) =>
        quantity switch
        {
            Attainment attainment => PercentagesIn(attainment.Of).Append(attainment.Of.IsRatio() ? attainment.Target : null),
            Blend blend => blend.Of.SelectMany(part => PercentagesIn(part.Quantity)),
            _ => [],
        };

    private static List<Working> Headed(Text heading, Gate gate, IEnumerable<Working> lines) =>
        [new(heading, gate.Clause), .. lines.Select(line => line with { Depth = line.Depth + 1 })];

    private static IEnumerable<Working> Weighted(WeightedPart part, int year) =>
        part.Gate.InWords(year).Select((line, i) => i > 0 ? line : line with { Text = GateWords.Weight(part.Weight) + line.Text });

    private static List<Working> Condition(Gate gate, GradedGate graded, int year)
    {
        Text?[] notes =
        [
            graded is SlopedGate slope ? GateWords.Between(slope.AtTrigger, gate is ProportionalGate { OfAmount: true }) : null,
            graded is SteppedGate { Steps: not [{ Ratio: 1 }] } ? GateWords.BestStep : null,
            graded.Bars().Select(bar => bar.Peers).OfType<IReadOnlyList<string>>().FirstOrDefault() is { } peers ? GateWords.Peers(peers) : null,
        ];
        return Headed(graded.Describe(year), gate, [.. graded.Quantity.Parts(year), .. notes.OfType<Text>().Select(note => new Working(note))]);
    }
}
