using DocumentFormat.OpenXml.Wordprocessing;

namespace EquityWorkflows.Files;

/// <summary>How filings are set: 宋体 at 12 points, one and a half lines, and each paragraph indented by two characters. Sizes are in half points.</summary>
internal static class DocxStyles
{
    public static Styles All() =>
        new(
            Enum.GetValues<Look>()
                .Select(Of)
                .Prepend<DocumentFormat.OpenXml.OpenXmlElement>(
                    new Style(new StyleName { Val = "Normal" })
                    {
                        Type = StyleValues.Paragraph,
                        StyleId = "Normal",
                        Default = true,
                    }
                )
                .Prepend(
                    new DocDefaults(
                        new RunPropertiesDefault(
                            new RunPropertiesBaseStyle(Fonts("宋体"), new FontSize { Val = "24" }, new Languages { Val = "en-US", EastAsia = "zh-CN" })
                        )
                    )
                )
        );

    private static Style Of(Look look) =>
        look switch
        {
            Look.BodyText => Style(look, "Body Text", Indented(Spaced(JustificationValues.Both))),
            Look.Title => Style(look, "Title", Spaced(JustificationValues.Center, before: 60, after: 60), size: 32, isBold: true, font: "黑体"),
            Look.Heading1 => Style(look, "heading 1", Heading(level: 0, before: 200), isBold: true),
            Look.Heading2 => Style(look, "heading 2", Heading(level: 1, before: 80)),
            Look.Flush => Style(look, "Flush", Spaced(JustificationValues.Left)),
            Look.Centred => Style(look, "Centred", Spaced(JustificationValues.Center, after: 200), size: 21),
            Look.Boxed => Style(look, "Boxed", Boxed(Indented(Spaced(JustificationValues.Both, before: 200, after: 240)))),
            Look.Signature => Style(look, "Signature", Spaced(JustificationValues.Right)),
            Look.Note => Style(look, "Note", Spaced(JustificationValues.Both, line: 260, before: 60), size: 18),
            Look.Annex => Style(look, "Annex", OnANewPage(Spaced(JustificationValues.Left)), isBold: true, font: "黑体"),
            _ => Style(look, "Table Text", Spaced(JustificationValues.Left, line: 260, before: 30, after: 30), size: 18),
        };

    private static Style Style(Look look, string name, StyleParagraphProperties paragraph, int size = 24, bool isBold = false, string font = "宋体") =>
        new()
        {
            Type = StyleValues.Paragraph,
            StyleId = look.ToString(),
            StyleName = new() { Val = name },
            BasedOn = new() { Val = "Normal" },
            PrimaryStyle = new(),
            StyleParagraphProperties = paragraph,
            StyleRunProperties = new()
            {
                RunFonts = Fonts(font),
                Bold = isBold ? new() : null,
                FontSize = new() { Val = $"{size}" },
            },
        };

    // The hint gives Chinese quotation marks the Chinese font.
    private static RunFonts Fonts(string chinese) =>
        new()
        {
            Ascii = "Times New Roman",
            HighAnsi = "Times New Roman",
            EastAsia = chinese,
            Hint = FontTypeHintValues.EastAsia,
        };

    private static StyleParagraphProperties Spaced(JustificationValues alignment, int line = 360, int before = 0, int after = 0) =>
        new()
        {
            SpacingBetweenLines = new()
            {
                Line = $"{line}",
                LineRule = LineSpacingRuleValues.Auto,
                Before = $"{before}",
                After = $"{after}",
            },
            Justification = new() { Val = alignment },
        };

    private static StyleParagraphProperties Heading(int level, int before)
    {
        var paragraph = KeptWithNext(Indented(Spaced(JustificationValues.Left, before: before)));
        paragraph.OutlineLevel = new() { Val = level };
        return paragraph;
    }

    private static StyleParagraphProperties Indented(StyleParagraphProperties paragraph)
    {
        paragraph.Indentation = new() { FirstLine = "480", FirstLineChars = 200 };
        return paragraph;
    }

    private static StyleParagraphProperties KeptWithNext(StyleParagraphProperties paragraph)
    {
        paragraph.KeepNext = new();
        return paragraph;
    }

    private static StyleParagraphProperties OnANewPage(StyleParagraphProperties paragraph)
    {
        paragraph.PageBreakBefore = new();
        return paragraph;
    }

    private static StyleParagraphProperties Boxed(StyleParagraphProperties paragraph)
    {
        paragraph.ParagraphBorders = new(Rule<TopBorder>(4), Rule<LeftBorder>(4), Rule<BottomBorder>(4), Rule<RightBorder>(4));
        return paragraph;
    }

    public static T Rule<T>(uint gap = 0)
        where T : BorderType, new() =>
        new()
        {
            Val = BorderValues.Single,
            Size = 4,
            Space = gap,
        };
}
