using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;
using Document = DocumentFormat.OpenXml.Wordprocessing.Document;
using WordText = DocumentFormat.OpenXml.Wordprocessing.Text;

namespace EquityWorkflows.Files;

/// <summary>Writes a manuscript on A4. Lengths are in twentieths of a point.</summary>
internal static class DocxWriter
{
    private const int ShortSide = 11906,
        LongSide = 16838,
        Margin = 1418;

    public static WordFile ToDocx(this Manuscript manuscript)
    {
        using var package = new MemoryStream();
        using (var word = WordprocessingDocument.Create(package, WordprocessingDocumentType.Document))
        {
            // The library would make up each part's id, and the bytes would differ from one download to the next.
            var main = word.AddNewPart<MainDocumentPart>(WordFile.ContentType + ".main+xml", "document");
            main.AddNewPart<StyleDefinitionsPart>("styles").Styles = DocxStyles.All();
            main.AddNewPart<DocumentSettingsPart>("settings").Settings = AsTodaysWord();
            main.AddNewPart<FooterPart>("footer").Footer = new(Paragraph(Look.Centred, [new SimpleField(Run(new("1"))) { Instruction = "PAGE" }]));
            var (width, height) = manuscript.IsLandscape ? (LongSide, ShortSide) : (ShortSide, LongSide);
            var blocks = manuscript.Blocks.SelectMany((block, i) => Of(block, width - (2 * Margin), manuscript.Blocks.ElementAtOrDefault(i + 1)));
            main.Document = new Document(new Body(blocks.Append(Pages(width, height))));
        }

        return WordFile.Of(manuscript.Name, package);
    }

    public static Paragraph Paragraph(Look look, IEnumerable<OpenXmlElement> runs) =>
        new(runs.Prepend(new ParagraphProperties { ParagraphStyleId = new() { Val = look.ToString() } }));

    public static Run Run(Phrase phrase, bool isBold = false) =>
        new(
            new RunProperties { Bold = isBold ? new() : null, Highlight = phrase.IsBlank ? new() { Val = HighlightColorValues.Yellow } : null },
            new WordText(WordFile.Storable(phrase.Words).ReplaceLineEndings(" ")) { Space = SpaceProcessingModeValues.Preserve }
        );

    /// <summary>A line stays on the page of the table or the signature that it leads to. Two tables in a row would merge, so a paragraph follows each.</summary>
    private static IEnumerable<OpenXmlElement> Of(Block block, int width, Block? next)
    {
        if (block is not Line line)
        {
            return [DocxTable.Of((Grid)block, width), .. next is Line { Look: Look.Note } ? Array.Empty<Paragraph>() : [Paragraph(Look.Note, [])]];
        }

        var paragraph = Paragraph(line.Look, line.Words.Phrases.Where(phrase => phrase.Words.Length > 0).Select(phrase => Run(phrase)));
        paragraph.ParagraphProperties!.KeepNext = next is Grid or Line { Look: Look.Signature } ? new() : null;
        return [paragraph];
    }

    /// <summary>Without it Word opens the file in compatibility mode.</summary>
    private static Settings AsTodaysWord() =>
        new(
            new Compatibility(
                new CompatibilitySetting
                {
                    Name = CompatSettingNameValues.CompatibilityMode,
                    Uri = "http://schemas.microsoft.com/office/word",
                    Val = "15",
                }
            )
        );

    private static SectionProperties Pages(int width, int height) =>
        new(
            new FooterReference { Type = HeaderFooterValues.Default, Id = "footer" },
            new PageSize
            {
                Width = (uint)width,
                Height = (uint)height,
                Orient = width > height ? PageOrientationValues.Landscape : PageOrientationValues.Portrait,
            },
            new PageMargin
            {
                Top = 1440,
                Bottom = 1440,
                Left = Margin,
                Right = Margin,
                Header = 720,
                Footer = 720,
                Gutter = 0,
            }
        );
}
