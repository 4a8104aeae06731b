namespace EquityWorkflows.Domain;

/// <summary>Looks through a gate to its single conditions.</summary>
internal static class GateParts
{
    public static IEnumerable<GateMeasure> Measures(this Gate gate) =>
        gate switch
        {
            AnyOfGate any => any.Gates.SelectMany(Measures),
            AllOfGate all => all.Gates.SelectMany(Measures),
            WeightedGate weighted => weighted.Parts.SelectMany(part => part.Gate.Measures()),
            ThresholdGate threshold => [threshold.Measure],
            ProportionalGate proportional => [proportional.Measure],
            _ => [((PeerGate)gate).Measure],
        };

    /// <summary>The ratio if every market condition were met; null while that is undecided.</summary>
    public static decimal? RatioBeforeTheMarket(this Gate gate, int year, IReadOnlyDictionary<ResultKey, decimal> results) =>
        Range(gate, year, results) is var (least, most) && least == most ? least : null;

    private static (decimal Least, decimal Most) Range(Gate gate, int year, IReadOnlyDictionary<ResultKey, decimal> results)
    {
        (decimal, decimal) Combined(IEnumerable<Gate> gates, Func<IEnumerable<decimal>, decimal> combine)
        {
            var parts = gates.Select(part => Range(part, year, results)).ToList();
            return (combine(parts.Select(part => part.Least)), combine(parts.Select(part => part.Most)));
        }

        return gate switch
        {
            AnyOfGate any => Combined(any.Gates, Enumerable.Max),
            AllOfGate all => Combined(all.Gates, Enumerable.Min),
            WeightedGate weighted => Combined(weighted.Parts.Select(p => p.Gate), ratios => ratios.Zip(weighted.Parts, (ratio, p) => ratio * p.Weight).Sum()),
            _ when gate.Measures().Single().IsMarket => (1, 1),
            _ => RangeOf(gate.Judge(year, results)),
        };
    }

    private static (decimal Least, decimal Most) RangeOf(GateVerdict verdict) => (verdict.Least, verdict.Most);
}
