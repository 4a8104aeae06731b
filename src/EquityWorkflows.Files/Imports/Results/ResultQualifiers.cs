using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>What says that figures are not the audited, consolidated ones of a whole year.</summary>
internal static partial class ResultQualifiers
{
    public static Qualifier Forecast { get; } =
        new("not-final", new("表明这可能不是经审计的年度数据", "suggests that these are not the audited figures of a year"), text =>
            FigureQualifiers.Estimate.IsIn(text) || Unaudited().IsMatch(text)
        );

    public static Qualifiers All { get; } =
        new(
            Void(),
            FigureQualifiers.PartOfYear,
            FigureQualifiers.PartOfYear with
            {
                IsIn = MonthEnd().IsMatch,
                Where = Places.Title,
            },
            Forecast,
            FigureQualifiers.Superseded,
            FigureQualifiers.Currency,
            new(
                "parent-only",
                new("表明这只是母公司或个别单位的数据，而不是合并数据", "suggests the parent company or one unit alone, and not the consolidated figures"),
                IsParentAlone
            )
        )
        {
            Prose = [ResultColumns.Metric, ResultColumns.Unit],
        };

    /// <summary>A label is known by its words outside brackets. Anything in them that is not known to be harmless may make it another figure.</summary>
    public static bool HasAside(string label) =>
        Bracket()
            .Matches(CellText.Fold(CellText.Clip(label, 200)))
            .Select(aside => aside.Groups[1].Value)
            .Any(aside => !ColumnHeading.IsUnit(aside) && !Harmless().IsMatch(aside));

    private static bool IsParentAlone(string text) => Parent().IsMatch(text) && !Group().IsMatch(text);

    [GeneratedRegex("预[告算]|快报|备考|目标|管理报表|budget|proforma|(?<=20[0-9]{2}年?)[ef](?![a-z])")]
    private static partial Regex Unaudited();

    [GeneratedRegex("(?<!归属于?|归)母公司|[子分]公司|事业部|单体|个别报表|本部|分部|parent(?!_?net)(?<!attributableto[a-z]*)|standalone")]
    private static partial Regex Parent();

    [GeneratedRegex("合并(?![及与和]母公司)|consolidated")]
    private static partial Regex Group();

    [GeneratedRegex("作废|草稿|待[定审确]|暂定|draft")]
    private static partial Regex Void();

    // A statement is dated by its last month or day: 2025年9月, 2025-09-30, 2025年第9期.
    [GeneratedRegex(
        "(?<!(?:制表|编制|打印|导出|披露|公告|更新|审议)(?:日期|时间|日)?:?|[-—~至到])20[0-9]{2}(?:年第?|[./-])(?:0?[1-9]|1[01])(?![0-9]|月?[-—~至到](?:12月|20[0-9]{2}|0?[1-9](?![0-9])|[12][0-9](?![0-9]))|[月./][0-9]{1,2}(?<!3[01]|28)(?![0-9]))"
    )]
    private static partial Regex MonthEnd();

    [GeneratedRegex(@"[(\[【]([^)\]】]*)[)\]】]")]
    private static partial Regex Bracket();

    [GeneratedRegex(
        "^(?:[0-9]{6}(?:\\.[a-z]+)?|a|roe|1[-~至]12月|全年|[一二三四五六七八九十]+|注?[0-9]{1,2}|不含税)$|审计|审定|合并|调整|重述|更正|实际|[本上基][期年]|报告期|考核|基[准数]|填列|亏损|归|扣|加权|少数股东|单位|元|audited|actual|restated|consolidated"
    )]
    private static partial Regex Harmless();
}
