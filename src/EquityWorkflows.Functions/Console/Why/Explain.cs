namespace EquityWorkflows.Functions;

/// <summary>One step towards a figure. <paramref name="Approval"/> holds the figures that it rests on.</summary>
public sealed record WhyStep(DateOnly? On, Text What, string? Figure, IReadOnlyList<Working> Working, string? Approval = null);

/// <summary>Where a price or a date comes from.</summary>
internal static class Explain
{
    public static Text PriceName(Grant grant) =>
        grant switch
        {
            { Instrument: Instrument.Option } => new("行权价格", "Exercise price"),
            { Instrument: Instrument.Type1, RegisteredOn: not null } => new("回购价格（调整后的授予价格）", "Repurchase price"),
            _ => new("授予价格", "Grant price"),
        };

    /// <summary>Set where the name of the price would not tell that it is no longer the one granted.</summary>
    public static Text? Adjusted(Grant grant, decimal price) =>
        grant is not { Instrument: Instrument.Type1, RegisteredOn: not null } && grant.GrantPrice != price ? new("（调整后）", ", as adjusted") : null;

    public static decimal PriceOn(Plan plan, Grant grant, DateOnly? day) => plan.PriceOn(grant, day ?? DateOnly.MaxValue);

    public static IEnumerable<WhyStep> Price(Company company, Plan plan, Grant grant, DateOnly? day)
    {
        if (plan.Terms.Grants.FirstOrDefault(g => g.Id == grant.Part) is { } terms)
        {
            yield return new(
                plan.StartsOn,
                new("计划规定的价格", "The price in the plan"),
                Show.Money(terms.Price),
                terms.PriceBasis is not { } basis
                    ? []
                    :
                    [
                        new(
                            new(
                                $"定价依据：前 1 个交易日均价 {Show.Money(basis.OneDay)} 元，前 {basis.AverageDays} 个交易日均价 {Show.Money(basis.Average)} 元。",
                                $"Set against a 1-day average of {Show.Money(basis.OneDay)} and a {basis.AverageDays}-day average of {Show.Money(basis.Average)}."
                            ),
                            plan.Terms.Clause($"grants.{terms.Id}.price")
                        ),
                    ]
            );
        }

        foreach (var figures in plan.Distributions.Values.Where(a => a.Action.ExDate <= grant.On && a.Grants.All(g => g.Grant != grant.Id)))
        {
            if (figures.Pools.FirstOrDefault(p => p.Part == grant.Part) is { PriceBefore: { } before, PriceAfter: { } price })
            {
                var working = Sum(plan, Formula.For(plan, grant.Part, figures.Action), before, price);
                yield return new(figures.Action.ExDate, TitleOf(plan, figures), Show.Money(price), working, ApprovalOf(company, plan, figures.Action.ExDate));
            }
        }

        yield return new(grant.On, plan.NameOf(grant), Show.Money(grant.GrantPrice), [], grant.Approval);
        foreach (var (figures, change) in Changes(plan, grant, day))
        {
            var working = Sum(plan, Formula.For(plan, grant, figures.Action), change.PriceBefore, change.PriceAfter);
            yield return new(
                figures.Action.ExDate,
                TitleOf(plan, figures),
                Show.Money(change.PriceAfter),
                working,
                ApprovalOf(company, plan, figures.Action.ExDate)
            );
        }
    }

    public static Text TitleOf(Plan plan, AdjustmentFigures figures) =>
        figures.Title(plan) + (plan.Adjustments.ContainsKey(figures.Action.ExDate) ? Text.Plain("") : new("（待董事会审议）", " (awaiting the board)"));

    public static string? ApprovalOf(Company company, Plan plan, DateOnly exDate) =>
        company.Approvals.Values.FirstOrDefault(a => ReferenceEquals(a.Figures, plan.Adjustments.GetValueOrDefault(exDate)))?.Id;

