using static EquityWorkflows.Files.ReportParts;

namespace EquityWorkflows.Files;

/// <summary>An adjustment of prices and quantities, with the formulas that were approved.</summary>
internal static class AdjustmentTables
{
    public static PrintTable[] Of(Company company, Plan plan, AdjustmentFigures figures)
    {
        List<(Text Name, decimal? PriceBefore, decimal? PriceAfter, long Before, long After, IReadOnlyList<AdjustedLine> Lines)> parts =
        [
            .. figures.Grants.Select(g =>
                (NameOf(company, plan.Id, g.Grant), (decimal?)g.PriceBefore, (decimal?)g.PriceAfter, g.SharesBefore, g.SharesAfter, g.Lines)
            ),
            .. figures.Pools.Select(p =>
                (plan.NameOf(p.Part) + new Text("（未授予部分）", " (not yet granted)"), p.PriceBefore, p.PriceAfter, p.SharesBefore, p.SharesAfter, p.Lines)
            ),
        ];
        var (before, after) = (Shares("调整前数量", "Shares before"), Shares("调整后数量", "Shares after"));
        var summary = Totalled(
            new("调整结果", "Adjustment"),
            new("价格及数量调整情况", "Adjustment of price and quantity"),
            [ReportParts.Grant, new("调整前价格", "Price before", ColumnKind.Price), new("调整后价格", "Price after", ColumnKind.Price), before, after],
            parts.Select(p => PrintRow.Of(p.Name, p.PriceBefore, p.PriceAfter, p.Before, p.After))
        ) with
        {
            Notes = [.. figures.Working.Select(w => w.Text)],
        };
        return parts.All(p => p.Lines.Count == 0)
            ? [summary]
            :
            [
                summary,
                Totalled(
                    new("明细", "People"),
                    new("数量调整明细", "The adjustment for each person"),
                    [Id, Name, ReportParts.Grant, before, after],
                    parts.SelectMany(p => p.Lines.Select(l => PrintRow.Of(l.Person, Person(company, l.Person).Name, p.Name, l.Before, l.After)))
                ),
            ];
    }
}
