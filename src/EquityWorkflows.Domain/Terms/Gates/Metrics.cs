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
public static class Metrics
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

    public static Text Name(string metric) => Known.TryGetValue(metric, out var name) ? name : Text.Plain(metric);
}
