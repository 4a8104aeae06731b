using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <summary>What a condition compares: one measure, or something built from several.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(Measured), "measure")]
[JsonDerivedType(typeof(Attainment), "attainment")]
[JsonDerivedType(typeof(Blend), "blend")]
public abstract record GateQuantity
{
    internal abstract IEnumerable<GateMeasure> Measures();

    /// <summary>It is a percentage, and not an amount.</summary>
    public abstract bool IsRatio();

    internal abstract Text Describe(int year);

    /// <summary>The lines that say what it is built from.</summary>
    internal virtual IEnumerable<Working> Parts(int year) => [];

    internal abstract Taken Take(Facts facts);

    internal string Print(Rational value) => IsRatio() ? Show.Percent(value.Floor(6)) : Show.Money(value.Floor(4));

    /// <summary>A target as a filing prints it. Only the usual metrics are known to be in yuan.</summary>
    internal Text AsTarget(decimal target) =>
        IsRatio() ? Text.Plain(Print(target)) : GateWords.Amount(target, isYuan: Measures().All(measure => Metrics.Known.ContainsKey(measure.Metric)));
}

/// <summary>The figures from which a quantity is taken: the company's, or a peer's.</summary>
/// <param name="MarketMet">Each market condition counts as just attained, as the expense assumes.</param>
internal sealed record Facts(int Year, IReadOnlyDictionary<ResultKey, decimal> Results, string? Peer = null, bool MarketMet = false);

/// <summary>The least and the most that a quantity can be, whatever its missing figures turn out to be. Null is no bound.</summary>
internal sealed record Taken(Rational? Least, Rational? Most, IReadOnlyList<Working> Working, IReadOnlyList<ResultKey> Missing)
{
    /// <summary>Set where the plan's rule for a base of zero or less settles the condition.</summary>
    public bool? IsMetOutright { get; init; }

    public Rational? Value => Least is { } least && Most is { } most && least.AtLeast(most) ? least : (Rational?)null;
}

public sealed record Measured(GateMeasure Measure) : GateQuantity
{
    internal override IEnumerable<GateMeasure> Measures() => [Measure];

    public override bool IsRatio() => Measure.IsRatio;

    internal override Text Describe(int year) => Measure.Describe(year);

    internal override IEnumerable<Working> Parts(int year) => Measure.Provisos().Select(proviso => new Working(proviso));

    internal override Taken Take(Facts facts)
    {
        var taken = new Measurement(Measure, facts.Year, facts.Results, facts.Peer);
        return new(taken.Value, taken.Value, taken.Working, taken.Missing) { IsMetOutright = taken.IsMetOutright };
    }
}

/// <summary>A quantity over its target (达成率). 45亿 against 42亿 is 107.14%.</summary>
/// <param name="Cap">It counts for no more than this.</param>
/// <param name="ZeroBelow">It counts for nothing below this.</param>
public sealed record Attainment(GateQuantity Of, decimal Target, decimal? Cap = null, decimal? ZeroBelow = null) : GateQuantity
{
    internal override IEnumerable<GateMeasure> Measures() => Of.Measures();

    public override bool IsRatio() => true;

    internal override Text Describe(int year) => GateWords.Attainment(Of.Describe(year), Of.AsTarget(Target), Cap, ZeroBelow);

    internal override IEnumerable<Working> Parts(int year) => Of.Parts(year);

    internal override Taken Take(Facts facts)
    {
        var taken = Of.Take(facts);
        if ((facts.MarketMet && Measures().All(measure => measure.IsMarket) ? true : taken.IsMetOutright) is { } met)
        {
            return new(met ? 1m : 0m, met ? 1m : 0m, taken.Working, []);
        }

        var (least, most) = (Counted(taken.Least) ?? Exact(ZeroBelow is null ? null : 0), Counted(taken.Most) ?? Exact(Cap));
        Working[] result = taken.Value is { } value
            ? [new(GateWords.Attained(Of.Print(value), Of.Print(Target), Print(value / Target), Print(least!.Value)))]
            : [];
        return new(least, most, [.. taken.Working, .. result], taken.Missing);
    }

    private static Rational? Exact(decimal? value) => value is { } given ? given : (Rational?)null;

    private Rational? Counted(Rational? value) =>
        (value / (Rational)Target) switch
        {
            { } attained when ZeroBelow is { } least && !attained.AtLeast(least) => (Rational)0m,
            { } attained when Cap is { } cap && attained.AtLeast(cap) => (Rational)cap,
            var attained => attained,
        };
}
