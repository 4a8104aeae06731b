using System.IO.Compression;
using System.Text;
using static EquityWorkflows.Files.Tests.Sheets;

namespace EquityWorkflows.Files.Tests;

public class RosterImportTests
{
    [Theory]
    [InlineData("clean.csv")]
    [InlineData("gb18030-title-wan-total.csv")]
    [InlineData("merged-sections-subtotal.xlsx")]
    [InlineData("merged-sections-subtotal.xls")]
    [InlineData("utf16-tabs-thousands.txt")]
    public void Every_form_of_the_sample_gives_the_same_people(string name)
    {
        var lines = Imports.Roster(Sample(name));

        Assert.Equal((93, 5_485_826), (lines.Count, lines.Sum(l => l.Shares)));
        Assert.Equal(
            Imports.Roster(Sample("clean.csv")).Select(l => (l.Id, l.Name, l.Email, l.Unit, l.Shares)),
            lines.Select(l => (l.Id, l.Name, l.Email, l.Unit, l.Shares))
        );
    }

    [Theory]
    [InlineData("refuse-duplicate-id.csv", "id-repeated")]
    [InlineData("refuse-id-mangled-by-excel.csv", "id-mangled")]
    [InlineData("refuse-total-disagrees.csv", "total-disagrees")]
    public void A_damaged_sample_is_refused_by_cause(string name, string code) =>
        Assert.All(Assert.Throws<RefusedException>(() => Imports.Roster(Sample(name))).Problems, p => Assert.Equal(code, p.Code));

