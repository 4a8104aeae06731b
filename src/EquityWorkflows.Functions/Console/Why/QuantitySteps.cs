namespace EquityWorkflows.Functions;

/// <summary>Where a quantity comes from: each ledger entry that changed it, with that entry's working.</summary>
internal sealed class QuantitySteps(Visit visit, Plan plan, string? person)
{
    private readonly Company company = visit.Company;

    public IReadOnlyList<(WhyStep Step, long Change)> Of(Quantity quantity, Grant? only, string? tranche, DateOnly? asOf) =>
        [
            .. (only is null ? plan.Grants : [only])
                .SelectMany(grant =>
                    (person is null ? grant.Holdings.AsEnumerable() : [grant.Holdings.Of(person)])
                        .SelectMany(h => h.Movements)
                        .Where(m => !(m.Stamp.On > asOf) && (tranche ?? m.Tranche) == m.Tranche)
                        .AggregateBy(m => (m.Stamp, m.Kind, m.Cause), 0L, (sum, m) => sum + quantity.Of(default(Position).After(m)))
                        .Where(change => change.Value != 0)
                        .Select(change => (Grant: grant, change.Key, Change: change.Value))
                )
                .OrderBy(c => c.Key.Stamp.On)
                .ThenBy(c => c.Key.Stamp.Entry)
                .Select(c => (Step(c.Grant, tranche, c.Key.Stamp, c.Key.Kind, c.Key.Cause), c.Change)),
        ];

    private static Text Count(Grant grant, long shares) => CountUnit.Of(grant.Instrument).Count(shares);

    private WhyStep Step(Grant grant, string? tranche, Stamp stamp, MovementKind kind, Cause? cause)
    {
        var happened = visit.Record.Entries[(int)stamp.Entry - 1].Event;
        if (happened is CorporateActionRecorded { Action.ExDate: var exDate } && plan.Distributions.TryGetValue(exDate, out var distribution))
        {
            return new(stamp.On, Explain.TitleOf(plan, distribution), null, [.. Scaled(grant, distribution)], Explain.ApprovalOf(company, plan, exDate));
        }

        var approval = happened is IApprovalEvent part ? company.Approval(part.Approval) : null;
        var what =
            (approval?.Title(company) ?? (happened as RepurchaseStepRecorded)?.Step.Name() ?? EntrySummary.NameOf(company, happened))
            + (
                cause is { } why ? Text.Plain(" · ") + why.Name()
                : kind == MovementKind.Cleared ? Text.Plain(" · ") + kind.Name()
                : Text.Plain("")
            );
        IEnumerable<Working> working = (happened, approval?.Figures) switch
        {
            (_, GrantFigures figures) => Granted(grant, tranche, figures),
            (_, TrancheFigures figures) => person is null ? figures.Working : Assessed(grant, figures),
            (DepartureRecorded or DeparturesTookEffect or DepartureDecided or PersonUpdated, _) => Left(stamp),
            (DifferenceDecided decided, _) when visit.Access.SeesRatings => [new(Text.Plain(decided.Reason))],
            (SharesCorrected corrected, _) => [new(Text.Plain(corrected.Reason))],
            (RepurchaseStepRecorded step, _) when person is null => company.Approval(step.Repurchase).Figures.Working,
            (RepurchaseStepRecorded step, _) => plan.Repurchase(step.Repurchase)
                .Lines.Where(l => l.Person == person && l.Grant == grant.Id && l.Cause == cause)
                .Select(Paid),
            _ => [],
        };
        return new(stamp.On, what, null, [.. working], approval?.Id ?? (happened as RepurchaseStepRecorded)?.Repurchase);
    }

