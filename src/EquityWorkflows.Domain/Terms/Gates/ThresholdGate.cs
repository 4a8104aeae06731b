namespace EquityWorkflows.Domain;

/// <summary>A measure of at least <paramref name="AtLeast"/> (不低于: equal is enough) gives <paramref name="Ratio"/>.</summary>
public sealed record GateStep(decimal AtLeast, decimal Ratio = 1);

/// <summary>One target, or several steps of which the best reached counts. A trigger with a flat ratio is two steps.</summary>
public sealed record ThresholdGate(GateMeasure Measure, IReadOnlyList<GateStep> Steps) : Gate
{
    internal override GateVerdict Judge(int year, IReadOnlyDictionary<ResultKey, decimal> results)
    {
        var taken = new Measurement(Measure, year, results);
        var best = Steps.Max(step => step.Ratio);
        var ratio = taken.Ratio(best, BestStepReached);
        var needed = Steps.Where(step => step.Ratio > (ratio ?? 0)).SelectMany(step => taken.Needed(step.AtLeast, step.Ratio));
        var condition = Measure.Describe(year) + GateWords.Steps(Steps.Select(Describe));
        return GateVerdict.Of(condition, Clause, ratio ?? 0, ratio ?? best, taken.Working, taken.Missing, needed);
    }

    /// <summary>With steps of 10% for 80% and 15% for all, growth of 10% gives 80%, and 9.996% gives nothing.</summary>
    private decimal BestStepReached(Rational value) => Steps.Where(step => value.AtLeast(step.AtLeast)).Select(step => step.Ratio).DefaultIfEmpty().Max();

    private Text Describe(GateStep step) =>
        GateWords.AtLeast(Measure.AsTarget(step.AtLeast)) + (Steps is [{ Ratio: 1 }] ? Text.Plain("") : GateWords.ForRatio(step.Ratio));
}
