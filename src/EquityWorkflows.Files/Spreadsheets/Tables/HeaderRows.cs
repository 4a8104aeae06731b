namespace EquityWorkflows.Files;

/// <summary>Finds the one to three rows of a sheet that are a table's header.</summary>
internal static class HeaderRows
{
    /// <summary>The first complete header, or else the nearest thing to one.</summary>
    public static TableHeader? Find(Sheet sheet, TableShape shape)
    {
        TableHeader? best = null;
        for (var i = 0; i < Math.Min(sheet.Rows.Count, TableHeader.SearchedRows) && best?.IsComplete != true; i++)
        {
            best = At(sheet, shape, i) is { } header && header.Score > (best?.Score ?? 0) ? header : best;
        }

        return best;
    }

    /// <summary>The header that starts in a row, if the row has a heading that is known.</summary>
    public static TableHeader? At(Sheet sheet, TableShape shape, int first) =>
        sheet.Rows[first].Cells is var cells && cells.Count(c => !c.IsBlank) >= 2 && cells.Any(c => IsHeading(c, shape)) ? From(sheet, shape, first) : null;

    public static TableHeader From(Sheet sheet, TableShape shape, int first)
    {
        var last = first;
        var corner = Array.FindIndex(sheet.Rows[first].Cells, c => !c.IsBlank);
        while (last < first + 2 && last + 1 < sheet.Rows.Count && Continues(sheet.Rows[last + 1], sheet.Rows[last], corner, shape))
        {
            last++;
        }

        var headings = ReadHeadings(sheet.Rows[first..(last + 1)]);

        // A column with no heading can still be chosen. Where commas part the cells, it is rather a figure that has spilt.
        var unnamed = sheet.Delimiter is null or '\t' ? Math.Max(Width(sheet, last + 1) - headings.Count, 0) : 0;
        return new(sheet, shape, first, last, [.. headings, .. Enumerable.Repeat(new ColumnHeading([]), unnamed)]);
    }

    /// <summary>Where no heading is known: the first of the widest rows that have only words, over a row of several cells.</summary>
    public static TableHeader Guess(Sheet sheet, TableShape shape)
    {
        var (first, filled) = Likeliest(sheet, shape);
        return filled > 0 && 2 * filled >= sheet.Rows.Take(TableHeader.SearchedRows).Max(Filled) ? From(sheet, shape, first) : None(sheet, shape);
    }

    public static TableHeader None(Sheet sheet, TableShape shape)
    {
        var width = Width(sheet, 0);
        var first = Math.Max(sheet.Rows.FindIndex(row => 2 * Filled(row) > width), 0);
        return new(sheet, shape, first, first - 1, [.. Enumerable.Repeat(new ColumnHeading([]), width)]);
    }

    /// <summary>How well a way of splitting a text has worked. Known headings count for most, and then the width of what looks like a header.</summary>
    public static int Likeness(Sheet sheet, TableShape shape)
    {
        var header = Find(sheet, shape);
        var hasRows = header is not null && sheet.Rows.Skip(header.Last + 1).Any(row => Filled(row) > 1);
        var (guessed, known) = (Likeliest(sheet, shape).Filled, (header?.Score ?? 0) + (hasRows && header!.IsComplete ? 100 : 0));
        var steady = sheet.Rows.Take(TableHeader.SearchedRows).Count(row => row.Cells.Length > 1 && row.Cells.Length == sheet.Rows[^1].Cells.Length);

        // Any sentence has spaces, so they part cells only where nothing else does.
        return sheet.Delimiter is null
            ? (header?.IsComplete == true ? (known * 1000) - 50_000 : 0) + Math.Min(guessed + steady, 3)
            : (known * 1000) + (4 * guessed) + (guessed == 0 ? Math.Min(steady, 2) : 0);
    }

    private static int Filled(SheetRow row) => row.Cells.Count(c => c.IsOwn);

    private static int Width(Sheet sheet, int from) => sheet.Rows.Skip(from).Take(TableHeader.SearchedRows).Max(row => (int?)row.Cells.Length) ?? 0;

    private static (int First, int Filled) Likeliest(Sheet sheet, TableShape shape) =>
        Enumerable
            .Range(0, Math.Clamp(sheet.Rows.Count - 1, 0, TableHeader.SearchedRows))
            .Where(i =>
                !sheet.Rows[i].Cells.Any(c => IsData(c, shape)) && Filled(sheet.Rows[i]) > 1 && sheet.Rows.Skip(i + 1).Take(3).Any(next => Filled(next) > 1)
            )
            .Select(i => (First: i, Filled: Filled(sheet.Rows[i])))
            .DefaultIfEmpty()
            .MaxBy(row => row.Filled);

    private static bool IsData(SheetCell cell, TableShape shape) =>
        cell.IsOwn && (cell.IsFigure || (SheetFigure.Parse(cell, out _) is null && !ColumnHeading.IsUnit(cell.Text))) && !shape.IsDataHeading(cell.Text);

    private static bool IsHeading(SheetCell cell, TableShape shape) => NamesColumn(cell, shape) || (!cell.IsBlank && shape.IsDataHeading(cell.Text));

    // 单位：万股 is a unit of measure, not the column 单位.
    private static bool NamesColumn(SheetCell cell, TableShape shape) =>
        !cell.IsBlank
        && cell.Text.Length < 200
        && new ColumnHeading([cell.Text]) is var heading
        && shape.Columns.Any(c => c.Rank(heading) is not null)
        && !(cell.Text.Contains("单位", StringComparison.Ordinal) && ColumnHeading.IsUnit(cell.Text));

    // A lower header row has no figures, and either leaves the corner to the row above or names several columns itself.
    private static bool Continues(SheetRow row, SheetRow above, int corner, TableShape shape)
    {
        var own = row.Cells.Where(c => c.IsOwn).ToList();
        var named = own.Count(c =>
            (row[corner].IsOwn ? NamesColumn(c, shape) : IsHeading(c, shape) || ColumnHeading.IsSide(c.Text)) || ColumnHeading.IsUnit(c.Text)
        );
        var splitsAHeading = Enumerable
            .Range(1, row.Cells.Length)
            .Any(at => above[at - 1].IsOwn && above[at].IsBlank && row[at - 1].IsOwn && row[at] is { IsOwn: true, Text.Length: > 1 });
        return !own.Any(c => IsData(c, shape))
            && (row[corner].IsOwn ? named >= 2 && named * 2 > own.Count : named >= 1 || row[corner].Merged || splitsAHeading);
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