    [Theory]
    [InlineData(" SHARES |Employee ID|Full Name⏎180000|0001|张三⏎25000|0002|李四")]
    [InlineData("序号|工 号|姓　名|获授的限制性股票数量（万股）|占授予总量的比例⏎1|0001|张 三|18.00|87.80%⏎2|0002|李四|2.50|12.20%⏎合计|||20.50|100%")]
    [InlineData("激励对象名单⏎编制单位：示例公司||单位：万股⏎工号|姓名|获授数量⏎0001|张三|18⏎0002|李四|2.5")]
    [InlineData("单位：万股||日期：2022年6月6日⏎工号|姓名|获授数量⏎0001|张三|18⏎0002|李四|2.5")]
    [InlineData("||单位：万股⏎工号|姓名|获授数量⏎0001|张三|18⏎0002|李四|2.5")]
    [InlineData("工号|姓名|获授数量⏎||（万股）⏎0001|张三|18⏎0002|李四|2.5")]
    [InlineData("工号|姓名|获授数量⏎0001|张三|18⏎0002|李四|2.5⏎注：上表数量单位为万股。")]
    [InlineData("工号|姓名|数量⏎0001|张三|18万股⏎0002|李四|25,000股")]
    [InlineData("工号|姓名|数量⏎０００１|张三|１８０，０００⏎'0002|李四|25 000")]
    [InlineData("工号|姓名|数量⏎=\"0001\"|张三|180000.00⏎0002|李四|25000.0")]
    [InlineData("工號|姓名|獲授數量（萬股）⏎0001|张三|18⏎0002|李四|2.5")]
    [InlineData("工号|姓名|获授数量（万份）⏎0001|张三|18⏎0002|李四|2.5")]
    [InlineData("工号|姓名|获授数量（万股/万份）⏎0001|张三|18⏎0002|李四|2.5")]
    [InlineData("工号|姓名|获授数量（股/份）⏎0001|张三|180000⏎0002|李四|25000")]
    [InlineData("工号 ID|姓名 Name|获授数量 Shares⏎0001|张三|180000⏎0002|李四|25000")]
    [InlineData("工号|姓名|本次获授|⏎||数量（万股）|占比⏎0001|张三|18|88%⏎0002|李四|2.5|12%")]
    [InlineData(
        "工号|姓名|数量⏎一、董事、高级管理人员⏎0001|张三|180000⏎小计||180000⏎⏎二、核心骨干（1人）||25000⏎0002|李四|25000⏎预留部分||50000⏎合　计||255000⏎制表人：赵六|审核人：钱七"
    )]
    [InlineData("工号|姓名|数量⏎0001|张三|180000⏎第1页，共2页⏎工号|姓名|数量⏎0002|李四|25000⏎合计（2人）||205000")]
    [InlineData("工号|姓名|数量⏎0001|张三|180000⏎0002|李四|25000⏎首次授予合计||205000⏎预留||45000⏎总计||250000")]
    [InlineData("序号|工号|姓名|数量⏎1|0001|张三|180000⏎2|0002|李四|25000⏎3⏎4")]
    [InlineData("序号|工号|姓名|数量|占比⏎1|0001|张三|180000|88%⏎2|0002|李四|25000|12%⏎|||205000|100%")]
    [InlineData("序号|工号|姓名|数量|占比⏎1|0001|张三|180000|88%⏎2|0002|李四|25000|12%⏎3||||0.00%")]
    [InlineData("工号;姓名;数量⏎0001;张三;180,000⏎0002;李四;25,000")]
    [InlineData("工号，姓名，数量⏎0001，张三，180000⏎0002，李四，25000")]
    [InlineData("sep=;⏎id;name;shares⏎0001;张三;180000⏎0002;李四;25000")]
    [InlineData("工号,姓名,\"获授数量\n（万股）\"⏎0001,张三,18⏎0002,李四,2.5")]
    [InlineData("<html><table><tr><th>工号</th><th>姓名</th><th>数量</th></tr><tr><td>0001<td>张三<td>180,000<tr><td>0002<td>李四<td>25000</table>")]
    public void A_table_as_people_make_it_reads_as_the_clean_one(string table) =>
        Assert.Equal([("0001", "张三", 180_000L), ("0002", "李四", 25_000L)], Imports.Roster(Paste(table)).Select(l => (l.Id, l.Name, l.Shares)));

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(54936, false)]
    public void Each_encoding_gives_the_same_names(int codePage, bool mark)
    {
        TextEncodings.Register();
        var file = Encoding.GetEncoding(codePage).GetBytes((mark ? "\uFEFF" : "") + "工号,姓名,数量\n01,刘䶮,100\n");

        Assert.Equal(new RosterLine("01", "刘䶮", 100), Assert.Single(Imports.Roster(file)));
    }

    [Theory]
    [InlineData("姓名|数量⏎张三|100⏎张 三|200", "name-repeated")]
    [InlineData("工号|姓名|数量⏎1|张三|100.5", "shares-fraction")]
    [InlineData("工号|姓名|数量（万股）⏎1|张三|1.23456", "shares-fraction")]
    [InlineData("工号|姓名|数量⏎1|张三|18.000", "number-ambiguous")]
    [InlineData("工号|姓名|数量⏎1|张三|-5⏎2|李四|⏎3||7", "shares-out-of-range value-missing value-missing")]
    [InlineData("工号|姓名|数量⏎1|张三|#N/A", "cell-error")]
    [InlineData("工号|姓名|数量⏎1|张三|100元", "measure-wrong")]
    [InlineData("工号|姓名|数量⏎110101199003071000|张三|100", "id-mangled")]
    [InlineData("工号|姓名|数量⏎1|张三|100⏎小计||150⏎2|李四|200⏎合计||300", "total-disagrees")]
    [InlineData("姓名|职务|数量（万股）⏎张三|董事|18⏎核心骨干（83人）||400⏎合计||418", "group-not-listed")]
    [InlineData("工号|姓名|获授限制性股票数量|获授股票期权数量⏎1|张三|100|200", "column-ambiguous")]
    [InlineData("工号,姓名,数量⏎1,张三,180,000", "row-too-wide")]
    [InlineData("工号|姓名|数量|邮箱⏎1|张三|100|张三", "email-invalid")]
    [InlineData("工号|姓名⏎1|张三", "column-missing")]
    [InlineData("工号|姓名|数量", "no-rows")]
    [InlineData(" ", "file-empty")]
    public void What_is_ambiguous_or_damaged_is_refused(string table, string codes) => Assert.Equal(codes, Codes(() => Imports.Roster(Paste(table))));

    [Fact]
    public void Every_problem_names_its_sheet_row_and_column()
    {
        var file = Xlsx(book =>
        {
            book.Add("封面", ["2022 年限制性股票激励计划"]);
            book.Add("名单", ["工号", "姓名", "数量"], ["01", "张三", 0.5], ["01", "李四", 100], [123456789012345678d, "王五", 100]);
        });

        Assert.Equal(
            [("shares-fraction", "工作表“名单”第 2 行 C 列"), ("id-repeated", "工作表“名单”第 3 行 A 列"), ("id-mangled", "工作表“名单”第 4 行 A 列")],
            Assert.Throws<RefusedException>(() => Imports.Roster(file)).Problems.Select(p => (p.Code, p.Place.Value.Zh))
        );
    }

    [Fact]
    public void Formats_and_merged_cells_mean_what_they_show()
    {
        var file = Xlsx(book =>
        {
            var sheet = book.Add(
                "名单",
                ["单位", "工号", "姓名", "数量（万股）", "入职日期"],
                ["子公司甲", 1, "张三", 23.5826, new DateTime(2020, 1, 2)],
                ["", 2, "李四", 0.07, 44718]
            );
            sheet.Range("A2:A3").Merge();
            sheet.Range("B2:B3").Style.NumberFormat.Format = "0000";
        });

        Assert.Equal(
            [
                new("0001", "张三", 235_826, Unit: "子公司甲", HiredOn: new(2020, 1, 2)),
                new RosterLine("0002", "李四", 700, Unit: "子公司甲", HiredOn: new(2022, 6, 6)),
            ],
            Imports.Roster(file)
        );
    }

    [Fact]
    public void Two_sheets_with_a_roster_are_refused() =>
        Assert.Equal(
            "several-tables",
            Codes(() =>
                Imports.Roster(
                    Xlsx(book =>
                    {
                        book.Add("首次", ["姓名", "数量"], ["张三", 100]);
                        book.Add("预留", ["姓名", "数量"], ["李四", 100]);
                    })
                )
            )
        );

    [Fact]
    public void One_row_past_the_limit_is_refused() =>
        Assert.Equal(
            "too-many-rows",
            Codes(() => Imports.Roster(Paste("id|name|shares⏎" + string.Concat(Enumerable.Range(0, FileLimits.Rows + 1).Select(i => $"{i}|a|1\n")))))
        );

    [Fact]
    public void A_small_file_that_unpacks_past_the_limit_is_refused()
    {
        var stream = new MemoryStream();
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Create))
        using (var part = zip.CreateEntry("xl/sharedStrings.xml", CompressionLevel.Fastest).Open())
        {
            var block = new byte[1 << 20];
            for (var written = 0L; written <= FileLimits.UnpackedBytes; written += block.Length)
            {
                part.Write(block);
            }
        }

        Assert.Contains("unpacks", Assert.Throws<RefusedException>(() => Imports.Roster(stream.ToArray())).Message, StringComparison.Ordinal);
    }
}
