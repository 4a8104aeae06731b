namespace EquityWorkflows.Files;

internal sealed partial class TableRow
{
    private const string Fractions = "fractions";

    /// <summary>A ratio: 95%, 95 under a heading in %, or 0.95.</summary>
    /// <param name="largest">The largest that is likely. A bare number beyond it may be a percentage, and percentages that all lie within it may be fractions.</param>
    public decimal? Ratio(int position, decimal largest, UnitOfMeasure? inRow = null)
    {
        if (Figure(position) is not { } figure)
        {
            return null;
        }

        if ((figure.Unit ?? inRow) is { Dimension: not Dimension.Percent })
        {
            table.Refuse(UnclearRatio(position));
            return null;
        }

        var isDeclared =
            inRow is not null
            || header.Headings[position].Unit is { Dimension: Dimension.Percent }
            || units.Of(source, position, Dimension.Percent) is [{ Dimension: Dimension.Percent }];
        return figure switch
        {
            { Unit: not null } => figure.Number / 100,
            _ when isDeclared => UnderPercent(position, figure.Number, largest, isByRow: inRow is not null),
            _ => Bare(position, figure.Number, largest),
        };
    }

    private static bool IsBeyond(SheetCell cell, decimal largest) =>
        SheetYears.Parse(cell) is null && SheetFigure.Parse(cell, out var figure) is null && figure.Unit is null && Math.Abs(figure.Number) > largest;

    private decimal? Bare(int position, decimal number, decimal largest)
    {
        var key = $"{header.Scope}percent-{Sheet.Letters(position)}";
        SheetOption percentages = new(Answer.In, new("该列不带百分号的比率都是百分数", "the column's bare ratios are all percentages"));
        if (Math.Abs(number) > largest && table.Ask(key, UnclearRatio(position), [percentages]) is null)
        {
            return null;
        }

        return table.Reading.Peek(key) == Answer.In ? number / 100 : number;
    }

    /// <summary>People head a column with % and then fill it with fractions.</summary>
    private decimal? UnderPercent(int position, decimal number, decimal largest, bool isByRow)
    {
        IEnumerable<SheetCell> Others() => isByRow ? header.Labels.Keys.Select(at => source[at]) : header.Sample(position);
        if (number == 0 || Math.Abs(number) > largest || Others().Any(cell => IsBeyond(cell, largest)))
        {
            return number / 100;
        }

        var (asWritten, asFraction) = (Show.Number(number) + "%", Show.Number(number * 100) + "%");
        var answer = table.Ask(
            $"{header.Scope}fractions-{(isByRow ? $"{Number}" : Sheet.Letters(position))}",
            UnclearRatio(position),
            [
                new(Answer.In, new($"是百分数，即 {asWritten}", $"these are percentages, so it is {asWritten}")),
                new(Fractions, new($"是小数，即 {asFraction}", $"these are fractions, so it is {asFraction}")),
            ]
        );
        return answer is null ? null : number / (answer == Fractions ? 1 : 100);
    }

    private Problem UnclearRatio(int position)
    {
        var shown = CellText.Clip(source[position].Text);
        return new("percent-ambiguous", new($"无法确定“{shown}”是否为百分数。", $"It is unclear whether \"{shown}\" is a percentage."), Place(position));
    }
}
