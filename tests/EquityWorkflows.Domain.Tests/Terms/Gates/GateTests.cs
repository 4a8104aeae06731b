namespace EquityWorkflows.Domain.Tests;

public class GateTests
{
    private static readonly GateMeasure Revenue = new("revenue"),
        Growth = new("revenue", [2021]),
        Profit = new("net-profit");

    [Theory]
    [InlineData(110_000, 1)]
    [InlineData(109_999.99, 0)]
    [InlineData(109_996, 0)]
    public void GrowthOfExactlyTheTargetMeetsIt(decimal revenue, decimal ratio) => Assert.Equal(ratio, Judge(AtLeast(Growth, 0.1m), 100_000, revenue).Ratio);

    [Fact]
    public void TheWorkingShowsInputsThresholdClauseAndWhatIsStillNeeded()
    {
        var result = Judge(AtLeast(Growth, 0.1m) with { Clause = "第九章" }, 100_000, 109_996);
        Assert.Equal(
            [
                "2022 revenue, growth on 2021, at least 10%: not met",
                "2021 revenue: 100,000.00",
                "2022 revenue: 109,996.00",
                "Growth: (109,996.00 − 100,000.00) ÷ 100,000.00 = 9.996%",
            ],
            result.Working.Select(w => w.Text.En)
        );
        Assert.Equal("第九章", result.Working[0].Clause);
        Assert.Equal("2022 revenue of at least 110,000.00 gives 100% (4.00 short)", Assert.Single(result.Needed).En);
    }

    [Theory]
    [InlineData(400_000_000, 1)]
    [InlineData(399_999_999.99, 0)]
    public void AnAbsoluteTarget(decimal revenue, decimal ratio) => Assert.Equal(ratio, Judge(AtLeast(Revenue, 400_000_000), revenue).Ratio);

    [Theory]
    [InlineData(115, 1)]
    [InlineData(114.99, 0)]
    public void GrowthOnTheMeanOfYears(decimal revenue, decimal ratio) =>
        Assert.Equal(ratio, Judge(AtLeast(new("revenue", [2020, 2021]), 0.15m), 80, 120, revenue).Ratio);

    [Fact]
    public void AMeanWithNoExactDecimalIsNotRounded() => Assert.Equal(1, Judge(AtLeast(new("revenue", [2019, 2020, 2021]), 0.5m), 60, 70, 70, 100).Ratio);

    [Theory]
    [InlineData(650, 1)]
    [InlineData(649.99, 0)]
    public void ACumulativeTarget(decimal revenue, decimal ratio) =>
        Assert.Equal(ratio, Judge(AtLeast(new("revenue", CumulativeFrom: 2021), 1050), 9999, 400, revenue).Ratio);

    [Theory]
    [InlineData(1331, 1)]
    [InlineData(1330.99, 0)]
    [InlineData(-1331, 0)]
    public void CompoundGrowth(decimal revenue, decimal ratio) =>
        Assert.Equal(ratio, Judge(AtLeast(new("revenue", [2019], Compound: true), 0.1m), 1000, 0, 0, revenue).Ratio);

    [Theory]
    [InlineData(130, 1)]
    [InlineData(129.99, 0.8)]
    [InlineData(125, 0.8)]
    [InlineData(124.99, 0)]
    public void TheBestStepReachedCounts(decimal revenue, decimal ratio) =>
        Assert.Equal(ratio, Judge(new ThresholdGate(Growth, [new(0.3m), new(0.25m, 0.8m)]), 100, revenue).Ratio);

    [Theory]
    [InlineData(119.99, 0, 0, 0)]
    [InlineData(120, 0.8, 0.96, 0.7)]
    [InlineData(124, 0.96, 0.992, 0.94)]
    [InlineData(125, 1, 1, 1)]
    [InlineData(300, 1, 1, 1)]
    public void BetweenTriggerAndTarget(decimal revenue, decimal ofRate, decimal ofAmount, decimal linear)
    {
        var gate = new ProportionalGate(Growth, 0.2m, 0.25m);
        Assert.Equal(
            [ofRate, ofAmount, linear],
            new[] { gate, gate with { OfAmount = true }, gate with { AtTrigger = 0.7m } }.Select(g => Judge(g, 100, revenue).Ratio.Value)
        );
    }

    [Fact]
    public void TwoThirdsOf300Is200() => Assert.Equal(200, Rounding.Whole(300 * Judge(new ProportionalGate(Revenue, 10, 30), 20).Ratio.Value));

