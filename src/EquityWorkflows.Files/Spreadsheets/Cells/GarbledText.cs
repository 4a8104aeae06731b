using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>Recognises text that was once saved or opened in the wrong encoding.</summary>
internal static partial class GarbledText
{
    public static bool Is(string text) => Marks().IsMatch(text);

    // The replacement character and its GBK reading; ? for a Chinese character; UTF-8 Chinese read as Windows-1252.
    [GeneratedRegex(@"\uFFFD|锟斤拷|\?\?|^[\u4E00-\u9FFF]{1,2}\?[\u4E00-\u9FFF]?$|[ä-é][\u00A1-\u00BF\u0152-\u02DC\u2013-\u2122]{2}")]
    private static partial Regex Marks();
}
