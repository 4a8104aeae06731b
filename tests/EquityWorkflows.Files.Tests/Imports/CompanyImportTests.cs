using static EquityWorkflows.Files.Tests.Sheets;

namespace EquityWorkflows.Files.Tests;

public class CompanyImportTests
{
    private static readonly PlanTerms[] Plans = [Plan("shuaifeng-2021")];
    private static readonly string Peer = new ResultWords(Plans, null).Peers.First();

    [Theory]
    [InlineData("指标|年度|数值⏎营业收入|2021|1,200,000,000⏎revenue|2022|15亿")]
    [InlineData("公司|指标|年度|金额|单位⏎本公司|营业收入|2021年|12|亿元⏎示例电器|营收|FY2022|150000|万元")]
    [InlineData("单位：万元⏎项目|2022年|2021年|本年比上年增减⏎一、营业收入|150000|120000|25%⏎营业成本|9|8|12%")]
    [InlineData("|2022年度|2021年度⏎营业收入（亿元）|15|12")]
    [InlineData("年度|营业收入（亿元）|营业收入增长率⏎2021|12|⏎2022-12-31|15|25%")]
    [InlineData("公司简称|2021年营业收入（亿元）|2022年营业收入（亿元）⏎本公司|12|15")]
    [InlineData("公司简称|营业收入（亿元）|⏎|2021|2022⏎本公司|12|15")]
    [InlineData("营业收入（单位：亿元）⏎公司|2021|2022⏎本公司|12|15⏎平均值|12|15")]
    public void Results_read_alike_from_long_and_wide_tables(string table) =>
        Assert.Equal(
            [new("revenue", 2021, 1_200_000_000), new ResultFigure("revenue", 2022, 1_500_000_000)],
            Imports.Results(Paste(table), Plans, "示例电器").OrderBy(f => f.Year)
        );

    [Theory]
    [InlineData("对标企业|2022年⏎{0}（600000.SH）|3亿")]
    [InlineData("年度|{0}⏎2022|3亿")]
    [InlineData("指标|2022⏎{0}⏎营业收入|3亿")]
    [InlineData("{0}主要会计数据⏎指标|2022⏎营业收入|3亿")]
    public void A_peer_is_named_in_a_row_a_heading_a_section_or_a_title(string table) =>
        Assert.Equal(
            new("revenue", 2022, 300_000_000, Peer),
            Assert.Single(Imports.Results(Paste(table.Replace("{0}", Peer, StringComparison.Ordinal)), Plans))
        );

    [Fact]
    public void An_annual_reports_table_gives_each_metric() =>
        Assert.Equal(
            [new("net-profit", 2022, -1_234.5m), new("recurring-profit", 2022, -2_000), new ResultFigure("roe", 2022, 0.085m)],
            Imports.Results(
                Paste(
                    "主要会计数据|2022年⏎归属于上市公司股东的净利润（元）|(1,234.50)⏎归属于上市公司股东的扣除非经常性损益的净利润（元）|-2000⏎加权平均净资产收益率（%）|8.5"
                ),
                Plans
            )
        );

    [Theory]
    [InlineData("公司|2022⏎某某公司|3亿", "peer-unknown")]
    [InlineData("指标|年度|数值⏎毛利|2022|1⏎营业收入|2022H1|1⏎净资产收益率|2022|8.5", "metric-unknown year-invalid percent-ambiguous")]
    [InlineData("项目|2022⏎归母净利润|100⏎归属于上市公司股东的净利润|90", "row-repeated")]
    [InlineData("项目|本期金额|上期金额⏎营业收入|1|2", "figure-unlabelled")]
    public void A_doubtful_result_is_refused(string table, string codes) => Assert.Equal(codes, Codes(() => Imports.Results(Paste(table), Plans)));

    [Theory]
    [InlineData("报告类型|首次预约日期|披露日期⏎年报|2023/4/20|2023/4/27⏎三季报||2023/10/28")]
    [InlineData("报告期|首次预约|一次变更|二次变更|实际披露⏎2022-12-31|2023-04-20|2023-04-25|2023-04-27|⏎2023-09-30|2023-10-28|||2023-10-28")]
    [InlineData("报告名称|预约披露日期|实际披露日期⏎2022年年度报告|45036|45043⏎2023年第三季度报告|45227|")]
    public void Report_dates_keep_the_first_booking(string table) =>
        Assert.Equal(
            [new(ReportKind.Annual, new(2023, 4, 27), new(2023, 4, 20)), new Report(ReportKind.Quarterly, new(2023, 10, 28))],
            Imports.Reports(Paste(table))
        );

    [Theory]
    [InlineData("2023年半年度报告", ReportKind.HalfYear)]
    [InlineData("2023年半年度业绩预告", ReportKind.Forecast)]
    [InlineData("Flash results", ReportKind.Flash)]
    public void A_reports_name_gives_its_kind(string name, ReportKind kind) =>
        Assert.Equal(kind, Assert.Single(Imports.Reports(Paste($"报告|日期⏎{name}|2023-08-01"))).Kind);

    [Fact]
    public void Two_reports_in_one_row_are_refused() =>
        Assert.Equal("report-unknown", Codes(() => Imports.Reports(Paste("报告|日期⏎年报及一季报|2023-04-27"))));

    [Fact]
    public void A_market_export_gives_its_closes() =>
        Assert.Equal(
            new(new(2022, 6, 6), 15.51m),
            Assert.Single(
                Imports.ClosingPrices(
                    Paste("日期|开盘价|前收盘|收盘价(元)⏎2022-06-06|15|14|15.51⏎2022-06-07|||停牌⏎数据来源：示例终端"),
                    MarketCalendar.Shipped
                )
            )
        );

    [Theory]
    [InlineData("示例电器 日线 前复权⏎日期|收盘⏎2022-06-06|9", "price-adjusted")]
    [InlineData("日期|收盘价⏎2022-06-05|9⏎2022-06-06|0⏎2022-06-07|9⏎2022-06-07|10", "not-a-trading-day price-invalid row-repeated")]
    public void A_doubtful_close_is_refused(string table, string codes) =>
        Assert.Equal(codes, Codes(() => Imports.ClosingPrices(Paste(table), MarketCalendar.Shipped)));
}
