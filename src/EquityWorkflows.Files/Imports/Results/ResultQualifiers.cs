using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>What says that figures are not the audited, consolidated ones of a whole year.</summary>
internal static partial class ResultQualifiers
{
    public static Qualifier Forecast { get; } =
        new("not-final", new("表明这可能不是经审计的年度数据", "suggests that these are not the audited figures of a year"), Unaudited().IsMatch);

    public static Qualifiers All { get; } =
        new(
            Void(),
            FigureQualifiers.PartOfYear,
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

    private static bool IsParentAlone(string text) => Parent().IsMatch(text) && !Group().IsMatch(text);

    [GeneratedRegex(
        "未经?审[计定]|审计前|预[计测告算估]|快报|初步|备考|模拟|估[计算]|目标|管理报表|unaudited|forecast|budget|estimate|preliminary|proforma|(?<=20[0-9]{2})[ef](?![a-z])"
    )]
    private static partial Regex Unaudited();

    [GeneratedRegex("(?<!归属于?|归)母公司|单体|个别报表|本部|分部|parent(?!_?net)(?<!attributableto[a-z]*)|standalone")]
    private static partial Regex Parent();

    [GeneratedRegex("合并(?![及与和]母公司)|consolidated")]
    private static partial Regex Group();

    [GeneratedRegex("作废|草稿|待[定审确]|暂定|draft")]
    private static partial Regex Void();
}
