using System.Globalization;
using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

internal static partial class SheetYears
{
    /// <summary>A whole financial year: 2022, 2022年度, FY2022, 2022年报, or its last day.</summary>
    public static int? Parse(SheetCell cell) =>
        Whole().Match(CellText.Fold(CellText.Clip(cell.Text))) is { Success: true } match ? int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture)
        : cell.Text.Length > 5 && SheetDates.Parse(cell, from1904: false, out var end) is null && end is { Month: 12, Day: 31 } ? end.Year
        : null;

    [GeneratedRegex(@"^(?:fy)?(20[0-9]{2})(?:\.0|a|年[度末]?|年?年报|年1-12月)?$")]
    private static partial Regex Whole();
}
