namespace EquityWorkflows.Files;

/// <summary>Finds a column's unit: in a column of units, else in its heading, else in the nearest line above the header that gives one, else in a note below.</summary>
/// <param name="lines">The rows outside the table that may declare a unit, the most binding first.</param>
internal sealed class TableUnits(TableHeader header, IEnumerable<SheetRow> lines)
{
    private readonly Dictionary<(int, Dimension), UnitOfMeasure[]> known = [];

    private readonly Dictionary<int, bool> scaled = [];
    private int? unitColumn;

    public static bool AreUnits(List<SheetCell> values) => values.Count(v => ColumnHeading.IsUnit(v.Text)) * 2 > values.Count;

    /// <summary>Whether any of a column's first cells has a multiple of its own, as 18万 does.</summary>
    public bool IsScaledByCell(int position) =>
        scaled.TryGetValue(position, out var found)
            ? found
            : scaled[position] = header.Sample(position).Exists(cell => SheetFigure.Parse(cell, out var figure) is null && figure.Unit is { Scale: > 1 });

    /// <summary>No unit, one, or several that contradict each other.</summary>
    public UnitOfMeasure[] Of(SheetRow row, int position, Dimension dimension)
    {
        unitColumn ??= header.Unread.FirstOrDefault(at => AreUnits(header.Sample(at)), -1);
        var units = known.TryGetValue((position, dimension), out var found) ? found : known[(position, dimension)] = Find(position, dimension);

        // 人民币 names a currency, and leaves the scale to the heading.
        return
            unitColumn >= 0
            && CellText.Fold(row[unitColumn.Value].Text) is var word
            && word.Any("股份元万千亿".Contains)
            && UnitOfMeasure.Parse(word) is { } own
            && own.Fits(dimension)
            ? [own]
            : units;
    }

    private UnitOfMeasure[] Find(int position, Dimension dimension)
    {
        if (header.Headings[position].Unit is { } own)
        {
            return [own];
        }

        UnitOfMeasure[] In(IEnumerable<SheetCell> cells) =>
            [
                .. cells
                    .Where(c => !c.IsFigure)
                    .SelectMany(c => UnitOfMeasure.InLine(c.Text))
                    .Where(m => m.Fits(dimension) || (dimension == Dimension.Yuan && m.Dimension == Dimension.ForeignMoney))
                    .Distinct(),
            ];

        return lines.Select(line => In([line[position]]) is [var above] ? [above] : In(line.Cells)).FirstOrDefault(units => units.Length > 0) ?? [];
    }
}
