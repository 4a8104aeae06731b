using System.Text;
using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>Decodes text by its mark, or else as UTF-16, UTF-8 or GB18030. Bytes that fit none are refused, never replaced.</summary>
internal static partial class TextEncodings
{
    private const int Utf8 = 65001,
        Utf16 = 1200,
        Utf16BigEndian = 1201,
        Utf32 = 12000,
        Utf32BigEndian = 12001,
        Gb18030 = 54936;

    static TextEncodings() => Register();

    public static void Register() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static string Decode(byte[] file)
    {
        var text = file switch
        {
            [0xEF, 0xBB, 0xBF, ..] => Try(Utf8, file),
            [0xFF, 0xFE, 0, 0, ..] => Try(Utf32, file),
            [0, 0, 0xFE, 0xFF, ..] => Try(Utf32BigEndian, file),
            [0xFF, 0xFE, ..] => Try(Utf16, file),
            [0xFE, 0xFF, ..] => Try(Utf16BigEndian, file),
            _ => Unmarked(file),
        };
        text = text?.TrimStart('\uFEFF').TrimEnd('\0', '\u001A');
        return text is null
                ? throw new RefusedException(
                    "encoding-unknown",
                    "文件已损坏，或其编码不是 UTF-8、UTF-16 或 GB18030。请另存为 xlsx 或“CSV UTF-8”。",
                    "The file is damaged, or its encoding is not UTF-8, UTF-16 or GB18030. Save it as xlsx or \"CSV UTF-8\"."
                )
            : text.Contains('\0') ? throw SheetFile.Unreadable()
            : text;
    }

    private static string? Unmarked(byte[] file)
    {
        if (file.AsSpan().TrimEnd((byte)0).Contains((byte)0))
        {
            // Digits and separators put their zero byte second in little-endian text.
            var odd = file.Take(4096)
                .Select(
                    (b, i) =>
                        b != 0 ? 0
                        : i % 2 == 1 ? 1
                        : -1
                )
                .Sum();
            return Try(odd >= 0 ? Utf16 : Utf16BigEndian, file) ?? throw SheetFile.Unreadable();
        }

        // A Western code page can pass for GB18030, as lone Chinese characters inside Latin words: Müller would read M黮ler.
        string? AsChinese() => Try(Gb18030, file) is { } text && (Chinese().IsMatch(text) || !InsideLatinWord().IsMatch(text)) ? text : null;
        return Try(Utf8, file) is { } utf8 ? (IsMisreadChinese(utf8) ? AsChinese() ?? utf8 : utf8) : AsChinese();
    }

    // A few Chinese names can be valid UTF-8 by chance, as a jumble of alphabets: 谢平 would read лƽ.
    private static bool IsMisreadChinese(string text) =>
        !text.AsSpan().ContainsAnyInRange('\u0800', '\uFFFF') && Run().Matches(text).Any(run => !OneAlphabet().IsMatch(run.Value));

    private static string? Try(int codePage, byte[] file)
    {
        try
        {
            return Encoding.GetEncoding(codePage, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback).GetString(file);
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }

    [GeneratedRegex(@"(?<![A-Za-z])[\u4E00-\u9FFF]{2}")]
    private static partial Regex Chinese();

    [GeneratedRegex(@"[A-Za-z][\u4E00-\uF8FF]|[\u4E00-\uF8FF][a-z]")]
    private static partial Regex InsideLatinWord();

    [GeneratedRegex(@"(?<![A-Za-z\u0080-\u07FF])[\u0080-\u07FF]{2,}(?![A-Za-z\u0080-\u07FF])")]
    private static partial Regex Run();

    [GeneratedRegex(@"^(?:[ЁА-яё]{3,}|[Ά-ώ]{3,}|[א-ת]{3,}|[\u0620-\u06D5]{3,}|[\u00A0·×¥]+)$")]
    private static partial Regex OneAlphabet();
}
