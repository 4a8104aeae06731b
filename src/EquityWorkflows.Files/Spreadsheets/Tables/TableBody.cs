namespace EquityWorkflows.Files;

/// <summary>Every row of a sheet that holds a table, each with its role and the header and units that apply to it.</summary>
internal sealed class TableBody
{
    private readonly SheetTable table;
    private readonly Dictionary<string, TableHeader> layouts = [];
    private List<SheetRow> unitLines;
    private TableHeader header;
    private TableUnits units;
    private string? section;

    /// <param name="scope">Starts the keys of choices about this sheet.</param>
    public TableBody(SheetTable table, TableHeader found, string scope)
    {
        (this.table, Scope) = (table, scope);
        Header = header = WithChoices(found);
        var rows = header.Sheet.Rows;
        var lastNotes = rows.Skip(header.Last + 1)
            .Reverse()
            .Take(20)
            .TakeWhile(r => RoleOf(r) != RowRole.Data)
            .Where(r => RoleOf(r) is RowRole.Note or RowRole.Section)
            .Reverse()
            .Where(DeclaresUnit);
        unitLines = [.. rows.Take(header.First).Reverse(), .. lastNotes];
        units = new(header, unitLines);
        for (var i = 0; i < rows.Count; i++)
        {
            // A header may come again on each printed page or in each section, even with other columns or units.
            if (i > header.Last && !rows[i].Cells.Any(c => c.IsFigure && !header.Shape.IsDataHeading(c.Text)) && Again(i) is { } again)
            {
                Restart(again);
            }

            Add(rows[i], i < Header.First ? RowRole.Title : (i >= header.First && i <= header.Last ? RowRole.Header : null));
        }
    }

    /// <summary>The first one.</summary>
    public TableHeader Header { get; }

    public string Scope { get; }

    public List<TableRow> Lines { get; } = [];

    private static bool DeclaresUnit(SheetRow row) =>
        row.Cells.Any(c => !c.IsFigure && UnitOfMeasure.InLine(c.Text).Any(unit => unit.Scale > 1 || c.Text.Contains("单位", StringComparison.Ordinal)));

    private RowRole RoleOf(SheetRow row) => RowRoles.Of(new(table, header, new(header, []), row));

    private TableHeader? Again(int index) =>
        header.Sheet.Rows[index].Line == Header.Sheet.Rows[Header.First].Line && Header.Last >= Header.First
            ? HeaderRows.From(header.Sheet, header.Shape, index)
        : HeaderRows.At(header.Sheet, header.Shape, index) is { IsComplete: true } other ? other
        : null;

    /// <summary>Headers that read the same share their choices.</summary>
    private TableHeader WithChoices(TableHeader found)
    {
        var layout = string.Join('\t', found.Written.Select(heading => heading.Folded)).TrimEnd('\t');
        return layouts.TryGetValue(layout, out var same)
            ? found.With(table.Reading, same.Scope, same.Settled)
            : layouts[layout] = found.With(table.Reading, layouts.Count == 0 ? Scope : $"{Scope}from-{found.Number}-");
    }

    private void Restart(TableHeader again)
    {
        var between = Lines.AsEnumerable().Reverse().TakeWhile(r => r.Role is RowRole.Note or RowRole.Section).ToList();
        between.FindAll(r => r.Role == RowRole.Section).ForEach(title => title.Role = RowRole.Title);
        var declared = between.Take(5).Select(r => r.Source).Where(r => r.Cells.Any(c => UnitOfMeasure.InLine(c.Text).Any()));
        header = WithChoices(again);
        UseUnitsOf(declared);
    }

    private void UseUnitsOf(IEnumerable<SheetRow> lines)
    {
        unitLines = [.. lines.Concat(unitLines).Take(2 * TableHeader.SearchedRows)];
        units = new(header, unitLines);
    }

    private void Add(SheetRow source, RowRole? known)
    {
        foreach (var (at, field) in known is null && header.Told.Count > 0 ? header.StandIns : [])
        {
            source.Put(header[field], source[header[field]].IsBlank ? source[at] : source[header[field]]);
        }

        var row = new TableRow(table, header, units, source) { Scope = Scope, Section = section };
        row.Role = known ?? RowRoles.Of(row);
        if (row.Role != RowRole.Header)
        {
            row.Heed();
        }

        section = row.Role == RowRole.Section ? source.Cells.Last(c => c.IsOwn).Text : section;
        if (row.Role is RowRole.Section or RowRole.Note && (DeclaresUnit(source) || (row.Role == RowRole.Section && UnitOfMeasure.InLine(source.Line).Any())))
        {
            UseUnitsOf([source]);
        }

        Lines.Add(row);
    }
}
