using System.Globalization;
using System.Text.RegularExpressions;
using ExcelDataReader;

namespace EquityWorkflows.Files;

/// <summary>Turns a stored value into what its number format says it means.</summary>
internal static partial class ExcelCells
{
    public static SheetCell Read(IExcelDataReader reader, int column, int dateShift, bool flagsAreErrors) =>
        reader.GetValue(column) switch
        {
            null => SheetCell.Blank,
            bool when flagsAreErrors => new("#ERROR!"),
            string text => SheetCell.Of(text),
            double number => Number(number, reader.GetNumberFormatString(column)),
            int number => Number(number, reader.GetNumberFormatString(column)),
            DateTime time => new(DateOnly.FromDateTime(time).AddDays(dateShift).Iso(), CellKind.Date),
            var other => SheetCell.Of(Convert.ToString(other, CultureInfo.InvariantCulture)),
        };

    public static SheetCell Number(double stored, string? format)
    {
        if (!(Math.Abs(stored) < 1e15))
        {
            return new(stored.ToString("0.#####E+0", CultureInfo.InvariantCulture));
        }

        // The conversion keeps Excel's 15 digits, so 23.582599999999999 is 23.5826.
        var value = (decimal)stored;
        var shown = format is null or "General" ? "" : format.Split(';')[0];
        var text = shown switch
        {
            "" => Plain(value),
            _ when ShownInWan().IsMatch(shown) => Plain(value / 10_000) + "万",
            _ when shown.Contains('%') => Plain(
                shown.Contains("\"%", StringComparison.Ordinal) || shown.Contains("\\%", StringComparison.Ordinal) ? value : value * 100
            ) + "%",
            _ when UnitSuffix().Match(shown) is { Success: true } unit => Plain(value) + unit.Groups[1].Value,
            _ when Padded().Match(shown) is { Success: true } padded && value >= 0 && decimal.IsInteger(value) => padded.Groups["prefix"].Value
                + Plain(value).PadLeft(padded.Groups["zeros"].Length, '0'),
            _ => Plain(value),
        };
        return new(text, CellKind.Number);
    }

    private static string Plain(decimal value) => value.ToString("0.###############", CultureInfo.InvariantCulture);

    // 0!.0000 and 0!.0, print a false decimal point, so that 235826 shows as 23.5826 or 23.6 万.
    [GeneratedRegex("""(?:[!\\]\.|"\.")(?:[0#]{4}|[0#],)(?![0#,])""")]
    private static partial Regex ShownInWan();

    [GeneratedRegex("""[0#l][ "\\]{1,3}([万亿])""")]
    private static partial Regex UnitSuffix();

    [GeneratedRegex("""^(?:"(?<prefix>[A-Za-z-]+)"|\\(?<prefix>[A-Za-z]))?(?<zeros>00+)(?:_.|\\? )?$""")]
    private static partial Regex Padded();
}
