using System.IO.Compression;
using System.Xml;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;
using Text = EquityWorkflows.Domain.Text;

namespace EquityWorkflows.Files;

/// <summary>Opens a Word file that somebody uploaded. It goes on to every participant, so only a plain, finished document is taken.</summary>
internal static class WordPackage
{
    private const int MostBytes = 5 << 20,
        MostUnpacked = 40 << 20,
        DeepestNesting = 100;

    public static T Read<T>(byte[] file, Func<WordprocessingDocument, T> read)
    {
        try
        {
            RequireModest(file);
            using var word = WordprocessingDocument.Open(new MemoryStream(file), isEditable: false, new() { MaxCharactersInPart = MostUnpacked });
            return Fault(word) is { } fault ? throw new RefusedException([new("template-unfit", fault)]) : read(word);
        }
        catch (Exception e)
            when (e
                    is InvalidDataException
                        or FormatException
                        or OpenXmlPackageException
                        or XmlException
                        or InvalidOperationException
                        or ArgumentException
                        or IOException
                        or NotSupportedException
            )
        {
            throw new RefusedException(
                "template-unfit",
                "这不是完好的 docx 文件。请用 Word 或 WPS 打开，去掉密码，另存为“Word 文档（.docx）”。",
                "This is not a sound docx file. Open it in Word, remove any password, and save it as a Word document (.docx)."
            );
        }
    }

    /// <summary>Of the text, the headers, the footers and the notes.</summary>
    public static IEnumerable<Paragraph> Paragraphs(WordprocessingDocument word) => Roots(word).SelectMany(root => root.Descendants<Paragraph>());

    private static IEnumerable<OpenXmlElement> Roots(WordprocessingDocument word)
    {
        var main = word.MainDocumentPart ?? throw new InvalidDataException("It has no text.");
        IEnumerable<OpenXmlElement?> roots =
        [
            main.Document?.Body ?? throw new InvalidDataException("It has no text."),
            .. main.HeaderParts.Select(part => part.Header),
            .. main.FooterParts.Select(part => part.Footer),
            main.FootnotesPart?.Footnotes,
            main.EndnotesPart?.Endnotes,
        ];
        return roots.OfType<OpenXmlElement>();
    }

    /// <summary>The library reads elements by recursion, so their depth is checked before it sees them.</summary>
    private static void RequireModest(byte[] file)
    {
        using var zip = new ZipArchive(new MemoryStream(file));
        if (file.Length > MostBytes || zip.Entries.Sum(part => (decimal)part.Length) > MostUnpacked)
        {
            throw new RefusedException(
                "file-too-large",
                $"模板不得超过 {MostBytes >> 20} MB。请压缩其中的图片。",
                $"A template may be at most {MostBytes >> 20} MB. Compress its pictures."
            );
        }

        foreach (var part in zip.Entries.Where(part => part.Name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase) && part.Length > 0))
        {
            using var reader = XmlReader.Create(part.Open(), new() { CloseInput = true });
            while (reader.Read())
            {
                if (reader.Depth > DeepestNesting)
                {
                    throw new InvalidDataException("It is nested too deeply.");
                }
            }
        }
    }

    /// <summary>Word notes where on its author's disk a document's template was, and opens the document without it.</summary>
    private static bool IsTheAuthorsOwnTemplate(ExternalRelationship link) =>
        link.RelationshipType.EndsWith("/attachedTemplate", StringComparison.Ordinal) && link.Uri is { IsAbsoluteUri: false } or { IsFile: true, IsUnc: false };

    private static Text? Fault(WordprocessingDocument word)
    {
        var all = Roots(word).SelectMany(root => root.Descendants()).ToList();
        var linked = word.GetAllParts().SelectMany(part => part.ExternalRelationships).Any(link => !IsTheAuthorsOwnTemplate(link));
        return word switch
        {
            { DocumentType: not WordprocessingDocumentType.Document } or { MainDocumentPart.VbaProjectPart: not null } => new(
                "请另存为不含宏的“Word 文档（.docx）”。",
                "Save it as a Word document (.docx), without macros."
            ),
            _ when all.Exists(element => element is InsertedRun or DeletedRun or MoveFromRun or MoveToRun or CommentReference) => new(
                "模板中还有修订或批注。请接受全部修订、删除批注后再上传。",
                "The template still has tracked changes or comments. Accept the changes and delete the comments first."
            ),
            _ when linked || all.Exists(element => element is AltChunk or EmbeddedObject) => new(
                "模板链接或嵌入了其他文件。请改为普通的文字和图片。",
                "The template links to or embeds another file. Make that plain text and pictures."
            ),
            _ => null,
        };
    }
}
