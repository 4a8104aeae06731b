namespace EquityWorkflows.Files;

/// <summary>A year, a company or a payer is often written once for a run of rows. So a blank under one is asked about, and not taken for "none".</summary>
internal static class BlanksBelow
{
    private const string Above = "above";

    /// <param name="columns">A row counts as blank if all of them are.</param>
    public static void Ask(SheetTable table, params TableColumn[] columns)
    {
        foreach (var rows in table.Rows.GroupBy(row => row.Header).ToList())
        {
            Ask(table, [.. rows], [.. columns.Where(rows.Key.Has).Select(column => rows.Key[column])]);
        }
    }

    public static void Ask(SheetTable table, List<TableRow> rows, List<int> positions)
    {
        bool IsBlank(TableRow row) => positions.TrueForAll(at => row.Source[at].Text.Length == 0);
        var blanks = positions.Count == 0 ? [] : rows.SkipWhile(IsBlank).Where(row => IsBlank(row) && row.ReadAs is null).ToList();
        if (blanks is not [{ Header: var header } first, ..])
        {
            return;
        }

        var (heading, which) = (CellText.Clip(header.Written[positions[0]].Text), Answer.Rows(blanks));
        var answer = table.Ask(
            $"{header.Scope}blank-{Sheet.Letters(positions[0])}",
            new(
                "blank-below",
                new($"{which.Zh}的“{heading}”是空的。是否与上一行相同？", $"\"{heading}\" is empty in {which.En}. Is it the same as above?"),
                first.Place(positions[0])
            ),
            [new(Above, new("与上一行相同", "the same as above")), new(Answer.In, new("确实是空的", "really empty"))]
        );
        if (answer is null)
        {
            blanks.ForEach(row => row.SetAside(null));
        }

        foreach (var (above, row) in answer == Above ? rows.Zip(rows.Skip(1)).Where(pair => IsBlank(pair.Second)) : [])
        {
            positions.ForEach(at => row.Source.Put(at, above.Source[at] with { Merged = true }));
        }
    }
}
