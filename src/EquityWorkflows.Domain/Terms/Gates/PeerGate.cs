namespace EquityWorkflows.Domain;

/// <summary>Met when the company's measure is at least the mean of its peers' own measures, or a percentile of them.</summary>
/// <param name="Percentile">As a fraction, interpolated like Excel's PERCENTILE.INC; null for the mean.</param>
public sealed record PeerGate(GateMeasure Measure, IReadOnlyList<string> Peers, decimal? Percentile = null) : Gate
{
    internal override GateVerdict Judge(int year, IReadOnlyDictionary<ResultKey, decimal> results)
    {
        var own = new Measurement(Measure, year, results);
        var peers = Peers.Select(peer => new Measurement(Measure, year, results, peer)).ToList();
        List<Working> working = [.. own.Working, .. peers.SelectMany(p => p.Working)];
        Text name = Percentile is { } p ? GateWords.Percentile(p * 100) : GateWords.PeersAverage;
        var met = own.IsMetOutright;
        IEnumerable<Text> needed = [];
        if (peers.All(peer => peer.Value is not null))
        {
            var bar = Yardstick.Benchmark([.. peers.Select(peer => peer.Value!.Value)], Percentile);
            working.Add(new(GateWords.Benchmark(name, Measure.Print(bar))));
            met ??= own.Value?.AtLeast(bar);
            needed = own.Needed(bar, 1);
        }

        var condition = Measure.Describe(year) + GateWords.AtLeastBenchmark(name);
        return GateVerdict.Of(
            condition,
            Clause,
            met == true ? 1 : 0,
            met == false ? 0 : 1,
            working,
            own.Missing.Concat(peers.SelectMany(peer => peer.Missing)),
            needed
        );
    }
}
