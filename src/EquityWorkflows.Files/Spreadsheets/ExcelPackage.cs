using System.IO.Compression;
using System.Xml;

namespace EquityWorkflows.Files;

/// <summary>Checks an xlsx package against the limits before anything parses it.</summary>
internal static class ExcelPackage
{
    // The bytes kept from one read for the next, so that a mark split between them is still seen.
    private const int Overlap = 8;

    /// <summary>Unpacks every part into nothing, since the sizes that a zip declares may be false.</summary>
    /// <returns>The workbook's <c>date1904</c> setting as written, and a copy to read instead if it has error cells.</returns>
    public static (string? Date1904, byte[]? Revealed) Inspect(byte[] file)
    {
        using var zip = new ZipArchive(new MemoryStream(file));
        if (zip.Entries.Sum(e => e.Length) > FileLimits.UnpackedBytes)
        {
            throw FileLimits.UnpacksTooLarge();
        }

        var buffer = new byte[256 * 1024];
        var unpacked = 0L;
        var hasErrors = false;
        foreach (var entry in zip.Entries)
        {
            using var part = entry.Open();
            var filledRows = 0;
            while (part.Read(buffer.AsSpan(Overlap)) is > 0 and var read)
            {
                unpacked += read;
                filledRows += buffer.AsSpan(Overlap, read).Count("</c></row>"u8);
                hasErrors |= buffer.AsSpan(0, Overlap + read).IndexOf(" t=\"e\""u8) >= 0;
                buffer.AsSpan(read, Overlap).CopyTo(buffer);
                if (unpacked > FileLimits.UnpackedBytes || filledRows > FileLimits.SheetRows)
                {
                    throw unpacked > FileLimits.UnpackedBytes ? FileLimits.UnpacksTooLarge() : FileLimits.TooManyRows();
                }
            }
        }

        return (Date1904(zip), hasErrors ? ExcelErrors.RevealInXlsx(zip) : null);
    }

    private static string? Date1904(ZipArchive zip)
    {
        var workbook = zip.Entries.FirstOrDefault(e => e.FullName.EndsWith("workbook.xml", StringComparison.OrdinalIgnoreCase)) ?? throw SheetFile.Unreadable();
        using var xml = XmlReader.Create(workbook.Open(), new() { CloseInput = true });
        while (xml.Read() && xml.LocalName != "sheets")
        {
            if (xml.LocalName == "workbookPr")
            {
                return xml.GetAttribute("date1904");
            }
        }

        return null;
    }
}
