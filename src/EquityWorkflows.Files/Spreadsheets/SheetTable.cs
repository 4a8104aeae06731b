namespace EquityWorkflows.Files;

/// <summary>The data rows of a table that was found in a file, and every problem met in reading them.</summary>
internal sealed class SheetTable
{
    private readonly List<TableRow> rows = [];
    private readonly List<Problem> problems = [];
    private readonly HashSet<int> unlisted = [];
    private readonly TableShape shape;
    private readonly List<List<(RowRole Role, TableRow Row)>> bodies = [];

    private SheetTable(TableShape shape) => this.shape = shape;

    public IReadOnlyList<TableRow> Rows => rows;

    public static SheetTable Read(byte[] file, TableShape shape)
    {
        var table = new SheetTable(shape);
        TableSearch.Find(file, shape).ForEach(table.ReadBody);
        return table.rows.Count <= FileLimits.Rows ? table : throw FileLimits.TooManyRows();
    }

    public void Refuse(Problem problem)
    {
        if (unlisted.Contains(problem.GetHashCode()) || problems.Contains(problem))
        {
            return;
        }

        if (problems.Count < FileLimits.Problems)
        {
            problems.Add(problem);
        }
        else
        {
            unlisted.Add(problem.GetHashCode());
        }
    }

    /// <summary>Checks the totals, then gives what was read, or throws every problem.</summary>
    public IReadOnlyList<T> Finish<T>(List<T> read)
    {
        if (shape.Sum is var (column, dimension))
        {
            bodies.ForEach(body => TableTotals.Check(body, column, dimension));
        }

        if (unlisted.Count > 0)
        {
            var more = Show.Count(unlisted.Count);
            problems.Add(new("more-problems", new($"另有 {more} 个问题未列出。", $"{more} more problems are not listed.")));
        }

        RefusedException.ThrowIfAny(problems);
        return read.Count > 0 ? read : throw new RefusedException("no-rows", "表头下没有已填写的行。", "No row under the header is filled in.");
    }

    private void ReadBody(TableHeader header)
    {
        var sheet = header.Sheet;
        List<(RowRole Role, TableRow Row)> body = [];
        var lastNotes = sheet
            .Rows.Skip(header.Last + 1)
            .TakeLast(20)
            .Where(r => r.Cells.Count(c => c.IsOwn) == 1 && r.Cells.Any(c => c.Text.Contains("单位", StringComparison.Ordinal)));
        List<SheetRow> lines = [.. sheet.Rows.Take(header.First).Reverse(), .. lastNotes];
        var units = new TableUnits(header, lines);
        string? section = null;
        RefuseRivals(header);
        for (var i = header.Last + 1; i < sheet.Rows.Count; i++)
        {
            // A header may come again on each printed page or in each section, even with other columns or units.
            var source = sheet.Rows[i];
            if (!source.Cells.Any(c => c.IsFigure && !shape.IsDataHeading(c.Text)) && TableHeader.At(sheet, shape, i) is { IsComplete: true } again)
            {
                var between = body.AsEnumerable().Reverse().TakeWhile(r => r.Role is RowRole.Note or RowRole.Section).Select(r => r.Row.Source);
                lines = [.. between.Take(5).Where(r => r.Cells.Any(c => UnitOfMeasure.InLine(c.Text).Any())).Concat(lines).Take(2 * TableHeader.SearchedRows)];
                (header, units, i) = (again, new(again, lines), again.Last);
                RefuseRivals(header);
                body.Add((RowRole.Section, new(this, header, units, source)));
                continue;
            }

            var row = new TableRow(this, header, units, source) { Section = section };
            var role = RowRoles.Of(row, shape);
            section = role == RowRole.Section ? source.Cells.Last(c => c.IsOwn).Text : section;
            body.Add((role, row));
            if (role == RowRole.Data)
            {
                RefuseSpill(row);
                rows.Add(row);
            }
        }

        bodies.Add(body);
    }

    private void RefuseRivals(TableHeader header)
    {
        foreach (var (column, position) in header.Rivals)
        {
            var (first, second) = (CellText.Clip(header.Headings[header[column]].Text), CellText.Clip(header.Headings[position].Text));
            Refuse(
                new(
                    "column-ambiguous",
                    new(
                        $"“{first}”和“{second}”都可能是{column.Name.Zh}。请删去或改名其中一列。",
                        $"Both \"{first}\" and \"{second}\" could be \"{column.Name.En}\". Remove or rename one."
                    ),
                    header.Sheet.Place(header.Sheet.Rows[header.Last].Number, position)
                )
            );
        }
    }

    // An unquoted 180,000 is two cells, and would otherwise be read as 180.
    private static void RefuseSpill(TableRow row)
    {
        var (cells, width) = (row.Source.Cells, row.Header.Headings.Count);
        if (
            row.Header.Sheet.Delimiter is { } delimiter and not '\t'
            && cells.Length > width
            && (
                cells.Skip(width).Any(c => !c.IsBlank)
                || (
                    delimiter is ',' or '，'
                    && row.Header.Positions.Any(at =>
                        cells[at] is { IsFigure: true, Text.Length: <= 3 } && cells[at + 1] is { IsFigure: true, Text: [_, _, _] or [_, _, _, '.', ..] }
                    )
                )
            )
        )
        {
            row.Refuse(
                width,
                new(
                    "row-too-wide",
                    new(
                        $"这一行的单元格比表头多。含有“{delimiter}”的内容需要加引号。",
                        $"The row has more cells than the header. A value that contains \"{delimiter}\" needs quotation marks."
                    )
                )
            );
        }
    }
}
