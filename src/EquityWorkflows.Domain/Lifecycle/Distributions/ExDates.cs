namespace EquityWorkflows.Domain;

/// <summary>Time has come to an ex-date that was recorded ahead.</summary>
[Named("已到除权除息日", "Ex-date reached")]
public sealed record ExDateReached(DateOnly On) : LedgerEvent, IDated, IPermanent
{
    internal override Company Apply(Company company, Entry entry) => company;
}

/// <summary>A distribution changes all that is outstanding on its ex-date, under every plan that has begun.</summary>
internal static class ExDates
{
    public static bool IsAhead(Company company, DateOnly exDate) => new TimePoint(exDate, PartOfDay.Distribution).IsAfter(company.Reached);

    /// <summary>Those that the state has not yet passed, up to <paramref name="end"/>.</summary>
    public static IEnumerable<Moment> Ahead(Company company, TimePoint end) =>
        company
            .Actions.Where(action => IsAhead(company, action.Key) && action.Key <= end.Day)
            .Select(action => new Moment(new(action.Key, PartOfDay.Distribution), action.Value.Entry, state => Pass(state, action.Value)));

    public static bool Touches(CorporateAction action, Plan plan) =>
        action.ExDate >= plan.StartsOn
        && (plan.Pools.Any(p => p.Shares > 0 && (p.Price is not null || action.ChangesQuantity())) || plan.Grants.Any(g => g.Position().Outstanding > 0));

    /// <summary>What one share of an entry is on the facts: 1.4, if a bonus of 0.4 before its day has been learnt since.</summary>
    /// <param name="known">The grant's growth as the entry knew it. Without it, all that was recorded after the entry counts.</param>
    public static decimal GrowthSince(decimal? known, Entry entry, Company company, Plan plan, Grant grant)
    {
        if (known is { } then)
        {
            return then == 0 ? 1 : Math.Round(grant.Growth / then, 12);
        }

        var learnt = plan.Distributions.Values.Where(d => company.Actions[d.Action.ExDate].Entry > entry.Number && d.Grants.Any(g => g.Grant == grant.Id));
        return Math.Round(learnt.Aggregate(1m, (growth, d) => growth * Formula.For(plan, grant, d.Action).Growth), 12);
    }

    private static Company Pass(Company company, KnownAction known)
    {
        foreach (var plan in company.Plans.Values.Where(plan => Touches(known.Action, plan)))
        {
            var reconciliation = new AdjustmentReconciliation(company, plan, known.Action);
            var after = Apply(plan, reconciliation.Standing(action => Figure(plan, action)), new(known.Action.ExDate, known.Entry));
            company = reconciliation.WithMismatches(company.With(after), after.Distributions[known.Action.ExDate]);
        }

        return company;
    }

    private static AdjustmentFigures Figure(Plan plan, CorporateAction action) =>
        new(
            action,
            [.. plan.Grants.Where(g => g.Position().Outstanding > 0).Select(grant => Figure(grant, Formula.For(plan, grant, action)))],
            [.. plan.Pools.Where(p => p.Shares > 0).Select(pool => Figure(pool, Formula.For(plan, pool.Id, action)))],
            []
        );

    private static GrantAdjustment Figure(Grant grant, Formula formula)
    {
        var holdings = formula.ChangesQuantity ? grant.Holdings.Where(h => h.Outstanding > 0) : [];
        var lines = holdings.Select(h => new AdjustedLine(h.Person, h.Outstanding, formula.Shares(h.Outstanding))).ToList();
        var before = grant.Position().Outstanding;
        var after = before + lines.Sum(l => l.After - l.Before);
        return new(grant.Id, grant.Price, PriceAfter(grant.Price, formula), before, after, formula.ToDeduct(grant.DividendsToDeduct), lines);
    }

    private static PoolAdjustment Figure(Pool pool, Formula formula)
    {
        var lines = formula.ChangesQuantity ? pool.Roster.Select(l => new AdjustedLine(l.Id, l.Shares, formula.Shares(l.Shares))).ToList() : [];
        return new(pool.Id, pool.Price, pool.Price is { } price ? PriceAfter(price, formula) : null, pool.Shares, formula.Shares(pool.Shares), lines);
    }

    // Only the board can say what a dividend does to a price that it would take through the floor. Until then it does nothing.
    private static decimal PriceAfter(decimal price, Formula formula) =>
        (formula.BreaksTheFloor(price) ? formula with { Action = formula.Action with { Dividend = 0, DilutedDividend = null } } : formula).Price(price);

    private static Plan Apply(Plan before, AdjustmentFigures figures, Stamp stamp)
    {
        var plan = figures.Grants.Aggregate(before, (p, change) => p.With(Apply(p, change, figures.Action, stamp)));
        foreach (var change in figures.Pools)
        {
            var (pool, shares) = (plan.Pool(change.Part), change.Lines.ToDictionary(l => l.Person, l => l.After));
            var roster = pool.Roster.Select(l => l with { Shares = shares.GetValueOrDefault(l.Id, l.Shares) }).Where(l => l.Shares > 0);
            var formula = Formula.For(plan, pool.Id, figures.Action);
            var struck = pool.SharesBeforeLeaving.ToImmutableDictionary(l => l.Key, l => formula.Shares(l.Value));
            plan = plan.With(pool with { Shares = change.SharesAfter, Price = change.PriceAfter, Roster = [.. roster], SharesBeforeLeaving = struck });
        }

        var revisions = RepurchaseRevisions.Between(before, plan, figures.Action);
        plan = revisions.Aggregate(plan, (p, revision) => p.With(p.Repurchase(revision.Repurchase) with { Lines = revision.Lines }));
        return plan with { Distributions = plan.Distributions.SetItem(stamp.On, figures with { Repurchases = revisions }) };
    }

    private static Grant Apply(Plan plan, GrantAdjustment change, CorporateAction action, Stamp stamp)
    {
        var grant = plan.Grant(change.Grant);
        var (formula, cut) = (Formula.For(plan, grant, action), plan.CutterFor(grant));
        var awaitsRegistration = grant is { Instrument: Instrument.Type1, RegisteredOn: null };
        Holding Scale(Holding holding) =>
            HoldingAdjustment.Apply(
                awaitsRegistration ? holding with { Prepaid = formula.Shares(holding.PaidFor(grant.Price)) } : holding,
                formula,
                cut,
                stamp
            );
        return grant.With(change.Lines, (holding, _) => Scale(holding)) with
        {
            Price = change.PriceAfter,
            DividendsToDeduct = change.DividendsToDeduct,
            DividendsWithheld = WithheldDividends.After(grant, formula),
            Growth = grant.Growth * formula.Growth,
        };
    }
}
