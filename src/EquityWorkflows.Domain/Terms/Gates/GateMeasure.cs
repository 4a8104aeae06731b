namespace EquityWorkflows.Domain;

/// <summary>What growth on a base of zero or less means.</summary>
public enum NonPositiveBase
{
    [Named("无法判定", "Undecided")]
    Undecided,

    [Named("以基数的绝对值计算", "Divide by the base's absolute value")]
    Absolute,

    [Named("视为未达成", "Not met")]
    NotMet,

    [Named("当年为正即达成", "Met if the result is positive")]
    MetIfPositive,
}

/// <summary>What a condition measures: a year's figure or a sum of years, as it is or as growth on a base.</summary>
/// <param name="BaseYears">Growth is on the mean of these years; null for the figure itself. A rolling base is the year before each tranche's.</param>
/// <param name="Compound">Growth is the yearly compound rate since the last base year.</param>
/// <param name="CumulativeFrom">The figure is the sum from this year through the assessed one.</param>
/// <param name="AddsBackExpense">Each year used has its <see cref="Metrics.Expense"/> added. Peers' figures are taken as published.</param>
/// <param name="ExpenseFrom">The plan states that years before this had no such expense.</param>
/// <param name="InPercent">The metric is itself a ratio, such as return on equity.</param>
/// <param name="Market">It is a market condition, whose failure leaves the expense as it is. If absent, share prices and market values are.</param>
public sealed record GateMeasure(
    string Metric,
    IReadOnlyList<int>? BaseYears = null,
    bool Compound = false,
    int? CumulativeFrom = null,
    bool AddsBackExpense = false,
    int? ExpenseFrom = null,
    NonPositiveBase NonPositiveBase = NonPositiveBase.Undecided,
    bool InPercent = false,
    bool? Market = null
)
{
    private static readonly string[] MarketWords = ["市值", "股价", "股票价格", "股东回报", "market-cap", "market-value", "share-price", "stock-price", "tsr"];

    internal bool IsMarket => Market ?? IsNamedForTheMarket(Metric);

    /// <summary>Such a metric is a market condition unless the plan says otherwise.</summary>
    public static bool IsNamedForTheMarket(string metric) => MarketWords.Any(word => metric.Contains(word, StringComparison.OrdinalIgnoreCase));

    internal bool IsRatio => InPercent || BaseYears is not null;

    internal int[] Years(int year) => CumulativeFrom is { } from && from < year ? [.. Enumerable.Range(from, year - from + 1)] : [year];

    internal int Periods(int year) => Compound && BaseYears is not null ? Math.Max(1, year - BaseYears.Max()) : 1;

    internal string Amount(Rational value) => InPercent ? Show.Percent(value.Floor(6)) : Show.Money(value.Floor(4));

    /// <summary>A measured value or a target.</summary>
    internal string Print(Rational value) => BaseYears is null ? Amount(value) : Show.Percent(value.Floor(6));

    /// <summary>In Chinese, in the 万 or 亿 that a plan states it in.</summary>
    internal Text AsTarget(decimal target) => new(IsRatio ? Print(target) : GateWords.Amount(target, Metrics.Known.ContainsKey(Metric)).Zh, Print(target));

    /// <summary>What the plan says of it besides <see cref="Describe"/>.</summary>
    internal IEnumerable<Text> Provisos() =>
        new Text?[]
        {
            ExpenseFrom is { } from ? GateWords.ExpenseFrom(from) : null,
            NonPositiveBase == NonPositiveBase.Undecided ? null : GateWords.OnNoBase(NonPositiveBase.Name()),
            IsMarket ? GateWords.IsMarket : null,
        }.OfType<Text>();

    internal Text Describe(int year)
    {
        var name = Metrics.Name(Metric);
        var figure = Years(year) is [var from, _, ..] ? GateWords.Cumulative(from, year, name) : GateWords.OfYear(year, name);
        if (AddsBackExpense)
        {
            figure += GateWords.BeforeExpense;
        }

        return BaseYears is null ? figure : figure + GateWords.GrowthOn(BaseYears, Compound);
    }
}
