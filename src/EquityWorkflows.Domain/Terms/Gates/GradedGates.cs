namespace EquityWorkflows.Domain;

public enum Comparison
{
    [Named("不低于", " at least ")]
    AtLeast,

    [Named("高于", " above ")]
    Above,

    [Named("不高于", " at most ")]
    AtMost,

    [Named("低于", " below ")]
    Below,
}

/// <summary>A quantity that passes <paramref name="Test"/> against <paramref name="Bar"/> gives <paramref name="Ratio"/>.</summary>
public sealed record Rung(Yardstick Bar, decimal Ratio = 1, Comparison Test = Comparison.AtLeast)
{
    /// <summary>Exactly 65% is at most 65%, and exactly 0 is not above 0. Null while it could go either way.</summary>
    internal bool? IsReached(Taken taken, Rational? bar)
    {
        var wantsMore = Test is Comparison.AtLeast or Comparison.Above;
        var (worst, best) = wantsMore ? (taken.Least - bar, taken.Most - bar) : (bar - taken.Most, bar - taken.Least);
        bool? Passes(Rational? margin) => margin is { Sign: var sign } ? sign > 0 || (sign == 0 && Test is Comparison.AtLeast or Comparison.AtMost) : null;
        return (taken.IsMetOutright, Passes(worst), Passes(best)) switch
        {
            ({ } met, _, _) => met,
            (_, true, _) => true,
            (_, _, false) => false,
            _ => null,
        };
    }
}

/// <summary>Any quantity against any yardsticks. <see cref="ThresholdGate"/>, <see cref="ProportionalGate"/> and <see cref="PeerGate"/> are its plainest cases.</summary>
public abstract record GradedGate(GateQuantity Quantity) : Gate
{
    internal abstract IReadOnlyList<Yardstick> Bars();

    internal abstract GradedGate WithBars(Func<Yardstick, Yardstick> change);

    internal abstract Text Describe(int year);

    internal override GateVerdict Judge(int year, IReadOnlyDictionary<ResultKey, decimal> results) => Judge(new(year, results));

    internal GateVerdict Judge(Facts facts)
    {
        var (own, bars) = (Quantity.Take(facts), Bars().Select(bar => bar.Take(Quantity, facts)).ToList());
        var (least, most, how) = Ratios(own, bars.ConvertAll(bar => bar.Value));

        // Two yardsticks of the same peers share their figures.
        var ofBars = bars.SelectMany(
            (bar, i) => Bars().Take(i).Any(Bars()[i].SharesFiguresWith) ? bar.Working.TakeLast(bar.Value is null ? 0 : 1) : bar.Working
        );
        IEnumerable<Working> working = [.. own.Working, .. ofBars, .. how is { } formula ? [new Working(formula)] : Array.Empty<Working>()];
        return GateVerdict.Of(Describe(facts.Year), Clause, least, most, working, own.Missing.Concat(bars.SelectMany(bar => bar.Missing)), []);
    }

    /// <param name="bars">The value of each of <see cref="Bars"/>, where it is known.</param>
    private protected abstract (decimal Least, decimal Most, Text? Formula) Ratios(Taken own, List<Rational?> bars);
}

/// <summary>One test, or several of which the best that is passed counts.</summary>
public sealed record SteppedGate(GateQuantity Quantity, IReadOnlyList<Rung> Steps) : GradedGate(Quantity)
{
    internal override IReadOnlyList<Yardstick> Bars() => [.. Steps.Select(step => step.Bar)];

    internal override GradedGate WithBars(Func<Yardstick, Yardstick> change) =>
        this with
        {
            Steps = [.. Steps.Select(step => step with { Bar = change(step.Bar) })],
        };

    internal override Text Describe(int year) =>
        Quantity.Describe(year)
        + GateWords.Steps(
            Steps.Select(s => s.Test.Name() + s.Bar.Describe(Quantity) + (Steps is [{ Ratio: 1 }] ? Text.Plain("") : GateWords.ForRatio(s.Ratio)))
        );

    private protected override (decimal Least, decimal Most, Text? Formula) Ratios(Taken own, List<Rational?> bars)
    {
        var reached = Steps.Zip(bars, (step, bar) => (step.Ratio, IsReached: step.IsReached(own, bar))).ToList();
        return (reached.Max(step => step.IsReached == true ? step.Ratio : 0), reached.Max(step => step.IsReached == false ? 0 : step.Ratio), null);
    }
}

/// <summary>Nothing below the trigger, everything from the target, and the quantity over the target in between.</summary>
/// <param name="AtTrigger">Where given, the ratio instead rises in a straight line from this at the trigger.</param>
public sealed record SlopedGate(GateQuantity Quantity, Yardstick Trigger, Yardstick Target, decimal? AtTrigger = null) : GradedGate(Quantity)
{
    internal override IReadOnlyList<Yardstick> Bars() => [Trigger, Target];

    internal override GradedGate WithBars(Func<Yardstick, Yardstick> change) => this with { Trigger = change(Trigger), Target = change(Target) };

    internal override Text Describe(int year) => Quantity.Describe(year) + GateWords.TriggerAndTarget(Trigger.Describe(Quantity), Target.Describe(Quantity));

    private protected override (decimal Least, decimal Most, Text? Formula) Ratios(Taken own, List<Rational?> bars)
    {
        if (own.IsMetOutright is { } met)
        {
            return (met ? 1 : 0, met ? 1 : 0, null);
        }

        if (bars is not [{ } trigger, { } target])
        {
            return (0, 1, null);
        }

        var (least, most) = (own.Least is { } low ? RatioAt(low, trigger, target) : 0, own.Most is { } high ? RatioAt(high, trigger, target) : 1);
        var isBetween = own.Value is not null && least is > 0 and < 1;
        return (
            least,
            most,
            isBetween ? GateWords.Slope(Quantity.Print(own.Value!.Value), Quantity.Print(trigger), Quantity.Print(target), AtTrigger, least) : null
        );
    }

    /// <summary>From 80% at a trigger of 85% to all at 100%, 92.5% gives 90%.</summary>
    private decimal RatioAt(Rational value, Rational trigger, Rational target)
    {
        if (value.AtLeast(target) || !value.AtLeast(trigger))
        {
            return value.AtLeast(target) ? 1 : 0;
        }

        if (AtTrigger is { } start)
        {
            return (start + ((1 - start) * (value - trigger) / (target - trigger))).Floor(26);
        }

        return value.Sign > 0 ? (value / target).Floor(26) : 0;
    }
}
