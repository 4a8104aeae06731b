using System.Globalization;
using System.Text.RegularExpressions;

namespace EquityWorkflows.Domain;

/// <summary>Names an audited figure: the company's own, or a peer's.</summary>
public sealed record ResultKey(string Metric, int Year, string? Peer = null)
{
    public Text Describe()
    {
        var name = Metrics.Name(Metric);
        return GateWords.Result(Peer, Year, name);
    }
}

/// <summary>An audited figure, in yuan or as a fraction.</summary>
public sealed record ResultFigure(string Metric, int Year, decimal Value, string? Peer = null)
{
    public ResultKey Key() => new(Metric, Year, Peer);
}

/// <summary>The usual metrics. A plan may name any other, which is then shown as written.</summary>
public static partial class Metrics
{
    /// <summary>The share-based payment expense that profit gates add back.</summary>
    public const string Expense = "share-based-expense";

    public static ImmutableSortedDictionary<string, Text> Known { get; } =
        new Dictionary<string, Text>
        {
            ["revenue"] = new("营业收入", "revenue"),
            ["net-profit"] = new("净利润", "net profit"),
            ["recurring-profit"] = new("扣非净利润", "recurring net profit"),
            ["roe"] = new("净资产收益率", "return on equity"),
            [Expense] = new("股份支付费用", "share-based payment expense"),
        }.ToImmutableSortedDictionary(StringComparer.Ordinal);

    public static Text Name(string metric)
    {
        if (Known.TryGetValue(metric, out var name) || DerivedName().Match(metric) is not { Success: true, Groups: var parts })
        {
            return Known.ContainsKey(metric) ? name : Text.Plain(metric);
        }

        name = Name(parts["metric"].Value);
        name = parts["from"].Success ? GateWords.CumulativeSince(parts["from"].Value, name) : name;
        List<int> years = [.. parts["year"].Captures.Select(year => int.Parse(year.Value, CultureInfo.InvariantCulture))];
        return years.Count == 0 ? name : name + GateWords.GrowthOn(years, parts["rate"].Value == "cagr").WithoutComma();
    }

    /// <summary>Names a measure that is published as one figure, such as <c>net-profit-cagr-on-2019</c> or <c>revenue-since-2022</c>.</summary>
    internal static string Derived(GateMeasure measure, int year)
    {
        var since = measure.Years(year) is [var from, _, ..] ? $"-since-{from}" : "";
        var rate = measure.Periods(year) > 1 ? "cagr" : "growth";
        return measure.Metric + since + (measure.BaseYears is { } years ? $"-{rate}-on-{string.Join('-', years)}" : "");
    }

    [GeneratedRegex(@"^(?<metric>.+?)(?=-(?:since|growth-on|cagr-on)-)(?:-since-(?<from>[0-9]{4}))?(?:-(?<rate>growth|cagr)-on(?:-(?<year>[0-9]{4}))+)?\z")]
    private static partial Regex DerivedName();
}
