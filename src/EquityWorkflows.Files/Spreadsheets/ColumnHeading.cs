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
        var keys = parts.Where((p, i) => i == 0 || !IsUnit(p)).Select(p => Trimmings().Replace(CellText.Key(p), "")).Where(k => k.Length > 0).ToList();

        // A heading in two languages, 姓名 Name, is known by its Chinese.
        Keys =
            keys.Count == 0
                ? []
                :
                [
                    .. new[] { string.Concat(keys), keys[^1] }
                        .SelectMany(k => new[] { k, string.Concat(k.Where(c => c > 127)) })
                        .Where(k => k.Length > 0)
                        .Distinct(),
                ];
    }

    public IReadOnlyList<string> Parts { get; }

    public string Text { get; }

    public string[] Keys { get; }

    /// <summary>The unit that the lowest part gives, or else one above it.</summary>
    public UnitOfMeasure? Unit =>
        Parts.Reverse().Select(p => UnitOfMeasure.Parse(CellText.Fold(p)) ?? UnitOfMeasure.InHeading(p)).FirstOrDefault(m => m is not null);

    public static bool IsUnit(string text) =>
        UnitOfMeasure.Parse(CellText.Fold(text).Trim('(', ')').Replace("单位:", "", StringComparison.Ordinal)) is not null;

    // A year before a heading and a unit after it say nothing about which column it is.
    [GeneratedRegex("^20[0-9]{2}(?:年度?)?(?=.{2})|(?<=.{2})(?:单位)?(?:[万亿千][股份元]|[万元]|10k|必填|选填)$|(?<=数量?)(?:单位)?[股份]$")]
    private static partial Regex Trimmings();
}
