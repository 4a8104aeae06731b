using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <param name="IsBlank">It is highlighted, for a person to fill in or confirm.</param>
internal readonly record struct Phrase(string Words, bool IsBlank = false);

/// <summary>
/// A sentence of a paper, made from an interpolated string. A date, a <c>long</c> count and a <c>decimal</c> amount are printed as filings print
/// them. Only <see cref="Blank"/> makes a blank, so nothing that a user typed can become one.
/// </summary>
[InterpolatedStringHandler]
internal sealed partial class Prose(int literalLength, int formattedCount)
{
    private readonly List<Phrase> phrases = new(Math.Min(literalLength, formattedCount + 1) + formattedCount);

    public static Prose None => new(0, 0);

    public IReadOnlyList<Phrase> Phrases => phrases;

    /// <summary>Something that the product does not know.</summary>
    public static Prose Blank(Prose what)
    {
        var blank = None;
        blank.phrases.Add(new($"【{what.Words()}】", IsBlank: true));
        return blank;
    }

    /// <summary>What filings usually say, and only the company can vouch for.</summary>
    public static Prose Unverified(Prose claim) => Blank($"请核实：{claim}");

    public static Prose Join(string separator, IEnumerable<Prose> parts)
    {
        var joined = None;
        foreach (var (index, part) in parts.Index())
        {
            joined.AppendLiteral(index == 0 ? "" : separator);
            joined.AppendFormatted(part);
        }

        return joined;
    }

    public static Prose If(bool isSaid, Prose words) => isSaid ? words : None;

    public static string Day(DateOnly day) => $"{day.Year}年{day.Month}月{day.Day}日";

    /// <summary>1 is 一, and 21 is 二十一.</summary>
    public static string Numeral(int number) =>
        number switch
        {
            < 10 => "零一二三四五六七八九"[number].ToString(),
            < 100 => $"{(number < 20 ? "" : Numeral(number / 10))}十{(number % 10 == 0 ? "" : Numeral(number % 10))}",
            _ => $"{number}",
        };

    /// <summary>The product's own words as a filing sets them: dates in full, and no space between a figure and a Chinese character.</summary>
    public static string Set(Text words) =>
        Gap().Replace(IsoDay().Replace(words.Zh, day => DateOnly.TryParseExact(day.Value, "yyyy-MM-dd", out var date) ? Day(date) : day.Value), "");

    public void AppendLiteral(string words) => phrases.Add(new(words));

    public void AppendFormatted(string? words) => AppendLiteral(words ?? "");

    public void AppendFormatted(Text words) => AppendLiteral(Set(words));

    public void AppendFormatted(DateOnly day) => AppendLiteral(Day(day));

    public void AppendFormatted(int number) => AppendLiteral(number.ToString(CultureInfo.InvariantCulture));

    public void AppendFormatted(long count) => AppendLiteral(Show.Count(count));

    public void AppendFormatted(decimal yuan) => AppendLiteral(Show.Money(yuan));

    public void AppendFormatted(Prose more) => phrases.AddRange(more.phrases);

    public string Words() => string.Concat(phrases.Select(phrase => phrase.Words));

    [GeneratedRegex(@"(?<=[\u3000-\u9FFF\uFF00-\uFFEF]) (?=[-0-9A-Za-z\u3000-\u9FFF])|(?<=[0-9A-Za-z%]) (?=[\u3000-\u9FFF\uFF00-\uFFEF])")]
    private static partial Regex Gap();

    [GeneratedRegex(@"(?<![0-9A-Za-z-])[0-9]{4}-[0-9]{2}-[0-9]{2}(?![0-9])")]
    private static partial Regex IsoDay();
}

/// <summary>A fact where it is known, and a blank where it is not.</summary>
internal static class Blanks
{
    public static Prose Or(this string? words, string what) => words is null ? Prose.Blank($"{what}") : $"{words}";

    public static Prose Or(this DateOnly? day, string what) => day is { } known ? $"{known}" : Prose.Blank($"{what}");

    public static Prose Or(this long? count, string what) => count is { } known ? $"{known}" : Prose.Blank($"{what}");

    public static Prose Or(this decimal? yuan, string what) => yuan is { } known ? $"{known}" : Prose.Blank($"{what}");
}
