using System.Globalization;
using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>The qualifiers that several kinds of import share.</summary>
internal static partial class FigureQualifiers
{
    public static Qualifier Currency { get; } = new("measure-wrong", new("表明金额不是人民币", "suggests that the amounts are not in yuan"), Foreign().IsMatch);

    public static Qualifier PartOfYear { get; } = new("other-period", new("表明这不是全年的数据", "suggests that this is not for a whole year"), IsPartOfYear);

    public static Qualifier Superseded { get; } =
        new(
            "not-final",
            new("表明这不是最终的数据", "suggests that these are not the final figures"),
            text => Before().IsMatch(text) && !After().IsMatch(text),
            Places.Title | Places.Heading | Places.Cell
        );

    public static Qualifier Estimate { get; } =
        new("not-final", new("表明这可能只是预计的数据", "suggests an estimate, and not what happened"), Estimated().IsMatch);

    public static Qualifier OtherYear(int? year) =>
        new("other-period", new($"表明这不是 {year} 年度的数据", $"suggests that this is not for {year}"), text =>
            year is { } wanted && YearsIn(text) is var years && (years.Count > 0 ? !years.Contains(wanted) : LastYear().IsMatch(text))
        );

    /// <summary>The years that a folded line is about: not the one in a plan's or a rule's name, nor the day on which it was drawn up.</summary>
    public static List<int> YearsIn(string text)
    {
        var spans = Span().Matches(text).Select(span => span.Groups["year"].Value).Where(year => year.Length > 0);
        var named = Year().Matches(Incidental().Replace(Span().Replace(text, "|"), "|")).Select(year => year.Groups["year"].Value);
        return [.. spans.Concat(named).Select(year => int.Parse(year, CultureInfo.InvariantCulture)).Distinct()];
    }

    private static bool IsPartOfYear(string text) =>
        Part().IsMatch(text) || Span().Matches(text).Any(span => span.Groups["from"].Value != "1" || span.Groups["to"].Value != "12");

    [GeneratedRegex("美[元金]|港[元币]|欧元|日元|英镑|新加坡元|新台币|澳元|加元|外币$|(?<![a-z])(?:usd|hkd|eur|jpy|gbp|sgd)(?![a-z])|us\\$|hk\\$")]
    private static partial Regex Foreign();

    [GeneratedRegex(
        "半年|季度|[一二三四1-4]季|中[期报]|月度|前[0-9一二三四五六七八九十]+个?月|(?<![a-z])(?:q[1-4]|h[12]|[369]m)(?![a-z0-9])|年初至|截[至止](?:20[0-9]{2}年)?(?:[1-9]|1[01])月|interim|quarter|half-?year|ytd|ttm"
    )]
    private static partial Regex Part();

    // 2025年1-9月, and 2025-01-01至2025-06-30.
    [GeneratedRegex(
        @"(?:(?<year>20[0-9]{2})[年./-]?\(?|(?<![0-9.-]))0?(?<from>1[0-2]|[1-9])(?:(?:[月./-][0-9]{1,2}日?|月)?[-—–~至到]+(?:20[0-9]{2}[年./-])0?(?<to>1[0-2]|[1-9])(?![0-9])|(?:月(?:[0-9]{1,2}日)?)?[-—–~至到]+0?(?<to>1[0-2]|[1-9])月)"
    )]
    private static partial Regex Span();

    [GeneratedRegex("(?<![0-9a-z])(?:fy)?(?<year>20[0-9]{2})(?![0-9])|(?<=year|fy|for)(?<year>20[0-9]{2})(?![0-9])")]
    private static partial Regex Year();

    [GeneratedRegex(
        @"20[0-9]{2}年?度?(?:[^0-9]{0,16}?(?:计划|plan)|修订|版|入职|加入|起|[^0-9]{0,6}大会|[^0-9]{0,6}股东会)|20[0-9]{2}[年./-][0-9]{1,2}(?![0-9])|《[^》]*》|[〔\[]20[0-9]{2}[〕\]]"
    )]
    private static partial Regex Incidental();

    [GeneratedRegex("未经?审[计定]|审计前|预[计测估]|初步|模拟|估[计算]|暂估|unaudited|forecast|estimate|expected|preliminary")]
    private static partial Regex Estimated();

    [GeneratedRegex("上一?年|去年|前一?年|往年|上期|lastyear|prioryear|previous")]
    private static partial Regex LastYear();

    [GeneratedRegex("(?:调整|重述|更正|修订|变更)前|初稿|旧版|原名单|讨论稿|测算|征求意见|before|^old$")]
    private static partial Regex Before();

    [GeneratedRegex("(?:调整|重述|更正|修订|变更)前?后|after")]
    private static partial Regex After();
}
