using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Wordprocessing;
using WordRow = DocumentFormat.OpenXml.Wordprocessing.TableRow;

namespace EquityWorkflows.Files;

/// <summary>A ruled table as wide as the text, whose heading repeats on each page.</summary>
internal static class DocxTable
{
    private const int CellMargin = 70,
        DigitWidth = 98,
        LongestKeptWhole = 12;

    public static Table Of(Grid grid, int width)
    {
        var widths = Widths(grid, width);
        var head = new GridRow([.. grid.Headings.Select(heading => GridCell.Of($"{heading}"))], IsBold: true);
        var isShort = grid.Rows.Sum(row => row.Cells.Max(cell => cell.Lines.Count)) <= LongestKeptWhole;
        return new([
            Properties(width),
            new TableGrid(widths.Select(own => new GridColumn { Width = $"{own}" })),
            Row(head, widths, isHead: true, keepsWithNext: true),
            .. grid.Rows.Select((row, i) => Row(row, widths, isHead: false, keepsWithNext: isShort && i < grid.Rows.Count - 1)),
        ]);
    }

    /// <summary>A figure gets the room that it needs, since it must not wrap. Words share the rest by their length.</summary>
    private static int[] Widths(Grid grid, int width)
    {
        static int Needed(string words) => (words.Sum(c => c > 0x2E7F ? 2 : 1) * DigitWidth) + (2 * CellMargin);
        var columns = grid
            .Headings.Select(
                (heading, i) =>
                {
                    var cells = grid.Rows.Where(row => row.Cells.Count > 1).Select(row => row.Cells[i]).ToList();
                    var widest = cells.SelectMany(cell => cell.Lines).Select(line => Needed(line.Words.Words())).DefaultIfEmpty().Max();
                    var least = Math.Max(cells.Exists(cell => cell.IsFigure) ? widest : 0, Math.Min(Needed(heading), 8 * DigitWidth));
                    return (Least: least, More: Math.Max(Math.Min(Math.Max(widest, Needed(heading) / 2), width / 2) - least, 0) + DigitWidth);
                }
            )
            .ToList();
        var (needed, wanted) = (columns.Sum(column => column.Least), columns.Sum(column => column.More));
        return [.. columns.Select(column => needed > width ? column.Least * width / needed : column.Least + ((width - needed) * column.More / wanted))];
    }

    private static TableProperties Properties(int width) =>
        new()
        {
            TableWidth = new() { Width = $"{width}", Type = TableWidthUnitValues.Dxa },
            TableJustification = new() { Val = TableRowAlignmentValues.Center },
            TableBorders = new(
                DocxStyles.Rule<TopBorder>(),
                DocxStyles.Rule<LeftBorder>(),
                DocxStyles.Rule<BottomBorder>(),
                DocxStyles.Rule<RightBorder>(),
                DocxStyles.Rule<InsideHorizontalBorder>(),
                DocxStyles.Rule<InsideVerticalBorder>()
            ),
            TableLayout = new() { Type = TableLayoutValues.Fixed },
            TableCellMarginDefault = new(
                new TableCellLeftMargin { Width = CellMargin, Type = TableWidthValues.Dxa },
                new TableCellRightMargin { Width = CellMargin, Type = TableWidthValues.Dxa }
            ),
        };

    private static WordRow Row(GridRow row, int[] widths, bool isHead, bool keepsWithNext)
    {
        TableCell Cell(GridCell cell, int index)
        {
            var spans = row.Cells.Count < widths.Length;
            var properties = new TableCellProperties
            {
                TableCellWidth = new() { Width = $"{(spans ? widths.Sum() : widths[index])}", Type = TableWidthUnitValues.Dxa },
                GridSpan = spans ? new() { Val = widths.Length } : null,
                Shading = isHead ? new() { Val = ShadingPatternValues.Clear, Fill = "F2F2F2" } : null,
                TableCellVerticalAlignment = new() { Val = TableVerticalAlignmentValues.Center },
            };
            var alignment =
                isHead ? JustificationValues.Center
                : cell.IsFigure ? JustificationValues.Right
                : JustificationValues.Left;
            var lines = cell.Lines.DefaultIfEmpty((Words: Prose.None, Depth: 0));
            return new([properties, .. lines.Select(line => Paragraph(line.Words, line.Depth, row.IsBold, alignment, keepsWithNext))]);
        }

        OpenXmlElement[] marks = isHead ? [new CantSplit(), new DocumentFormat.OpenXml.Wordprocessing.TableHeader()] : [new CantSplit()];
        return new([new TableRowProperties(row.Cells.Any(cell => cell.Lines.Count > LongestKeptWhole) ? [] : marks), .. row.Cells.Select(Cell)]);
    }

    private static Paragraph Paragraph(Prose words, int depth, bool isBold, JustificationValues alignment, bool keepsWithNext)
    {
        var paragraph = DocxWriter.Paragraph(Look.TableText, words.Phrases.Select(phrase => DocxWriter.Run(phrase, isBold)));
        var properties = paragraph.ParagraphProperties!;
        properties.KeepNext = keepsWithNext ? new() : null;
        properties.Indentation = depth > 0 ? new() { Left = $"{Math.Min(depth, 4) * 180}" } : null;
        properties.Justification = new() { Val = alignment };
        return paragraph;
    }
}
