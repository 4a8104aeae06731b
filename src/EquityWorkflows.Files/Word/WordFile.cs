using System.IO.Compression;
using System.Xml;

namespace EquityWorkflows.Files;

public sealed record WordFile(string Name, byte[] Bytes)
{
    public const string ContentType = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";

    private static readonly DateTimeOffset NoTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    /// <summary>The package without the times of its parts, so that the same words give the same bytes, and so the same hash.</summary>
    internal static WordFile Of(string title, Stream package)
    {
        using var written = new ZipArchive(package, ZipArchiveMode.Read, leaveOpen: true);
        using var bytes = new MemoryStream();
        using (var timeless = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var part in written.Entries.OrderBy(part => part.FullName, StringComparer.Ordinal))
            {
                var copy = timeless.CreateEntry(part.FullName);
                copy.LastWriteTime = NoTime;
                using Stream from = part.Open(),
                    to = copy.Open();
                from.CopyTo(to);
            }
        }

        return new(FileNames.Of(title, "docx"), bytes.ToArray());
    }

    /// <summary>Without the characters that XML cannot hold.</summary>
    internal static string Storable(string words) =>
        string.Concat(words.EnumerateRunes().Where(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value)).Select(rune => rune.ToString()));
}
