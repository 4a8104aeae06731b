namespace EquityWorkflows.Domain;

/// <summary>Writes out an adjustment for the board: each price and quantity with its formula, beside what was published.</summary>
internal sealed class AdjustmentWorksheet
{
    private readonly Plan plan;
    private readonly CorporateAction action;
    private readonly AdjustmentFigures ruled;
    private readonly Published? published;
    private readonly string? part;
    private readonly List<Working> working;
    private readonly PublishedCheck check;

    /// <param name="ruled">What the plan's formulas give.</param>
    /// <param name="part">What <paramref name="published"/> is about; everything, if absent.</param>
    public AdjustmentWorksheet(Plan plan, CorporateAction action, AdjustmentFigures ruled, Published? published, string? part)
    {
        (this.plan, this.action, this.ruled, this.published, this.part) = (plan, action, ruled, published, part);
        working = [new(DistributionWords.OnExDate(action.ExDate) + action.Describe(), plan.Terms.Clause("adjustments"))];
        check = new(published, working);
    }

    public AdjustmentFigures Figures()
    {
        RequireOnePublishedPrice();
        var grants = ruled.Grants.Select(OfGrant).ToList();
        var pools = ruled.Pools.Select(OfPool).ToList();

        // A published total counts what is not yet granted only while nothing is.
        var granted = grants.FindAll(grant => IsMeant(grant.Grant));
        check.Shares(granted.Count > 0 ? granted.Sum(grant => grant.SharesAfter) : pools.Where(pool => IsMeant(pool.Part)).Sum(pool => pool.SharesAfter));
        var revisions = ruled.Repurchases.Select(revision => revision.At(ruled.Grants, grants, plan.Terms.Repurchase.Interest));
        return new(action, grants, pools, [.. revisions]) { Unallocated = check.Finish(), Working = working };
    }

    private bool IsMeant(string id) => part is null || part == id;

    private void RequireOnePublishedPrice()
    {
        List<(string Id, decimal? Price)> all =
        [
            .. ruled.Grants.Select(g => (g.Grant, (decimal?)g.PriceBefore)),
            .. ruled.Pools.Select(p => (p.Part, p.PriceBefore)),
        ];
        Refuse.If(part is not null && all.All(touched => touched.Id != part), DistributionRefusals.PartNotTouched(part));
        var prices = all.Where(touched => touched.Price is not null && IsMeant(touched.Id)).DistinctBy(touched => touched.Price);
        Refuse.If(published?.Price is not null && prices.Count() > 1, DistributionRefusals.ChoosePart);
    }

    private GrantAdjustment OfGrant(GrantAdjustment change)
    {
        var grant = plan.Grant(change.Grant);
        var (name, formula) = (plan.NameOf(grant), Formula.For(plan, grant, action));
        var price = NewPrice(name, grant.Id, formula, change.PriceBefore);
        WriteShares(name, formula);
        return change with { PriceAfter = price };
    }

    private PoolAdjustment OfPool(PoolAdjustment change)
    {
        var (name, formula) = (change.NameIn(plan), Formula.For(plan, change.Part, action));
        decimal? price = change.PriceBefore is { } before ? NewPrice(name, change.Part, formula, before) : null;
        WriteShares(name, formula);
        return change with { PriceAfter = price };
    }

    /// <summary>A price stays above the plan's floor, unless a published one stands with a reason.</summary>
    private decimal NewPrice(Text name, string id, Formula formula, decimal price)
    {
        var isPublished = published?.Price is not null && IsMeant(id);
        if (!isPublished || published?.Reason is null)
        {
            formula.RequireAboveFloor(price);
        }

        working.Add(new(name + DistributionWords.Price + Text.Plain(formula.PriceWorking(price)), Depth: 1));
        return isPublished ? check.Price(formula.Price(price)) : formula.Price(price);
    }

    private void WriteShares(Text name, Formula formula)
    {
        if (formula.ChangesQuantity)
        {
            working.Add(new(name + DistributionWords.Shares(formula.SharesWorking()), Depth: 1));
        }
    }
}