    [Theory]
    [InlineData(10, 5, 1, 1, 1)]
    [InlineData(10, 4, 1, 0, 0.6)]
    [InlineData(9, 5, 1, 0, 0.4)]
    [InlineData(9, 4, 0, 0, 0)]
    public void AnyAllAndWeights(decimal revenue, decimal profit, decimal any, decimal all, decimal weighted) =>
        Assert.Equal([any, all, weighted], Combined(new() { [new("revenue", 2022)] = revenue, [new("net-profit", 2022)] = profit }).Select(r => r.Ratio.Value));

    [Fact]
    public void AMissingFigureMattersOnlyWhereItCouldChangeTheOutcome()
    {
        var (met, missed) = (Combined(new() { [new("revenue", 2022)] = 10 }), Combined(new() { [new("revenue", 2022)] = 9 }));
        Assert.Equal([1, null, null], met.Select(r => r.Ratio));
        Assert.Equal([null, 0, null], missed.Select(r => r.Ratio));
        Assert.Empty(met[0].Missing);
        Assert.Equal([new ResultKey("net-profit", 2022)], missed[0].Missing);
    }

    [Theory]
    [InlineData(null, 125, 1)]
    [InlineData(null, 124.99, 0)]
    [InlineData(75, 130, 1)]
    [InlineData(75, 129.99, 0)]
    [InlineData(100, 160, 1)]
    [InlineData(100, 159.99, 0)]
    [InlineData(0, 100, 1)]
    public void PeersWhoGrew0And20And20And60Percent(int? percentile, decimal revenue, decimal ratio)
    {
        var results = Figures(100, revenue);
        foreach (var (peer, before, after) in new[] { ("甲", 10, 16), ("乙", 1000, 1000), ("丙", 50, 60), ("丁", 5, 6) })
        {
            (results[new("revenue", 2021, peer)], results[new("revenue", 2022, peer)]) = (before, after);
        }

        Assert.Equal(ratio, new PeerGate(Growth, ["甲", "乙", "丙", "丁"], percentile / 100m).Evaluate(2022, results).Ratio);
    }

    [Fact]
    public void AMissingPeerIsAskedFor() => Assert.Equal([new ResultKey("revenue", 2022, "甲")], Judge(new PeerGate(Revenue, ["甲"]), 100).Missing);

    [Fact]
    public void ExpenseIsAddedBackAndNeverAssumed()
    {
        var gate = AtLeast(Growth with { AddsBackExpense = true, ExpenseFrom = 2022 }, 0.1m);
        var results = Figures(100, 104);
        Assert.Equal([new ResultKey(Metrics.Expense, 2022)], gate.Evaluate(2022, results).Missing);
        results[new(Metrics.Expense, 2022)] = 6;
        Assert.Equal(1, gate.Evaluate(2022, results).Ratio);
        results[new(Metrics.Expense, 2022)] = 5.99m;
        Assert.Equal(0, gate.Evaluate(2022, results).Ratio);
    }

    [Theory]
    [InlineData(NonPositiveBase.Undecided, -100, 500, null)]
    [InlineData(NonPositiveBase.Undecided, 0, 500, null)]
    [InlineData(NonPositiveBase.Absolute, -100, -90, 1)]
    [InlineData(NonPositiveBase.Absolute, -100, -91, 0)]
    [InlineData(NonPositiveBase.Absolute, 0, 500, null)]
    [InlineData(NonPositiveBase.NotMet, -100, 500, 0)]
    [InlineData(NonPositiveBase.MetIfPositive, 0, 1, 1)]
    [InlineData(NonPositiveBase.MetIfPositive, -100, 0, 0)]
    public void GrowthOnABaseOfZeroOrLessIsAsThePlanSays(NonPositiveBase rule, decimal before, decimal after, int? ratio) =>
        Assert.Equal(ratio, Judge(AtLeast(Growth with { NonPositiveBase = rule }, 0.1m), before, after).Ratio);

    private static ThresholdGate AtLeast(GateMeasure measure, decimal target) => new(measure, [new(target)]);

    private static List<GateResult> Combined(Dictionary<ResultKey, decimal> results)
    {
        Gate revenue = AtLeast(Revenue, 10),
            profit = AtLeast(Profit, 5);
        Gate[] gates = [new AnyOfGate([revenue, profit]), new AllOfGate([revenue, profit]), new WeightedGate([new(0.6m, revenue), new(0.4m, profit)])];
        return [.. gates.Select(g => g.Evaluate(2022, results))];
    }

    /// <summary>Revenue year by year, ending in 2022.</summary>
    private static Dictionary<ResultKey, decimal> Figures(params decimal[] revenue) =>
        revenue.Index().ToDictionary(r => new ResultKey("revenue", 2023 - revenue.Length + r.Index), r => r.Item);

    private static GateResult Judge(Gate gate, params decimal[] revenue) => gate.Evaluate(2022, Figures(revenue));
}
