using System.Drawing;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace EquityWorkflows.Files;

/// <summary>Writes a workbook. Words are always stored as strings in text format, so none can become a formula.</summary>
internal sealed class XlsxWriter(Spreadsheet book, Language language, CancellationToken cancel)
{
    private const double LineHeight = 15;

    private readonly Dictionary<(string Format, RowKind Row, HorizontalAlignment Align), StyleId> styles = [];

    public static async Task<byte[]> WriteAsync(Workbook workbook, Language language, CancellationToken cancel)
    {
        var stream = new MemoryStream();
        List<PrintedSheet> sheets = [];
        var options = new SpreadCheetahOptions
        {
            CompressionLevel = SpreadCheetahCompressionLevel.Fastest,
            DefaultFont = new() { Name = language == Language.Zh ? "SimSun" : "Arial", Size = 10 },
        };
        await using (var book = await Spreadsheet.CreateNewAsync(stream, options, cancel))
        {
            var writer = new XlsxWriter(book, language, cancel);
            foreach (var table in workbook.Tables)
            {
                sheets.Add(await writer.WriteAsync(table, TabName(table.Name.In(language), sheets)));
            }

            await book.FinishAsync(cancel);
        }

        return PrintSetup.Add(stream, sheets);
    }

    private static string TabName(string wanted, List<PrintedSheet> taken)
    {
        var name = CellText.Clip(string.Concat(wanted.Select(c => char.IsControl(c) || "\\/?*[]:'".Contains(c) ? ' ' : c)).Trim(), 26);
        return name.Length == 0 || taken.Exists(s => s.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) ? $"{name} {taken.Count + 1}".Trim() : name;
    }

    // In the widths of a digit. A Chinese character takes two.
    private static double Width(string text) =>
        text.Sum(c =>
            c > 0x2E7F ? 2.05
            : char.IsUpper(c) ? 1.3
            : 1.1
        );

    private static int Lines(string text, double width) => (int)Math.Min(25, Math.Max(1, Math.Ceiling(Width(text) / (width - 1))));

    // A heading that must wrap does so before its unit, not inside it.
    private static string Broken(string heading, double width) =>
        Lines(heading, width) > 1 && heading.LastIndexOf('（') is > 0 and var unit ? heading.Insert(unit, "\n") : heading;

    private static Border Boxed()
    {
        EdgeBorder Edge() => new() { BorderStyle = BorderStyle.Thin, Color = Color.Gray };
        return new()
        {
            Left = Edge(),
            Right = Edge(),
            Top = Edge(),
            Bottom = Edge(),
        };
    }

    private async Task<PrintedSheet> WriteAsync(PrintTable table, string name)
    {
        var widths = Widths(table);
        var headerRow = table.Subtitle is null ? 2 : 3;
        var options = new WorksheetOptions { FrozenRows = headerRow };
        foreach (var (i, column) in table.Columns.Index())
        {
            options.Column(i + 1).Width = widths[i];

            // Rows that people add to a template keep their ids' leading zeros.
            options.Column(i + 1).DefaultStyle = column.Kind == ColumnKind.Id ? new() { Format = NumberFormat.Custom("@") } : null;
        }

        await book.StartWorksheetAsync(name, options, cancel);
        await LineAsync(
            table.Title.In(language),
            widths,
            new() { Font = { Bold = true, Size = 14 }, Alignment = { Horizontal = HorizontalAlignment.Center } },
            1.5
        );
        if (table.Subtitle is { } subtitle)
        {
            await LineAsync(subtitle.In(language), widths, new() { Alignment = { Horizontal = HorizontalAlignment.Center } });
        }

        var heading = book.AddStyle(
            new()
            {
                Font = { Bold = true },
                Fill = { Color = Color.FromArgb(0xE4, 0xEA, 0xF2) },
                Border = Boxed(),
                Alignment =
                {
                    Horizontal = HorizontalAlignment.Center,
                    Vertical = VerticalAlignment.Center,
                    WrapText = true,
                },
            }
        );
        var headings = table.Columns.Select((c, i) => Broken(c.Heading.In(language), widths[i] - 2)).ToList();
        var lines = headings.Select((h, i) => h.Split('\n').Sum(part => Lines(part, widths[i] - 2))).Max();
        await book.AddRowAsync(headings.Select(h => new Cell(h, heading)).ToArray(), new RowOptions { Height = (lines * LineHeight) + 6 }, cancel);
        var cells = new Cell[widths.Length];
        foreach (var row in table.Rows)
        {
            if (row.Kind == RowKind.Section)
            {
                await LineAsync(row[0].Words(language) ?? "", widths, new() { Font = { Bold = true }, Border = Boxed() });
                continue;
            }

            // LibreOffice does not grow a row to fit wrapped text when it opens a file.
            var tallest = 1;
            for (var i = 0; i < cells.Length; i++)
            {
                cells[i] = CellOf(table.Columns[i], row[i], row.Kind);
                tallest = row[i].Words(language) is { } words ? Math.Max(tallest, Lines(words, widths[i] - 1)) : tallest;
            }

            await book.AddRowAsync(cells, new RowOptions { Height = (tallest * LineHeight) + 2 }, cancel);
        }

        foreach (var note in table.NumberedNotes(language))
        {
            await LineAsync(note, widths, new());
        }

        return new(name, headerRow, Landscape: widths.Sum() > 105);
    }

