namespace EquityWorkflows.Files;

/// <summary>Finds a column's unit: in its heading, else in the nearest line above the header that gives one, else in a note below.</summary>
/// <param name="lines">The rows outside the table that may declare a unit, the most binding first.</param>
internal sealed class TableUnits(TableHeader header, IEnumerable<SheetRow> lines)
{
    private readonly Dictionary<(int, Dimension), UnitOfMeasure[]> known = [];

    /// <summary>No unit, one, or several that contradict each other.</summary>
    public UnitOfMeasure[] Of(int position, Dimension dimension) =>
        known.TryGetValue((position, dimension), out var units) ? units : known[(position, dimension)] = Find(position, dimension);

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
