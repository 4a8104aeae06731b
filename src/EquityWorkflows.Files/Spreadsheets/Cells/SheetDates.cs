using System.Globalization;
using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>Reads a date however it was typed or stored, unless it could be two dates.</summary>
internal static partial class SheetDates
{
    public const int DaysTo1904 = 1462;

    private static readonly string[] NamedMonths = ["d MMM yyyy", "d MMMM yyyy", "MMM d yyyy", "MMMM d yyyy", "yyyy MMM d"];

    /// <summary>A stored date, or a time of day that has no date.</summary>
    public static SheetCell Cell(DateTime time) =>
        time.Year < 1900 ? new(time.ToString("HH:mm:ss", CultureInfo.InvariantCulture)) : new(DateOnly.FromDateTime(time).Iso(), CellKind.Date);

    /// <summary>A date that is stored or written as one. A bare number could be a serial date, but is more likely something else.</summary>
    public static DateOnly? Written(SheetCell cell) => !Serial().IsMatch(cell.Text) && Parse(cell, from1904: false, out var date) is null ? date : null;

    /// <summary>Gives the date, or why the cell holds none.</summary>
    /// <param name="dayFirst">The order of a date that ends with its year, where a person has said.</param>
    public static Problem? Parse(SheetCell cell, bool from1904, out DateOnly date, bool? dayFirst = null)
    {
        var shown = CellText.Clip(cell.Text);
        var text = CellText.Narrow(shown);
        var day = TimeOrWeekday().Replace(text, "");
        DateOnly? found;
        if (Zoned().IsMatch(text))
        {
            found = DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, out var instant)
                ? DateOnly.FromDateTime(instant.UtcDateTime.AddHours(8))
                : null;
        }
        else if (YearFirst().Match(day) is { Success: true } ymd)
        {
            found = Make(Part(ymd, "y"), Part(ymd, "m"), Part(ymd, "d"));
        }
        else if (Serial().Match(day) is { Success: true } serial)
        {
            found = new DateOnly(1899, 12, 30).AddDays(Part(serial, "days") + (from1904 ? DaysTo1904 : 0));
        }
        else if (YearLast().Match(day) is { Success: true } other)
        {
            var (year, a, b) = (Part(other, "y"), Part(other, "a"), Part(other, "b"));
            if (dayFirst is null && Make(year, a, b) is { } one && Make(year, b, a) is { } another && one != another)
            {
                date = default;
                return new(
                    "date-ambiguous",
                    new($"“{shown}”可能是 {one.Iso()}，也可能是 {another.Iso()}。", $"\"{shown}\" could be {one.Iso()} or {another.Iso()}.")
                );
            }

            found = dayFirst switch
            {
                true => Make(year, b, a),
                false => Make(year, a, b),
                null => Make(year, a, b) ?? Make(year, b, a),
            };
        }
        else
        {
            var words = string.Join(' ', day.Split([' ', '-', ',', '/', '.'], StringSplitOptions.RemoveEmptyEntries));
            found = DateOnly.TryParseExact(words, NamedMonths, CultureInfo.InvariantCulture, DateTimeStyles.None, out var named) ? named : null;
        }

        date = found ?? default;
        return date.Year is >= 1950 and < 2100
            ? null
            : new(
                "date-invalid",
                new($"“{shown}”不是完整、有效的日期。请写成 2022-06-06。", $"\"{shown}\" is not a whole, real date. Write it as 2022-06-06.")
            );
    }

    private static int Part(Match match, string name) => int.Parse(match.Groups[name].ValueSpan, CultureInfo.InvariantCulture);

    private static DateOnly? Make(int year, int month, int day) =>
        year > 0 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month) ? new(year, month, day) : null;

    [GeneratedRegex(
        @"[ ,(]*(?:星期|周)[一二三四五六日天]\)?|[ ,][一二三四五六]$|(?<=^20[0-9]{6}) ?[0-2][0-9](?:[0-5][0-9]){2}$|(?<=^[0-9-]{10})[ -][0-9]{2}\.[0-9]{2}\.[0-9.]+$"
            + @"|(?<=^20[0-9]{6}|^[0-9-]{10})[0-2][0-9]:[0-9:]+$|[ T]?(?:[上下]午 ?)?(?<![0-9])[0-9]{1,2}:[0-9]{2}(?::[0-9]{2}(?:\.[0-9]+)?)?(?: ?[AP]M)?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex TimeOrWeekday();

    [GeneratedRegex(@"^(?:19|20)[0-9]{2}-[0-9]{2}-[0-9]{2}[T ][0-9:.]+ ?(?:Z|[+-][0-9]{2}:?[0-9]{2})$")]
    private static partial Regex Zoned();

    [GeneratedRegex(@"^(?<y>[0-9]{4})(?: ?[-/.年–—\\ ] ?(?<m>[0-9]{1,2}) ?[-/.月–—\\ ] ?(?<d>[0-9]{1,2}) ?[日号.]?|(?<m>[0-9]{2})(?<d>[0-9]{2})(?:\.0+)?)$")]
    private static partial Regex YearFirst();

    [GeneratedRegex(@"^(?<days>[2-6][0-9]{4})(?:\.[0-9]+)?$")]
    private static partial Regex Serial();

    [GeneratedRegex(@"^(?<a>[0-9]{1,2})[-/.](?<b>[0-9]{1,2})[-/.](?<y>[0-9]{4})$")]
    private static partial Regex YearLast();
}
