namespace EquityWorkflows.Domain;

/// <summary>Puts the adjustment for one ex-date to the board. Adjustments are approved in the order of their ex-dates.</summary>
/// <param name="Part">The grant or ungranted part that <paramref name="Published"/> is about; needed where their prices differ.</param>
[Named("提请调整价格与数量", "Propose an adjustment")]
public sealed record ProposeAdjustment(string Plan, DateOnly ExDate, Resolution? Resolution = null, Published? Published = null, string? Part = null)
    : Proposal(Plan, Resolution, Published)
{
    internal override Figures Compute(Company company, DateOnly day)
    {
        var plan = company.Plan(Plan);
        var action = Adjustments.Pending(company, plan).FirstOrDefault(a => a.ExDate == ExDate)
            ?? throw Refuse.With("nothing-to-adjust", $"本计划没有 {ExDate.Iso()} 的待调整事项。", $"This plan has nothing to adjust for {ExDate.Iso()}.");
        Refuse.IfBefore(day, ExDate, "除权除息日", "the ex-date");
        Adjustments.RequireApproved(company, plan, ExDate.AddDays(-1));

        // The order changes the price, so an action learnt late comes after a later one only if someone has chosen to keep that.
        Differences.RequireDecided(
            company,
            plan.Adjustments.Keys.Where(later => later > ExDate).SelectMany(later => company.ApprovalsAbout(Plan, AdjustmentFigures.SubjectOf(later)))
        );

        var grants = plan.Grants.Where(g => Adjustments.Touches(action, g)).ToList();
        var pools = plan.Pools.Where(p => p.Shares > 0).ToList();
        var stated = PricesStated([.. grants.Select(g => (g.Id, (decimal?)g.Price)), .. pools.Select(p => (p.Id, p.Price))]);
        var working = new List<Working> { new(new Text($"{ExDate.Iso()}：", $"On {ExDate.Iso()}: ") + action.Describe(), plan.Terms.Clause("adjustments")) };
        var check = new PublishedCheck(Published, working);

        decimal NewPrice(Text name, string id, Formula formula, decimal price)
        {
            var overridden = stated.Contains((id, price));
            if (!overridden || Published?.Reason is null)
            {
                formula.RequireAboveFloor(price);
            }

            working.Add(new(name + new Text("价格：", ", price: ") + Text.Plain(formula.PriceWorking(price)), Depth: 1));
            return overridden ? check.Price(formula.Price(price)) : formula.Price(price);
        }

        void ShowShares(Text name, Formula formula) =>
            working.AddRange(
                formula.ChangesQuantity
                    ?
                    [
                        new(
                            name
                                + new Text(
                                    $"数量：{formula.SharesWorking()}，每人向下取整",
                                    $", shares: {formula.SharesWorking()}, rounded down for each person"
                                ),
                            Depth: 1
                        ),
                    ]
                    : []
            );

        var adjustedGrants = grants.ConvertAll(grant =>
        {
            var formula = FormulaFor(plan, grant, action);
            var price = NewPrice(plan.NameOf(grant), grant.Id, formula, grant.Price);
            ShowShares(plan.NameOf(grant), formula);
            var lines = formula.ChangesQuantity
                ? grant.Holdings.Where(h => h.Outstanding > 0).Select(h => new AdjustedLine(h.Person, h.Outstanding, formula.Shares(h.Outstanding))).ToList()
                : [];
            var before = grant.Position().Outstanding;
            return new GrantAdjustment(
                grant.Id,
                grant.Price,
                price,
                before,
                before + lines.Sum(l => l.After - l.Before),
                formula.ToDeduct(grant.DividendsToDeduct),
                lines
            );
        });
        var adjustedPools = pools.ConvertAll(pool =>
        {
            var instrument = pool.IsReserve ? plan.Terms.Reserve!.Instruments[0] : plan.Terms.Grants.First(g => g.Id == pool.Id).Instrument;
            var formula = new Formula(action, plan.Terms.For(instrument).Adjustments, plan.Terms.Rounding);
            var name = plan.NameOf(pool.Id) + new Text("（未授予部分）", " (not yet granted)");
            var price = pool.Price is { } known ? NewPrice(name, pool.Id, formula, known) : (decimal?)null;
            ShowShares(name, formula);
            var lines = formula.ChangesQuantity ? pool.Roster.Select(l => new AdjustedLine(l.Id, l.Shares, formula.Shares(l.Shares))).ToList() : [];
            return new PoolAdjustment(pool.Id, pool.Price, price, pool.Shares, formula.Shares(pool.Shares), lines);
        });

        check.Shares(
            adjustedGrants
                .Where(g => (Part ?? g.Grant) == g.Grant)
                .Select(g => g.SharesAfter)
                .DefaultIfEmpty(adjustedPools.Where(p => (Part ?? p.Part) == p.Part).Sum(p => p.SharesAfter))
                .Sum()
        );
        var figures = new AdjustmentFigures(action, adjustedGrants, adjustedPools, []) { Unallocated = check.Finish(), Working = working };
        return figures with { Repurchases = RepurchaseRevision.After(plan, figures) };
    }

    internal static Formula FormulaFor(Plan plan, Grant grant, CorporateAction action)
    {
        var terms = plan.Terms.For(grant.Instrument);
        return new(
            action,
            grant.Instrument == Instrument.Type1 && grant.RegisteredOn < action.ExDate ? terms.AfterRegistration : terms.Adjustments,
            plan.Terms.Rounding
        );
    }

    private List<(string Id, decimal? Price)> PricesStated(List<(string Id, decimal? Price)> all)
    {
        Refuse.If(Part is not null && all.All(p => p.Id != Part), "not-found", $"本次调整不涉及“{Part}”。", $"This adjustment does not touch \"{Part}\".");
        var chosen = all.Where(p => Published?.Price is not null && p.Price is not null && (Part ?? p.Id) == p.Id).ToList();
        Refuse.If(
            chosen.DistinctBy(p => p.Price).Count() > 1,
            "choose-part",
            "各部分价格不同，请指明已公告的价格属于哪一部分。",
            "The parts have different prices. Say which one the published price is for."
        );
        return chosen;
    }
}
