using System.Globalization;

namespace EquityWorkflows.Domain.Tests;

/// <summary>Measures built from others, and yardsticks other than a figure, as a plan file writes them. Each is for 2022.</summary>
public class BuiltGateTests
{
    private const string Sales = "sum-of: [{weight: 65%, metric: 销量, attainment-of: 107万}, {weight: 35%, metric: net-profit, attainment-of: 42亿}]",
        Capped =
            "sum-of: [{weight: 50%, metric: revenue, attainment-of: 100, capped-at: 120%, zero-below: 80%}, {weight: 50%, metric: net-profit, attainment-of: 10, capped-at: 120%, zero-below: 80%}]",
        Peers = "metric: roe, peers: [甲, 乙, 丙]",
        PeersAt20 = "甲:roe=0.1 乙:roe=0.2 丙:roe=0.3 ",
        Compound = "metric: net-profit, growth-on: 2020, compound: true",
        Grew = "net-profit@2020=100 net-profit=147.914244 ";

    [Theory]
    // 65% × 106/107 + 35% × 45/42 is 101.89%, and with 100 and 40 it is 94.08%.
    [InlineData(Sales + ", at-least: 1", "销量=1060000 net-profit=4500000000", "1")]
    [InlineData(Sales + ", at-least: 100%", "销量=1000000 net-profit=4000000000", "0")]
    [InlineData(Sales + ", at-least: 100%", "销量=1070000 net-profit=4200000000", "1")]
    [InlineData(Sales + ", at-least: 100%", "销量=1070000 net-profit=4199999999.99", "0")]
    [InlineData(Sales + ", at-least: 100%", "销量=9990000", "undecided")]
    [InlineData(Sales + ", trigger: 85%, target: 100%, between: linear, at-trigger: 80%", "销量=989750 net-profit=3885000000", "0.9")]
    [InlineData(Sales + ", trigger: 85%, target: 100%, between: proportional", "销量=989750 net-profit=3885000000", "0.925")]
    [InlineData(Capped + ", trigger: 50%, target: 100%, between: proportional", "revenue=200 net-profit=7.9", "0.6")]
    [InlineData(Capped + ", at-least: 70%", "net-profit=7.9", "0")]
    [InlineData(
        "sum-of: [{weight: 1/3, metric: revenue, attainment-of: 9}, {weight: 1/3, metric: 甲, attainment-of: 9}, {weight: 1/3, metric: 乙, attainment-of: 9}], at-least: 100%",
        "revenue=9 甲=9 乙=9",
        "1"
    )]
    [InlineData(
        "weighted: [{weight: 1/3, metric: revenue, at-least: 9}, {weight: 1/3, metric: 甲, at-least: 9}, {weight: 1/3, metric: 乙, at-least: 9}]",
        "revenue=9 甲=9 乙=9",
        "1"
    )]
    [InlineData(
        "higher-of: [{metric: revenue, attainment-of: 100}, {metric: net-profit, attainment-of: 10}], trigger: 80%, target: 100%, between: proportional",
        "revenue=85 net-profit=9",
        "0.9"
    )]
    [InlineData("higher-of: [{metric: revenue, attainment-of: 100}, {metric: net-profit, attainment-of: 10}], at-least: 100%", "revenue=100", "1")]
    [InlineData("lower-of: [{metric: net-profit}, {metric: recurring-profit}], at-least: 50", "net-profit=60 recurring-profit=49", "0")]
    [InlineData("lower-of: [{metric: net-profit}, {metric: recurring-profit}], at-least: 50", "net-profit=60", "undecided")]
    [InlineData("metric: ΔEVA, above: 0", "ΔEVA=0", "0")]
    [InlineData("metric: ΔEVA, above: 0", "ΔEVA=0.01", "1")]
    [InlineData("metric: 资产负债率, at-most: 65%", "资产负债率=0.65", "1")]
    [InlineData("metric: 资产负债率, at-most: 65%", "资产负债率=0.6501", "0")]
    [InlineData("metric: 资产负债率, below: 65%", "资产负债率=0.65", "0")]
    [InlineData("metric: 资产负债率, steps: [{ratio: 80%, at-most: 70%}, {ratio: 100%, at-most: 65%}]", "资产负债率=0.66", "0.8")]
    [InlineData(Peers + ", steps: [{ratio: 100%, at-least: peer-average}, {ratio: 80%, at-least: peer-average × 0.8}]", PeersAt20 + "roe=0.18", "0.8")]
    [InlineData(Peers + ", steps: [{ratio: 100%, at-least: peer-average}, {ratio: 80%, at-least: 对标企业平均值的80%}]", PeersAt20 + "roe=0.1599", "0")]
    [InlineData(Peers + ", trigger: peer-percentile-50, target: peer-percentile-75, between: proportional", PeersAt20 + "roe=0.2", "0.8")]
    [InlineData(Compound + ", industry: 化工, at-least: industry-average", Grew + "化工:net-profit-cagr-on-2020=0.0025", "1")]
    [InlineData(Compound + ", industry: 化工, at-least: industry-average", Grew + "化工:net-profit-cagr-on-2020=0.2162", "1")]
    [InlineData(Compound + ", industry: 化工, at-least: industry-average", Grew + "化工:net-profit-cagr-on-2020=0.2163", "0")]
    [InlineData("milestone: 上市申请获受理", "上市申请获受理=1", "1")]
    [InlineData("milestone: 上市申请获受理", "上市申请获受理=0", "0")]
    [InlineData("milestone: 上市申请获受理", "", "undecided")]
    public void The_ratio(string gate, string results, string ratio) =>
        Assert.Equal(ratio == "undecided" ? null : decimal.Parse(ratio, CultureInfo.InvariantCulture), Read(gate).Evaluate(2022, Results(results)).Ratio);

