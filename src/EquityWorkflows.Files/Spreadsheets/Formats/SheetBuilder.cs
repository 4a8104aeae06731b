namespace EquityWorkflows.Files;

/// <summary>Collects the sheets of one file, and stops as soon as a limit is passed.</summary>
internal sealed class SheetBuilder
{
    private List<SheetRow> rows = [];
    private long cells;

    public int Count => rows.Count;

    public void Add(int number, ReadOnlySpan<SheetCell> row, bool hidden = false)
    {
        foreach (var cell in row)
        {
            if (cell.Text.Length > 0)
            {
                Spend(row.Length);
                rows.Add(rows.Count < FileLimits.SheetRows ? new(number, row.ToArray()) { Hidden = hidden } : throw FileLimits.TooManyRows());
                return;
            }
        }
    }

    /// <summary>Repeats a merged cell's value down its first column, through row <paramref name="last"/>.</summary>
    public void MergeDown(int first, int last, int column)
    {
        var top = rows.BinarySearch(new(first, []), Comparer<SheetRow>.Create((a, b) => a.Number.CompareTo(b.Number)));
        if (top < 0 || rows[top][column].IsBlank)
        {
            return;
        }

        for (var i = top + 1; i < rows.Count && rows[i].Number <= last; i++)
        {
            var row = rows[i];
            Spend(Math.Max(1, column + 1 - row.Cells.Length));
            row.Put(column, rows[top][column] with { Merged = true });
        }
    }

    public Sheet Finish(string? name)
    {
        var sheet = new Sheet(name, rows);
        rows = [];
        return sheet;
    }

    private void Spend(int count) => cells = cells + count <= FileLimits.Cells ? cells + count : throw FileLimits.TooManyCells();
}
