using System.Globalization;
using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>Turns a stored number into what its format shows: a date, a percentage, a padded id, or a figure that is scaled or has a unit.</summary>
internal sealed partial class CellFormat
{
    private readonly bool isDate;
    private readonly int shift;
    private readonly decimal factor = 1;
    private readonly string suffix = "";
    private readonly Match padding;

    public CellFormat(string? pattern)
    {
        var shown = CellText.Clip(pattern ?? "", 200).Split(';')[0].Replace("General", "0", StringComparison.OrdinalIgnoreCase);
        var bare = Literal().Replace(shown, "");
        padding = Padded().Match(shown);
        isDate = DatePart().IsMatch(bare) && !bare.AsSpan().ContainsAny('0', '#');
        if (shown.Contains('%'))
        {
            (factor, suffix) = (bare.Contains('%') ? 100 : 1, "%");
            return;
        }

        var falsePoint = FalsePoint().Match(shown);
        shift = Math.Min((3 * Thousands().Match(bare).Length) + falsePoint.Groups["digits"].Length, 12);
        factor = new(1, 0, 0, false, (byte)shift);
        suffix = UnitIn(shown) ?? (falsePoint.Success && shift == 4 ? "万" : "");
    }

    public static CellFormat General { get; } = new(null);

    /// <summary>The formats that a workbook knows by number alone. The dates include those of the Chinese editions.</summary>
    public static CellFormat BuiltIn(int id) =>
        id switch
        {
            9 or 10 => new("0%"),
            (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58) => new("yyyy-mm-dd"),
            _ => General,
        };

    public SheetCell Show(double stored, bool from1904 = false)
    {
        if (!(Math.Abs(stored) < 1e15))
        {
            return new(stored.ToString("0.#####E+0", CultureInfo.InvariantCulture));
        }

        if (isDate && stored is >= 0 and < 2_900_000)
        {
            return SheetDates.Cell(DateTime.FromOADate(stored + (from1904 && stored >= 1 ? SheetDates.DaysTo1904 : 0)));
        }

        // The conversion keeps Excel's 15 digits, so 23.582599999999999 is 23.5826.
        var value = (decimal)stored * factor;
        var digits = value.ToString("0.###############", CultureInfo.InvariantCulture);
        return padding.Success && value >= 0 && decimal.IsInteger(value)
            ? new(padding.Groups["prefix"].Value + digits.PadLeft(padding.Groups["zeros"].Length, '0'), CellKind.Number)
            : new(digits + suffix, CellKind.Number) { Shift = (byte)shift, Marks = suffix is "" or "%" ? CellMarks.None : CellMarks.FormatUnit };
    }

    private static string? UnitIn(string format)
    {
        var words = CellText.Fold(Placeholders().Replace(Currency().Replace(format, "${sign}"), ""));
        var unit = words switch
        {
            "k" => "千",
            "m" => "百万",
            "$" or "us$" => "美元",
            "hk$" => "港元",
            "€" => "欧元",
            _ => words,
        };

        // A bare ¥ is only decoration: it is also put on figures in 万元.
        return unit is not ("¥" or "￥") && UnitOfMeasure.Parse(unit) is not null ? unit : null;
    }

    [GeneratedRegex(@"""[^""]*""|[\\!_*].|\[[^\]]*\]")]
    private static partial Regex Literal();

    [GeneratedRegex("[ymdhs]", RegexOptions.IgnoreCase)]
    private static partial Regex DatePart();

    // Each comma after the last digit divides by a thousand.
    [GeneratedRegex(@"(?<=[0#]),+(?![,0#?])")]
    private static partial Regex Thousands();

    // 0!.0000 and 0!.0, print a false decimal point, so that 235826 shows as 23.5826 or 23.6.
    [GeneratedRegex("""(?:[!\\]\.|"\.")(?<digits>[0#]+)""")]
    private static partial Regex FalsePoint();

    [GeneratedRegex(@"\[\$(?<sign>[^\]-]*)[^\]]*\]")]
    private static partial Regex Currency();

    [GeneratedRegex(@"[_*].|\[[^\]]*\]|[0#?.,""\\!() ]")]
    private static partial Regex Placeholders();

    [GeneratedRegex("""^(?:"(?<prefix>[A-Za-z-]+)"|\\(?<prefix>[A-Za-z]))?(?<zeros>00+)(?:_.|\\? )?$""")]
    private static partial Regex Padded();
}
