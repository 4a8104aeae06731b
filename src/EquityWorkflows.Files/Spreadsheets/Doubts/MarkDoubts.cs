namespace EquityWorkflows.Files;

/// <summary>Doubts that come from how a sheet looks: what is hidden, struck out, out of line or out of place.</summary>
internal static class MarkDoubts
{
    public static void Ask(SheetTable table, TableBody body)
    {
        List<TableRow> Marked(Func<TableRow, bool> isMarked) => body.Lines.FindAll(row => row is { State: RowState.Read, IsChosen: false } && isMarked(row));
        if (Marked(row => row.Source.Hidden) is [var firstHidden, ..] hidden)
        {
            var rows = Answer.Rows(hidden);
            Text message = new($"{rows.Zh}被隐藏或筛选掉了，在 Excel 中看不到。", $"Excel does not show {rows.En}: hidden, or filtered out.");
            table.AskAbout(hidden, body.Scope + "hidden", new("row-hidden", message, firstHidden.Place()));
        }

        if (Marked(row => StruckAt(row) >= 0) is [var firstStruck, ..] struck)
        {
            var rows = Answer.Rows(struck);
            table.AskAbout(
                struck,
                body.Scope + "struck",
                new("row-struck", new($"{rows.Zh}带有删除线。", $"There is struck-out text in {rows.En}."), firstStruck.Place(StruckAt(firstStruck)))
            );
        }

        if (Marked(row => row.Source.Uneven) is [var firstUneven, ..] uneven)
        {
            var rows = Answer.Rows(uneven);
            Text message = new(
                $"{rows.Zh}的格数与其他行不同，各项可能错位。请核对。",
                $"The cells of {rows.En} do not line up with the others, and may be in the wrong columns."
            );
            table.AskAbout(uneven, body.Scope + "uneven", new("row-uneven", message, firstUneven.Place()));
        }

        Marked(row => row.Header.Sheet.Delimiter is not (null or '\t')).ForEach(RefuseSpill);
        foreach (var row in body.Lines.Where(row => row is { Role: RowRole.Title, IsLeftOut: false } && LooksLikeData(row)))
        {
            row.Doubt(-1, new("row-above-header", new("这一行像是数据，却在表头之上。", "This row looks like data, but is above the header.")), Answer.ReadRow);
        }

        AskAboutColumns(table, body);
        MarkSharedAmounts(body);
    }

    private static void MarkSharedAmounts(TableBody body)
    {
        var rows = body.Lines.FindAll(row => row.Role == RowRole.Data);
        foreach (
            var (above, row) in rows.Zip(rows.Skip(1))
                .Where(pair => pair.Second.Header.Shape.Sum is var (column, _) && pair.Second[column].Merged && !pair.Second.IsLeftOut)
        )
        {
            above.SharesItsAmount = row.SharesItsAmount = true;
        }
    }

    private static IEnumerable<int> ReadColumns(TableHeader header) => header.Positions.Concat(header.Labels.Keys);

    private static int StruckAt(TableRow row) =>
        Array.Exists(row.Source.Cells, cell => cell.Has(CellMarks.Struck))
            ? ReadColumns(row.Header).Order().FirstOrDefault(at => row.Source[at] is { IsBlank: false } cell && cell.Has(CellMarks.Struck), -1)
            : -1;

    private static bool LooksLikeData(TableRow row) =>
        row.Header.Shape.Needs is [_, ..] needs
        && needs.All(group => group.Any(column => row.Has(column) && column.Fits?.Invoke(row[column]) != false && row[column].Text is not [.., ':' or '：']))
        && row.Source.Cells.Count(c => c.IsOwn) >= row.Header.Positions.Count()
        && RowRoles.Of(row) == RowRole.Data;

    private static void AskAboutColumns(SheetTable table, TableBody body)
    {
        foreach (var header in body.Lines.Select(row => row.Header).DistinctBy(header => header.Scope))
        {
            bool IsStruck(int at) => header.Sheet.Rows[header.First..(header.Last + 1)].Exists(row => row[at].Has(CellMarks.Struck));
            foreach (var at in ReadColumns(header).Where(at => header.Sample(at).Count > 0 && (header.Sheet.HiddenColumns.Contains(at) || IsStruck(at))))
            {
                var heading = CellText.Clip(header.Written[at].Text);
                Text message = new(
                    $"“{heading}”列被隐藏或带有删除线，却将被读取。如不应读取，请把该列改为“不读取”。",
                    $"The column \"{heading}\" is hidden or struck out, and would be read. If it should not be, set it to none."
                );
                table.Ask($"{header.Scope}hidden-{Sheet.Letters(at)}", new("column-hidden", message, header.Place(at)), [Answer.AsItStands]);
            }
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
