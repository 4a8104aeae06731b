using System.Text.RegularExpressions;
using CsvHelper;

namespace EquityWorkflows.Files;

/// <summary>Reads CSV, and a table pasted from Excel, Word or a PDF.</summary>
internal static partial class DelimitedText
{
    // The parser takes ASCII separators only, so a full-width one is swapped for this while it runs.
    private const char StandIn = '\u001F';

    public static Sheet Read(string text, Func<Sheet, int> recognised)
    {
        // Excel hides a sep= line, so rows count from the next one.
        var declared = SepLine().Match(text);
        var start = text[..Math.Min(text.Length, 64 * 1024)];
        var delimiter = declared.Success
            ? declared.Groups[1].Value[0]
            : "\t,;，|； ".Where(start.Contains).DefaultIfEmpty(',').MaxBy(d => recognised(Parse(start, d, trial: true)));
        return Parse(text[declared.Length..], delimiter, trial: false);
    }

    private static Sheet Parse(string text, char delimiter, bool trial) =>
        delimiter switch
        {
            ' ' => SpacedText.Read(text),
            '\t' => WrappedCells.Join(Split(text, delimiter, trial)),
            _ => Split(text, delimiter, trial),
        };

    private static Sheet Split(string text, char delimiter, bool trial)
    {
        var separator = char.IsAscii(delimiter) ? delimiter : StandIn;
        var (unclosed, hasHeadings) = (false, false);
        using var reader = CsvReader.FromText(
            text.Replace(delimiter, separator),
            new CsvReaderOptions
            {
                Separator = separator,
                HasHeader = false,
                SkipEmptyLines = false,
                TrimWhitespace = true,
                WhitespaceCharacters = " ",
                OnMalformedRecord = bad =>
                    unclosed |= !trial && bad.Reason != CsvMalformedReason.StrayQuote && bad.RawRecord.TrimEnd().AsSpan().ContainsAny('\r', '\n'),
            }
        );
        var sheet = new SheetBuilder();
        var cells = new SheetCell[FileLimits.Columns];
        for (var row = 1; (!trial || sheet.Count < TableHeader.SearchedRows) && reader.Read(); row++)
        {
            if (unclosed)
            {
                throw new RefusedException([
                    new Problem(
                        "quote-unclosed",
                        new("引号没有闭合，后面的行被并入了同一个单元格。", "A quotation mark is not closed, so the rows after it fall into one cell."),
                        new Sheet(null, []).Place(row)
                    ),
                ]);
            }

            // 通达信 separates its headings with tabs, whatever separates the figures.
            var tabbed = !hasHeadings && reader.FieldCount == 1 && reader.GetString(0).Trim().Split('\t') is [_, _, ..] headings ? headings : null;
            hasHeadings |= tabbed is not null;
            var count = Math.Min(tabbed?.Length ?? reader.FieldCount, cells.Length);
            for (var i = 0; i < count; i++)
            {
                cells[i] = SheetCell.Of(tabbed?[i] ?? reader.GetString(i).Replace(separator, delimiter));
            }

            sheet.Add(row, cells.AsSpan(0, count));
        }

        return sheet.Finish(null) with
        {
            Delimiter = delimiter,
        };
    }

    [GeneratedRegex("""\A"?sep=([,;|\t])"?[,;\t ]*(\r\n|\r|\n)""", RegexOptions.IgnoreCase)]
    private static partial Regex SepLine();
}