    private IEnumerable<Working> Scaled(Grant grant, AdjustmentFigures figures)
    {
        var factor = Formula.For(plan, grant, figures.Action).SharesWorking();
        yield return new(figures.Action.Describe(), plan.Terms.Clause("adjustments"));
        yield return new(new($"数量：{factor}，每人向下取整", $"Shares: {factor}, rounded down for each person"), Depth: 1);
        foreach (var line in figures.Grants.Where(g => g.Grant == grant.Id).SelectMany(g => g.Lines).Where(l => l.Person == person))
        {
            var (before, after) = (Count(grant, line.Before).Zh, Count(grant, line.After).Zh);
            yield return new(
                new($"尚未办理的 {before}调整为 {after}。", $"The {Show.Count(line.Before)} outstanding became {Show.Count(line.After)}."),
                Depth: 1
            );
        }
    }

    private Working Paid(RepurchaseLine line) =>
        new(
            new(
                $"{Show.Count(line.Shares)} 股 × {Show.Money(line.Price)} 元 + 利息 {Show.Money(line.Interest)} 元 − 已得分红 {Show.Money(line.Deducted)} 元 = {Show.Money(line.Amount())} 元",
                $"{Show.Count(line.Shares)} × {Show.Money(line.Price)} + interest {Show.Money(line.Interest)} − dividends {Show.Money(line.Deducted)} = {Show.Money(line.Amount())}"
            ),
            plan.Terms.Clause("repurchase")
        );

    private IEnumerable<Working> Granted(Grant grant, string? tranche, GrantFigures figures)
    {
        var lines = figures.Lines.Where(l => (person ?? l.Person.Id) == l.Person.Id).ToList();
        var shares = Count(grant, lines.Sum(l => l.Person.Shares));
        yield return new(
            person is null
                ? new($"名单 {lines.Count} 人，合计 {shares.Zh}。", $"The roster: {lines.Count} people, {shares.En}.")
                : new($"名单所列 {shares.Zh}。", $"Listed for {shares.En}.")
        );
        if (tranche is not null && plan.TermsOf(grant, grant.Tranche(tranche)) is var terms)
        {
            var rounded =
                plan.Terms.Rounding.Tranches == ShareRounding.Down ? new Text("向下取整", "rounded down") : new("四舍五入", "rounded to the nearest share");
            yield return new(
                new(
                    $"本期占 {Show.Percent(terms.Share)}，逐人按累计比例{rounded.Zh}。",
                    $"This tranche is {Show.Percent(terms.Share)}, cut cumulatively for each person and {rounded.En}."
                ),
                terms.Clause
            );
        }
    }

    private IEnumerable<Working> Assessed(Grant grant, TrancheFigures figures) =>
        figures
            .Lines.Where(l => l.Person == person && (visit.Access.SeesRatings || visit.Access.People.Contains(l.Person)))
            .Select(l =>
            {
                var (planned, all, unit, own, result) = (
                    Show.Count(l.Planned),
                    Show.Percent(figures.CompanyRatio),
                    Show.Percent(l.UnitRatio),
                    Show.Percent(l.PersonRatio),
                    Show.Count(l.Computed ?? l.Released)
                );
                var counted = CountUnit.Of(grant.Instrument).One.Zh;
                var stated = l.Computed is null
                    ? Text.Plain("")
                    : new($"；沿用已公告的 {Show.Count(l.Released)} {counted}", $"; the published {Show.Count(l.Released)} stands");
                return new Working(
                    new Text(
                        $"计划 {planned} {counted} × 公司 {all} × 单位 {unit} × 个人 {own} = {result} {counted}",
                        $"{planned} planned × company {all} × unit {unit} × person {own} = {result}"
                    ) + stated,
                    plan.TermsOf(grant, grant.Tranche(figures.Tranche)).Clause
                );
            });

    private IEnumerable<Working> Left(Stamp stamp) =>
        plan
            .Treated.Where(t => t.Entry == stamp.Entry)
            .Select(t => (t.Treatment, company.Departures[t.Departure].Departure))
            .Where(t => (person ?? t.Departure.Person) == t.Departure.Person)
            .Take(20)
            .Select(t => new Working(
                company.Who(t.Departure.Person) + Text.Plain(" · ") + t.Departure.Reason.Name() + Text.Plain(" → ") + t.Treatment.NameIn(plan.Terms),
                plan.Terms.RuleFor(t.Departure.Reason).Clause
            ));
}
