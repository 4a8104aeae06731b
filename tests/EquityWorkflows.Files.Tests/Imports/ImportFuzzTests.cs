using System.Globalization;
using static EquityWorkflows.Files.Tests.Sheets;

namespace EquityWorkflows.Files.Tests;

/// <summary>Any input gives a result or a refusal that names its cause in both languages.</summary>
public class ImportFuzzTests
{
    private static readonly PlanTerms Terms = Plan("shuaifeng-2021");

    private static readonly string[] Headers =
    [
        "工号|姓名|数量|入职日期|邮箱",
        "姓名|得分|等级",
        "单位|完成率",
        "工号|金额（亿元）|日期",
        "姓名|原因|日期",
        "公司|指标|年度|数值",
        "|2021|2022年营业收入",
        "报告类型|报告期|首次预约|披露日期",
        "日期|收盘价",
    ];

    private static readonly string[] Pieces =
    [
        "",
        "",
        "0",
        "1",
        "0001",
        "2022",
        "9999999999999999",
        "0.0000000000000000000000000001",
        ".",
        ",",
        "-",
        "/",
        "万",
        "亿",
        "股",
        "元",
        "%",
        "E+17",
        "年",
        "月",
        "日",
        "(",
        ")",
        "\"",
        "'",
        " ",
        "１",
        "٣",
        "张三",
        "合计",
        "小计",
        "预留",
        "注：",
        "单位：",
        "一、",
        "A",
        "退休",
        "年报",
        "营业收入",
        "净资产收益率",
        "本公司",
        "2022-06-06",
        "0001-01-01",
        "T23:59+14:00",
        "#N/A",
        "@",
        "\ud83d\ude00",
        "<table>",
        "姓名",
    ];

    private static readonly Func<byte[], int>[] Readers =
    [
        f => Imports.Roster(f).Count,
        f => Imports.Ratings(f, People, Terms.Ratings, 2022).Count,
        f => Imports.UnitResults(f, ["张三"], Terms.Ratings with { Unit = Terms.Ratings.Person }).Count,
        f => Imports.Payments(f, People).Count,
        f => Imports.Leavers(f, People).Count,
        f => Imports.Results(f, [Terms]).Count,
        f => Imports.Results(f, [Terms]).Count,
        f => Imports.Reports(f).Count,
        f => Imports.ClosingPrices(f, MarketCalendar.Shipped).Count,
    ];

    [Fact]
    public void Random_headers_and_cells()
    {
        var random = new Random(4);
        string Cell() => string.Concat(random.GetItems(Pieces, random.Next(2) == 0 ? 1 : random.Next(5)));
        for (var i = 0; i < 2_700; i++)
        {
            var header = string.Join('|', Headers[i % Headers.Length].Split('|').Select(h => random.Next(8) == 0 ? h + Cell() : h));
            var rows = Enumerable.Range(0, random.Next(1, 5)).Select(_ => string.Join('|', Enumerable.Range(0, random.Next(1, 6)).Select(_ => Cell())));
            var table = string.Join('⏎', rows.Prepend(header).Prepend(Cell()));
            ResultOrRefusal(Readers[i % Readers.Length], Paste(table), table);
        }
    }

    [Theory]
    [InlineData("gb18030-title-wan-total.csv")]
    [InlineData("utf16-tabs-thousands.txt")]
    [InlineData("merged-sections-subtotal.xlsx")]
    [InlineData("merged-sections-subtotal.xls")]
    public void Damaged_files(string name)
    {
        var (random, sample) = (new Random(4), Sample(name));
        for (var i = 0; i < 150; i++)
        {
            var file = sample[..(i % 5 == 0 ? random.Next(1, sample.Length) : sample.Length)];
            for (var changes = random.Next(1, 6); changes > 0; changes--)
            {
                file[random.Next(file.Length)] = (byte)random.Next(256);
            }

            ResultOrRefusal(Readers[0], file, $"{name}, round {i}");
        }
    }

    [Fact]
    public void Amounts_and_dates_keep_their_value_however_they_are_written()
    {
        var random = new Random(4);
        string[] dates = ["yyyy-MM-dd", "yyyy/M/d", "yyyyMMdd", "yyyy年M月d日", "yyyy.M.d", "yyyy/M/d 0:00", "d MMM yyyy"];
        for (var i = 0; i < 500; i++)
        {
            var (yuan, day) = (random.NextInt64(1, 100_000_000_000) / 100m, new DateOnly(2000, 1, 1).AddDays(random.Next(15_000)));
            var amount = random
                .GetItems<FormattableString>([$"{yuan}", $"{yuan:N2}元", $"{yuan / 10_000}万", $"￥{yuan / 100_000_000:0.##########}亿元"], 1)[0]
                .ToString(CultureInfo.InvariantCulture);
            var date =
                i % 8 == 7
                    ? $"{day.DayNumber - new DateOnly(1899, 12, 30).DayNumber}"
                    : day.ToDateTime(default).ToString(dates[i % 8], CultureInfo.InvariantCulture);
            var row = string.Concat($"{amount}\t{date}".Select(c => i % 3 == 0 && c is >= '!' and <= '~' ? (char)(c + 0xFEE0) : c));

            Assert.Equal(new("0001", yuan, day), Assert.Single(Imports.Payments(Paste($"姓名|金额|日期⏎张三|{row}"), People)));
        }
    }

    private static void ResultOrRefusal(Func<byte[], int> read, byte[] file, string input)
    {
        var thrown = Record.Exception(() => Assert.True(read(file) > 0));
        Assert.True(
            thrown is null || (thrown is RefusedException { Problems: [_, ..] all } && all.All(p => p.Code.Length > 0 && p.Message.Zh != p.Message.En)),
            $"{input}: {thrown}"
        );
    }
}
