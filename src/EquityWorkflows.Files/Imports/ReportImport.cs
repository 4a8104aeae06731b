using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>Reads report dates, also as the exchanges list them: first booked, each change, and published.</summary>
internal static partial class ReportImport
{
    private const string Day = "(披露)?(日期|时间|日)?";
    private const string Both = "both";

    public static TableColumn Kind { get; } =
        new(
            "report",
            new("报告类型", "Report"),
            "(定期)?报告(类型|类别|种类)|report(kind|type)?|kind",
            "(定期)?报告(名称)?|公告(类型|名称|标题)|类型|事项|type"
        )
        {
            Reveals = values => values.All(value => KindsIn(CellText.Fold(value.Text)).Count > 0 && !value.IsFigure),
        };

    public static TableColumn Period { get; } = new("period", new("报告期", "Period"), "报告期间?|期间|(报告|会计)?年度|(reporting)?period|year");

    public static TableColumn On { get; } =
        new(
            "date",
            new("披露日期", "Published on"),
            $"实际{Day}|publishedon|publicationdate",
            "(披露|公告|发布)(日期|时间|日)|published",
            $"(最新|当前|现|变更后)预约{Day}|(预约|预计|拟|计划){Day}|日期|date|on"
        );

    public static TableColumn Booked { get; } =
        new("booked", new("首次预约日期", "First booked"), $"(首次|最初|原|原定)(预约)?{Day}|(first|originally)?booked(on|date|for)?", $"预约{Day}");

    private static TableColumn[] Changes { get; } =
    [Change(1, '一', $"|[初首]次变更{Day}|变更后?{Day}"), Change(2, '二', $"|再次变更{Day}"), Change(3, '三', "")];

    private static TableShape Shape { get; } =
        new(
            "reports",
            [
                [Booked, On],
            ],
            [Kind, Period, .. Changes]
        )
        {
            ReadsRowsAs = true,
        };

    private static Qualifiers Qualifiers { get; } =
        new(Moved(), new Qualifier("row-status", new("可能不是报告本身的披露", "may not be the report's own publication"), AboutAReport().IsMatch, Places.Cell))
        {
            Prose = [Kind],
            Describes = OfDisclosure(),
        };

    public static IReadOnlyList<Report> Read(byte[] file, SheetReading reading)
    {
        var table = SheetTable.Read(file, Shape, reading);
        table.PassOver(row => row.UnlessFilled([Booked, On, .. Changes]));
        var repeats = new RepeatedRows<(ReportKind, string)>();
        List<Report> reports = [];
        foreach (var row in table.Certain(Qualifiers))
        {
            List<DateOnly?> dates = [.. Changes.OrderBy(change => row.Header[change]).Prepend(Booked).Append(On).Where(row.Has).Select(row.Date)];
            foreach (var (kind, words) in dates.Count > 0 && dates[^1] is not null ? Named(row) : [])
            {
                var report = new Report(kind, dates[^1]!.Value, row.Has(Booked) && dates[0] != dates[^1] ? dates[0] : null);
                var period = PeriodOf(row, words, report);
                report = period == report.PeriodOrDefault() ? report : report with { Period = period };
                if (
                    repeats.IsNew(
                        (kind, report.PeriodOrDefault()),
                        row,
                        row.Header[Naming(row)],
                        () => Text.Plain(report.PeriodOrDefault() + " ") + kind.Name(),
                        report
                    )
                )
                {
                    reports.Add(report);
                }
            }
        }

        return table.Finish(reports);
    }

    /// <summary>Any column of dates that is not known to be something else may be a change.</summary>
    private static TableColumn Change(int number, char numeral, string others) =>
        new($"change-{number}", new($"第{numeral}次变更日期", $"Change {number}"), $"第?[{numeral}{number}]次变更{Day}{others}")
        {
            Fits = cell => SheetDates.Written(cell) is not null,
            Unlike = NotAChange(),
            IsSought = true,
        };

    private static TableColumn Naming(TableRow row) => row.Header.Has(Kind) ? Kind : Period;

    private static List<ReportKind> KindsIn(string words)
    {
        List<ReportKind> kinds =
        [
            .. Kinds().Matches(words).SelectMany(m => Enum.GetValues<ReportKind>().Where(k => m.Groups[k.ToString()].Success)).Distinct(),
        ];
        return kinds.FindAll(k => k >= ReportKind.Forecast) is [_, ..] early ? early : kinds;
    }

