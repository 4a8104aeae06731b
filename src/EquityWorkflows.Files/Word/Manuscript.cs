namespace EquityWorkflows.Files;

/// <summary>Each is a paragraph style of <see cref="DocxStyles"/>, under the same name.</summary>
internal enum Look
{
    BodyText,
    Title,
    Heading1,
    Heading2,
    Flush,
    Centred,
    Boxed,
    Signature,
    Note,
    Annex,
    TableText,
}

internal abstract record Block;

internal sealed record Line(Look Look, Prose Words) : Block;

/// <param name="Lines">Each is a paragraph, with how far it is indented.</param>
internal sealed record GridCell(IReadOnlyList<(Prose Words, int Depth)> Lines, bool IsFigure = false)
{
    public static GridCell Of(Prose words) => new([(words, 0)]);

    public static GridCell Listing(IEnumerable<Prose> lines) => new([.. lines.Select(line => (line, 0))]);

    public static GridCell Listing(IEnumerable<Working> lines) => new([.. lines.Select(line => ((Prose)$"{line.Text}", line.Depth))]);
}

/// <summary>A row of one cell spans its table.</summary>
internal sealed record GridRow(IReadOnlyList<GridCell> Cells, bool IsBold = false);

internal sealed record Grid(IReadOnlyList<string> Headings, IReadOnlyList<GridRow> Rows) : Block;

/// <summary>A Word document while it is being written. It numbers its headings as filings do.</summary>
internal sealed class Manuscript(string name)
{
    private readonly List<Block> blocks = [];
    private int chapters,
        sections;

    /// <summary>Of its file.</summary>
    public string Name => name;

    public bool IsLandscape { get; init; }

    public IReadOnlyList<Block> Blocks => blocks;

    public void Add(Look look, Prose words) => blocks.AddRange(words.Words().Length > 0 ? [new Line(look, words)] : []);

    public void Say(Prose words) => Add(Look.BodyText, words);

    public void Chapter(Prose title)
    {
        (chapters, sections) = (chapters + 1, 0);
        Add(Look.Heading1, $"{Prose.Numeral(chapters)}、{title}");
    }

    public void Section(Prose title) => Add(Look.Heading2, $"（{Prose.Numeral(++sections)}）{title}");

    /// <summary>Starts a page, on which the headings count from one again.</summary>
    public void Annex(Prose title)
    {
        chapters = 0;
        Add(Look.Annex, title);
    }

    public void Numbered(IEnumerable<Prose> items)
    {
        foreach (var (index, item) in items.Where(item => item.Words().Length > 0).Index())
        {
            Say($"{index + 1}、{item}");
        }
    }

    public void Table(IReadOnlyList<string> headings, params IEnumerable<GridCell[]> rows) =>
        blocks.Add(new Grid(headings, [.. rows.Select(row => new GridRow(row))]));

    /// <summary>A workbook's table, printed as the workbook prints it. Its notes are for the workbook's reader, and are left out.</summary>
    /// <param name="isWhole">Every row has every figure, so one that is missing is a blank.</param>
    public void Table(PrintTable table, bool isWhole = false)
    {
        GridCell Cell(PrintColumn column, PrintCell cell)
        {
            var words =
                cell.OwnWords is { } own ? Prose.Set(own)
                : cell.Date is { } day ? Prose.Day(day)
                : column.Print(cell, Language.Zh);
            return new([(words.Length == 0 && isWhole && column.IsNumeric ? Prose.Blank($"待填") : $"{words}", 0)], column.IsNumeric);
        }

        GridRow Row(PrintRow row) =>
            new([.. table.Columns.Take(row.Kind == RowKind.Section ? 1 : int.MaxValue).Select((column, i) => Cell(column, row[i]))], row.Kind != RowKind.Data);
        blocks.Add(new Grid([.. table.Columns.Select(column => Prose.Set(column.Heading))], [.. table.Rows.Select(Row)]));
    }
}
