using ClosedXML.Excel;
using static EquityWorkflows.Files.Tests.Sheets;

namespace EquityWorkflows.Files.Tests;

/// <summary>What a workbook says besides its values.</summary>
public class SheetMarksTests
{
    private const string Html = """
        <html><style>.gone{text-decoration:line-through}</style><table><col><col><col style="display:none">
        <tr><td>姓名<td>获授数量<td>工号<tr><td>赵一鸣<td>180000<td>01<tr style="display: none"><td>钱二宝<td>20000<td>02<tr><td class=gone>孙三妹<td>30000<td>03</table>
        """;

    private const string Xml = """
        <Workbook><Styles><Style ss:ID="s1"><Font ss:StrikeThrough="1"/></Style><Style ss:ID="s2"><NumberFormat ss:Format="0&quot;万股&quot;"/></Style></Styles>
        <Worksheet ss:Name="名单"><Table><Column ss:Index="3" ss:Hidden="1"/>
        <Row><Cell><Data>姓名</Data></Cell><Cell><Data>获授数量</Data></Cell><Cell><Data>工号</Data></Cell></Row>
        <Row ss:Hidden="0"><Cell><Data>赵一鸣</Data></Cell><Cell ss:StyleID="s2"><Data ss:Type="Number">18</Data></Cell><Cell><Data>01</Data></Cell></Row>
        <Row ss:Hidden="1"><Cell><Data>钱二宝</Data></Cell><Cell><Data>20000</Data></Cell><Cell><Data>02</Data></Cell></Row>
        <Row><Cell ss:StyleID="s1"><Data>孙三妹</Data></Cell><Cell><Data>30000</Data></Cell><Cell><Data>03</Data></Cell></Row>
        </Table></Worksheet></Workbook>
        """;

    [Theory]
    [InlineData("xlsx")]
    [InlineData("xls")]
    [InlineData("html")]
    [InlineData("xml")]
    public void What_is_hidden_or_struck_out_is_asked_about_in_every_format(string format)
    {
        var file = format switch
        {
            "xls" => Sample("hidden-and-struck.xls"),
            "html" => Imports.Pasted(Html),
            "xml" => Imports.Pasted(Xml),
            _ => Roster(sheet =>
            {
                sheet.Row(3).Hide();
                sheet.Column(3).Hide();
                sheet.Cell("A4").GetRichText().Substring(1).Strikethrough = true;
            }),
        };

        Assert.Equal("? row-hidden hidden, row-struck struck, column-hidden hidden-C", Office.Outcome("roster", file));
        Assert.Equal("赵一鸣 180000; 孙三妹 30000", Office.Outcome("roster", file, "hidden=out struck=in hidden-C=in"));
        Assert.Equal("赵一鸣 180000; 钱二宝 20000", Office.Outcome("roster", file, "row-3=in struck=out C=none"));
    }

    [Theory]
    [InlineData("获授数量", 180_000, "0!.0000", "", "赵一鸣 180000")]
    [InlineData("获授数量（万股）", 180_000, "0!.0,", "", "赵一鸣 180000")]
    [InlineData("获授数量（千股）", 180_000, "#,##0,", "", "赵一鸣 180000")]
    [InlineData("获授数量", 180_000, "#,##0,\"K\"", "", "赵一鸣 180000")]
    [InlineData("获授数量", 180_000, "_ * #,##0_ ;_ * \\-#,##0_ ;_ * \"-\"_ ;_ @_ ", "", "赵一鸣 180000")]
    [InlineData("获授数量", 18, "0.00万", "", "赵一鸣 180000")]
    [InlineData("获授数量", 180_000, "#,##0,", "", "? format-scales unit-B")]
    [InlineData("获授数量", 180_000, "#,##0,", "unit-B=千股", "赵一鸣 180000")]
    [InlineData("获授数量（万股）", 18, "0\"股\"", "", "? format-scales unit-B")]
    [InlineData("获授数量（万股）", 18, "0\"股\"", "unit-B=万股", "赵一鸣 180000")]
    public void A_format_counts_as_it_shows_and_is_asked_about_where_the_table_disagrees(
        string heading,
        int stored,
        string format,
        string choices,
        string expected
    )
    {
        var file = Xlsx(book => book.Add("名单", ["姓名", heading], ["赵一鸣", stored]).Cell("B2").Style.NumberFormat.Format = format);

        Assert.Equal(expected, Office.Outcome("roster", file, choices));
    }

    [Fact]
    public void A_comment_can_cast_doubt_on_its_row() =>
        Assert.Equal("? row-status row-3", Office.Outcome("roster", Roster(sheet => sheet.Cell("B3").CreateComment().AddText("本人已放弃"))));

    [Fact]
    public void A_name_that_is_merged_over_two_payments_is_in_both()
    {
        var file = Xlsx(book =>
            book.Add("缴款", ["姓名", "实缴金额", "缴款日期"], ["孙三妹", 10_000, "2026-12-07"], ["", 20_000, "2026-12-08"]).Range("A2:A3").Merge()
        );

        Assert.Equal("0003 10000 12-07; 0003 20000 12-08", Office.Outcome("payments", file));
    }

    [Fact]
    public void An_amount_that_is_merged_over_two_days_is_asked_about()
    {
        var file = Xlsx(book =>
        {
            var sheet = book.Add("缴款", ["姓名", "实缴金额", "缴款日期"], ["孙三妹", 30_000, "2026-12-07"], ["", "", "2026-12-08"]);
            sheet.Range("A2:A3").Merge();
            sheet.Range("B2:B3").Merge();
        });

        Assert.Equal("? amount-merged cell-B2, amount-merged cell-B3", Office.Outcome("payments", file));
        Assert.Equal("0003 10000 12-07; 0003 20000 12-08", Office.Outcome("payments", file, "cell-B2=10000 cell-B3=20000"));
    }

    [Fact]
    public void A_sheet_can_be_picked()
    {
        var file = Xlsx(book =>
        {
            book.Add("一稿", ["姓名", "数量"], ["张三", 10_000]);
            book.Add("二稿", ["姓名", "数量"], ["李四", 20_000]);
        });

        Assert.Equal(("? several-tables sheet", "李四 20000"), (Office.Outcome("roster", file), Office.Outcome("roster", file, "sheet=二稿")));
        Assert.Equal("张三 10000; 李四 20000", Office.Outcome("roster", file, "sheet=*"));
    }

    private static byte[] Roster(Action<IXLWorksheet> mark) =>
        Xlsx(book => mark(book.Add("名单", ["姓名", "获授数量", "工号"], ["赵一鸣", 180_000, "01"], ["钱二宝", 20_000, "02"], ["孙三妹", 30_000, "03"])));
}
