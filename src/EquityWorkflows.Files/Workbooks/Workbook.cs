namespace EquityWorkflows.Files;

/// <summary>Tables that are saved as xlsx or shown as a printable page, in either language.</summary>
public sealed record Workbook(Text Title, IReadOnlyList<PrintTable> Tables)
{
    public const string ContentType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    public string FileName(Language language) => FileNames.Of(Title.In(language), "xlsx");

    public Task<byte[]> ToXlsxAsync(Language language, CancellationToken cancel = default) => XlsxWriter.WriteAsync(this, language, cancel);
}

/// <summary>One sheet. <paramref name="Name"/> is its tab.</summary>
public sealed record PrintTable(Text Name, Text Title, IReadOnlyList<PrintColumn> Columns, IReadOnlyList<PrintRow> Rows)
{
    /// <summary>The line under the title: whose table it is, and of what date.</summary>
    public Text? Subtitle { get; init; }

    public IReadOnlyList<Text> Notes { get; init; } = [];

    public IEnumerable<string> NumberedNotes(Language language) =>
        Notes.Select((note, i) => (language == Language.Zh ? $"注{i + 1}：" : $"Note {i + 1}: ") + note.In(language));

    internal PrintTable Without(Func<int, bool> isLeftOut) =>
        this with
        {
            Columns = [.. Columns.Where((_, i) => !isLeftOut(i))],
            Rows = [.. Rows.Select(row => row with { Cells = [.. row.Cells.Where((_, i) => row.Kind == RowKind.Section || !isLeftOut(i))] })],
        };

    internal PrintTable CountedIn(CountUnit unit) => this with { Columns = [.. Columns.Select(column => column with { Counts = unit })] };
}

/// <summary>A section has one cell, which spans the table.</summary>
public enum RowKind
{
    Data,
    Section,
    Subtotal,
    Total,
}

/// <summary>A row may have fewer cells than the table has columns.</summary>
public sealed record PrintRow(IReadOnlyList<PrintCell> Cells, RowKind Kind = RowKind.Data)
{
    public PrintCell this[int column] => column < Cells.Count ? Cells[column] : default;

    public static PrintRow Of(params PrintCell[] cells) => new(cells);

    public static PrintRow Section(Text title) => new([title], RowKind.Section);

    /// <summary>The label in the first column, and the sum of the data rows in every column of shares or money.</summary>
    public static PrintRow Sum(Text label, IReadOnlyList<PrintColumn> columns, IReadOnlyList<PrintRow> rows, RowKind kind = RowKind.Total) =>
        new(
            [
                label,
                .. columns.Index().Skip(1).Select(c => c.Item.AddsUp ? rows.Sum(r => r.Kind == RowKind.Data ? r[c.Index].Number ?? 0 : 0) : default(PrintCell)),
            ],
            kind
        );
}
