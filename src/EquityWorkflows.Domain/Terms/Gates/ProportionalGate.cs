namespace EquityWorkflows.Domain;

/// <summary>Nothing below the trigger (触发值), everything from the target (目标值), and the measure over the target in between.</summary>
/// <param name="AtTrigger">Where given, the ratio instead rises in a straight line from this at the trigger to 100% at the target.</param>
/// <param name="OfAmount">For growth: the ratio is the amount reached over the amount that the target implies, not one rate over the other.</param>
public sealed record ProportionalGate(GateMeasure Measure, decimal Trigger, decimal Target, decimal? AtTrigger = null, bool OfAmount = false) : Gate
{
    internal override GateVerdict Judge(int year, IReadOnlyDictionary<ResultKey, decimal> results)
    {
        var taken = new Measurement(Measure, year, results);
        decimal? ratio =
            taken.Settled is { } met ? (met ? 1 : 0)
            : taken.Value is { } value ? RatioAt(value, year)
            : null;
        var (trigger, target) = (Measure.Print(Trigger), Measure.Print(Target));
        if (taken.Value is { } reached && ratio is > 0 and < 1)
        {
            var (actual, power) = (Measure.Print(reached), Measure.Periods(year) > 1 ? $"^{Measure.Periods(year)}" : "");
            var formula =
                AtTrigger is { } start ? $"{Show.Percent(start)} + {Show.Percent(1 - start)} × ({actual} − {trigger}) ÷ ({target} − {trigger})"
                : OfAmount ? $"(1 + {actual}){power} ÷ (1 + {target}){power}"
                : $"{actual} ÷ {target}";
            taken.Working.Add(new(new Text("比例：", "Ratio: ") + Text.Plain($"{formula} = {Show.Percent(ratio.Value)}")));
        }

        var needed = new[] { Target, Trigger }.Where(t => RatioAt(t, year) > (ratio ?? 0)).SelectMany(t => taken.Needed(t, RatioAt(t, year)));
        var condition = Measure.Describe(year) + new Text($"，触发值 {trigger}，目标值 {target}", $" with trigger {trigger} and target {target}");
        return GateVerdict.Of(condition, Clause, ratio ?? 0, ratio ?? 1, taken.Working, taken.Missing, needed);
    }

    private decimal RatioAt(Rational value, int year)
    {
        if (value.AtLeast(Target) || !value.AtLeast(Trigger))
        {
            return value.AtLeast(Target) ? 1 : 0;
        }

        var ratio =
            AtTrigger is { } start ? start + ((1 - start) * (value - Trigger) / (Target - Trigger))
            : OfAmount ? ((value + 1m) / (Target + 1)).Power(Measure.Periods(year))
            : value / Target;
        return ratio.Floor(26);
    }
}
