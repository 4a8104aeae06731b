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

    public override Text Title(Plan plan) => FigureWords.AdjustmentFor(Action.ExDate);

    public override IReadOnlyList<Headline> Headlines(Plan plan)
    {
        static IEnumerable<Headline> Changes(Text name, decimal? priceBefore, decimal? priceAfter, long before, long after) =>
            [
                .. priceAfter is { } price
                    ? [new Headline(name + FigureWords.ItsPrice, Text.Plain($"{Show.Money(priceBefore ?? 0)} → {Show.Money(price)}"))]
                    : Array.Empty<Headline>(),
                .. before != after
                    ? [new Headline(name + FigureWords.ItsShares, Text.Plain($"{Show.Count(before)} → {Show.Count(after)}"))]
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
            .. Pools.SelectMany(p => Changes(plan.NameOf(p.Part) + FigureWords.NotYetGranted, p.PriceBefore, p.PriceAfter, p.SharesBefore, p.SharesAfter)),
        ];
    }

    internal static string SubjectOf(DateOnly exDate) => $"adjustment:{exDate.Iso()}";

    public override CountUnit Unit(Plan plan) => CountUnit.Of(plan.Terms);

    internal override string Subject() => SubjectOf(Action.ExDate);

    /// <summary>The board confirms what the ex-date does, before or after the day. <see cref="AdjustmentReview"/> compares the two.</summary>
    internal override Company Learn(Company company, Approval approval) =>
        company.With(approval.Plan, plan => plan with { Adjustments = plan.Adjustments.SetItem(Action.ExDate, this) });

    internal override Company Apply(Company company, Approval approval, Entry entry) => company;

    internal override IEnumerable<DifferenceLine> Differences(Company company, Approval approval, Stamp approved)
    {
        var isComing = company.Actions.ContainsKey(Action.ExDate) && ExDates.IsAhead(company, Action.ExDate);
        if (isComing ? company.Actions[Action.ExDate].Action != Action : !company.Plan(approval.Plan).Distributions.ContainsKey(Action.ExDate))
        {
            yield return new(DistributionWords.NotAdjustedFor + Action.Describe());
        }
    }
}
