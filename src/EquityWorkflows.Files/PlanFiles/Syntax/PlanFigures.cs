using System.Globalization;
using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>Figures and dates as filings write them, within ranges that keep all later arithmetic from overflowing.</summary>
internal static partial class PlanFigures
{
    public const decimal MostAmount = 1_000_000_000_000_000;
    private const long MostShares = 1_000_000_000_000;
    private static readonly string[] DateForms = ["yyyy-M-d", "yyyy/M/d", "yyyy.M.d", "yyyy年M月d日"];

    public static string HalfWidth(string text) =>
        string.Concat(
                text.Select(c =>
                    c switch
                    {
                        >= '！' and <= '～' => (char)(c - 0xFEE0),
                        '\u3000' or '\u00A0' => ' ',
                        '−' => '-',
                        _ => c,
                    }
                )
            )
            .Trim();

    public static bool IsPercent(this PlanFileValue term) => term.Node?.Scalar is [.., '%' or '％'];

    public static int? Year(this PlanFileValue term) => (int?)term.Number(1990, 2100, 0, "年", "年度");

    public static int? Months(this PlanFileValue term, int least = 0) => (int?)term.Number(least, 240, 0, "个月");

    public static int? Whole(this PlanFileValue term, int least, int most) => (int?)term.Number(least, most, 0, "日", "天");

    public static long? Shares(this PlanFileValue term, long least = 1) => (long?)term.Number(least, MostShares, 0, "股", "份");

    public static decimal? Price(this PlanFileValue term, decimal least = 0.0001m) => term.Number(least, 100_000, 6, "元", "元/股", "元/份");

    /// <summary>A part of a whole: <c>50%</c>, or the coefficient <c>0.5</c>.</summary>
    public static decimal? Ratio(this PlanFileValue term, decimal least = 0) =>
        !term.IsPercent() && Parse(term.Node?.Scalar ?? "") is ( >= 0 and <= 1, "") ? term.Number(least, 1, 8) : term.Percent(least, 1);

    /// <summary>A tranche's or a weight's part of the whole, which may also be a fraction such as <c>1/3</c>.</summary>
    public static decimal? Part(this PlanFileValue term)
    {
        if (Fraction().Match(HalfWidth(term.Node?.Scalar ?? "")) is not { Success: true, Groups: var parts })
        {
            return term.Ratio(0.0001m);
        }

        var value = decimal.Parse(parts[1].Value, CultureInfo.InvariantCulture) / decimal.Parse(parts[2].Value, CultureInfo.InvariantCulture);
        return Within(term, term.Node!.Scalar!, value, 0.0001m, 1, 28, Show.Percent);
    }

    /// <summary>A percentage that can pass 100%, or a coefficient up to 2: <c>120%</c> or <c>1.2</c>.</summary>
    public static decimal? Multiple(this PlanFileValue term) =>
        Parse(term.Node?.Scalar ?? "") is ( > 0 and <= 2, "") ? term.Number(0, 2, 8) : term.Percent(0.0001m, 10);

    /// <summary>The sign is required, since a bare 1 could mean 1% or 100%.</summary>
    public static decimal? Percent(this PlanFileValue term, decimal least, decimal most)
    {
        if (term.Words() is not { } text)
        {
            return null;
        }

        var figure = Parse(text);
        if (figure is not ((_, "%") or (0, "")))
        {
            var likely = figure is ({ } bare, "") ? $"{Show.Number(Math.Abs(bare) < 1 ? bare * 100 : bare)}%" : null;
            Text asWritten = figure is ( > -1 and < 1 and var small, "") ? new($" 或 {Show.Number(small)}%", $" Or {Show.Number(small)}%?") : Text.Plain("");
            term.Refuse(
                "bad-number",
                $"“{text}”应为百分比，如 {likely ?? "30%"}{asWritten.Zh}。",
                $"'{text}' is not a percentage. {(likely is null ? "Write it like 30%." : $"Did you mean {likely}?")}{asWritten.En}"
            );
            return null;
        }

        return Within(term, text, figure.Value.Value / 100, least, most, 8, Show.Percent);
    }

    public static decimal? Number(this PlanFileValue term, decimal least, decimal most, int decimals, params string[] units)
    {
        if (term.Words() is not { } text)
        {
            return null;
        }

        if (Parse(text) is not var (value, unit) || (unit.Length > 0 && !units.Contains(unit)))
        {
            term.Refuse(
                "bad-number",
                $"“{text}”不是此处可用的数字。请写成 12、7.68 或 548.5826万 的形式。",
                $"'{text}' is not a number that fits here. Write it like 12, 7.68 or 548.5826万."
            );
            return null;
        }

        return Within(term, text, value, least, most, decimals, n => n.ToString("0.########", CultureInfo.InvariantCulture));
    }

    public static DateOnly? Date(this PlanFileValue term)
    {
        if (term.Words() is not { } text)
        {
            return null;
        }

        if (DateIn(text) is { Year: >= 1950 and <= 2100 } date)
        {
            return date;
        }

        term.Refuse(
            "bad-date",
            $"“{text}”不是 1950 至 2100 年间的日期。请写成 2022-06-30 的形式。",
            $"'{text}' is not a date from 1950 to 2100. Write it like 2022-06-30."
        );
        return null;
    }

    public static DateOnly? DateIn(string text) =>
        DateOnly.TryParseExact(
            HalfWidth(text).Replace(" ", "", StringComparison.Ordinal),
            DateForms,
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var date
        )
            ? date
            : null;

    private static decimal? Within(PlanFileValue term, string text, decimal value, decimal least, decimal most, int decimals, Func<decimal, string> show)
    {
        if (value < least || value > most)
        {
            term.Refuse("out-of-range", $"“{text}”应在 {show(least)} 至 {show(most)} 之间。", $"'{text}' must be from {show(least)} to {show(most)}.");
            return null;
        }

        if (Math.Round(value, decimals) != value)
        {
            term.Refuse(
                "bad-number",
                decimals == 0 ? $"“{text}”应为整数。" : $"“{text}”的小数位过多。",
                decimals == 0 ? $"'{text}' must come to a whole number." : $"'{text}' has too many decimals."
            );
            return null;
        }

        // Without trailing zeros, 10% and 10.00% are stored, and so fingerprinted, alike.
        return value / 1.0000000000000000000000000000m;
    }

    public static (decimal Value, string Unit)? Parse(string text)
    {
        var match = Figure().Match(HalfWidth(text));
        if (!match.Success)
        {
            return null;
        }

        var scale = match.Groups["scale"].Value switch
        {
            "万" => 10_000,
            "亿" => 100_000_000,
            _ => 1,
        };
        return (decimal.Parse(match.Groups["digits"].Value, NumberStyles.Number, CultureInfo.InvariantCulture) * scale, match.Groups["unit"].Value);
    }

    [GeneratedRegex(
        @"^(?<digits>[+-]?(?:[0-9]{1,16}|[1-9][0-9]{0,2}(?:,[0-9]{3}){1,5})(?:\.[0-9]{1,10})?) ?(?:(?<unit>%)|(?<scale>[万亿])? ?(?<unit>[\p{Lo}/]{0,3}))\z"
    )]
    private static partial Regex Figure();

    [GeneratedRegex(@"^([0-9]{1,3}) ?/ ?([1-9][0-9]{0,2})\z")]
    private static partial Regex Fraction();
}
