using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>Reads the "xls" files that HR systems export: an HTML table, or Excel 2003 XML. Both are rows of cells, often not well formed.</summary>
internal sealed partial class MarkupSheets(MarkupStyles styles)
{
    private readonly List<Sheet> sheets = [];
    private readonly SheetBuilder builder = new();
    private readonly List<SheetCell> cells = [];
    private readonly List<(int First, int Last, int Column)> merges = [];
    private readonly int[] coveredThrough = new int[FileLimits.Columns];
    private readonly StringBuilder content = new();
    private HashSet<int> hiddenColumns = [];
    private string? name;
    private string cellTag = "";
    private (bool Hidden, bool Struck) rowMarks;
    private bool struck;
    private int columns;
    private (int Across, int Down)? open;
    private bool hidden;
    private bool number;
    private int row;

    public static bool Holds(string text) => text.AsSpan().TrimStart().StartsWith('<') && text.Contains("<table", StringComparison.OrdinalIgnoreCase);

    public static IReadOnlyList<Sheet> Read(string text)
    {
        if (text.LastIndexOf("</table", StringComparison.OrdinalIgnoreCase) < text.LastIndexOf("<table", StringComparison.OrdinalIgnoreCase))
        {
            throw SheetFile.Unreadable();
        }

        var reader = new MarkupSheets(new(text));
        var at = 0;
        for (var tag = Tag().Match(text); tag.Success; tag = tag.NextMatch())
        {
            reader.content.Append(text, at, tag.Index - at).Append(tag.Groups["data"].Value.Replace("&", "&amp;", StringComparison.Ordinal));
            at = tag.Index + tag.Length;
            reader.On(tag.Groups["name"].Value.ToLowerInvariant(), tag.Value);
        }

        reader.EndSheet();
        return reader.sheets;
    }

    private static int? Count(string tag, string name) => MarkupStyles.Count(tag, name);

    private void On(string element, string tag)
    {
        switch (element)
        {
            case "worksheet":
                EndSheet();
                name = CellText.Clip(CellText.Tidy(WebUtility.HtmlDecode(MarkupStyles.Attribute(tag, "Name") ?? "")));
                break;
            case "visible":
                hidden = true;
                break;
            case "col" or "column":
                var first = (Count(tag, "Index") ?? columns + 1) - 1;
                columns = Math.Min(first + (element == "col" ? Count(tag, "span") ?? 1 : (Count(tag, "Span") ?? 0) + 1), FileLimits.Columns);
                hiddenColumns.UnionWith(styles.Hides(tag) ? Enumerable.Range(0, columns).Skip(first) : []);
                break;
            case "s" or "strike" or "del" or "font" or "span" or "p" or "div" when styles.Strikes(tag):
                struck = true;
                break;
            case "tr" or "row":
                EndRow();
                row = Math.Max(row + 1, Count(tag, "Index") ?? 0);
                rowMarks = (styles.Hides(tag), styles.Strikes(tag));
                break;
            case "td" or "th" or "cell":
                EndCell();
                PadTo((Count(tag, "Index") ?? 0) - 1);
                while (cells.Count < FileLimits.Columns && coveredThrough[cells.Count] >= Math.Max(row, 1))
                {
                    cells.Add(SheetCell.Blank);
                }

                open = (Count(tag, "MergeAcross") ?? (Count(tag, "colspan") ?? 1) - 1, Count(tag, "MergeDown") ?? (Count(tag, "rowspan") ?? 1) - 1);
                (number, cellTag, struck) = (false, tag, rowMarks.Struck || styles.Strikes(tag));
                hiddenColumns.UnionWith(!rowMarks.Hidden && styles.Hides(tag) ? [cells.Count] : []);
                content.Clear();
                break;
            case "data":
                number = MarkupStyles.Attribute(tag, "Type") == "Number";
                break;
            case "br" or "/p" or "/div":
                content.Append('\n');
                break;
            case "/td" or "/th" or "/cell" or "comment" or "/table":
                EndCell();
                break;
        }
    }

    private void EndCell()
    {
        if (open is var (across, down) && cells.Count is < FileLimits.Columns and var column)
        {
            var text = WebUtility.HtmlDecode(content.ToString());
            cells.Add(CellOf(text).StruckIf(struck));
            PadTo(cells.Count + across);
            if (down > 0)
            {
                merges.Add((row, row + down, column));
                coveredThrough.AsSpan(column..cells.Count).Fill(row + down);
            }
        }

        open = null;
    }

    private SheetCell CellOf(string text)
    {
        if (number && double.TryParse(text, CultureInfo.InvariantCulture, out var value))
        {
            return styles.FormatOf(cellTag).Show(value);
        }

        var isUnsaved = cellTag.EndsWith("/>", StringComparison.Ordinal) && MarkupStyles.Attribute(cellTag, "Formula") is not null;
        return isUnsaved ? SheetCell.Unsaved(WebUtility.HtmlDecode(MarkupStyles.Attribute(cellTag, "Formula")!)) : SheetCell.Of(text);
    }

    private void PadTo(int count) => cells.AddRange(Enumerable.Repeat(SheetCell.Blank, Math.Max(0, Math.Min(count, FileLimits.Columns) - cells.Count)));

    private void EndRow()
    {
        EndCell();
        builder.Add(row, [.. cells], rowMarks.Hidden);
        cells.Clear();
    }

    private void EndSheet()
    {
        EndRow();
        merges.ForEach(m => builder.MergeDown(m.First, m.Last, m.Column));
        sheets.Add(builder.Finish(name) with { Hidden = hidden, HiddenColumns = hiddenColumns });
        merges.Clear();
        Array.Clear(coveredThrough);
        (row, hidden, columns, hiddenColumns) = (0, false, 0, []);
    }

    [GeneratedRegex(@"<!--.*?(?:-->|\z)|<!\[CDATA\[(?<data>.*?)(?:\]\]>|\z)|<(?<name>/?[A-Za-z][\w:]*)(?>[^<>]*)>", RegexOptions.Singleline)]
    private static partial Regex Tag();

    [GeneratedRegex("""[\s:](\w+)\s*=\s*(?:"(?<v>[^"]*)"|'(?<v>[^']*)'|(?<v>\w+))""")]
    private static partial Regex Attributes();
}
