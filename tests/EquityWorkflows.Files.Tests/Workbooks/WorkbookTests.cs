using ClosedXML.Excel;

namespace EquityWorkflows.Files.Tests;

public class WorkbookTests
{
    private static readonly PrintColumn[] Columns =
    [
        new("工号", "Id", ColumnKind.Id),
        new("姓名", "Name"),
        new("数量", "Shares", ColumnKind.WanShares, 2),
        new("比例", "Ratio", ColumnKind.Percent),
        new("日期", "Date", ColumnKind.Date),
    ];

    [Fact]
    public async Task Numbers_are_numeric_and_ids_are_text()
    {
        List<PrintRow> rows = [PrintRow.Of("0001", "张三", 235_826, 0.12345m, new DateOnly(2022, 6, 6)), PrintRow.Of("0002", "李四", 100)];
        var sheet = await OpenAsync([.. rows, PrintRow.Sum(new("合计", "Total"), Columns, rows)]);

        Assert.Equal<XLCellValue>(["0001", "张三", 23.5826, 0.12345, new DateTime(2022, 6, 6)], sheet.Row(3).Cells(1, 5).Select(c => c.Value));
        Assert.Equal(("数量（万股）", 23.5926), (sheet.Cell("C2").GetText(), sheet.Cell("C5").GetDouble()));
        Assert.Equal(["0001", "张三", "23.58", "12.35%", "2022-06-06"], Columns.Select((c, i) => c.Print(rows[0][i], Language.Zh)));
    }

    [Theory]
    [InlineData("=HYPERLINK(\"https://example.com\")")]
    [InlineData("+1")]
    [InlineData("@SUM(A1)")]
    [InlineData("</t></is><f>1</f>")]
    public async Task Text_never_becomes_a_formula(string words)
    {
        var cell = (await OpenAsync([PrintRow.Of("1", words + "\u0001")])).Cell("B3");

        Assert.Equal((false, words, "@"), (cell.HasFormula, cell.GetText(), cell.Style.NumberFormat.Format));
    }

    [Fact]
    public async Task The_header_is_frozen_and_printed_on_every_page()
    {
        var sheet = await OpenAsync([]);

        Assert.Equal(
            (2, 2, 1, XLPaperSize.A4Paper),
            (sheet.SheetView.SplitRow, sheet.PageSetup.FirstRowToRepeatAtTop, sheet.PageSetup.PagesWide, sheet.PageSetup.PaperSize)
        );
    }

    private static async Task<IXLWorksheet> OpenAsync(PrintRow[] rows)
    {
        var name = Text.Plain("A&B's [plan]/1");
        return new XLWorkbook(new MemoryStream(await new Workbook(name, [new(name, name, Columns, rows)]).ToXlsxAsync(Language.Zh))).Worksheet(1);
    }
}
