namespace EquityWorkflows.Domain;

/// <summary>Puts the adjustment for one ex-date to the board, before or after that day. Adjustments are approved in the order of their ex-dates.</summary>
/// <param name="Part">The grant or ungranted part that <paramref name="Published"/> is about; needed where their prices differ.</param>
[Named("提请调整价格与数量", "Propose an adjustment")]
public sealed record ProposeAdjustment(string Plan, DateOnly ExDate, Resolution? Resolution = null, Published? Published = null, string? Part = null)
    : Proposal(Plan, Resolution, Published)
{
    // The figures are those of the ex-date, whenever the board meets.
    internal override DateOnly? DoneOn(DateOnly today) => null;

    internal override Figures Compute(Company company, DateOnly day)
    {
        var plan = company.Plan(Plan);
        var action = Adjustments.Unapproved(company, plan).FirstOrDefault(a => a.ExDate == ExDate) ?? throw NothingToAdjust();
        Adjustments.RequireApproved(company, plan, ExDate.AddDays(-1));

        // The order changes the price, so an action learnt late comes after a later one only if someone has chosen to keep that.
        Differences.RequireDecided(
            company,
            plan.Adjustments.Keys.Where(later => later > ExDate).SelectMany(later => company.ApprovalsAbout(Plan, AdjustmentFigures.SubjectOf(later)))
        );

        var onTheDay = ExDates.Ahead(company, Place.EndOf(ExDate)).Aggregate(company, (state, moment) => moment.Apply(state)).Plan(Plan);
        var ruled = onTheDay.Distributions.GetValueOrDefault(ExDate) ?? throw NothingToAdjust();
        var stated = PricesStated([.. ruled.Grants.Select(g => (g.Grant, (decimal?)g.PriceBefore)), .. ruled.Pools.Select(p => (p.Part, p.PriceBefore))]);
        var working = new List<Working> { new(DistributionWords.OnExDate(ExDate) + action.Describe(), plan.Terms.Clause("adjustments")) };
        var check = new PublishedCheck(Published, working);

        decimal NewPrice(Text name, string id, Formula formula, decimal price)
        {
            var overridden = stated.Contains((id, price));
            if (!overridden || Published?.Reason is null)
            {
                formula.RequireAboveFloor(price);
            }

            working.Add(new(name + DistributionWords.Price + Text.Plain(formula.PriceWorking(price)), Depth: 1));
            return overridden ? check.Price(formula.Price(price)) : formula.Price(price);
        }

        void ShowShares(Text name, Formula formula) =>
            working.AddRange(formula.ChangesQuantity ? [new(name + DistributionWords.Shares(formula.SharesWorking()), Depth: 1)] : []);

        var adjustedGrants = new List<GrantAdjustment>();
        foreach (var change in ruled.Grants)
        {
            var grant = plan.Grant(change.Grant);
            var formula = Formula.For(plan, grant, action);
            adjustedGrants.Add(change with { PriceAfter = NewPrice(plan.NameOf(grant), grant.Id, formula, change.PriceBefore) });
            ShowShares(plan.NameOf(grant), formula);
        }

        var adjustedPools = new List<PoolAdjustment>();
        foreach (var change in ruled.Pools)
        {
            var (formula, name) = (Formula.For(plan, change.Part, action), plan.NameOf(change.Part) + FigureWords.NotYetGranted);
            adjustedPools.Add(change with { PriceAfter = change.PriceBefore is { } price ? NewPrice(name, change.Part, formula, price) : null });
            ShowShares(name, formula);
        }

        check.Shares(
            adjustedGrants
                .Where(g => (Part ?? g.Grant) == g.Grant)
                .Select(g => g.SharesAfter)
                .DefaultIfEmpty(adjustedPools.Where(p => (Part ?? p.Part) == p.Part).Sum(p => p.SharesAfter))
                .Sum()
        );
        var revisions = ruled.Repurchases.Select(revision => revision.At(ruled.Grants, adjustedGrants, plan.Terms.Repurchase.Interest));
        return new AdjustmentFigures(action, adjustedGrants, adjustedPools, [.. revisions]) { Unallocated = check.Finish(), Working = working };
    }

    private RefusedException NothingToAdjust() => Refuse.With(DistributionRefusals.NothingToAdjust(ExDate));

    private List<(string Id, decimal? Price)> PricesStated(List<(string Id, decimal? Price)> all)
    {
        Refuse.If(Part is not null && all.All(p => p.Id != Part), DistributionRefusals.PartNotTouched(Part));
        var chosen = all.Where(p => Published?.Price is not null && p.Price is not null && (Part ?? p.Id) == p.Id).ToList();
        Refuse.If(chosen.DistinctBy(p => p.Price).Count() > 1, DistributionRefusals.ChoosePart);
        return chosen;
    }
}
