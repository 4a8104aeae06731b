namespace EquityWorkflows.Files;

/// <summary>Word does not quote a cell that has a line break, so its row arrives as several short ones. This joins them again.</summary>
internal static class WrappedCells
{
    private const int MostLines = 8;

    public static Sheet Join(Sheet sheet)
    {
        // The model is a row with figures, of the width that most such rows have.
        var figured = sheet.Rows.Take(TableHeader.SearchedRows).Where(r => r.Cells.Length > 1 && r.Cells.Any(IsNumber));
        if (figured.GroupBy(r => r.Cells.Length).MaxBy(g => (g.Count(), g.Key))?.Last() is not { } model)
        {
            return sheet;
        }

        List<SheetRow> rows = [];
        for (var i = 0; i < sheet.Rows.Count; i++)
        {
            var (row, lines) = Whole(sheet.Rows, i, model);
            rows.Add(row);
            i += lines - 1;
        }

        return sheet with
        {
            Rows = rows,
        };
    }

    private static bool IsNumber(SheetCell cell) => cell.Text.Length > 0 && !ColumnHeading.IsUnit(cell.Text) && SheetFigure.Parse(cell, out _) is null;

    private static (SheetRow Row, int Lines) Whole(List<SheetRow> rows, int first, SheetRow model)
    {
        var (cells, lines) = (rows[first].Cells, 1);
        while (cells.Length > 1 && cells.Length < model.Cells.Length && lines < MostLines && Goes(rows, first + lines, model) && !IsNumber(cells[^1]))
        {
            cells = Joined(cells, rows[first + lines++].Cells);
        }

        // The last heading may be broken too.
        var isHeader = lines > 1 && !cells.Any(IsNumber);
        if (isHeader && Goes(rows, first + lines, model) && rows[first + lines].Cells is [{ Text: ['（' or '(', ..] }] rest)
        {
            (cells, lines) = (Joined(cells, rest), lines + 1);
        }

        var fits = isHeader
            ? rows[first].Number < model.Number
            : cells.Zip(model.Cells).All(pair => pair.First.IsBlank || IsNumber(pair.First) == IsNumber(pair.Second));
        return lines > 1 && cells.Length == model.Cells.Length && fits ? (rows[first] with { Cells = cells }, lines) : (rows[first], 1);
    }

    private static bool Goes(List<SheetRow> rows, int next, SheetRow model) =>
        next < rows.Count
        && rows[next].Number == rows[next - 1].Number + 1
        && rows[next].Cells.Length < model.Cells.Length
        && !rows[next][0].IsBlank
        && !IsNumber(rows[next][0]);

    private static SheetCell[] Joined(SheetCell[] start, SheetCell[] rest) => [.. start[..^1], SheetCell.Of($"{start[^1].Text} {rest[0].Text}"), .. rest[1..]];
}
