using System.Text;
using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>Removes the differences between texts that a reader would not see, or would not count.</summary>
internal static partial class CellText
{
    private const string Variants = "АВСЕНКМОРТХЅавсеорхѕΑΒΕ號員職務屬單獲數萬億額繳郵電離類別稱價盤報績結級評營業淨潤計預門編權勵對時間實際註–—−‐";
    private const string Standard = "abcehkmoptxsabceopxsabe号员职务属单获数万亿额缴邮电离类别称价盘报绩结级评营业净润计预门编权励对时间实际注----";

    /// <summary>Trims and joins lines, drops invisible characters, narrows wide letters and digits, and unwraps <c>="0001"</c> and <c>'0001</c>.</summary>
    public static string Tidy(string text)
    {
        if (!Untidy().IsMatch(text))
        {
            return text;
        }

        var tidy = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            if (Rune.IsWhiteSpace(rune))
            {
                tidy.Append(tidy.Length > 0 && tidy[^1] != ' ' ? " " : "");
            }
            else if (rune.Value is >= 0xFF10 and <= 0xFF5A && Rune.IsLetterOrDigit(rune))
            {
                tidy.Append((char)(rune.Value - 0xFEE0));
            }
            else if (
                !Rune.IsControl(rune)
                && Rune.GetUnicodeCategory(rune) != System.Globalization.UnicodeCategory.Format
                && rune.Value is not (0xFFFE or 0xFFFF)
            )
            {
                tidy.Append(rune.ToString());
            }
        }

        return tidy.ToString().TrimEnd().Normalize() switch
        {
            ['=', '"', .. var inner, '"'] => inner.Trim(),
            ['\'', .. var inner, '\''] => inner.Trim(),
            ['\'' or '‘' or '’' or '`', .. var rest] => rest.Trim(),
            var plain => plain,
        };
    }

    /// <summary>500 above 800 is two figures, though 180 000 is one.</summary>
    public static bool StacksFigures(string text) => text.Length > 2 && FigureBreak().IsMatch(text);

    /// <summary>Closes the gaps that line up a short Chinese name: 张 三 is 张三.</summary>
    public static string Unspaced(string text) => text.Contains(' ') ? HanGap().Replace(text, "") : text;

    /// <summary>Wide punctuation becomes ASCII.</summary>
    public static string Narrow(string text) => Ascii.IsValid(text) ? text : string.Concat(text.Select(c => c is >= '！' and <= '～' ? (char)(c - 0xFEE0) : c));

    /// <summary>For comparing: narrow, lower case, no spaces, Latin for Cyrillic look-alikes and simplified for traditional.</summary>
    public static string Fold(string text)
    {
        var folded = new StringBuilder(text.Length);
        foreach (var c in Narrow(text))
        {
            if (!char.IsWhiteSpace(c))
            {
                folded.Append(c > 127 && Variants.IndexOf(c) is >= 0 and var at ? Standard[at] : char.ToLowerInvariant(c));
            }
        }

        return folded.ToString();
    }

    /// <summary>For recognising a label: folded, without punctuation or what is in brackets.</summary>
    public static string Key(string text) => Letters(Bracketed().Replace(Fold(Clip(text, 200)), ""));

    public static string Letters(string text) => string.Concat(text.Where(char.IsLetterOrDigit));

    /// <summary>Short enough to quote in a message.</summary>
    public static string Clip(string text, int length = 60) =>
        text.Length <= length ? text : text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)] + "…";

    [GeneratedRegex(@"[^!-~\u4E00-\u9FFF、（）]|^['=`]")]
    private static partial Regex Untidy();

    [GeneratedRegex(@"\d(?: *[\r\n\t\v]\s*|\s{2,})\d")]
    private static partial Regex FigureBreak();

    [GeneratedRegex(@"(?<=[\u3400-\u9FFF、·]) (?=[\u3400-\u9FFF、·])")]
    private static partial Regex HanGap();

    [GeneratedRegex(@"[(\[【][^)\]】]*[)\]】]")]
    private static partial Regex Bracketed();
}
