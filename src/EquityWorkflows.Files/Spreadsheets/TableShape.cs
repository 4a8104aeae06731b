using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>A column that a table may have, known by its heading.</summary>
/// <param name="name">The heading that templates print and messages use.</param>
/// <param name="patterns">Patterns for the whole of a heading's <see cref="CellText.Key"/>, the surest first.</param>
internal sealed class TableColumn(Text name, params string[] patterns)
{
    private readonly Regex[] headings = [.. patterns.Select(p => new Regex($"^(?:{p})$", RegexOptions.ExplicitCapture))];

    public Text Name => name;

    /// <summary>Words that rule a heading out, even in brackets.</summary>
    public string[] Never { get; init; } = [];

    /// <summary>This column, unless its heading names another year.</summary>
    public TableColumn OfYear(int? year) =>
        year is { } wanted ? new(name, patterns) { Never = [.. Never, .. Enumerable.Range(2000, 100).Where(y => y != wanted).Select(y => $"{y}")] } : this;

    /// <summary>0 for the surest match, more for a looser one, and null for none.</summary>
    public int? Rank(ColumnHeading heading)
    {
        var rank = Array.FindIndex(headings, pattern => heading.Keys.Any(pattern.IsMatch));
        return rank < 0 || Never.Any(CellText.Fold(heading.Text).Contains) ? null : rank;
    }
}

/// <summary>What to look for in a file.</summary>
/// <param name="Needs">The table has at least one column of each group.</param>
/// <param name="Optional">Its other columns.</param>
internal sealed record TableShape(TableColumn[][] Needs, params TableColumn[] Optional)
{
    public TableColumn[] Columns { get; } = [.. Needs.SelectMany(group => group).Concat(Optional).Distinct()];

    /// <summary>The columns that say whom or what a row is about, which is also where totals and sections are labelled.</summary>
    public TableColumn[] Keys { get; init; } = [];

    /// <summary>The column that total rows add up, and what it counts.</summary>
    public (TableColumn Column, Dimension Dimension)? Sum { get; init; }

    /// <summary>Recognises headings that are data themselves, such as years across the top.</summary>
    public Func<string, bool> IsDataHeading { get; init; } = _ => false;

    /// <summary>A further test of a header, where <see cref="Needs"/> cannot express it.</summary>
    public Func<TableHeader, bool> Accepts { get; init; } = _ => true;

    /// <summary>Every sheet that has the table is read. Otherwise a second one is refused.</summary>
    public bool JoinsSheets { get; init; }
}
