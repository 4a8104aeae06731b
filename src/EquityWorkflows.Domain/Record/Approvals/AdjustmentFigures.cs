namespace EquityWorkflows.Domain;

public sealed record AdjustedLine(string Person, long Before, long After) : IPersonLine;

/// <param name="Lines">Empty where quantities do not change.</param>
public sealed record GrantAdjustment(
    string Grant,
    decimal PriceBefore,
    decimal PriceAfter,
    long SharesBefore,
    long SharesAfter,
    decimal DividendsToDeduct,
    IReadOnlyList<AdjustedLine> Lines
)
{
    internal Text NameIn(Plan plan) => plan.Grants.Find(grant => grant.Id == Grant) is { } granted ? plan.NameOf(granted) : Text.Plain(Grant);
}

public sealed record PoolAdjustment(
    string Part,
    decimal? PriceBefore,
    decimal? PriceAfter,
    long SharesBefore,
    long SharesAfter,
    IReadOnlyList<AdjustedLine> Lines
)
{
    internal Text NameIn(Plan plan) => plan.NameOf(Part) + FigureWords.NotYetGranted;
}

/// <param name="Repurchases">Those resolved and not yet paid, at the new price and quantity.</param>
public sealed record AdjustmentFigures(
    CorporateAction Action,
    IReadOnlyList<GrantAdjustment> Grants,
    IReadOnlyList<PoolAdjustment> Pools,
    IReadOnlyList<RepurchaseRevision> Repurchases
) : Figures
{
    public override ApprovalStep Step() => ApprovalStep.Adjustment;

    public override Text Title(Plan plan) => FigureWords.AdjustmentFor(Action.ExDate);

    public override IReadOnlyList<Headline> Headlines(Plan plan) =>
        [
            .. Grants.SelectMany(g => Changes(g.NameIn(plan), g.PriceBefore, g.PriceAfter, g.SharesBefore, g.SharesAfter)),
            .. Pools.SelectMany(p => Changes(p.NameIn(plan), p.PriceBefore, p.PriceAfter, p.SharesBefore, p.SharesAfter)),
        ];

    internal static string SubjectOf(DateOnly exDate) => $"adjustment:{exDate.Iso()}";

    public override CountUnit Unit(Plan plan) => CountUnit.Of(plan.Terms);

    internal override string Subject() => SubjectOf(Action.ExDate);

    private static IEnumerable<Headline> Changes(Text name, decimal? priceBefore, decimal? priceAfter, long sharesBefore, long sharesAfter)
    {
        if (priceAfter is { } price)
        {
            yield return new(name + FigureWords.ItsPrice, Text.Plain($"{Show.Money(priceBefore ?? 0)} → {Show.Money(price)}"));
        }

        if (sharesBefore != sharesAfter)
        {
            yield return new(name + FigureWords.ItsShares, Text.Plain($"{Show.Count(sharesBefore)} → {Show.Count(sharesAfter)}"));
        }
    }
}
