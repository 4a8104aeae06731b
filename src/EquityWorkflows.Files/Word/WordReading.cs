using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;
using WordRow = DocumentFormat.OpenXml.Wordprocessing.TableRow;
using WordText = DocumentFormat.OpenXml.Wordprocessing.Text;

namespace EquityWorkflows.Files;

/// <summary>A paragraph of a Word file, or with <paramref name="Rows"/> a table.</summary>
public sealed record WordPassage(string Words, bool IsHeading = false, IReadOnlyList<IReadOnlyList<string>>? Rows = null);

/// <summary>The words of a Word file, to be read on a page. Its pictures and its look are left out.</summary>
public sealed class WordReading
{
    private readonly ListNumbers numbers;

    private WordReading(MainDocumentPart main) => numbers = new(main);

    /// <summary>The text, and then any footnotes.</summary>
    public static IReadOnlyList<WordPassage> Of(WordFile file)
    {
        using var word = WordprocessingDocument.Open(new MemoryStream(file.Bytes), isEditable: false);
        var main = word.MainDocumentPart!;
        var reading = new WordReading(main);
        OpenXmlElement?[] parts = [main.Document?.Body, main.FootnotesPart?.Footnotes, main.EndnotesPart?.Endnotes];
        return
        [
            .. parts
                .OfType<OpenXmlElement>()
                .SelectMany(reading.PassagesIn)
                .Where(passage => passage.Rows is not null || !string.IsNullOrWhiteSpace(passage.Words)),
        ];
    }

    private IEnumerable<WordPassage> PassagesIn(OpenXmlElement element) =>
        element switch
        {
            Paragraph paragraph => [new(WordsIn(paragraph), IsHeading(paragraph))],
            Table table => [new("", Rows: [.. Nearest<WordRow>(table).Select(row => Nearest<TableCell>(row).Select(cell => WordsIn(cell).Trim()).ToList())])],
            _ => element.ChildElements.SelectMany(PassagesIn),
        };

    /// <summary>A content control may stand between a table and its rows, or a row and its cells.</summary>
    private static IEnumerable<T> Nearest<T>(OpenXmlElement element)
        where T : OpenXmlElement => element.ChildElements.SelectMany(child => child is T found ? [found] : Nearest<T>(child));

    private static bool IsHeading(Paragraph paragraph) =>
        paragraph.ParagraphProperties?.ParagraphStyleId?.Val?.Value is nameof(Look.Title) or nameof(Look.Heading1)
        || (
            paragraph.InnerText.Length < 40
            && paragraph.Elements<Run>().Any()
            && paragraph.Elements<Run>().All(run => run.RunProperties?.Bold is { } bold && bold.Val?.Value != false)
        );

    private string WordsIn(OpenXmlElement element) =>
        element switch
        {
            WordText piece => piece.Text,
            Break or CarriageReturn => "\n",
            TabChar or PositionalTab => " ",
            NoBreakHyphen => "-",
            SymbolChar or DocumentFormat.OpenXml.Math.OfficeMath => "［符号或公式，见 Word 文件］",
            AlternateContentFallback or Run { RunProperties.Vanish: { Val: null or { Value: true } } } => "",
            Run run => Marked(run.RunProperties, string.Concat(run.ChildElements.Select(WordsIn))),
            Paragraph paragraph => numbers.Next(paragraph) + string.Concat(paragraph.ChildElements.Select(WordsIn)) + (paragraph.Parent is Body ? "" : "\n"),
            _ => string.Concat(element.ChildElements.Select(WordsIn)),
        };

    /// <summary>A look that changes what the words say is spelt out, so that a struck 100 before 50 does not read 10050.</summary>
    private static string Marked(RunProperties? look, string words) =>
        look switch
        {
            _ when string.IsNullOrWhiteSpace(words) => words,
            { Strike: { Val: null or { Value: true } } } or { DoubleStrike: { Val: null or { Value: true } } } => $"［已划去：{words}］",
            { VerticalTextAlignment.Val.Value: var shift } when shift == VerticalPositionValues.Superscript => $"^({words})",
            { VerticalTextAlignment.Val.Value: var shift } when shift == VerticalPositionValues.Subscript => $"_({words})",
            _ => words,
        };
}
