namespace EquityWorkflows.Files;

/// <summary>How one condition turns its quantity into a ratio: a test, steps, or a trigger and a target.</summary>
internal sealed class ConditionReader(PlanSection section, QuantityReader quantity, ByYearReader years)
{
    private static readonly Dictionary<string, Comparison> Tests = Enum.GetValues<Comparison>().ToDictionary(test => test.Code());

    private readonly YardstickReader yardsticks = new(section, quantity);

    public static string[] Keys { get; } = [.. Tests.Keys, "peers", "industry", "steps", "trigger", "target", "between", "at-trigger"];

    public Func<int, Gate?> Read()
    {
        var kind = section.OneOf([.. Tests.Keys, "steps", "target"]);
        if (kind is null)
        {
            return _ => null;
        }

        if (kind != "target")
        {
            section.Forbid(new("没有 target 时", "without a target"), "trigger", "between", "at-trigger");
        }

        var build = kind switch
        {
            "target" => Slope(),
            "steps" => Steps([.. section["steps"].Items(10).Select(item => item.Section("step").Cited()).Select(Step)]),
            _ => Steps([Rungs(section, kind, 1)]),
        };
        yardsticks.Finish();
        return build;
    }

    /// <summary>A plain measure against figures, or against its peers, keeps the stored form that it has always had.</summary>
    private static Gate Stepped(GateQuantity of, List<Rung> steps) =>
        (of, steps) switch
        {
            (Measured one, _) when steps.TrueForAll(step => step is { Bar.Figure: not null, Test: Comparison.AtLeast }) => new ThresholdGate(
                one.Measure,
                steps.ConvertAll(step => new GateStep(step.Bar.Figure!.Value, step.Ratio))
            ),
            (Measured one, [{ Bar: { Peers: { } peers, Times: null } bar, Ratio: 1, Test: Comparison.AtLeast }]) => new PeerGate(
                one.Measure,
                peers,
                bar.Percentile
            ),
            _ => new SteppedGate(of, steps),
        };

    /// <summary>Negative if the first is lower; null where that depends on results.</summary>
    private static int? Compare(Yardstick first, Yardstick second) =>
        first with { Figure = null, Times = null } == second with { Figure = null, Times = null }
            ? (first.Figure ?? first.Times ?? 1).CompareTo(second.Figure ?? second.Times ?? 1)
            : null;

    private Func<int, Rung?> Step(PlanSection step) =>
        (step.OneOf([.. Tests.Keys]), step.Need("ratio").Ratio(0.0001m) ?? 0) is ({ } test, var ratio) ? Rungs(step, test, ratio) : _ => null;

    private Func<int, Rung?> Rungs(PlanSection within, string test, decimal ratio)
    {
        var bars = years.Read(within[test], yardsticks.Read);
        return year => bars(year) is { } bar ? new(bar, ratio, Tests[test]) : null;
    }

    private Func<int, Gate?> Steps(List<Func<int, Rung?>> steps) =>
        year =>
        {
            static int Way(Rung step) => step.Test is Comparison.AtLeast or Comparison.Above ? 1 : -1;
            List<Rung> live = [.. steps.Select(step => step(year)).OfType<Rung>().OrderByDescending(step => step.Ratio)];
            bool Clash(Rung best, Rung next) =>
                Way(best) != Way(next) || (Compare(best.Bar, next.Bar) is { } order && (order * Way(best) <= 0 || best.Ratio == next.Ratio));
            if (live.Zip(live.Skip(1), Clash).Contains(true))
            {
                section["steps"]
                    .Conflict($"{year} 年各档中，较难的目标应对应较高的比例。", $"In {year}, each higher step must have a harder target and a higher ratio.");
            }

            return live.Count > 0 && quantity.For(year) is { } of ? Stepped(of, live) : null;
        };

    private Func<int, Gate?> Slope()
    {
        var (targets, triggers) = (years.Read(section["target"], yardsticks.Read), years.Read(section.Need("trigger"), yardsticks.Read));
        var (flat, start, ofAmount) = Between();
        return year =>
        {
            var (target, trigger) = (targets(year), triggers(year));
            if (trigger is not null && (target is null || Compare(trigger, target) >= 0))
            {
                section["trigger"].Conflict($"{year} 年应有一个高于触发值的目标值。", $"{year} needs a target above its trigger.");
            }
            else if (trigger?.Figure < 0 && (flat ?? start) is null && !ofAmount)
            {
                section["trigger"].Conflict($"按比例计算时，{year} 年的触发值不能为负。", $"A proportional ratio needs a trigger of 0 or more in {year}.");
            }
            else if (ofAmount && trigger is not null && (trigger.Figure is null || target?.Figure is null))
            {
                section["between"].Conflict("按金额计算比例时，触发值和目标值须为具体数值。", "A ratio of amounts needs figures as its trigger and target.");
            }

            return (target is null ? null : quantity.For(year), target, trigger) switch
            {
                ({ } of, { } top, null) => Stepped(of, [new(top)]),
                ({ } of, { } top, { } low) when flat is { } ratio => Stepped(of, [new(top), new(low, ratio)]),
                (Measured one, { Figure: { } top }, { Figure: { } low }) => new ProportionalGate(one.Measure, low, top, start, ofAmount),
                ({ } of, { } top, { } low) => new SlopedGate(of, low, top, start),
                _ => null,
            };
        };
    }

    private (decimal? Flat, decimal? AtTrigger, bool OfAmount) Between()
    {
        var between = section.Need("between");
        var word = between.Node?.Scalar is [>= 'A' and <= 'z', ..] ? between.Words() : null;
        if (word is not (null or "proportional" or "linear" or "proportional-to-amount"))
        {
            between.Unknown("unknown-value", word, ["proportional", "proportional-to-amount", "linear", "80%"]);
        }
        else if (word != "linear")
        {
            section.Forbid(new("between 不是 linear 时", "unless between is linear"), "at-trigger");
        }

        if (word == "proportional-to-amount" && quantity.Measure is null)
        {
            between.Conflict("按金额计算比例只适用于单项指标的增长率。", "A ratio of amounts is for the growth of a single metric.");
        }

        var start = word == "linear" ? section.Need("at-trigger").Ratio() ?? 0 : (decimal?)null;
        return (word is null ? between.Ratio(0.0001m) : null, start, word == "proportional-to-amount" && quantity.Measure?.IsGrowth == true);
    }
}
