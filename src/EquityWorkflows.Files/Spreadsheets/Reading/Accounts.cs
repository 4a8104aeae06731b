namespace EquityWorkflows.Files;

/// <summary>Draws up the account of a file that has been read.</summary>
internal static class Accounts
{
    private const int RunOfRows = 100,
        MostTables = 20,
        MostHeaderRows = 30;

    public static SheetAccount Of(SheetTable table, int from)
    {
        var (sheets, header) = (table.Reading.Sheets, table.Bodies[0].Header);
        var read = table.Bodies.Select(body => body.Header.Sheet.Name).Distinct().ToList();
        var starts = header
            .Sheet.Rows.Take(MostHeaderRows)
            .Select(row => new SheetOption($"{row.Number}", RowName(row.Number) + Text.Plain(" " + CellText.Clip(row.Line, 30))));
        return new(
            sheets.Count > 1 ? new("sheet", Text.Join("、", ", ", read.Select(name => Text.Plain(name ?? ""))), [.. sheets.Select(TableSearch.Option)]) : null,
            new("header", header.Last < header.First ? NoHeader : RowName(header.Number), [.. starts, new(ColumnChoices.None, NoHeader)]),
            [.. sheets.Select(sheet => sheet.Name).Except(read).OfType<string>()],
            [.. table.Bodies.SelectMany(body => body.Lines.GroupBy(line => line.Header.Scope)).Take(MostTables).Select(lines => Table([.. lines], from))]
        );
    }

    private static Text NoHeader => new("没有表头", "No header");

    private static Text RowName(int number) => new($"第 {number} 行", $"Row {number}");

    private static AccountTable Table(List<TableRow> lines, int from)
    {
        var header = lines[0].Header;
        var width = Math.Max(header.Headings.Count, lines.Max(line => line.Source.Cells.Length));

        // Where a statement has thousands of strangers' rows, those in doubt must still be seen.
        var shown = lines
            .Where(line => line.Number >= from)
            .Take(RunOfRows)
            .Union(lines.Where(line => line.State is RowState.Heading or RowState.InDoubt).Take(RunOfRows))
            .Union(lines.Where(line => line.State == RowState.PassedOver).Take(RunOfRows))
            .OrderBy(line => line.Number);
        var units = lines.Select(line => line.Header).Distinct().SelectMany(h => h.UnitsUsed).ToLookup(used => used.Position, used => used.Unit);
        return new(
            header.Sheet.Name,
            [.. Enumerable.Range(0, width).Select(at => Column(header, at, [.. units[at].Distinct()]))],
            [.. shown.Select(line => Row(line, width))],
            lines.CountBy(line => line.State).ToDictionary()
        );
    }

    private static AccountColumn Column(TableHeader header, int at, List<UnitOfMeasure> used)
    {
        var (shape, letters, passed) = (header.Shape, Sheet.Letters(at), new Text("不读取", "Not read"));
        var field = header.FieldAt(at);
        var standIn = header.StandIns.FirstOrDefault(other => other.Position == at).Field?.Name + new Text("（备用）", ", where blank");
        var label = header.Labels.TryGetValue(at, out var own) ? own : field?.Name ?? standIn;
        var dimension = field?.Counts ?? (header.Labels.ContainsKey(at) ? Dimension.Yuan : null);
        SheetOption[] fields =
            at < header.Headings.Count ? [.. shape.Columns.Select(c => new SheetOption(c.Id, c.Name)), .. shape.Labels, new(ColumnChoices.None, passed)] : [];
        var unit = used.Count > 0 ? Text.Join("、", ", ", used.Select(u => u.Name)) : new("单位", "Unit");
        return new(
            letters,
            label is not null,
            header.Sheet.HiddenColumns.Contains(at),
            new(header.Scope + letters, label ?? passed, fields),
            dimension is { } counts ? new(header.UnitKey(at), unit, UnitOfMeasure.Options(counts)) : null
        );
    }

    private static AccountRow Row(TableRow line, int width)
    {
        var (source, state) = (line.Source, line.State);
        SheetOption[] options = state == RowState.Heading ? [] : [Answer.ReadRow, Answer.LeaveOutRow, .. line.Header.Shape.RowReadings(line)];
        Text[] hidden = source.Hidden ? [new("已隐藏", "Hidden")] : [];
        var comments = line.Header.Sheet.Comments[line.Number].Select(comment => new Text("批注：", "Comment: ") + Text.Plain(CellText.Clip(comment.Text)));
        return new(
            line.Number,
            state,
            new(line.Key, line.Fate, options),
            [
                .. Enumerable
                    .Range(0, width)
                    .Select(at => new AccountCell(source[at].Merged ? "" : CellText.Clip(source[at].Text, 200), source[at].Has(CellMarks.Struck))),
            ],
            [.. hidden, .. comments, .. line.Remark is { } remark ? [remark] : Array.Empty<Text>()]
        );
    }
}
