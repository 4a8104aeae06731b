namespace EquityWorkflows.Domain;

/// <param name="Shares">Not rounded: a draft spreads the grant by its percentages.</param>
public sealed record ForecastTranche(string Tranche, int Months, decimal Shares, decimal UnitValue);

/// <summary>The expense that a draft plan prints for one first grant, in yuan, if every share vests. The years add up to the total.</summary>
public sealed record ExpenseForecast(string Grant, DateOnly GrantOn, IReadOnlyList<ForecastTranche> Tranches, ImmutableSortedDictionary<int, decimal> Years)
{
    public decimal Total => Years.Values.Sum();

    /// <summary>Every first grant must have a valuation. The reserve is valued only when it is granted.</summary>
    public static IReadOnlyList<ExpenseForecast> Of(PlanTerms terms)
    {
        RefusedException.ThrowIfAny(
            terms
                .Grants.Select(g => Lack(g) is { } lack ? new Problem("valuation-incomplete", lack, Text.Plain($"grants.{g.Id}.valuation")) : null)
                .OfType<Problem>()
        );
        return [.. terms.Grants.Select(g => Of(g, g.Valuation!, g.Valuation!.GrantOn!.Value))];
    }

    private static Text? Lack(GrantTerms grant) =>
        grant.Valuation is null ? new("没有估值参数，无法测算费用。", "There is no valuation, so the expense cannot be forecast.")
        : grant.Valuation.GrantOn is null ? new("请用 grant-on 写明测算所假设的授予日。", "Give the grant date that the forecast assumes, as grant-on.")
        : grant.Valuation.ClassShares is null && grant.Schedules.DistinctBy(s => s.Class).Count() > 1
            ? new("请用 class-shares 写明各类别的数量。", "Give each class's shares, as class-shares.")
        : null;

    private static ExpenseForecast Of(GrantTerms grant, Valuation valuation, DateOnly on)
    {
        // Each class follows the first of its schedules that the assumed date allows.
        var followed = grant
            .Schedules.Where(s => !(on > s.GrantedBy) && !(s.GrantedBeforeThirdQuarterOf is { } year && on >= new DateOnly(year, 10, 31)))
            .DistinctBy(s => s.Class)
            .ToList();
        if (followed.Count == 0)
        {
            throw new RefusedException(
                "valuation-incomplete",
                $"假设的授予日 {on.Iso()} 不适用任何一种安排。",
                $"No schedule applies to the assumed grant date, {on.Iso()}."
            );
        }

        List<ForecastTranche> tranches =
        [
            .. grant
                .Schedules.SelectMany(s => s.Tranches.Select((t, i) => (Schedule: s, Id: s.TrancheId(i), Terms: t)))
                .Index()
                .Where(t => followed.Contains(t.Item.Schedule))
                .Select(t => new ForecastTranche(
                    t.Item.Id,
                    t.Item.Terms.Opens,
                    (valuation.ClassShares?.GetValueOrDefault(t.Item.Schedule.Class ?? "") ?? grant.Shares) * t.Item.Terms.Share,
                    FairValue.Of(valuation, grant.Price, t.Index, t.Item.Terms.Opens)
                )),
        ];
        decimal Through(int year) =>
            Rounding.Fen(tranches.Sum(t => t.Shares * t.UnitValue * new ServicePeriod(on, t.Months, valuation.FirstMonth).Elapsed(new(year, 12, 31))));
        var years = Enumerable
            .Range(on.Year, on.AddMonths(tranches.Max(t => t.Months)).Year - on.Year + 1)
            .Select(year => KeyValuePair.Create(year, Through(year) - Through(year - 1)));
        return new(grant.Id, on, tranches, years.Where(y => y.Value != 0).ToImmutableSortedDictionary());
    }
}
