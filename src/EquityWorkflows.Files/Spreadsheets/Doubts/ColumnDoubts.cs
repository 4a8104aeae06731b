namespace EquityWorkflows.Files;

/// <summary>Asks which column holds a field, where none does for certain or more than one could.</summary>
internal static class ColumnDoubts
{
    // Before and after, or planned and final, differ by less than this. A phone number and a count of shares differ by more.
    private const decimal WidestRatio = 200;

    public static void AskForMissing(SheetTable table, TableHeader header)
    {
        var columns = header.Unread.Where(at => header.Sample(at).Count > 0).ToList();
        foreach (var group in header.Missing)
        {
            var names = Text.Join("或", " or ", group.Select(c => new Text($"“{c.Name.Zh}”", $"\"{c.Name.En}\"")));
            var isUnknown = !header.Positions.Any();
            Problem lack = new(
                isUnknown ? "table-not-found" : "column-missing",
                new($"没有认出{names.Zh}列。", $"No column is recognised as {names.En}."),
                header.Place()
            );
            if (columns.Count == 0 || header.Headings.Count < 2)
            {
                table.Stop(lack);
                continue;
            }

            // The likeliest columns come first, but none is chosen for the person.
            var ordered = columns.OrderBy(at => group[^1].Fits is { } fits && !header.Sample(at).Any(fits));
            var which = new Text($"哪一列是{group[^1].Name.Zh}？", $" Which column is \"{group[^1].Name.En}\"?");
            table.Stop(header.Scope + group[^1].Id, lack with { Message = lack.Message + which }, [.. ordered.Select(at => ColumnChoices.Option(header, at))]);
        }

        if (!header.Missing.Any() && !header.IsComplete)
        {
            var message = new Text(
                "没有认出哪些列是数据。请逐列指明其年度或指标，或另选表头所在的行。",
                "No column is recognised as figures. Say which year or metric each holds, or choose another row as the header."
            );
            table.Stop(new("table-not-found", message, header.Place()));
        }
    }

    public static void AskAboutRivals(SheetTable table, TableBody body)
    {
        // A blank answer counts: the other column may have it.
        foreach (var rows in body.Lines.Where(row => row.State == RowState.Read || row.IsBlank).GroupBy(row => row.Header.Scope).Select(same => same.ToList()))
        {
            var header = rows[0].Header;
            // A field that is sought has its own question, so long as one of its kind is free.
            foreach (
                var field in header.Shape.Columns.Where(field =>
                    header.Has(field) && !(field.IsSought && header.Shape.Columns.Any(other => other.IsSought && !header.Has(other)))
                )
            )
            {
                var rivals = header.Unread.Where(at => IsRival(rows, field, at)).ToList();
                if (header.Settled.Contains(field.Id))
                {
                    rivals.ForEach(at => Dismiss(table.Reading, header, at));
                }
                else if (rivals.Count > 0)
                {
                    Ask(table, rows, field, rivals);
                }
            }

            foreach (var at in header.Unread.Where(at => !header.Told.ContainsKey(at)))
            {
                if (header.Shape.Columns.FirstOrDefault(field => field.IsSought && !header.Has(field) && LooksLike(rows, field, at)) is { } sought)
                {
                    AskWhether(table, header, sought, at);
                }
            }
        }
    }

    /// <summary>Whether an unread column's values look like a field's, and its heading does not say that it is something else.</summary>
    private static bool LooksLike(List<TableRow> rows, TableColumn field, int at)
    {
        if (field is not { Fits: { } fits, Unlike: { } unlike } || unlike.IsMatch(rows[0].Header.Headings[at].Folded))
        {
            return false;
        }

        var values = Values(rows, at);
        return values.Count > 0 && values.Count(value => fits(value) || value.Has(CellMarks.Unsaved)) * 2 >= values.Count && !CountsRows(values);
    }

    private static List<SheetCell> Values(IEnumerable<TableRow> rows, int at) =>
        [.. rows.Select(row => row.Source[at]).Where(cell => !cell.IsBlank && !cell.IsError).Take(1000)];

    private static bool CountsRows(List<SheetCell> values) => values.Count > 1 && values.Index().All(value => value.Item.Text == $"{value.Index + 1}");

