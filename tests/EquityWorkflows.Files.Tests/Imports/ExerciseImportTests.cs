namespace EquityWorkflows.Files.Tests;

public class ExerciseImportTests
{
    [Theory]
    [InlineData(
        "工号|姓名|行权日期|行权数量|行权价格⏎0001|赵一鸣|2025-06-20|1,000|10.00⏎0001|赵一鸣|2025-06-20|1000|10",
        "0001 2025-06-20 1000 10; 0001 2025-06-20 1000 10"
    )]
    [InlineData(
        "姓名|证券账户|成交日期|行权数量（万份）|剩余可行权数量|行权金额⏎赵一鸣|A123456789|20250620|0.1|2000|10000⏎合计|||0.1||10000",
        "0001 2025-06-20 1000 "
    )]
    [InlineData("姓名|行权日期|上市日期|行权数量|状态⏎赵一鸣|2025-06-20|2025-06-24|1000|成功⏎钱二宝|2025-06-23|2025-06-25|500|已撤单", "?")]
    [InlineData("姓名|行权日期|行权数量⏎赵一鸣|2025-06-20|1000⏎合计||1500", "?")]
    [InlineData("姓名|行权日期|行权数量|委托状态⏎赵一鸣|20250620|1000|已成⏎赵一鸣|20250620|2000|已撤", "?")]
    [InlineData("姓名|成交日期|成交数量|业务名称⏎赵一鸣|20250620|1000|自主行权⏎赵一鸣|20250624|1000|股份转出", "?")]
    [InlineData("姓名|成交日期|成交数量|业务名称⏎赵一鸣|20250624|1000|证券卖出", "?")]
    [InlineData("姓名|行权日期|行权数量|期权代码⏎赵一鸣|20250620|100|0370001⏎赵一鸣|20250623|200|0370002", "?")]
    [InlineData("姓名|成交日期|成交数量|期权代码|业务名称⏎赵一鸣|20250620|100|0370001|自主行权⏎钱二宝|20250623|0|0370001|自主行权", "0001 2025-06-20 100 ")]
    public void A_statement_is_read_or_doubted(string table, string read)
    {
        RosterLine[] people = [new("0001", "赵一鸣", 1), new("0002", "钱二宝", 1)];
        string Read() =>
            string.Join(
                "; ",
                ExerciseImport.Read(Sheets.Paste(table), people, new([])).Select(line => $"{line.Person} {line.On.Iso()} {line.Shares} {line.Price:0.##}")
            );

        Assert.Equal(read, Record.Exception(Read) is RefusedException ? "?" : Read());
    }

    [Theory]
    [InlineData("指标|年度|数值|单位⏎汽车销量|2026|150|万辆", null)]
    [InlineData("指标|年度|数值（万辆）⏎汽车销量|2026|150", null)]
    [InlineData("单位：万元⏎项目|2026年⏎汽车销量|900000", null)]
    [InlineData("单位：万元⏎指标|年度|数值|单位⏎汽车销量|2026|900000|辆", 900_000)]
    [InlineData("指标|年度|数值⏎汽车销量|2026|150万", 1_500_000)]
    [InlineData("指标|年度|数值⏎汽车销量|2026|900000", 900_000)]
    [InlineData("单位：万元⏎项目|2026年⏎利润总额|9000", 90_000_000)]
    public void A_count_takes_no_multiple_on_trust(string table, int? read)
    {
        var plan = PlanFile.Read(Plans.With("gates: {company: {all-of: [{metric: 汽车销量, at-least: 100万}, {metric: 利润总额, at-least: 1亿}]}}"));
        decimal Read() => Assert.Single(Imports.Results(Sheets.Paste(table), [plan])).Value;

        Assert.Equal(read, Record.Exception(() => Read()) is RefusedException { Problems: [{ Code: "measure-ambiguous" }] } ? null : (int?)Read());
    }

    [Fact]
    public void Results_take_an_industrys_rate_and_a_milestone()
    {
        var table = "公司|指标|年度|数值⏎专用设备制造业|净利润较 2019 年的年复合增长率|2022|21%⏎本公司|智能产线投产|2022|是⏎本公司|资产负债率|2022|65%";

        Assert.Equal(
            [new("net-profit-cagr-on-2019", 2022, 0.21m, "专用设备制造业"), new("智能产线投产", 2022, 1), new("资产负债率", 2022, 0.65m)],
            Imports.Results(Sheets.Paste(table), [Sheets.Plan("beichen-2020")])
        );
    }
}
