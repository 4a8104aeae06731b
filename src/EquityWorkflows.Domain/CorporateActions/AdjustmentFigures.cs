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
);

public sealed record PoolAdjustment(
    string Part,
    decimal? PriceBefore,
    decimal? PriceAfter,
    long SharesBefore,
    long SharesAfter,
    IReadOnlyList<AdjustedLine> Lines
);

/// <param name="Repurchases">Those resolved and not yet paid, at the new price and quantity.</param>
public sealed record AdjustmentFigures(
    CorporateAction Action,
    IReadOnlyList<GrantAdjustment> Grants,
    IReadOnlyList<PoolAdjustment> Pools,
    IReadOnlyList<RepurchaseRevision> Repurchases
) : Figures
{
    public override ApprovalStep Step() => ApprovalStep.Adjustment;

    public override Text Title(Plan plan) => new($"{Action.ExDate.Iso()} 除权除息调整", $"Adjustment for {Action.ExDate.Iso()}");

    public override IReadOnlyList<Headline> Headlines(Plan plan)
    {
        static IEnumerable<Headline> Changes(Text name, decimal? priceBefore, decimal? priceAfter, long before, long after) =>
            [
                .. priceAfter is { } price
                    ? [new Headline(name + new Text("价格", ": price"), Text.Plain($"{Show.Money(priceBefore ?? 0)} → {Show.Money(price)}"))]
                    : Array.Empty<Headline>(),
                .. before != after
                    ? [new Headline(name + new Text("数量", ": shares"), Text.Plain($"{Show.Count(before)} → {Show.Count(after)}"))]
                    : Array.Empty<Headline>(),
            ];
        return
        [
            .. Grants.SelectMany(g =>
                Changes(
                    plan.Grants.Find(x => x.Id == g.Grant) is { } grant ? plan.NameOf(grant) : Text.Plain(g.Grant),
                    g.PriceBefore,
                    g.PriceAfter,
                    g.SharesBefore,
                    g.SharesAfter
                )
            ),
            .. Pools.SelectMany(p =>
                Changes(plan.NameOf(p.Part) + new Text("（未授予部分）", " (not yet granted)"), p.PriceBefore, p.PriceAfter, p.SharesBefore, p.SharesAfter)
            ),
        ];
    }

    internal static string SubjectOf(DateOnly exDate) => $"adjustment:{exDate.Iso()}";

    public override CountUnit Unit(Plan plan) => CountUnit.Of(plan.Terms);

    internal override string Subject() => SubjectOf(Action.ExDate);

    internal Plan Adjust(Plan plan, Stamp stamp)
    {
        foreach (var change in Grants)
        {
            var grant = plan.Grant(change.Grant);
            var cut = plan.Cutter(grant);
            Refuse.UnlessStill(grant.Price == change.PriceBefore);
            plan = plan.With(
                grant.With(change.Lines, (holding, line) => Scaling.Scale(holding, line, cut, stamp)) with
                {
                    Price = change.PriceAfter,
                    DividendsToDeduct = change.DividendsToDeduct,
                }
            );
            Refuse.UnlessStill(change.Lines.Count == 0 || plan.Grant(change.Grant).Position().Outstanding == change.SharesAfter);
        }

        foreach (var change in Pools)
        {
            var pool = plan.Pool(change.Part);
            var after = change.Lines.ToDictionary(l => l.Person, l => l.After);
            Refuse.UnlessStill(pool.Shares == change.SharesBefore && pool.Price == change.PriceBefore);
            plan = plan.With(
                pool with
                {
                    Shares = change.SharesAfter,
                    Price = change.PriceAfter,
                    Roster = [.. pool.Roster.Select(l => l with { Shares = after.GetValueOrDefault(l.Id, l.Shares) })],
                }
            );
        }

        return plan;
    }

    internal override Company Apply(Company company, Approval approval, Entry entry)
    {
        Refuse.UnlessStill(company.Actions.ContainsKey(Action.ExDate));
        var plan = Adjust(company.Plan(approval.Plan), new(Action.ExDate, entry.Number));
        plan = Repurchases.Aggregate(plan, (p, revision) => p.With(p.Repurchase(revision.Repurchase) with { Lines = revision.Lines }));
        return company.With(plan with { Adjustments = plan.Adjustments.SetItem(Action.ExDate, this) });
    }

    internal override IEnumerable<DifferenceLine> Differences(Company company, Approval approval, Stamp approved) =>
        [
            .. company.Actions[Action.ExDate].Action is var now && now != Action
                ?
                [
                    new DifferenceLine(
                        new Text("审议时为", "It was approved for ")
                            + Action.Describe()
                            + new Text("；现更正为", "; that is now corrected to ")
                            + now.Describe()
                    ),
                ]
                : Array.Empty<DifferenceLine>(),
            .. Adjustments.LearntSince(company, company.Plan(approval.Plan), approved, Action.ExDate.AddDays(-1), _ => true),
        ];
}
