namespace EquityWorkflows.Domain;

/// <summary>Sets what an ex-date does to a plan beside the adjustment that its board approved, if it has.</summary>
internal sealed class AdjustmentReconciliation(Company company, Plan plan, CorporateAction action)
{
    private readonly List<DifferenceLine> lines = [];

    private readonly Approval? approval = company
        .ApprovalsAbout(plan.Id, AdjustmentFigures.SubjectOf(action.ExDate))
        .FirstOrDefault(a => a.Status == ApprovalStatus.Approved);

    /// <summary>An approved adjustment for an action that has since been corrected ahead of its day, or that no longer reaches the plan.</summary>
    public static IEnumerable<DifferenceLine> Differences(Company company, Plan plan, CorporateAction approved)
    {
        var isComing = company.Actions.ContainsKey(approved.ExDate) && ExDates.IsAhead(company, approved.ExDate);
        var stillApplies = isComing ? company.Actions[approved.ExDate].Action == approved : plan.Distributions.ContainsKey(approved.ExDate);
        return stillApplies ? [] : [new(DistributionWords.NotAdjustedFor + approved.Describe())];
    }

    /// <summary>The rule's figures, but with an approved price where the board started from the same facts, or where someone chose to keep it.</summary>
    public AdjustmentFigures Standing(Func<CorporateAction, AdjustmentFigures> figure)
    {
        if (approval?.Figures is not AdjustmentFigures approved)
        {
            return figure(action);
        }

        var ruled = figure(approved.Action == action || IsKept(Corrected(approved.Action)) ? approved.Action : action);
        var isSameAction = ruled.Action == approved.Action;
        GrantAdjustment OfGrant(GrantAdjustment now)
        {
            var then = approved.Grants.FirstOrDefault(g => g.Grant == now.Grant);
            var price = StandingPrice(now.NameIn(plan), now.PriceAfter, then?.PriceAfter, isSameAction && now.PriceBefore == then?.PriceBefore);
            return now with { PriceAfter = price ?? now.PriceAfter };
        }

        PoolAdjustment OfPool(PoolAdjustment now)
        {
            var then = approved.Pools.FirstOrDefault(p => p.Part == now.Part);
            return now with
            {
                PriceAfter = StandingPrice(now.NameIn(plan), now.PriceAfter, then?.PriceAfter, isSameAction && now.PriceBefore == then?.PriceBefore),
            };
        }

        return ruled with
        {
            Grants = [.. ruled.Grants.Select(OfGrant)],
            Pools = [.. ruled.Pools.Select(OfPool)],
        };
    }

    /// <summary>The company with every way in which <paramref name="applied"/> is not what was approved.</summary>
    public Company WithMismatches(Company after, AdjustmentFigures applied)
    {
        if (approval is not { Figures: AdjustmentFigures approved, Closed: { } closed })
        {
            return after;
        }

        if (applied.Action.ChangesQuantity())
        {
            var (then, now) = (Totals(approved), Totals(applied));
            lines.AddRange(
                from name in now.Keys.Union(then.Keys)
                where then.GetValueOrDefault(name) != now.GetValueOrDefault(name)
                select DifferenceLines.Shares(name, then.GetValueOrDefault(name), now.GetValueOrDefault(name))
            );
        }

        return after.WithMismatch(new(approval.Id, closed.Entry, lines));
    }

    private decimal? StandingPrice(Text name, decimal? ruled, decimal? approved, bool isSameBasis)
    {
        if (ruled is null || approved is null)
        {
            return ruled;
        }

        return isSameBasis || IsKept(name, approved.Value, ruled.Value) ? approved : ruled;
    }

    private Dictionary<Text, long> Totals(AdjustmentFigures figures)
    {
        IEnumerable<(Text Name, long Shares)> parts =
        [
            .. figures.Grants.Select(g => (g.NameIn(plan), g.SharesAfter)),
            .. figures.Pools.Select(p => (p.NameIn(plan), p.SharesAfter)),
            .. figures.Repurchases.Select(r => (DistributionWords.ResolvedRepurchases, r.Lines.Sum(l => l.Shares))),
        ];
        return parts.AggregateBy(part => part.Name, 0L, (sum, part) => sum + part.Shares).ToDictionary();
    }

    private DifferenceLine Corrected(CorporateAction approved) =>
        new(DistributionWords.ApprovedFor + approved.Describe() + DistributionWords.CorrectedTo + action.Describe());

    private bool IsKept(Text name, decimal approved, decimal ruled) => approved == ruled || IsKept(DifferenceLines.Price(name, approved, ruled));

    private bool IsKept(DifferenceLine line)
    {
        lines.Add(line);
        return company.DecisionOn(approval!.Id, line) == DifferenceDecision.Keep;
    }
}
