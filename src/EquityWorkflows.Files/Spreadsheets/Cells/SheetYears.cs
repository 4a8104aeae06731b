using System.Globalization;
using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

internal static partial class SheetYears
{
    /// <summary>A whole financial year: 2022, 2022年度, FY2022, 2022年报, or its last day.</summary>
    public static int? Parse(SheetCell cell) =>
        Whole().Match(CellText.Fold(CellText.Clip(cell.Text))) is { Success: true } match ? int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture)
        : PeriodEnd(cell) is { Month: 12 } end ? end.Year
        : null;

    /// <summary>The last day of a quarter, by which exports name a period. Some leave out the century: 25-12-31.</summary>
    public static DateOnly? PeriodEnd(SheetCell cell) =>
        SheetDates.Written(cell.Text is [_, _, '-', _, _, '-', '3', _] ? new("20" + cell.Text) : cell) is { } day
        && day.Month % 3 == 0
        && day.AddDays(1).Day == 1
            ? day
            : null;

    [GeneratedRegex(
        @"^(?:fy)?(20[0-9]{2})(?:\.0|年?a|年[度末]?|年?年报|年1[-~至]12月|[年./-]0?1(?:[月./-]0?1日?|月)?[-—~至到]+\1[年./-]12(?:[月./-]31日?|月)?)?$"
    )]
    private static partial Regex Whole();
}
