namespace EquityWorkflows.Domain;

/// <summary>A measure of at least <paramref name="AtLeast"/> (不低于: equal is enough) gives <paramref name="Ratio"/>.</summary>
public sealed record GateStep(decimal AtLeast, decimal Ratio = 1);

/// <summary>One target, or several steps of which the best reached counts. A trigger with a flat ratio is two steps.</summary>
public sealed record ThresholdGate(GateMeasure Measure, IReadOnlyList<GateStep> Steps) : Gate
{
    internal override GateVerdict Judge(int year, IReadOnlyDictionary<ResultKey, decimal> results)
    {
        var taken = new Measurement(Measure, year, results);
        var best = Steps.Max(s => s.Ratio);
        decimal? ratio =
            taken.Settled is { } met ? (met ? best : 0)
            : taken.Value is { } value ? Steps.Where(s => value.AtLeast(s.AtLeast)).Select(s => s.Ratio).DefaultIfEmpty().Max()
            : null;
        var needed = Steps.Where(s => s.Ratio > (ratio ?? 0)).SelectMany(s => taken.Needed(s.AtLeast, s.Ratio));
        var condition = Measure.Describe(year) + Text.Join("，", ";", Steps.Select(Describe));
        return GateVerdict.Of(condition, Clause, ratio ?? 0, ratio ?? best, taken.Working, taken.Missing, needed);
    }

    private Text Describe(GateStep step) =>
        new Text($"不低于 {Measure.Print(step.AtLeast)}", $" at least {Measure.Print(step.AtLeast)}")
        + (Steps is [{ Ratio: 1 }] ? Text.Plain("") : new($" 时为 {Show.Percent(step.Ratio)}", $" for {Show.Percent(step.Ratio)}"));
}