    public static IEnumerable<WhyStep> Window(Company company, Plan plan, Grant grant, Tranche tranche)
    {
        if (plan.AnchorOf(grant, tranche) is not { } anchor || plan.Window(grant, tranche, company.Calendar) is not { } window)
        {
            return [];
        }

        var terms = plan.TermsOf(grant, tranche);
        var locked = plan.Terms.For(grant.Instrument).FurtherLockMonths ?? 0;
        var from = plan.SchedulesOf(grant.Part)[tranche.Schedule].CountedFrom?.Name()
            ?? (grant.Registers ? plan.Terms.For(grant.Instrument).CountedFrom : Anchor.Grant).Name();
        Working[] Notes(DateOnly day, Text rule) =>
            [
                new(rule, terms.Clause),
                .. plan.Terms.WindowsShifted
                    ? [new Working(new("本计划自次日起算，故顺延一日。", "This plan counts from the next day, which adds one."))]
                    : Array.Empty<Working>(),
                .. company.Calendar.IsProvisional(day)
                    ?
                    [
                        new Working(
                            new(
                                $"交易所尚未确认 {day.Year} 年的休市安排，该日期为暂定。",
                                $"The exchanges have not confirmed the closures of {day.Year}, so the date is provisional."
                            )
                        ),
                    ]
                    : Array.Empty<Working>(),
            ];
        var (opens, closes) = (anchor.AddMonths(terms.Opens + locked).Iso(), anchor.AddMonths(terms.Closes).Iso());
        return
        [
            new(null, new($"自{from.Zh}起算", $"Counted from {from.En}"), anchor.Iso(), []),
            new(
                null,
                new("窗口开启", "Opens"),
                window.Opens.Iso(),
                Notes(
                    window.Opens,
                    new Text(
                        $"满 {terms.Opens + locked} 个月为 {opens}，取当日或其后的首个交易日。",
                        $"{terms.Opens + locked} months on is {opens}; the first trading day on or after it."
                    )
                        + (locked > 0 ? new($"其中 {locked} 个月为额外限售期。", $" {locked} of them are the further lock.") : Text.Plain(""))
                        + (
                            anchor != plan.AnchorOf(grant)
                                ? new("且不早于本次授予满 12 个月。", " It is never within 12 months of this grant.")
                                : Text.Plain("")
                        )
                )
            ),
            new(
                null,
                new("窗口结束", "Closes"),
                window.Closes.Iso(),
                Notes(
                    window.Closes,
                    new(
                        $"满 {terms.Closes} 个月为 {closes}，取此前的最后一个交易日。",
                        $"{terms.Closes} months on is {closes}; the last trading day before it."
                    )
                )
            ),
        ];
    }

    public static IEnumerable<Working> Deadline(Company company, Plan plan, DateOnly start, DateOnly end) =>
        [
            new(
                new(
                    $"自 {start.AddDays(1).Iso()} 起计 {plan.Terms.GrantWindow.Days} 天，遇节假日不顺延。",
                    $"{plan.Terms.GrantWindow.Days} days from {start.AddDays(1).Iso()}. The deadline does not roll over a holiday."
                ),
                plan.Terms.Clause("grant-window")
            ),
            .. company
                .Blackouts(plan)
                .Where(b => b.From <= end.AddDays(1) && !(b.Through <= start))
                .Select(b => new Working(
                    (b.Report?.Name() ?? new("重大事件", "Material event"))
                        + new Text("敏感期：", " blackout: ")
                        + Text.Plain($"{b.From.Iso()} – {b.Through?.Iso()}"),
                    plan.Terms.Clause("blackouts"),
                    1
                )),
        ];

    private static IEnumerable<(AdjustmentFigures Figures, GrantAdjustment Change)> Changes(Plan plan, Grant grant, DateOnly? day) =>
        plan.Distributions.Values.Where(a => !(a.Action.ExDate > day)).SelectMany(a => a.Grants.Where(g => g.Grant == grant.Id).Select(g => (a, g)));

    private static Working[] Sum(Plan plan, Formula formula, decimal before, decimal after) =>
        [
            new(formula.Action.Describe(), plan.Terms.Clause("adjustments")),
            new(Text.Plain(formula.PriceWorking(before)), Depth: 1),
            .. formula.Price(before) == after
                ? Array.Empty<Working>()
                :
                [
                    new(
                        new($"以董事会的决定为准，现为 {Show.Money(after)} 元。", $"The board's decision governs, and it stands at {Show.Money(after)}."),
                        Depth: 1
                    ),
                ],
        ];
}
