using System.Globalization;
using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>A number as written, with the unit that its own cell gives it.</summary>
internal readonly partial record struct SheetFigure(decimal Number, UnitOfMeasure? Unit)
{
    /// <summary>Gives the figure, or why the cell holds none.</summary>
    public static Problem? Parse(SheetCell cell, out SheetFigure figure)
    {
        figure = default;
        if (cell.Text.Length <= 15 && cell.Kind != CellKind.Date && TryDigits(cell.Text, out var plain))
        {
            figure = new(plain, null);
            return null;
        }

        var shown = CellText.Clip(cell.Text);
        var text = CellText.Narrow(shown).Replace('−', '-').Replace('–', '-').Replace('。', '.');
        if (IsScientific(text))
        {
            return new(
                "number-mangled",
                new(
                    $"“{shown}”是科学计数法，可能已丢失位数。请填写完整数字。",
                    $"\"{shown}\" is in scientific notation and may have lost digits. Write it in full."
                )
            );
        }

        var match = Written().Match(text is ['(', .. var inner, ')'] ? "-" + inner : text);
        var suffix = CellText.Fold(match.Groups["unit"].Value);
        var unit = UnitOfMeasure.Parse(suffix);
        if (
            cell.Kind == CellKind.Date
            || !match.Success
            || (suffix.Length > 0 && unit is null)
            || !TryDigits(string.Concat(match.Groups["whole"].Value.Where(char.IsAsciiDigit)) + "." + match.Groups["fraction"].Value, out var number)
            || number >= 1e16m
        )
        {
            return new(
                "number-invalid",
                new($"“{shown}”不是可识别的数字。请写成 1234.5 或 1,234.5。", $"\"{shown}\" is not a number that can be read. Write it as 1234.5 or 1,234.5.")
            );
        }

        figure = new(match.Groups["minus"].Success ? -number : number, unit);
        return null;
    }

    /// <summary>500 above 800, 500/800 or 10,000（8,000）.</summary>
    public static bool AreSeveral(SheetCell cell) =>
        cell.Has(CellMarks.Stacked)
        || (
            cell.Text.Length > 2
            && !IsScientific(cell.Text)
            && Parse(cell, out _) is not null
            && SheetDates.Written(cell) is null
            && Numbers().Count(cell.Text) > 1
        );

    public static bool IsScientific(string text) => Scientific().IsMatch(text);

    private static bool TryDigits(string text, out decimal number) =>
        decimal.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out number);

    [GeneratedRegex("[0-9][0-9,.，]*")]
    private static partial Regex Numbers();

    [GeneratedRegex(@"^-?[0-9](?:[.,][0-9]+[eE][+-]?|[eE]\+)[0-9]+$")]
    private static partial Regex Scientific();

    [GeneratedRegex(
        @"^(?:\+|(?<minus>-))? ?(?:(?:人民币|RMB|CNY|¥|￥) ?(?<minus>-)?)?(?<whole>[1-9][0-9]{0,2}(?:(?:, ?|[ '’])[0-9]{3})+|[0-9]*)"
            + @"(?:\. ?(?<fraction>[0-9]*))? ?(?<unit>[^0-9.,].*)?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Written();
}
