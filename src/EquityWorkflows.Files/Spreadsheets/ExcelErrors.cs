using System.IO.Compression;

namespace EquityWorkflows.Files;

/// <summary>
/// ExcelDataReader gives an error cell as an empty one, so a failed VLOOKUP would pass for a row left blank.
/// These make a copy of the workbook in which such cells have a value.
/// </summary>
internal static class ExcelErrors
{
    /// <summary>Changes the cell type <c>t="e"</c> to one that the reader does not know, whose text it hands over.</summary>
    public static byte[] RevealInXlsx(ZipArchive source)
    {
        const uint TypeAttribute = (' ' << 24) | ('t' << 16) | ('=' << 8) | '"';
        var copy = new MemoryStream();
        var buffer = new byte[64 * 1024];
        using (var zip = new ZipArchive(copy, ZipArchiveMode.Create))
        {
            foreach (var entry in source.Entries)
            {
                using var from = entry.Open();
                using var to = zip.CreateEntry(entry.FullName, CompressionLevel.Fastest).Open();
                var (lastFour, inTag) = (0u, false);
                while (from.Read(buffer) is > 0 and var read)
                {
                    foreach (ref var b in buffer.AsSpan(0, read))
                    {
                        inTag = b == '<' || (inTag && b != '>');
                        b = inTag && b == 'e' && lastFour == TypeAttribute ? (byte)'x' : b;
                        lastFour = (lastFour << 8) | b;
                    }

                    to.Write(buffer, 0, read);
                }
            }
        }

        return copy.ToArray();
    }

    /// <summary>Turns the errors in BOOLERR and FORMULA records into booleans. Null if there are none.</summary>
    public static byte[]? RevealInXls(byte[] file)
    {
        byte[]? copy = null;
        for (var at = 0; at < file.Length; at++)
        {
            // Record type and length, then row, column and style, then the value.
            switch (file.AsSpan(at))
            {
                case [0x05, 0x02, 8, 0, _, _, _, 0, _, _, <= 0x2B, 1, ..]:
                    (copy ??= [.. file])[at + 11] = 0;
                    break;
                case [0x06, 0, _, _, _, _, _, 0, _, _, 2, 0, <= 0x2B, _, _, _, 0xFF, 0xFF, ..]:
                    (copy ??= [.. file])[at + 10] = 1;
                    break;
            }
        }

        return copy;
    }
}