    // The first and last rows stand for a long table; the last hold its largest figures.
    private double[] Widths(PrintTable table)
    {
        var sample = table.Rows.Take(500).Concat(table.Rows.TakeLast(50)).Where(r => r.Kind != RowKind.Section).ToList();
        double[] widths =
        [
            .. table.Columns.Select(
                (column, i) =>
                {
                    var heading = column.Heading.In(language);
                    var least = Math.Max(Width(heading) > 16 ? Math.Max(14, Width(heading) / 2.4) : Width(heading), column.Kind == ColumnKind.Date ? 11 : 6);
                    var widest = sample.Select(r => Width(column.Print(r[i], language))).DefaultIfEmpty().Max();

                    // An empty column may be one that someone is to fill in.
                    return Math.Min(60, Math.Max(least, widest == 0 ? 14 : widest)) + 3;
                }
            ),
        ];
        var stretch = Math.Max(1, 80 / widths.Sum());
        return Array.ConvertAll(widths, w => Math.Round(w * stretch, 1));
    }

    private async Task LineAsync(string text, double[] widths, Style style, double size = 1)
    {
        (style.Alignment.WrapText, style.Alignment.Vertical) = (true, VerticalAlignment.Center);
        var (id, row) = (book.AddStyle(style), book.NextRowNumber);
        var height = Math.Min(400, (Lines(text, widths.Sum() / size) * LineHeight * size) + 3);
        await book.AddRowAsync(
            widths.Select((_, i) => new Cell(i == 0 ? CellText.Clip(text, 32_000) : null, id)).ToArray(),
            new RowOptions { Height = height },
            cancel
        );
        if (widths.Length > 1)
        {
            book.MergeCells($"A{row}:{SpreadsheetUtility.GetColumnName(widths.Length)}{row}");
        }
    }

    private Cell CellOf(PrintColumn column, PrintCell cell, RowKind row) =>
        cell.Words(language) is { } words ? new(CellText.Clip(words, 32_000), StyleOf("@", row, HorizontalAlignment.Left))
        : cell.Date is { } date ? new(date.ToDateTime(TimeOnly.MinValue), StyleOf("yyyy-mm-dd", row, HorizontalAlignment.Center))
        : new(
            column.Scaled(cell),
            StyleOf(column.Format(cell), row, column.IsNumeric || cell.Kind is not null ? HorizontalAlignment.Right : HorizontalAlignment.Left)
        );

    private StyleId StyleOf(string format, RowKind row, HorizontalAlignment align) =>
        styles.TryGetValue((format, row, align), out var id)
            ? id
            : styles[(format, row, align)] = book.AddStyle(
                new()
                {
                    Format = NumberFormat.Custom(format),
                    Font = { Bold = row != RowKind.Data },
                    Fill = { Color = row == RowKind.Total ? Color.FromArgb(0xF2, 0xF2, 0xF2) : null },
                    Border = Boxed(),
                    Alignment =
                    {
                        Horizontal = align,
                        Vertical = VerticalAlignment.Center,
                        WrapText = format == "@",
                    },
                }
            );
}
