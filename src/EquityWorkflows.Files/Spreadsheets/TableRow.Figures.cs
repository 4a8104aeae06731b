namespace EquityWorkflows.Files;

internal sealed partial class TableRow
{
    public SheetFigure? Figure(TableColumn column) => Cell(column) is null ? null : Figure(header[column]);

    public SheetFigure? Figure(int position) => Cell(position) is { } cell && Passes(position, SheetFigure.Parse(cell, out var figure)) ? figure : null;

    /// <summary>A figure in shares or yuan, by the unit in its cell, or else its heading's or the table's.</summary>
    public decimal? Amount(TableColumn column, Dimension dimension) =>
        Figure(column) is { } figure && Scale(header[column], figure.Unit, dimension) is { } scale ? figure.Number * scale : null;

    public decimal? Scale(int position, UnitOfMeasure? given, Dimension dimension)
    {
        var found = given is { } own ? [own] : units.Of(position, dimension);
        var shown = CellText.Clip(source[position].Text);
        Problem? problem = found switch
        {
            [_, _, ..] => new(
                "measure-ambiguous",
                new(
                    "表格标注了不止一种计量单位。请在该列表头写明单位。",
                    "The table declares more than one unit of measure. Put the unit in this column's heading."
                )
            ),
            [var unit] when !unit.Fits(dimension) => new(
                "measure-wrong",
                dimension == Dimension.Shares
                    ? new($"“{shown}”的单位不是股。", $"\"{shown}\" is not in shares.")
                    : new($"“{shown}”的单位不是人民币元。", $"\"{shown}\" is not in yuan.")
            ),
            _ => null,
        };
        return !Passes(position, problem) ? null
            : found is [var one] ? one.Scale
            : 1;
    }

    /// <summary>A whole, positive number of shares.</summary>
    public long? Shares(TableColumn column)
    {
        if (Figure(column) is not { } figure || Scale(header[column], figure.Unit, Dimension.Shares) is not { } scale)
        {
            return null;
        }

        var shares = figure.Number * scale;
        var shown = Show.Number(shares);
        Problem? problem = shares switch
        {
            _ when scale == 1 && figure.Number is { Scale: 3 } and > 0 and < 1000 => new(
                "number-ambiguous",
                new(
                    $"“{this[column].Text}”中的点可能是小数点，也可能是千位分隔符。请只写数字。",
                    $"The point in \"{this[column].Text}\" could mark decimals or thousands. Write digits only."
                )
            ),
            <= 0 or > 1e12m => new(
                "shares-out-of-range",
                new($"股数 {shown} 应大于零且不超过一万亿。", $"{shown} shares must be more than zero and at most a trillion.")
            ),
            _ when !decimal.IsInteger(shares) => new(
                "shares-fraction",
                new(
                    $"{shown} 股不是整数。" + (scale == 1 ? "如以万股计，请在表头注明（万股）。" : ""),
                    $"{shown} is not a whole number of shares." + (scale == 1 ? " If the column is in 万股, say so in its heading." : "")
                )
            ),
            _ => null,
        };
        return Passes(header[column], problem) ? (long)shares : null;
    }

    /// <summary>A ratio: 95%, 95 under a heading in %, or 0.95. A bare number beyond <paramref name="largest"/> could be either.</summary>
    public decimal? Ratio(int position, decimal largest, UnitOfMeasure? inRow = null)
    {
        if (Figure(position) is not { } figure)
        {
            return null;
        }

        var unit = figure.Unit ?? inRow ?? (header.Headings[position].Unit is { Dimension: Dimension.Percent } percent ? percent : null);
        if (unit is { Dimension: Dimension.Percent } || (unit is null && Math.Abs(figure.Number) <= largest))
        {
            return unit is null ? figure.Number : figure.Number / 100;
        }

        var shown = CellText.Clip(source[position].Text);
        Refuse(
            position,
            new(
                "percent-ambiguous",
                new(
                    $"无法确定“{shown}”是否为百分数。请带上百分号，如 95%。",
                    $"It is unclear whether \"{shown}\" is a percentage. Write it with its sign, as in 95%."
                )
            )
        );
        return null;
    }
}
