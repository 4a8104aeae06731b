namespace EquityWorkflows.Domain;

/// <summary>Nothing below the trigger (触发值), everything from the target (目标值), and the measure over the target in between.</summary>
/// <param name="AtTrigger">Where given, the ratio instead rises in a straight line from this at the trigger to 100% at the target.</param>
/// <param name="OfAmount">For growth: the ratio is the amount reached over the amount that the target implies, not one rate over the other.</param>
public sealed record ProportionalGate(GateMeasure Measure, decimal Trigger, decimal Target, decimal? AtTrigger = null, bool OfAmount = false) : Gate
{
    internal override GateVerdict Judge(int year, IReadOnlyDictionary<ResultKey, decimal> results)
    {
        var taken = new Measurement(Measure, year, results);
        var ratio = taken.Ratio(1, value => RatioAt(value, year));
        if (taken.Value is { } reached && ratio is > 0 and < 1)
        {
            taken.Working.Add(new(GateWords.Ratio + Text.Plain($"{FormulaAt(reached, year)} = {Show.Percent(ratio.Value)}")));
        }

        var needed = new[] { Target, Trigger }.Where(t => RatioAt(t, year) > (ratio ?? 0)).SelectMany(t => taken.Needed(t, RatioAt(t, year)));
        var condition = Measure.Describe(year) + GateWords.BetweenFigures(Measure.AsTarget(Trigger), Measure.AsTarget(Target));
        return GateVerdict.Of(condition, Clause, ratio ?? 0, ratio ?? 1, taken.Working, taken.Missing, needed);
    }

    /// <summary>With a trigger of 16% and a target of 20%, growth of 16% gives 80%, and 15.99% gives nothing.</summary>
    private decimal RatioAt(Rational value, int year)
    {
        if (value.AtLeast(Target))
        {
            return 1;
        }

        if (!value.AtLeast(Trigger))
        {
            return 0;
        }

        var ratio = (AtTrigger, OfAmount) switch
        {
            ({ } start, _) => start + ((1 - start) * (value - Trigger) / (Target - Trigger)),
            (null, true) => ((value + 1m) / (Target + 1)).Power(Measure.Periods(year)),
            (null, false) => value / Target,
        };
        return ratio.Floor(26);
    }

    private string FormulaAt(Rational value, int year)
    {
        var (actual, trigger, target) = (Measure.Print(value), Measure.Print(Trigger), Measure.Print(Target));
        var power = Measure.Periods(year) > 1 ? $"^{Measure.Periods(year)}" : "";
        return (AtTrigger, OfAmount) switch
        {
            ({ } start, _) => $"{Show.Percent(start)} + {Show.Percent(1 - start)} × ({actual} − {trigger}) ÷ ({target} − {trigger})",
            (null, true) => $"(1 + {actual}){power} ÷ (1 + {target}){power}",
            (null, false) => $"{actual} ÷ {target}",
        };
    }
}
