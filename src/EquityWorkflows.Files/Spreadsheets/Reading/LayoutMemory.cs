namespace EquityWorkflows.Files;

/// <summary>Remembers the field and unit that a company chose for each column. Answers about rows belong to one file, and are asked for again.</summary>
internal static class LayoutMemory
{
    public static FileLayout? Of(TableHeader header, SheetReading reading)
    {
        // "This period is 2025" will not hold next year.
        var lasting = reading.Choices.Where(c => IsAboutAColumn(c.Key) && !c.Value.Contains("20", StringComparison.Ordinal)).ToDictionary();
        return header.Last >= header.First && (lasting.Count > 0 || reading.Known.Any(known => known.Key == KeyOf(header)))
            ? new(KeyOf(header), reading.Subject, lasting)
            : null;
    }

    public static bool Knows(TableHeader header, SheetReading reading) => Find(header, reading) is { Columns.Count: > 0 };

    /// <summary>A column that was passed over for one part or year may be the one for another, so its doubt is raised again.</summary>
    public static void Recall(TableHeader header, SheetReading reading)
    {
        var layout = Find(header, reading);
        foreach (var (key, value) in layout?.Columns ?? new Dictionary<string, string>())
        {
            if (!reading.Seen.Contains(key) && (value != ColumnChoices.None || layout!.Subject == reading.Subject))
            {
                reading.Set(key, reading.Peek(key) ?? value);
                reading.IsRecalled = true;
            }
        }
    }

    private static FileLayout? Find(TableHeader header, SheetReading reading) =>
        reading.Known.Count > 0 && KeyOf(header) is var key ? reading.Known.LastOrDefault(known => known.Key == key) : null;

    private static bool IsAboutAColumn(string key) => Sheet.ColumnOf(key) >= 0 || key.StartsWith("unit-", StringComparison.Ordinal);

    // The same headings with another 单位 line, above or below, are another layout.
    private static string KeyOf(TableHeader header) =>
        Json.Fingerprint<string[]>([
            header.Shape.Kind,
            .. header.Written.Select(heading => CellText.Fold(heading.Text)),
            .. header
                .Sheet.Rows.Take(header.First)
                .Concat(header.Sheet.Rows.TakeLast(20).Where(row => row.Cells.Count(cell => cell.IsOwn) == 1))
                .SelectMany(row => row.Cells)
                .Where(cell => !cell.IsFigure)
                .SelectMany(cell => UnitOfMeasure.InLine(cell.Text))
                .Select(unit => unit.Name.En),
        ])[..32];
}
