namespace EquityWorkflows.Files;

/// <summary>The rows that name a table's columns, and the field that each column is taken for.</summary>
internal sealed class TableHeader
{
    /// <summary>How far down a sheet its header is looked for, not counting blank rows.</summary>
    public const int SearchedRows = 100;

    private readonly Dictionary<string, int> positions = [];

    /// <param name="told">What a person has said of columns, by position.</param>
    public TableHeader(Sheet sheet, TableShape shape, int first, int last, IReadOnlyList<ColumnHeading> written, Dictionary<int, string>? told = null)
    {
        (Sheet, Shape, First, Last, Written, Told) = (sheet, shape, first, last, written, told ?? []);
        Headings = [.. written.Select((heading, at) => Told.TryGetValue(at, out var label) && IsLabel(label) ? Relabelled(heading, label) : heading)];
        foreach (var (at, field) in Told.Where(t => shape.Columns.Any(column => column.Id == t.Value)))
        {
            positions.TryAdd(field, at);
        }

        var matches = shape
            .Columns.SelectMany(column => Headings.Select((heading, at) => (Column: column, At: at, Rank: column.Rank(heading))))
            .Where(m => m.Rank is not null)
            .ToList();
        foreach (var column in shape.Columns.Where(c => c.Reveals is not null && !matches.Exists(m => m.Column.Id == c.Id)))
        {
            Take(column, Enumerable.Range(0, Headings.Count).FirstOrDefault(at => IsFree(at) && Sample(at) is [_, ..] values && column.Reveals!(values), -1));
        }

        foreach (var (column, at, _) in matches.OrderBy(m => Misfits(m.Column, m.At)).ThenBy(m => m.Rank).ThenBy(m => Sample(m.At).Count == 0))
        {
            Take(column, at);
        }
    }

    public Sheet Sheet { get; }

    public TableShape Shape { get; }

    /// <summary>Indexes into the sheet's rows, both included. A table with no header has its last before its first.</summary>
    public int First { get; }

    public int Last { get; }

    /// <summary>The number of its first row, as Excel shows it.</summary>
    public int Number => Sheet.Rows[First].Number;

    public IReadOnlyList<ColumnHeading> Written { get; }

    /// <summary>As written, but for those that a person has given another label.</summary>
    public IReadOnlyList<ColumnHeading> Headings { get; }

    public Dictionary<int, string> Told { get; }

    /// <summary>Starts the keys of choices about its columns. It is empty for a file's first table.</summary>
    public string Scope { get; private init; } = "";

    /// <summary>The fields whose column a person has picked from among all that could be it.</summary>
    public HashSet<string> Settled { get; private init; } = [];

    /// <summary>What is read from the columns that are no field, such as a year's figures.</summary>
    public Dictionary<int, Text> Labels { get; } = [];

    public HashSet<(int Position, UnitOfMeasure Unit)> UnitsUsed { get; } = [];

    /// <summary>For each word that had to be asked about, the first row that has it.</summary>
    public Dictionary<(int Position, string Word), TableRow> FirstWith { get; } = [];

    /// <summary>The lines just above, nearest first.</summary>
    public IEnumerable<string> Titles =>
        Enumerable
            .Range(1, Math.Min(First, 5))
            .Select(up => Sheet.Rows[First - up])
            .TakeWhile(row => !row.Cells.Any(c => c.IsFigure) || row.Cells.Count(c => !c.IsBlank) == 1)
            .Select(row => row.Line);

    public IEnumerable<int> Positions => positions.Values;

    public IEnumerable<int> Unread => Enumerable.Range(0, Headings.Count).Where(at => !positions.ContainsValue(at) && !Labels.ContainsKey(at));

    public IEnumerable<TableColumn[]> Missing => Shape.Needs.Where(group => !group.Any(Has));

    public bool IsComplete => !Missing.Any() && Shape.Accepts(this);

    public int Score => positions.Count + (IsComplete ? 100 : 0);

    public int this[TableColumn column] => positions.GetValueOrDefault(column.Id, -1);

    public bool Has(TableColumn column) => positions.ContainsKey(column.Id);

    public TableColumn? FieldAt(int position) => Array.Find(Shape.Columns, column => this[column] == position);

    /// <summary>The columns that stand in where a field's own is blank.</summary>
    public IEnumerable<(int Position, TableColumn Field)> StandIns =>
        Told.SelectMany(told =>
            Shape.Columns.Where(column => told.Value == ColumnChoices.Else + column.Id && Has(column)).Select(column => (told.Key, column))
        );

    public string UnitKey(int position) => $"{Scope}unit-{Sheet.Letters(position)}";

    public Text Place(int position = -1) => Sheet.Place(Number, position);

    /// <summary>A column's first values.</summary>
    public List<SheetCell> Sample(int position) => [.. Sheet.Rows.Skip(Last + 1).Take(SearchedRows).Select(row => row[position]).Where(cell => !cell.IsBlank)];

    public TableHeader With(SheetReading reading, string scope, HashSet<string>? settled = null)
    {
        settled ??= [];
        return new(Sheet, Shape, First, Last, Written, ColumnChoices.Of(this, reading, scope, settled)) { Scope = scope, Settled = settled };
    }

    private static ColumnHeading Relabelled(ColumnHeading heading, string label) =>
        new(heading.Unit is { Scale: >= 1 } unit && unit.Dimension != Dimension.ForeignMoney ? [label, unit.Name.Zh] : [label]);

    private bool IsLabel(string told) =>
        told != ColumnChoices.None && !told.StartsWith(ColumnChoices.Else, StringComparison.Ordinal) && Shape.Columns.All(column => column.Id != told);

    private bool IsFree(int position) => position >= 0 && !Told.ContainsKey(position) && !positions.ContainsValue(position);

    private bool Misfits(TableColumn column, int position) => column.Fits is { } fits && Sample(position) is [_, ..] values && !values.Any(fits);

    // A column of 万股 under 单位 gives each row's unit of measure, and is no field.
    private void Take(TableColumn column, int position)
    {
        if (IsFree(position) && !(Shape.Sum is not null && TableUnits.AreUnits(Sample(position))))
        {
            positions.TryAdd(column.Id, position);
        }
    }
}
