namespace EquityWorkflows.Files;

/// <summary>One to three rows that name a table's columns.</summary>
internal sealed class TableHeader
{
    /// <summary>How far down a sheet its header is looked for, not counting blank rows.</summary>
    public const int SearchedRows = 100;

    private readonly Dictionary<TableColumn, int> positions = [];
    private readonly List<(TableColumn Column, int Position)> rivals = [];
    private readonly TableShape shape;

    private TableHeader(Sheet sheet, TableShape shape, int first, int last)
    {
        (Sheet, this.shape, First, Last) = (sheet, shape, first, last);
        Headings = ReadHeadings(sheet.Rows[first..(last + 1)]);
        var matches = shape
            .Columns.SelectMany(column => Headings.Select((h, at) => (Column: column, At: at, Rank: column.Rank(h))))
            .Where(m => m.Rank is not null);
        Dictionary<TableColumn, int?> ranks = [];
        foreach (var (column, at, rank) in matches.OrderBy(m => m.Rank).Where(m => !positions.ContainsValue(m.At)))
        {
            if (positions.TryAdd(column, at))
            {
                ranks[column] = rank;
            }
            else if (ranks[column] == rank)
            {
                rivals.Add((column, at));
            }
        }
    }

    public Sheet Sheet { get; }

    /// <summary>Indexes into the sheet's rows, both included.</summary>
    public int First { get; }

    public int Last { get; }

    public IReadOnlyList<ColumnHeading> Headings { get; }

    /// <summary>The lines just above, nearest first.</summary>
    public IEnumerable<string> Titles =>
        Enumerable
            .Range(1, Math.Min(First, 5))
            .Select(up => Sheet.Rows[First - up])
            .TakeWhile(row => !row.Cells.Any(c => c.IsFigure) || row.Cells.Count(c => !c.IsBlank) == 1)
            .Select(row => string.Join(' ', row.Cells.Select(c => c.Text)).Trim());

    public IEnumerable<int> Positions => positions.Values;

    /// <summary>Further columns whose headings fit a column just as well as the one that was taken.</summary>
    public IReadOnlyList<(TableColumn Column, int Position)> Rivals => rivals;

    public IEnumerable<TableColumn[]> Missing => shape.Needs.Where(group => !group.Any(Has));

    public bool IsComplete => !Missing.Any() && shape.Accepts(this);

    public int Score => positions.Count + (IsComplete ? 100 : 0);

    public int this[TableColumn column] => positions.GetValueOrDefault(column, -1);

    /// <summary>The first complete header, or else the nearest thing to one.</summary>
    public static TableHeader? Find(Sheet sheet, TableShape shape)
    {
        TableHeader? best = null;
        for (var i = 0; i < Math.Min(sheet.Rows.Count, SearchedRows) && best?.IsComplete != true; i++)
        {
            best = At(sheet, shape, i) is { } header && header.Score > (best?.Score ?? 0) ? header : best;
        }

        return best;
    }

    public static TableHeader? At(Sheet sheet, TableShape shape, int first)
    {
        var top = sheet.Rows[first];
        if (!top.Cells.Any(c => IsHeading(c, shape)) || top.Cells.Count(c => !c.IsBlank) < 2)
        {
            return null;
        }

        var last = first;
        var corner = Array.FindIndex(top.Cells, c => !c.IsBlank);
        while (last < first + 2 && last + 1 < sheet.Rows.Count && Continues(sheet.Rows[last + 1], corner, shape))
        {
            last++;
        }

        return new(sheet, shape, first, last);
    }

    public bool Has(TableColumn column) => positions.ContainsKey(column);

    private static bool IsHeading(SheetCell cell, TableShape shape) => NamesColumn(cell, shape) || (!cell.IsBlank && shape.IsDataHeading(cell.Text));

    // 单位：万股 is a unit of measure, not the column 单位.
    private static bool NamesColumn(SheetCell cell, TableShape shape) =>
        !cell.IsBlank
        && cell.Text.Length < 200
        && new ColumnHeading([cell.Text]) is var heading
        && shape.Columns.Any(c => c.Rank(heading) is not null)
        && !(cell.Text.Contains("单位", StringComparison.Ordinal) && ColumnHeading.IsUnit(cell.Text));

    // A lower header row has no figures, and either leaves the corner to the row above or names several columns itself.
    private static bool Continues(SheetRow row, int corner, TableShape shape)
    {
        var own = row.Cells.Where(c => c.IsOwn).ToList();
        return !own.Any(c => (c.IsFigure || (SheetFigure.Parse(c, out _) is null && !ColumnHeading.IsUnit(c.Text))) && !shape.IsDataHeading(c.Text))
            && own.Count(c => (row[corner].IsOwn ? NamesColumn(c, shape) : IsHeading(c, shape)) || ColumnHeading.IsUnit(c.Text)) is var named
            && (row[corner].IsOwn ? named >= 2 && named * 2 > own.Count : named >= 1 || row[corner].Merged);
    }

    private static List<ColumnHeading> ReadHeadings(List<SheetRow> rows)
    {
        List<ColumnHeading> headings = [];
        var spanning = new string?[rows.Count];
        for (var column = 0; column < rows.Max(r => r.Cells.Length); column++)
        {
            // A heading with others under it spans the blank cells to its right, as a merged cell does.
            var cells = rows.Select(r => r[column]).ToList();
            var lowest = cells.FindLastIndex(c => c.IsOwn);
            List<string> parts = [];
            for (var level = 0; level < rows.Count; level++)
            {
                var text =
                    cells[level].IsOwn || (level == 0 && cells[0].Merged) ? cells[level].Text
                    : level < lowest && !cells[level].Merged ? spanning[level]
                    : null;
                spanning[level] = level < lowest ? text : null;
                parts.AddRange(text is null ? [] : [text]);
            }

            headings.Add(new([.. parts.Distinct()]));
        }

        return headings;
    }
}
