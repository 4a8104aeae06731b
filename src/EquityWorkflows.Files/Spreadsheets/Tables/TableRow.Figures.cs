namespace EquityWorkflows.Files;

internal sealed partial class TableRow
{
    /// <summary>Its amount is in a cell that is merged over several rows.</summary>
    public bool SharesItsAmount { get; set; }

    public SheetFigure? Figure(TableColumn column) => Cell(column) is null ? null : Figure(header[column]);

    public SheetFigure? Figure(int position)
    {
        var cell = Cell(position);
        if (SharesItsAmount && header.Shape.Sum is var (sum, _) && position == header[sum])
        {
            cell = Typed(
                position,
                new(
                    "amount-merged",
                    new("多行共用一个合并单元格中的数额。这一行是多少？", "Several rows share this amount in one merged cell. How much is this row's?")
                )
            );
        }
        else if (cell is { Kind: CellKind.Text } written && SheetFigure.AreSeveral(written))
        {
            var shown = CellText.Clip(written.Text);
            cell = Typed(
                position,
                new("two-figures", new($"“{shown}”中有不止一个数。应当是多少？", $"\"{shown}\" holds more than one figure. What should it be?"))
            );
        }
        else if (cell is { } bare && LacksTheOthersUnit(bare, position))
        {
            var shown = CellText.Clip(bare.Text);
            cell = Typed(
                position,
                new(
                    "measure-ambiguous",
                    new(
                        $"该列其他数字以万等为单位，“{shown}”却没有单位。应当是多少？",
                        $"Other figures in the column have a unit such as 万, and \"{shown}\" has none. What should it be?"
                    )
                )
            );
        }

        return cell is { } one && Passes(position, SheetFigure.Parse(one, out var figure)) ? figure : null;
    }

    /// <summary>A figure in shares or yuan, by the unit in its cell, or else its heading's or the table's.</summary>
    public decimal? Amount(TableColumn column, Dimension dimension) =>
        Figure(column) is { } figure && Scale(header[column], figure.Unit, dimension) is { } scale ? figure.Number * scale : null;

    /// <param name="given">The unit of the cell or its row. One that a person gives the column replaces only that of a number format.</param>
    public decimal? Scale(int position, UnitOfMeasure? given, Dimension dimension)
    {
        var cell = source[position];
        var told = table.Reading.Chosen(header.UnitKey(position), word => UnitOfMeasure.Parse(CellText.Fold(word))?.Fits(dimension) == true);
        var declared = told is null ? units.Of(source, position, dimension) : [UnitOfMeasure.Parse(CellText.Fold(told))!.Value];
        var found = given is { } own && (told is null || !cell.Has(CellMarks.FormatUnit)) ? [own] : declared;
        var unit = found is [var first, ..] ? first : new(dimension, 1);
        if (told is null && UnitDoubt(cell, unit, found.Length, declared) is { } doubt)
        {
            table.Ask(header.UnitKey(position), doubt with { Place = header.Place(position) }, UnitOfMeasure.Options(dimension));
            return null;
        }

        if (!unit.Fits(dimension))
        {
            var shown = CellText.Clip(cell.Text);
            Refuse(
                position,
                new(
                    "measure-wrong",
                    dimension == Dimension.Shares
                        ? new($"“{shown}”的单位不是股。", $"\"{shown}\" is not in shares.")
                        : new($"“{shown}”的单位不是人民币元。", $"\"{shown}\" is not in yuan.")
                )
            );
            return null;
        }

        header.UnitsUsed.Add((position, unit with { Dimension = dimension }));
        return unit.Scale;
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
                    $"{shown} 股不是整数。" + (scale == 1 ? "如以万股计，请把该列的单位设为万股。" : ""),
                    $"{shown} is not a whole number of shares." + (scale == 1 ? " If the column is in 万股, give it that unit." : "")
                )
            ),
            _ => null,
        };
        return Passes(header[column], problem) ? (long)shares : null;
    }

    private bool LacksTheOthersUnit(SheetCell cell, int position) =>
        header.Shape.Sum is var (_, dimension)
        && units.IsScaledByCell(position)
        && SheetFigure.Parse(cell, out var figure) is null
        && figure is { Unit: null, Number: > 0 and < 1000 }
        && units.Of(source, position, dimension).Length == 0
        && table.Reading.Peek(header.UnitKey(position)) is null;

    // A format that divides by a thousand under 单位：千元 says one thing twice. Alone, it leaves open whether the stored or the shown figure is meant.
    private static Problem? UnitDoubt(SheetCell cell, UnitOfMeasure unit, int candidates, UnitOfMeasure[] declared)
    {
        if (candidates > 1)
        {
            return new(
                "measure-ambiguous",
                new("表格标注了不止一种计量单位。该列的单位是什么？", "The table declares more than one unit of measure. Which is this column in?")
            );
        }

        var conflicts =
            cell.Shift > 0
                ? unit.Scale * new decimal(1, 0, 0, false, cell.Shift) != 1
                : cell.Has(CellMarks.FormatUnit) && declared is [{ Scale: > 1 } other] && other.Scale != unit.Scale;
        return conflicts
            ? new(
                "format-scales",
                new(
                    "该列的数字格式缩放了数值或带有单位，与表格标注的单位不一致。所显示的数字以什么为单位？",
                    "This column's number format scales its figures or names a unit, and the table does not say the same. What unit are the figures in, as shown?"
                )
            )
            : null;
    }
}
