using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>A column that a table may have, known by its heading.</summary>
/// <param name="Id">Names the field in a person's choices.</param>
/// <param name="Name">The heading that templates print and messages use.</param>
/// <param name="Patterns">Patterns for the whole of a heading's <see cref="CellText.Key"/>, the surest first.</param>
internal sealed record TableColumn(string Id, Text Name, params string[] Patterns)
{
    private readonly Regex[] headings = [.. Patterns.Select(p => new Regex($"^(?:{p})$", RegexOptions.ExplicitCapture))];

    /// <summary>Words that rule a heading out, even in brackets.</summary>
    public string[] Never { get; init; } = [];

    public Dimension? Counts { get; init; }

    /// <summary>Whether a value looks like this field's. Of two headings that match, the one over such values is taken.</summary>
    public Func<SheetCell, bool>? Fits { get; init; }

    /// <summary>
    /// Set on a field that moves a figure or a date. Any unread column whose values fit it raises a doubt, unless this finds in its
    /// folded heading that it is something else. So an unknown heading is asked about, and never passed over.
    /// </summary>
    public Regex? Unlike { get; init; }

    /// <summary>The doubt is raised even where the table has no such column.</summary>
    public bool IsSought { get; init; }

    /// <summary>Whether a column's first values can only be this field's, whatever its heading.</summary>
    public Func<IReadOnlyList<SheetCell>, bool>? Reveals { get; init; }

    public static bool IsDate(SheetCell cell) =>
        SheetDates.Parse(cell, from1904: false, out var date) is null && (date.Year is >= 2005 and <= 2045 || SheetDates.Written(cell) is not null);

    public static bool IsAmount(SheetCell cell, Dimension dimension) =>
        SheetFigure.Parse(cell, out var figure) is null && figure.Unit?.Fits(dimension) != false;

    /// <summary>This column, unless its heading names another year.</summary>
    public TableColumn OfYear(int? year) =>
        year is { } wanted ? this with { Never = [.. Never, .. Enumerable.Range(2000, 100).Where(y => y != wanted).Select(y => $"{y}")] } : this;

    /// <summary>0 for the surest match, more for a looser one, and null for none.</summary>
    public int? Rank(ColumnHeading heading)
    {
        var rank = Array.FindIndex(headings, pattern => heading.Keys.Any(pattern.IsMatch));
        return rank < 0 || Never.Any(CellText.Fold(heading.Text).Contains) ? null : rank;
    }
}
