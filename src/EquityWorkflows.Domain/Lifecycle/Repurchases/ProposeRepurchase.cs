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

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context) => Proposals.Decide(this, company, context);

    internal override Figures Compute(Company company, DateOnly day)
    {
        var plan = company.Plan(Plan);
        var terms = plan.Terms.Repurchase.Interest;
        Adjustments.RequireApproved(company, plan, On);
        var waiting = (Grant is null ? plan.Grants : [plan.Grant(Grant)]).SelectMany(WaitingIn).ToList();
        Refuse.If(waiting.Count == 0, RepurchaseRefusals.NothingToRepurchase(On));
        RequireResultsUndisputed(company, waiting);
        Refuse.If(waiting.Any(w => w.Basis == RepurchaseBasis.LowerOfMarket) && !(MarketPrice > 0), RepurchaseRefusals.MarketPriceNeeded);
        Interest.RequireEndAsPlanned(On, InterestTo, isEarned: waiting.Any(w => w.Basis == RepurchaseBasis.PriceWithInterest), terms);

        var working = new List<Working>();
        var check = new PublishedCheck(Published, working);
        var (published, end) = (PublishedPrice(waiting, check), Interest.EndOf(On, InterestTo));
        var lines = waiting.ConvertAll(w =>
            RepurchasePrice.LineFor(w.Grant, w.Holding, (w.Cause, w.Basis), w.Shares, PriceFor(w.Basis, published ?? w.Grant.Price), end, terms)
        );
        working.AddRange(lines.GroupBy(l => (l.Grant, l.Cause, l.Basis, l.Price, l.Days, l.Rate)).Select(alike => Explain(plan, [.. alike], end)));
        check.Shares(lines.Sum(line => line.Shares));
        check.Amount(lines.Sum(line => line.Amount()));
        return new RepurchaseFigures(On, lines) { Unallocated = check.Finish(), Working = working };
    }

    internal decimal PriceFor(RepurchaseBasis basis, decimal price) => RepurchasePrice.PerShare(basis, price, MarketPrice);

    /// <summary>What was forfeited by the day and is in no resolution yet, for each person and cause.</summary>
    private IEnumerable<Waiting> WaitingIn(Grant grant)
    {
        foreach (var holding in grant.Holdings.Where(holding => !holding.Forfeits.IsEmpty))
        {
            var unresolved = holding.Forfeits.Where(forfeit => forfeit.Repurchase is null && forfeit.Stamp.On <= On);
            foreach (var alike in unresolved.GroupBy(forfeit => (forfeit.Cause, forfeit.Basis)))
            {
                yield return new(grant, holding, alike.Key.Cause, alike.Key.Basis, alike.Sum(forfeit => forfeit.Shares));
            }
        }
    }

    /// <summary>A tranche's result decides what is bought back, so any difference from it is decided first.</summary>
    private static void RequireResultsUndisputed(Company company, List<Waiting> waiting)
    {
        var tranches = waiting.Select(w => w.Grant).DistinctBy(grant => grant.Id).SelectMany(grant => grant.Tranches);
        Differences.RequireDecided(company, tranches.Select(tranche => tranche.Approval).OfType<string>().Select(company.Approval));
    }

    /// <summary>Null where none was published. One price can stand only for grants that share a price.</summary>
    private decimal? PublishedPrice(List<Waiting> waiting, PublishedCheck check)
    {
        if (Published?.Price is null)
        {
            return null;
        }

        var prices = waiting.Select(w => w.Grant.Price).Distinct().ToList();
        Refuse.If(prices.Count > 1, RepurchaseRefusals.PricesDiffer);
        return check.Price(prices[0]);
    }

    private static Working Explain(Plan plan, List<RepurchaseLine> alike, DateOnly end)
    {
        var line = alike[0];
        var sum = $"{Show.Count(alike.Sum(l => l.Shares))} × {Show.Money(line.Price)} = {Show.Money(alike.Sum(l => l.Principal))}";
        var text = plan.NameOf(plan.Grant(line.Grant)) + RepurchaseWords.Principal(line.Cause, line.Basis, sum);
        if (line.Days > 0)
        {
            text += RepurchaseWords.Interest(end.AddDays(-line.Days).Iso(), end, line.Days, line.Rate, Show.Money(alike.Sum(l => l.Interest)));
        }

        var deducted = alike.Sum(l => l.Deducted);
        return new(deducted == 0 ? text : text + RepurchaseWords.LessDividends(deducted), plan.Terms.Clause("repurchase"));
    }

    private sealed record Waiting(Grant Grant, Holding Holding, Cause Cause, RepurchaseBasis Basis, long Shares);
}
