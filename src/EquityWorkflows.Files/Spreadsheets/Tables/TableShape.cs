namespace EquityWorkflows.Files;

/// <summary>What to look for in a file.</summary>
/// <param name="Kind">Keeps the remembered layouts of one import from another's.</param>
/// <param name="Needs">The table has at least one column of each group. Where it has none, the person is asked for the last.</param>
/// <param name="Optional">Its other columns.</param>
internal sealed record TableShape(string Kind, TableColumn[][] Needs, params TableColumn[] Optional)
{
    public TableColumn[] Columns { get; } = [.. Needs.SelectMany(group => group).Concat(Optional).Distinct()];

    /// <summary>The columns that say whom or what a row is about, which is also where totals and sections are labelled.</summary>
    public TableColumn[] Keys { get; init; } = [];

    /// <summary>The column that total rows add up, and what it counts.</summary>
    public (TableColumn Column, Dimension Dimension)? Sum { get; init; }

    /// <summary>Recognises headings that are data themselves, such as years across the top.</summary>
    public Func<string, bool> IsDataHeading { get; init; } = _ => false;

    /// <summary>Such headings, for a person to give a column.</summary>
    public SheetOption[] Labels { get; init; } = [];

    /// <summary>A row may repeat some of its columns, once for each part.</summary>
    public bool HasInstalments { get; init; }

    /// <summary>A person may say whom or what a row is about.</summary>
    public bool ReadsRowsAs { get; init; }

    /// <summary>What a person is offered for any row, besides importing it or leaving it out.</summary>
    public Func<TableRow, SheetOption[]> RowReadings { get; init; } = _ => [];

    /// <summary>A further test of a header, where <see cref="Needs"/> cannot express it.</summary>
    public Func<TableHeader, bool> Accepts { get; init; } = _ => true;

    /// <summary>Every sheet that has the table is read. Otherwise a second one is refused.</summary>
    public bool JoinsSheets { get; init; }
}
