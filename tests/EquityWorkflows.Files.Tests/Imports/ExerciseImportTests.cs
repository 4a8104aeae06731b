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