    /// <summary>The reports that a row is about, each with the words that give its period. With no column for them, the section or title names them.</summary>
    private static List<(ReportKind Kind, string Words)> Named(TableRow row)
    {
        var around = row.Header.Titles.Prepend(row.Section)
            .Append(row.Header.Sheet.Name)
            .Select(line => CellText.Fold(line ?? ""))
            .FirstOrDefault(line => KindsIn(line).Count > 0)
            ?? "";
        var words = row.Header.Has(Naming(row)) ? Words(row, Naming(row)) : around;
        var parts = And()
            .Split(words)
            .Where(part => KindsIn(part).Count == 1)
            .Select(part => (Kind: KindsIn(part)[0], Words: part))
            .DistinctBy(part => part.Kind)
            .ToList();
        if (row.ReadAs == Both && parts.Count > 1)
        {
            return parts;
        }

        if (Choices.Of<ReportKind>().Find(row.ReadAs ?? "") is { } told)
        {
            return [(told, parts.Find(part => part.Kind == told).Words ?? words)];
        }

        if (parts.Count <= 1 && KindsIn(words) is [var kind])
        {
            return [(kind, Words(row, Period) + " " + words)];
        }

        var shown = CellText.Clip(row[Naming(row)].Text);
        SheetOption[] both = parts.Count > 1 ? [Answer.Reading(Both, new("所列各报告同日披露", "each report that it names, on the same day"))] : [];
        row.Doubt(
            row.Header[Naming(row)],
            new("report-unknown", new($"从“{shown}”无法确定这一行是哪一种报告。", $"\"{shown}\" does not name one kind of report. Which is this row?")),
            [.. both, .. Enum.GetValues<ReportKind>().Select(k => Answer.Reading(k.Code(), k.Name()))]
        );
        return [];
    }

    private static string? PeriodOf(TableRow row, string words, Report report)
    {
        if (report.Kind >= ReportKind.Forecast)
        {
            return row.Header.Has(Kind) ? row.OptionalText(Period) : null;
        }

        var usual = report.PeriodOrDefault();
        var year = Year().Match(words) is { Success: true } match ? match.Value : usual[..4];
        return year
            + (
                report.Kind == ReportKind.Quarterly && Quarter().Match(words) is { Success: true } quarter
                    ? (quarter.Groups["first"].Success ? "Q1" : "Q3")
                    : usual[4..]
            );
    }

    // A period may be written as its last day.
    private static string Words(TableRow row, TableColumn column) =>
        SheetDates.Parse(row[column], row.Header.Sheet.From1904, out var end) is null
            ? $"{end.Year}"
                + (end.Month, end.Day) switch
                {
                    (3, 31) => "q1",
                    (6, 30) => "h1",
                    (9, 30) => "q3",
                    (12, 31) => "年报",
                    _ => "",
                }
            : CellText.Fold(CellText.Clip(row[column].Text));

    [GeneratedRegex(
        "(?<Forecast>预告|forecast)|(?<Flash>快报|flash)|(?<HalfYear>半年[度报]?报?|中报|中期|half-?year|semi-?annual|interim|h1)|(?<Quarterly>季|quarter|q[13])|(?<Annual>年报|年度报告|annual)"
    )]
    private static partial Regex Kinds();

    [GeneratedRegex("(?<first>[一1]季|q1|first)|[三3]季|q3|third")]
    private static partial Regex Quarter();

    [GeneratedRegex("20[0-9]{2}")]
    private static partial Regex Year();

    [GeneratedRegex("报告期|截止|期末|董事会|股东|会议|更新|导出|录入|上市|上年|去年|[窗敏]|period|updated")]
    private static partial Regex NotAChange();

    [GeneratedRegex("取消|作废|延期|延[至到]|推迟|顺延|提前[至到]|改[至到为期]|变更[为至]|调整[为至]|待定|postponed|moved|cancel")]
    private static partial Regex Moved();

    [GeneratedRegex("问询|回复|说明会|更正|修订|补充|英文|提示性")]
    private static partial Regex AboutAReport();

    [GeneratedRegex("状态|是否|类[型别]|status|type")]
    private static partial Regex OfDisclosure();

    [GeneratedRegex("及|和|暨|与|、|\\+|&|and")]
    private static partial Regex And();
}
