using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>The heading of one column, from one or more header rows.</summary>
internal sealed partial class ColumnHeading
{
    /// <param name="parts">The cells from the top down.</param>
    public ColumnHeading(IReadOnlyList<string> parts)
    {
        Parts = parts;
        Text = string.Join(' ', parts);
        Folded = CellText.Fold(CellText.Clip(Text, 200));
        var keys = parts
            .Where((p, i) => i == 0 || !IsUnit(p))
            .Select(p => Trimmings().Replace(CellText.Key(p.Split('#')[0]), ""))
            .Where(k => k.Length > 0)
            .ToList();

        // A heading in two languages, 姓名 Name, is known by its Chinese. Brackets can be part of a name, as in 交易金额(收入).
        Keys =
            keys.Count == 0
                ? []
                :
                [
                    .. new[] { string.Concat(keys), keys[^1], CellText.Letters(Folded) }
                        .SelectMany(k => new[] { k, string.Concat(k.Where(c => c > 127)) })
                        .Where(k => k.Length > 0)
                        .Distinct(),
                ];
    }

    public IReadOnlyList<string> Parts { get; }

    public string Text { get; }

    public string Folded { get; }

    public string[] Keys { get; }

    /// <summary>The unit that the lowest part gives, or else one above it.</summary>
    public UnitOfMeasure? Unit =>
        Parts.Reverse().Select(p => UnitOfMeasure.Parse(CellText.Fold(p)) ?? UnitOfMeasure.InHeading(p)).FirstOrDefault(m => m is not null);

    /// <summary>（10,000） is a unit, and a bare 10,000 is a figure.</summary>
    public static bool IsUnit(string text) =>
        !new SheetCell(text).IsFigure
        && CellText.Fold(text).Trim('(', ')').Replace("单位:", "", StringComparison.Ordinal) is var word
        && (word is "元/股" or "没有单位" || UnitOfMeasure.Parse(word) is not null);

    /// <summary>One of the two sides into which a heading above it is split, such as before and after.</summary>
    public static bool IsSide(string text) => Side().IsMatch(CellText.Key(text));

    [GeneratedRegex("^(?:(?:追溯)?(?:调整|重述|更正)[前后]|合并[数报表]*|母公司[数报表]*|restated|consolidated|parent)$")]
    private static partial Regex Side();

    // A year before a heading and a unit after it say nothing about which column it is.
    [GeneratedRegex("^20[0-9]{2}(?:年度?)?(?=.{2})|(?<=.{2})(?:单位)?(?:[万亿千][股份元]|[万元]|10k|必填|选填)$|(?<=数量?)(?:单位)?[股份]$")]
    private static partial Regex Trimmings();
}
