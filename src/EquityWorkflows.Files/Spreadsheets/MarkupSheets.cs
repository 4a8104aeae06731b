using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>Reads the "xls" files that HR systems export: an HTML table, or Excel 2003 XML. Both are rows of cells, often not well formed.</summary>
internal sealed partial class MarkupSheets
{
    private readonly List<Sheet> sheets = [];
    private readonly SheetBuilder builder = new();
    private readonly List<SheetCell> cells = [];
    private readonly List<(int First, int Last, int Column)> merges = [];
    private readonly int[] coveredThrough = new int[FileLimits.Columns];
    private readonly StringBuilder content = new();
    private string? name;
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

        var reader = new MarkupSheets();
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

    private static string? Attribute(string tag, string name) =>
        tag.Contains('=')
            ? Attributes()
                .Matches(CellText.Clip(tag, 2000))
                .FirstOrDefault(m => m.Groups[1].Value.Equals(name, StringComparison.OrdinalIgnoreCase))
                ?.Groups["v"]
                .Value
            : null;

    private static int? Count(string tag, string name) =>
        int.TryParse(Attribute(tag, name), NumberStyles.None, CultureInfo.InvariantCulture, out var count) ? Math.Min(count, 1 << 20) : null;

    private void On(string element, string tag)
    {
        switch (element)
        {
            case "worksheet":
                EndSheet();
                name = CellText.Clip(CellText.Tidy(WebUtility.HtmlDecode(Attribute(tag, "Name") ?? "")));
                break;
            case "visible":
                hidden = true;
                break;
            case "tr" or "row":
                EndRow();
                row = Math.Max(row + 1, Count(tag, "Index") ?? 0);
                break;
            case "td" or "th" or "cell":
                EndCell();
                PadTo((Count(tag, "Index") ?? 0) - 1);
                while (cells.Count < FileLimits.Columns && coveredThrough[cells.Count] >= Math.Max(row, 1))
                {
                    cells.Add(SheetCell.Blank);
                }

                open = (Count(tag, "MergeAcross") ?? (Count(tag, "colspan") ?? 1) - 1, Count(tag, "MergeDown") ?? (Count(tag, "rowspan") ?? 1) - 1);
                number = false;
                content.Clear();
                break;
            case "data":
                number = Attribute(tag, "Type") == "Number";
                break;
            case "br" or "/p" or "/div":
                content.Append(' ');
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
            cells.Add(number && double.TryParse(text, CultureInfo.InvariantCulture, out var value) ? ExcelCells.Number(value, null) : SheetCell.Of(text));
            PadTo(cells.Count + across);
            if (down > 0)
            {
                merges.Add((row, row + down, column));
                coveredThrough.AsSpan(column..cells.Count).Fill(row + down);
            }
        }

        open = null;
    }

    private void PadTo(int count) => cells.AddRange(Enumerable.Repeat(SheetCell.Blank, Math.Max(0, Math.Min(count, FileLimits.Columns) - cells.Count)));

    private void EndRow()
    {
        EndCell();
        builder.Add(row, [.. cells]);
        cells.Clear();
    }

    private void EndSheet()
    {
        EndRow();
        merges.ForEach(m => builder.MergeDown(m.First, m.Last, m.Column));
        sheets.Add(builder.Finish(name) with { Hidden = hidden });
        merges.Clear();
        Array.Clear(coveredThrough);
        (row, hidden) = (0, false);
    }

    [GeneratedRegex(@"<!--.*?(?:-->|\z)|<!\[CDATA\[(?<data>.*?)(?:\]\]>|\z)|<(?<name>/?[A-Za-z][\w:]*)(?>[^<>]*)>", RegexOptions.Singleline)]
    private static partial Regex Tag();

    [GeneratedRegex("""[\s:](\w+)\s*=\s*(?:"(?<v>[^"]*)"|'(?<v>[^']*)'|(?<v>\w+))""")]
    private static partial Regex Attributes();
}
