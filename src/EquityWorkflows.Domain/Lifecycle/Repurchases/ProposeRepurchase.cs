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
        Refuse.If(groups.Count == 0, "nothing-to-repurchase", $"截至 {On.Iso()} 没有待回购的股份。", $"No shares are waiting to be repurchased on {On.Iso()}.");
        Differences.RequireDecided(
            company,
            groups.Select(g => g.Grant).DistinctBy(g => g.Id).SelectMany(g => g.Tranches).Select(t => t.Approval).OfType<string>().Select(company.Approval)
        );
        Refuse.If(
            groups.Any(g => g.Basis == RepurchaseBasis.LowerOfMarket) && !(MarketPrice > 0),
            "market-price-needed",
            "部分股份按授予价格与市价孰低回购，请填写市价。",
            "Some shares go back at the lower of grant and market price. Give the market price."
        );
        var end = InterestEnds(terms, groups.Any(g => g.Basis == RepurchaseBasis.PriceWithInterest));

        var working = new List<Working>();
        var check = new PublishedCheck(Published, working);
        var prices = groups.Select(g => g.Grant.Price).Distinct().ToList();
        Refuse.If(
            Published?.Price is not null && prices.Count > 1,
            "choose-part",
            "各次授予的价格不同，请逐次提请，或不填已公告的价格。",
            "The grants have different prices. Propose them one at a time, or leave out the published price."
        );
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
        var text =
            plan.NameOf(plan.Grant(line.Grant))
            + new Text($"，{line.Cause.Name().Zh}（{line.Basis.Name().Zh}）：{sum} 元", $"; {line.Cause.Name().En} ({line.Basis.Name().En}): {sum}");
        if (line.Days > 0)
        {
            var (from, interest) = (end.AddDays(-line.Days).Iso(), Show.Money(alike.Sum(l => l.Interest)));
            text += new Text(
                $"；{from} 至 {end.Iso()} 共 {line.Days} 天，年利率 {Show.Percent(line.Rate)}，利息 {interest} 元（逐人计至分）",
                $"; {line.Days} days from {from} to {end.Iso()} at {Show.Percent(line.Rate)} earn {interest}, rounded for each person"
            );
        }

        var deducted = alike.Sum(l => l.Deducted);
        return new(
            deducted == 0 ? text : text + new Text($"；扣除已得分红 {Show.Money(deducted)} 元", $"; less dividends of {Show.Money(deducted)}"),
            plan.Terms.Clause("repurchase")
        );
    }

    private DateOnly InterestEnds(InterestTerms terms, bool needed)
    {
        Refuse.If(
            terms.To == InterestEnd.Stated && needed && InterestTo is null,
            "interest-end-needed",
            "请填写计息截止日。",
            "Give the day to which interest runs."
        );
        Refuse.If(
            terms.To == InterestEnd.Resolution && (InterestTo ?? On) != On,
            "interest-end-is-fixed",
            "本计划计息至董事会决议日。",
            "This plan runs interest to the board's resolution."
        );
        return InterestTo ?? On;
    }
}