    [Theory]
    [InlineData("company-ratio-decimals: 0", 0.88)]
    [InlineData("company-ratio-decimals: 0, company-ratio: down", 0.87)]
    [InlineData("company-ratio-decimals: 2", 0.8798)]
    public void The_company_ratio_is_rounded_first(string rounding, decimal ratio) =>
        Assert.Equal(
            ratio,
            Read("metric: revenue, trigger: 1, target: 100000, between: proportional", $"rounding: {{{rounding}}}")
                .Evaluate(2022, Results("revenue=87976"))
                .Ratio
        );

    [Fact]
    public void A_market_condition_in_a_sum_counts_as_attained_for_the_expense()
    {
        var gate = Read(
            "sum-of: [{weight: 50%, metric: 总市值, attainment-of: 100}, {weight: 50%, metric: revenue, attainment-of: 100}], trigger: 50%, target: 100%, between: proportional"
        );
        var results = Results("总市值=40 revenue=80");

        Assert.Equal((0.6m, 0.9m), (gate.Evaluate(2022, results).Ratio, gate.RatioBeforeTheMarket(2022, results)));
    }

    [Fact]
    public void An_industry_figure_is_asked_for_by_a_name_that_says_its_base() =>
        Assert.Equal(
            "化工2022 年净利润较 2020 年的年复合增长率",
            Read(Compound + ", industry: 化工, at-least: industry-average").Evaluate(2022, Results(Grew)).Missing.Single().Describe().Zh
        );

    [Fact]
    public void Each_kind_is_stored_and_read_back()
    {
        var gate = Read(
            $"all-of: [{{{Capped}, trigger: 1%, target: 2%, between: proportional}}, {{{Peers}, above: peer-average}}, {{milestone: 投产}}]",
            "rounding: {company-ratio-decimals: 1}"
        );

        Assert.Equal(Json.Write(gate), Json.Write(Json.Read<Gate>(Json.Write(gate))));
    }

    private static Gate Read(string gate, string more = "") =>
        PlanFile.Read(Given.PlanText(more: more).Replace("metric: revenue, growth-on: 2021, at-least: 10%", gate)).Grants[0].Schedules[0].Tranches[0].Gate;

    /// <summary>Such as <c>revenue=5 甲:roe@2020=0.1</c>.</summary>
    private static Dictionary<ResultKey, decimal> Results(string figures) =>
        figures
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(figure => System.Text.RegularExpressions.Regex.Match(figure, "^(?:(.+):)?([^@=]+)(?:@([0-9]+))?=(.+)$").Groups)
            .ToDictionary(
                g => new ResultKey(g[2].Value, g[3].Success ? int.Parse(g[3].Value, CultureInfo.InvariantCulture) : 2022, g[1].Success ? g[1].Value : null),
                g => decimal.Parse(g[4].Value, CultureInfo.InvariantCulture)
            );
}
