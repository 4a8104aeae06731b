using System.Text.RegularExpressions;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;

namespace EquityWorkflows.Files;

/// <summary>The numbers that Word puts before paragraphs, such as 第五条, to which a contract's other clauses refer.</summary>
internal sealed partial class ListNumbers(MainDocumentPart main)
{
    private readonly Dictionary<(int List, int Level), int> counted = [];

    /// <summary>Paragraphs are asked for in their order. One with no number gives nothing.</summary>
    public string Next(Paragraph paragraph)
    {
        var style = main
            .StyleDefinitionsPart?.Styles?.Elements<Style>()
            .FirstOrDefault(own => own.StyleId?.Value == paragraph.ParagraphProperties?.ParagraphStyleId?.Val?.Value);
        var marks = paragraph.ParagraphProperties?.NumberingProperties ?? style?.StyleParagraphProperties?.NumberingProperties;
        var (list, depth) = (marks?.NumberingId?.Val?.Value ?? 0, marks?.NumberingLevelReference?.Val?.Value ?? 0);
        if (LevelOf(list, depth) is not { } level)
        {
            return "";
        }

        counted[(list, depth)] = counted.TryGetValue((list, depth), out var last) ? last + 1 : StartOf(list, depth);
        counted.Keys.Where(key => key.List == list && key.Level > depth).ToList().ForEach(key => counted.Remove(key));
        var pattern = level.NumberingFormat?.Val?.InnerText == "bullet" ? "•" : level.LevelText?.Val?.Value ?? "";
        return Place().Replace(pattern, place => Written(list, place.Value[1] - '1')) + " ";
    }

    private Level? LevelOf(int list, int depth)
    {
        var all = main.NumberingDefinitionsPart?.Numbering;
        var id = all?.Elements<NumberingInstance>().FirstOrDefault(own => own.NumberID?.Value == list)?.AbstractNumId?.Val?.Value;
        return all
            ?.Elements<AbstractNum>()
            .FirstOrDefault(own => own.AbstractNumberId?.Value == id)
            ?.Elements<Level>()
            .FirstOrDefault(own => own.LevelIndex?.Value == depth);
    }

    private int StartOf(int list, int depth) => Math.Clamp(LevelOf(list, depth)?.StartNumberingValue?.Val?.Value ?? 1, 0, 10_000);

    private string Written(int list, int depth)
    {
        var number = counted.GetValueOrDefault((list, depth), StartOf(list, depth));
        return LevelOf(list, depth)?.NumberingFormat?.Val?.InnerText switch
        {
            "chineseCounting" or "chineseCountingThousand" or "japaneseCounting" or "taiwaneseCountingThousand" => Prose.Numeral(number),
            "lowerLetter" when number is > 0 and <= 26 => $"{(char)('a' + number - 1)}",
            "upperLetter" when number is > 0 and <= 26 => $"{(char)('A' + number - 1)}",
            _ => $"{number}",
        };
    }

    [GeneratedRegex("%[1-9]")]
    private static partial Regex Place();
}
