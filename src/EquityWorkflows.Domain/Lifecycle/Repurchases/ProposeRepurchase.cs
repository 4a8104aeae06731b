namespace EquityWorkflows.Domain;

/// <summary>Puts to the board the repurchase of all type 1 stock forfeited by <paramref name="On"/>, the day of its resolution.</summary>
/// <param name="MarketPrice">Where a cause is repurchased at the lower of grant and market price.</param>
/// <param name="InterestTo">Where the plan runs interest to a stated day.</param>
/// <param name="Grant">Every grant, if absent.</param>
[Named("提请回购注销", "Propose a repurchase")]
public sealed record ProposeRepurchase(
    string Plan,
    DateOnly On,
    decimal? MarketPrice = null,
    DateOnly? InterestTo = null,
    string? Grant = null,
    Resolution? Resolution = null,
    Published? Published = null
) : Proposal(Plan, Resolution, Published)
{
    internal override DateOnly? LastDayToApprove() => On;

    internal override Figures Compute(Company company, DateOnly day)
    {
        var plan = company.Plan(Plan);
        var terms = plan.Terms.Repurchase.Interest;
        Adjustments.RequireApproved(company, plan, On);
        var groups = (Grant is null ? plan.Grants : [plan.Grant(Grant)])
            .SelectMany(g =>
                g.Holdings.Where(h => !h.Forfeits.IsEmpty)
                    .SelectMany(h =>
                        h.Forfeits.Where(f => f.Repurchase is null && f.Stamp.On <= On)
                            .GroupBy(f => (f.Cause, f.Basis))
                            .Select(f => (Grant: g, Holding: h, f.Key.Cause, f.Key.Basis, Shares: f.Sum(x => x.Shares)))
                    )
            )
            .ToList();
        Refuse.If(groups.Count == 0, RepurchaseRefusals.NothingToRepurchase(On));
        Differences.RequireDecided(
            company,
            groups.Select(g => g.Grant).DistinctBy(g => g.Id).SelectMany(g => g.Tranches).Select(t => t.Approval).OfType<string>().Select(company.Approval)
        );
        Refuse.If(groups.Any(g => g.Basis == RepurchaseBasis.LowerOfMarket) && !(MarketPrice > 0), RepurchaseRefusals.MarketPriceNeeded);
        var end = InterestEnds(terms, groups.Any(g => g.Basis == RepurchaseBasis.PriceWithInterest));

        var working = new List<Working>();
        var check = new PublishedCheck(Published, working);
        var prices = groups.Select(g => g.Grant.Price).Distinct().ToList();
        Refuse.If(Published?.Price is not null && prices.Count > 1, RepurchaseRefusals.PricesDiffer);
        var stated = Published?.Price is null ? (decimal?)null : check.Price(prices[0]);
        var lines = groups.ConvertAll(g =>
            RepurchaseLine.Of(g.Grant, g.Holding, (g.Cause, g.Basis), g.Shares, PriceFor(g.Basis, stated ?? g.Grant.Price), end, terms)
        );
        working.AddRange(lines.GroupBy(l => (l.Grant, l.Cause, l.Basis, l.Price, l.Days, l.Rate)).Select(g => Explain(plan, [.. g], end)));
        check.Shares(lines.Sum(l => l.Shares));
        check.Amount(lines.Sum(l => l.Amount()));
        return new RepurchaseFigures(On, lines) { Unallocated = check.Finish(), Working = working };
    }

    internal decimal PriceFor(RepurchaseBasis basis, decimal price) => basis == RepurchaseBasis.LowerOfMarket ? Math.Min(price, MarketPrice ?? price) : price;

    private static Working Explain(Plan plan, List<RepurchaseLine> alike, DateOnly end)
    {
        var line = alike[0];
        var sum = $"{Show.Count(alike.Sum(l => l.Shares))} × {Show.Money(line.Price)} = {Show.Money(alike.Sum(l => l.Principal))}";
        var text = plan.NameOf(plan.Grant(line.Grant)) + RepurchaseWords.Principal(line.Cause, line.Basis, sum);
        if (line.Days > 0)
        {
            var (from, interest) = (end.AddDays(-line.Days).Iso(), Show.Money(alike.Sum(l => l.Interest)));
            text += RepurchaseWords.Interest(from, end, line.Days, line.Rate, interest);
        }

        var deducted = alike.Sum(l => l.Deducted);
        return new(deducted == 0 ? text : text + RepurchaseWords.LessDividends(deducted), plan.Terms.Clause("repurchase"));
    }

    private DateOnly InterestEnds(InterestTerms terms, bool needed)
    {
        Refuse.If(terms.To == InterestEnd.Stated && needed && InterestTo is null, RepurchaseRefusals.InterestEndNeeded);
        Refuse.If(terms.To == InterestEnd.Resolution && (InterestTo ?? On) != On, RepurchaseRefusals.InterestEndIsFixed);
        return InterestTo ?? On;
    }
}
