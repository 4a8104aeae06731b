using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

internal enum Dimension
{
    Any,
    Shares,
    Yuan,
    Percent,
    ForeignMoney,
}

/// <summary>A unit of measure, such as 万股: what it counts, and what a figure in it is multiplied by.</summary>
internal readonly partial record struct UnitOfMeasure(Dimension Dimension, decimal Scale)
{
    private const string Multiple = "百万|千万|十万|万|亿|千|百|10,?000|10k|1,?000|'?000|tenthousand|thousand|million|billion|wan";
    private const string Currency = "人民币|rmb|cny|¥|￥";
    private const string Unit =
        $"(?:in)?(?<yuan>{Currency})?(?:(?<multiple>{Multiple})s?(?:of)?)?"
        + $"(?:(?<shares>股|份|shares?|options?)|(?<foreign>美元|港元|港币|欧元|usd|hkd|eur)|(?<yuan>元|yuan|{Currency})(?:人民币)?|(?<percent>%))?";

    private static readonly int[] UsualScales = [1, 1_000, 10_000, 1_000_000, 100_000_000];

    public Text Name =>
        Scale switch
        {
            1 or 0.01m => Text.Plain(""),
            1_000 => new("千", "1,000 "),
            10_000 => new("万", "10,000 "),
            1_000_000 => new("百万", "1,000,000 "),
            100_000_000 => new("亿", "100,000,000 "),
            _ => Text.Plain(Show.Number(Scale) + " "),
        }
        + Dimension switch
        {
            Dimension.Shares => new("股", "shares"),
            Dimension.Yuan => new("元", "yuan"),
            Dimension.Percent => Text.Plain("%"),
            Dimension.ForeignMoney => new("外币", "foreign money"),
            _ => Text.Plain(""),
        };

    /// <summary>The unit that is the whole of a folded text, if it is one.</summary>
    public static UnitOfMeasure? Parse(string folded) => folded.Length is > 0 and < 30 && Whole().Match(folded) is { Success: true } match ? From(match) : null;

    /// <summary>The unit in a heading: 数量（万股）, 金额/万元, 数量 万股, shares_10k.</summary>
    public static UnitOfMeasure? InHeading(string heading)
    {
        var folded = CellText.Fold(CellText.Clip(heading, 200));
        return Separators().Split(PerShare().Replace(folded, "")).Skip(1).Select(Scaled).FirstOrDefault(m => m is not null)
            ?? (Embedded().Match(folded) is { Success: true } match ? Parse(match.Value) : null);
    }

    /// <summary>The units that a title or note declares: 单位：万股, 名单（万股）, or any other multiple with no number before it. A figure such as 共548万股 declares nothing.</summary>
    public static IEnumerable<UnitOfMeasure> InLine(string line)
    {
        var folded = PerShare().Replace(CellText.Fold(CellText.Clip(line, 400)), "");
        var declared = Declared().Matches(folded).SelectMany(m => Separators().Split(m.Groups["units"].Value));
        return declared.Prepend(folded).Concat(Unnumbered().Matches(folded).Select(m => m.Value)).Select(Scaled).OfType<UnitOfMeasure>().Distinct();
    }

    /// <summary>The units that a person may say a column is in.</summary>
    public static SheetOption[] Options(Dimension dimension) =>
        [
            .. UsualScales
                .Take(dimension == Dimension.Shares ? 3 : UsualScales.Length)
                .Select(scale => new UnitOfMeasure(dimension, scale).Name)
                .Select(name => new SheetOption(name.Zh, name)),
        ];

    public bool Fits(Dimension wanted) => Dimension == wanted || Dimension == Dimension.Any;

    // 人民币 alone names a currency, and does not say whether the figures are in 元 or 万元.
    private static UnitOfMeasure? Scaled(string folded) => Currency.Split('|').Contains(folded) ? null : Parse(folded);

    private static UnitOfMeasure From(Match match) =>
        match.Groups["percent"].Success
            ? new(Dimension.Percent, 0.01m)
            : new(
                match.Groups["shares"].Success ? Dimension.Shares
                    : match.Groups["foreign"].Success ? Dimension.ForeignMoney
                    : match.Groups["yuan"].Success ? Dimension.Yuan
                    : Dimension.Any,
                match.Groups["multiple"].Value switch
                {
                    "" => 1,
                    "百" => 100,
                    "千" or "1000" or "1,000" or "000" or "'000" or "thousand" => 1_000,
                    "十万" => 100_000,
                    "百万" or "million" => 1_000_000,
                    "千万" => 10_000_000,
                    "亿" => 100_000_000,
                    "billion" => 1_000_000_000,
                    _ => 10_000,
                }
            );

    [GeneratedRegex($"^{Unit}$")]
    private static partial Regex Whole();

    [GeneratedRegex("(?:百万|千万|万|亿|千)(?:股|份|元|美元|港元)|[万亿%]$|(?:10k|thousands|millions)$")]
    private static partial Regex Embedded();

    [GeneratedRegex(@"[()\[\]【】/:;、。_]|,(?!000)|单位|币[种别]")]
    private static partial Regex Separators();

    [GeneratedRegex("(?<![0-9一二三四五六七八九十两数几上每百千万亿])(?:百万|千万|万|千|亿)(?:元|股(?![份东权票])|份|美元|港元)")]
    private static partial Regex Unnumbered();

    [GeneratedRegex("元/[股份]")]
    private static partial Regex PerShare();

    [GeneratedRegex(
        @"(?:单位均?[:为是]?|units?:)(?<units>.{1,40})|[(\[【](?=(?<units>[^)\]】]{1,20})[)\]】])|[以按](?<units>.{1,8}?)(?:为(?:计量)?单位|列示|列报|表示|填[列写报]|统?计)|(?:金额|数量|数据)均?[:为](?<units>[^0-9]{1,8})"
    )]
    private static partial Regex Declared();
}
