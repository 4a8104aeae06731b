using System.Globalization;
using System.Xml;

namespace EquityWorkflows.Files;

/// <summary>Streams one worksheet of an xlsx package. Cells that hold only formatting cost nothing.</summary>
internal sealed class XlsxSheet(XlsxBook book, SheetBuilder builder)
{
    private readonly SheetCell[] cells = [.. Enumerable.Repeat(SheetCell.Blank, FileLimits.Columns)];
    private readonly HashSet<int> hiddenColumns = [];
    private int row;
    private int column;
    private int used;
    private bool hidden;

    /// <summary>B3 is row 3, column 1.</summary>
    public static (int Row, int Column) Locate(ReadOnlySpan<char> reference) =>
        reference.IndexOfAnyInRange('0', '9') is > 0 and var at && int.TryParse(reference[at..], CultureInfo.InvariantCulture, out var row)
            ? (row, Sheet.ColumnOf(reference[..at]))
            : (0, -1);

    public Sheet Read(XmlReader xml, string name)
    {
        while (xml.Read())
        {
            switch (xml.NodeType == XmlNodeType.Element ? (xml.Depth, xml.LocalName) : default)
            {
                case (2, "col") when IsHidden(xml, "width"):
                    var (first, last) = (Whole(xml, "min") ?? 1, Whole(xml, "max") ?? 0);
                    hiddenColumns.UnionWith(Enumerable.Range(0, FileLimits.Columns).Where(at => at + 1 >= first && at < last));
                    break;
                case (2, "row"):
                    EndRow();
                    (row, column, hidden) = (Whole(xml, "r") ?? row + 1, -1, IsHidden(xml, "ht"));
                    break;
                case (3, "c"):
                    Cell(xml);
                    break;
                case (2, "mergeCell") when xml.GetAttribute("ref")?.Split(':') is [var from, var to]:
                    EndRow();
                    builder.MergeDown(Locate(from).Row, Locate(to).Row, Locate(from).Column);
                    break;
            }
        }

        EndRow();
        return builder.Finish(name) with { HiddenColumns = hiddenColumns };
    }

    private static int? Whole(XmlReader xml, string attribute) =>
        int.TryParse(xml.GetAttribute(attribute), NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static bool IsHidden(XmlReader xml, string size) =>
        XlsxBook.IsTrue(xml.GetAttribute("hidden")) || (double.TryParse(xml.GetAttribute(size), CultureInfo.InvariantCulture, out var points) && points < 0.5);

    private static (string Value, string? Formula, SheetCell? Inline) Content(XmlReader xml)
    {
        var (depth, element, isOpen) = (xml.Depth, "", !xml.IsEmptyElement);
        (string Value, string? Formula, SheetCell? Inline) content = ("", null, null);
        while (isOpen && xml.Read() && xml.Depth > depth)
        {
            element = xml.Depth == depth + 1 ? xml.LocalName : element;
            switch (element, xml.NodeType)
            {
                case ("is", XmlNodeType.Element):
                    content.Inline = XlsxBook.RichText(xml);
                    break;
                case ("f", not XmlNodeType.EndElement):
                    content.Formula = xml.Value;
                    break;
                case ("v", XmlNodeType.Text or XmlNodeType.CDATA):
                    content.Value = xml.Value;
                    break;
            }
        }

        return content;
    }

    private void Cell(XmlReader xml)
    {
        column = Locate(xml.GetAttribute("r")).Column is >= 0 and var given ? given : column + 1;
        var (type, style) = (xml.GetAttribute("t"), book.Styles.ElementAtOrDefault(Whole(xml, "s") ?? 0));
        var (value, formula, inline) = Content(xml);
        var cell = (type, value) switch
        {
            _ when inline is { } text => text,
            (not "str", "") when formula is not null => SheetCell.Unsaved(formula),
            (null or "n", "0") when formula is not null && book.Uncalculated => SheetCell.Unsaved(formula),
            (_, "") => SheetCell.Blank,
            ("s", _) => book.Strings[int.Parse(value, CultureInfo.InvariantCulture)],
            ("b", _) => new(XlsxBook.IsTrue(value) ? "True" : "False"),
            ("d", _) when DateTime.TryParse(value, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind, out var time) && value.Contains('-') =>
                SheetDates.Cell(time),
            (null or "n", _) when double.TryParse(value, CultureInfo.InvariantCulture, out var number) => (style.Format ?? CellFormat.General).Show(
                number,
                book.From1904
            ),
            _ => SheetCell.Of(XmlConvert.DecodeName(value)),
        };
        if (cell.Text.Length > 0 && column < cells.Length)
        {
            (cells[column], used) = (cell.StruckIf(style.Struck), Math.Max(used, column + 1));
        }
    }

    private void EndRow()
    {
        builder.Add(row, cells.AsSpan(0, used), hidden);
        cells.AsSpan(0, used).Fill(SheetCell.Blank);
        used = 0;
    }
}
