using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace EquityWorkflows.Files;

/// <summary>
/// Reads an xlsx package. Elements are known by their local names, so Strict Open XML reads like the usual kind.
/// The streaming libraries tell neither what is struck out nor that a formula has no result, and the others hold a whole sheet's XML in memory.
/// </summary>
internal sealed class XlsxBook
{
    private readonly Dictionary<string, ZipArchiveEntry> parts;

    private XlsxBook(ZipArchive zip) => parts = zip.Entries.DistinctBy(e => Normal(e.FullName)).ToDictionary(e => Normal(e.FullName));

    public List<SheetCell> Strings { get; } = [];

    public List<(CellFormat Format, bool Struck)> Styles { get; } = [];

    public bool From1904 { get; private set; }

    /// <summary>The program that wrote it left the formulas for Excel to work out, and may have put 0 for each result.</summary>
    public bool Uncalculated { get; private set; }

    public static List<Sheet> Read(byte[] file)
    {
        // A part is never unpacked beyond the size that it declares.
        using var zip = new ZipArchive(new MemoryStream(file));
        return zip.Entries.Sum(e => e.Length) > FileLimits.UnpackedBytes ? throw FileLimits.UnpacksTooLarge() : new XlsxBook(zip).Sheets();
    }

    public static bool IsTrue(string? flag) => flag is "1" or "true";

    /// <summary>The text of a shared or inline string, without its phonetic guide. The reader is left on the element's end.</summary>
    public static SheetCell RichText(XmlReader xml)
    {
        var (depth, text, struck, element, phonetic) = (xml.Depth, "", false, "", false);
        var isOpen = !xml.IsEmptyElement;
        while (isOpen && xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                element = xml.LocalName;
                phonetic = xml.Depth == depth + 1 ? element == "rPh" : phonetic;
                struck |= element == "strike" && IsTrue(xml.GetAttribute("val") ?? "1");
            }
            else if (xml.NodeType == XmlNodeType.EndElement || element != "t" || phonetic)
            {
                element = "";
            }
            else if (text.Length <= short.MaxValue)
            {
                text += xml.Value;
            }
        }

        return SheetCell.Of(XmlConvert.DecodeName(text)).StruckIf(struck);
    }

    private static string Normal(string path) => path.Replace('\\', '/').TrimStart('/').ToLowerInvariant();

    private static IEnumerable<XElement> Named(IEnumerable<XElement> elements, string name) => elements.Where(e => e.Name.LocalName == name);

    private static string? Value(XElement? element, string name) => element?.Attributes().FirstOrDefault(a => a.Name.LocalName == name)?.Value;

    private List<Sheet> Sheets()
    {
        var path = parts.Keys.Where(name => name.EndsWith("workbook.xml", StringComparison.Ordinal)).MinBy(name => name.Length) ?? throw SheetFile.Unreadable();
        var (book, links) = (Load(path).Elements().ToList(), Links(path));
        From1904 = IsTrue(Value(Named(book, "workbookPr").FirstOrDefault(), "date1904"));
        Uncalculated = IsTrue(Value(Named(book, "calcPr").FirstOrDefault(), "fullCalcOnLoad"));
        ReadStyles(links.Find(l => l.Type == "styles").Path ?? "xl/styles.xml");
        ReadStrings(links.Find(l => l.Type == "sharedStrings").Path ?? "xl/sharedstrings.xml");
        var (builder, sheets) = (new SheetBuilder(), new List<Sheet>());
        var listed = Named(book, "sheets").Elements().Join(links.Where(l => l.Type == "worksheet"), s => Value(s, "id"), l => l.Id, (s, l) => (s, l.Path));
        foreach (var (sheet, part) in listed.DistinctBy(s => s.Path))
        {
            using var xml = Open(part);
            sheets.Add(
                new XlsxSheet(this, builder).Read(xml, CellText.Clip(CellText.Tidy(Value(sheet, "name") ?? ""))) with
                {
                    Hidden = Value(sheet, "state") is "hidden" or "veryHidden",
                    From1904 = From1904,
                    Comments = Links(part)
                        .Where(l => l.Type == "comments")
                        .Take(1)
                        .SelectMany(l => Comments(l.Path))
                        .ToLookup(c => c.Row, c => (c.Column, c.Text)),
                }
            );
        }

        return sheets;
    }

    private XmlReader Open(string path) => XmlReader.Create(parts[path].Open(), new() { CloseInput = true, CheckCharacters = false });

    private XElement Load(string path)
    {
        using var xml = parts[path].Length <= FileLimits.FileBytes ? Open(path) : throw FileLimits.UnpacksTooLarge();
        return XElement.Load(xml);
    }

    private List<(string? Id, string Type, string Path)> Links(string path)
    {
        var folder = path[..(path.LastIndexOf('/') + 1)];
        var list = $"{folder}_rels/{path[folder.Length..]}.rels";
        string Resolve(string target) => Normal(Uri.UnescapeDataString(new Uri(new Uri("part://book/" + folder), target.Replace('\\', '/')).AbsolutePath));
        return
        [
            .. (parts.ContainsKey(list) ? Load(list).Elements() : [])
                .Where(link => Value(link, "TargetMode") != "External")
                .Select(link => (Value(link, "Id"), (Value(link, "Type") ?? "").Split('/')[^1], Resolve(Value(link, "Target") ?? ""))),
        ];
    }

    private void ReadStyles(string path)
    {
        var styles = parts.ContainsKey(path) ? Load(path).Elements().ToList() : [];
        var formats = Named(styles, "numFmts")
            .Elements()
            .DistinctBy(f => Value(f, "numFmtId"))
            .ToDictionary(f => (int)f.Attribute("numFmtId")!, f => new CellFormat(Value(f, "formatCode")));
        var struck = Named(styles, "fonts").Elements().Select(font => Named(font.Elements(), "strike").Any(s => IsTrue(Value(s, "val") ?? "1"))).ToList();
        foreach (var style in Named(styles, "cellXfs").Elements())
        {
            var id = (int?)style.Attribute("numFmtId") ?? 0;
            Styles.Add(
                (formats.GetValueOrDefault(id) ?? (formats[id] = CellFormat.BuiltIn(id)), struck.ElementAtOrDefault((int?)style.Attribute("fontId") ?? 0))
            );
        }
    }

    private void ReadStrings(string path)
    {
        using var xml = parts.ContainsKey(path) ? Open(path) : null;
        while (xml?.Read() == true)
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "si" })
            {
                Strings.Add(Strings.Count < FileLimits.Cells ? RichText(xml) : throw FileLimits.TooManyCells());
            }
        }
    }

    private IEnumerable<(int Row, int Column, string Text)> Comments(string path) =>
        Named(parts.ContainsKey(path) ? Load(path).Descendants() : [], "comment")
            .Select(comment => (At: XlsxSheet.Locate(Value(comment, "ref")), Text: CellText.Tidy(comment.Value)))
            .Select(comment => (comment.At.Row, comment.At.Column, CellText.Clip(comment.Text, FileLimits.ValueCharacters)));
}