    private static bool IsRival(List<TableRow> rows, TableColumn field, int at)
    {
        var (header, chosen) = (rows[0].Header, rows[0].Header[field]);
        if (header.Told.TryGetValue(at, out var told))
        {
            return told == field.Id;
        }

        var (own, values) = (Values(rows, chosen), Values(rows, at));
        if (values.Count == 0 || rows.TrueForAll(row => Equals(Meaning(row, at), Meaning(row, chosen))))
        {
            return false;
        }

        var fitsBetter =
            field.Fits is { } fits && own.Count > 0 && !own.Any(fits) && values.Any(fits) && field.Unlike is null && !header.Told.ContainsKey(chosen);
        var rank = field.Rank(header.Headings[at]);
        var isNamedAlike = rank is not null && rank == field.Rank(header.Headings[chosen]) && (field.Fits is null || values.Any(field.Fits));
        return fitsBetter || isNamedAlike || (LooksLike(rows, field, at) && (rank is not null || IsOfLikeSize(rows, at, chosen)));
    }

    private static object Meaning(TableRow row, int at) =>
        row.Source[at] switch
        {
            { IsBlank: true } => "",
            var cell when SheetDates.Written(cell) is { } day => day,
            var cell when SheetFigure.Parse(cell, out var figure) is null => figure.Number * ((figure.Unit ?? row.Header.Headings[at].Unit)?.Scale ?? 1),
            var cell => CellText.Fold(cell.Text),
        };

    private static bool IsOfLikeSize(List<TableRow> rows, int at, int chosen)
    {
        decimal? Largest(int position) => rows.Take(1000).Max(row => Meaning(row, position) is decimal number ? Math.Abs(number) : (decimal?)null);
        bool IsNear(decimal a, decimal b) => a > 0 && a / WidestRatio <= b && b / WidestRatio <= a;
        if (Largest(chosen) is not { } own)
        {
            // Bare numbers beside dates or grades are something else.
            return Largest(at) is null || Values(rows, chosen).Count == 0;
        }

        // One of the two may be in 万 without saying so.
        return Largest(at) is not { } other
            ? Values(rows, at).Exists(cell => cell.Has(CellMarks.Unsaved) || SheetDates.Written(cell) is not null)
            : IsNear(other, own) || (rows[0].Header.Headings[chosen].Unit is { Scale: > 1 and var scale } && IsNear(other, own / scale));
    }

    private static void Dismiss(SheetReading reading, TableHeader header, int at)
    {
        reading.Set(header.Scope + Sheet.Letters(at), ColumnChoices.None);
        reading.Chosen(header.Scope + Sheet.Letters(at), _ => true);
    }

    private static void Ask(SheetTable table, List<TableRow> rows, TableColumn field, List<int> rivals)
    {
        var header = rows[0].Header;
        List<int> all = [.. rivals.Append(header[field]).Order()];
        var names = all.Select(at => header.Written[at].Text is { Length: > 0 } text ? CellText.Clip(text, 30) : Sheet.Letters(at)).ToList();
        var message = new Text(
            $"“{string.Join("”、“", names)}”都可能是{field.Name.Zh}，但内容不同。应当读取哪一列？",
            $"\"{string.Join("\" and \"", names)}\" could each be \"{field.Name.En}\", and they differ. Which is the one to read?"
        );
        // A column of corrections is filled in only where something changed.
        var merged = all.SelectMany(sparse => all.Select(full => (Sparse: sparse, Full: full)))
            .Where(pair =>
                all.Count == 2
                && header.Headings[pair.Sparse].Unit == header.Headings[pair.Full].Unit
                && rows.Exists(row => row.Source[pair.Sparse].IsBlank && !row.Source[pair.Full].IsBlank)
            )
            .Select(pair => (Sparse: Sheet.Letters(pair.Sparse), Full: Sheet.Letters(pair.Full)))
            .Select(pair => new SheetOption(
                $"{pair.Sparse}+{pair.Full}",
                new($"{pair.Sparse} 列；未填写的用 {pair.Full} 列", $"column {pair.Sparse}, or {pair.Full} where it is blank")
            ));
        table.Stop(
            header.Scope + field.Id,
            new("column-ambiguous", message, header.Place(rivals[0])),
            [.. all.Select(at => ColumnChoices.Option(header, at)), .. merged]
        );
    }

    private static void AskWhether(SheetTable table, TableHeader header, TableColumn field, int at)
    {
        var column = ColumnChoices.Option(header, at).Label;
        table.Stop(
            header.Scope + Sheet.Letters(at),
            new("column-ambiguous", new($"{column.Zh}，可能是{field.Name.Zh}。", $"The {column.En}, could be \"{field.Name.En}\"."), header.Place(at)),
            [new(field.Id, new($"作为{field.Name.Zh}读取", "read it as that")), new(ColumnChoices.None, new("不读取", "pass it over"))]
        );
    }
}
