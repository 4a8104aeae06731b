using System.IO.Compression;
using System.Security;
using System.Text;

namespace EquityWorkflows.Files;

internal sealed record PrintedSheet(string Name, int HeaderRow, bool Landscape);

/// <summary>Adds what SpreadCheetah does not write: A4 paper, one page wide, the header on every page, and page numbers.</summary>
internal static class PrintSetup
{
    public static byte[] Add(Stream workbook, IReadOnlyList<PrintedSheet> sheets)
    {
        var result = new MemoryStream();
        using (var source = new ZipArchive(workbook, ZipArchiveMode.Read))
        using (var target = new ZipArchive(result, ZipArchiveMode.Create))
        {
            var byPart = sheets.Index().ToDictionary(s => $"xl/worksheets/sheet{s.Index + 1}.xml", s => s.Item);
            foreach (var entry in source.Entries)
            {
                using var from = entry.Open();
                using var to = target.CreateEntry(entry.FullName, CompressionLevel.Fastest).Open();
                if (byPart.TryGetValue(entry.FullName, out var sheet))
                {
                    CopySheet(from, to, entry.Length, sheet);
                }
                else if (entry.FullName == "xl/workbook.xml")
                {
                    var titles = sheets.Select(
                        (s, i) =>
                            $"""<definedName name="_xlnm.Print_Titles" localSheetId="{i}">'{SecurityElement.Escape(s.Name)}'!${s.HeaderRow}:${s.HeaderRow}</definedName>"""
                    );
                    using var reader = new StreamReader(from);
                    to.Write(
                        Encoding.UTF8.GetBytes(
                            reader.ReadToEnd().Replace("</sheets>", $"</sheets><definedNames>{string.Concat(titles)}</definedNames>", StringComparison.Ordinal)
                        )
                    );
                }
                else
                {
                    from.CopyTo(to);
                }
            }
        }

        return result.ToArray();
    }

    // The schema wants sheetPr first in the worksheet, and the page's settings after everything that we write.
    private static void CopySheet(Stream from, Stream to, long length, PrintedSheet sheet)
    {
        var end = "</worksheet>"u8;
        var buffer = new byte[64 * 1024];
        for (var (left, first) = (length - end.Length, true); left > 0; first = false)
        {
            var chunk = buffer.AsSpan(0, (int)Math.Min(left, buffer.Length));
            from.ReadExactly(chunk);
            left -= chunk.Length;
            if (first)
            {
                var root = chunk.IndexOf("<worksheet"u8);
                var inside = root + chunk[root..].IndexOf((byte)'>') + 1;
                to.Write(chunk[..inside]);
                to.Write("""<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>"""u8);
                chunk = chunk[inside..];
            }

            to.Write(chunk);
        }

        to.Write("""<printOptions horizontalCentered="1"/><pageMargins left="0.5" right="0.5" top="0.6" bottom="0.7" header="0.3" footer="0.3"/>"""u8);
        to.Write(Encoding.UTF8.GetBytes($"""<pageSetup paperSize="9" fitToHeight="0" orientation="{(sheet.Landscape ? "landscape" : "portrait")}"/>"""));
        to.Write("<headerFooter><oddFooter>&amp;C&amp;P / &amp;N</oddFooter></headerFooter>"u8);
        to.Write(end);
    }
}
