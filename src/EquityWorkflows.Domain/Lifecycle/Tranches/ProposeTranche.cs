namespace EquityWorkflows.Domain;

/// <summary>Puts a tranche's result to the board. It may do so before the window opens; release still waits for the window.</summary>
/// <param name="Ruling">Only where all the figures are in and the plan's terms cannot decide the company gate.</param>
[Named("提请审议本期考核结果", "Propose a tranche's result")]
public sealed record ProposeTranche(
    string Plan,
    string Grant,
    string Tranche,
    Resolution? Resolution = null,
    Published? Published = null,
    GateRuling? Ruling = null
) : Proposal(Plan, Resolution, Published)
{
    internal override Figures Compute(Company company, DateOnly day)
    {
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        var tranche = grant.Tranche(Tranche);
        var terms = plan.TermsOf(grant, tranche);
        grant.RequireNotVoid();
        grant.RequireRegistered();
        Refuse.If(
            tranche.Approval is not null,
            "already-decided",
            $"本期已于 {tranche.DecidedOn?.Iso()} 审议。",
            $"This tranche was decided on {tranche.DecidedOn?.Iso()}."
        );
        tranche.RequireNotClosed();
        Refuse.IfBefore(
            day,
            ChinaTime.Later(new(terms.Year + 1, 1, 1), grant.RegisteredOn ?? grant.On),
            "考核年度结束且授予完成之日",
            "the grant is complete and the assessed year is over"
        );
        Adjustments.RequireApproved(company, plan, day, quantityOnly: true);
        Departures.RequireDecided(company, plan, day);

        RequireRoomToRule(company, terms);
        var evaluation = TrancheEvaluation.Of(company, plan, grant, terms, day, TrancheEvaluation.Locked(grant, tranche), Ruling);
        RefusedException.ThrowIfAny(evaluation.Lacks(company).Select(lack => new Problem("undecided", lack)));
        Refuse.If(evaluation.Lines.Count == 0, "nothing-to-decide", "本期没有待考核的权益。", "Nothing is left to decide in this tranche.");

        List<Working> working =
        [
            .. evaluation.Gate.Working,
            .. AddBacks.Warnings(company, terms).Select(w => new Working(w)),
            .. BelowTheCompany(plan, terms, evaluation),
        ];
        var check = new PublishedCheck(Published, working);
        var lines = WithPublished(company, evaluation.Lines, check);
        check.Shares(lines.Sum(l => l.Released));
        var bases = plan.Terms.Repurchase;
        return new TrancheFigures(Grant, Tranche, terms.Year, evaluation.Gate.Ratio!.Value, lines, bases.CompanyGate, bases.UnitGate, bases.PersonGate)
        {
            Unallocated = check.Finish(),
            Working = working,
        };
    }

    private void RequireRoomToRule(Company company, TrancheTerms terms)
    {
        if (Ruling is null)
        {
            return;
        }

        var verdict = terms.Gate?.Judge(terms.Year, company.Results);
        Refuse.If(
            verdict is not { Decided: false, Missing.Count: 0 },
            "no-ruling-needed",
            "只有业绩齐备而计划仍无法判断时，才由董事会认定比例。",
            "The board rules on the ratio only where all the results are in and the plan still cannot decide."
        );
        var (least, most) = (Show.Percent(verdict.Least), Show.Percent(verdict.Most));
        Refuse.If(
            Ruling.Ratio < verdict.Least || Ruling.Ratio > verdict.Most,
            "invalid-ratio",
            $"按已能判断的条件，比例须在 {least} 与 {most} 之间。",
            $"The conditions that can be decided leave a ratio between {least} and {most}."
        );
    }

    private static IEnumerable<Working> BelowTheCompany(Plan plan, TrancheTerms terms, TrancheEvaluation evaluation)
    {
        var scales = plan.Terms.Ratings;
        if (evaluation.Gate.Ratio > 0)
        {
            foreach (var unit in evaluation.Lines.Where(l => scales.Assesses(l.Unit)).GroupBy(l => l.Unit!))
            {
                var result = plan.Assessment(terms.Year).Units[unit.Key];
                var (given, ratio) = (result.Attainment is { } attained ? Show.Percent(attained) : result.Grade, Show.Percent(unit.First().UnitRatio));
                yield return new(
                    new($"{unit.Key}：考核结果 {given}，比例 {ratio}，{unit.Count()} 人。", $"{unit.Key}: {given} gives {ratio}, for {unit.Count()} people."),
                    scales.Unit?.Clause
                );
            }

            foreach (var (ratio, count) in evaluation.Lines.Where(_ => scales.AssessesPeople()).CountBy(l => l.PersonRatio).OrderByDescending(g => g.Key))
            {
                yield return new(
                    new($"个人层面比例 {Show.Percent(ratio)}：{count} 人。", $"A personal ratio of {Show.Percent(ratio)}: {count} people."),
                    scales.Person?.Clause
                );
            }
        }

        var rounded =
            plan.Terms.Rounding.Released == ShareRounding.Down ? new Text("向下取整", "rounded down") : new("四舍五入", "rounded to the nearest share");
        yield return new(
            new(
                $"每人数量 = 本期计划数量 × 公司 × 单位 × 个人比例，{rounded.Zh}。",
                $"Each person's shares = planned × company × unit × person, {rounded.En}."
            ),
            terms.Clause
        );
    }

    private IReadOnlyList<TrancheLine> WithPublished(Company company, IReadOnlyList<TrancheLine> lines, PublishedCheck check)
    {
        if (Published?.People is not { Count: > 0 } people)
        {
            return lines;
        }

        Refuse.IfRepeated(people.Select(p => p.Person));
        var computed = lines.ToDictionary(l => l.Person);
        RefusedException.ThrowIfAny(
            people
                .Where(p => !computed.TryGetValue(p.Person, out var line) || p.Shares < 0 || p.Shares > line.Planned)
                .Select(p => new Problem(
                    "invalid-quantity",
                    new("须在 0 与此人本期的计划数量之间。", "This must lie between 0 and the person's planned shares in this tranche."),
                    company.Who(p.Person)
                ))
        );
        foreach (var stated in people.Where(p => p.Shares != computed[p.Person].Released))
        {
            check.Person(company.Who(stated.Person), stated.Shares, computed[stated.Person].Released);
            computed[stated.Person] = computed[stated.Person].Stated(stated.Shares);
        }

        return [.. lines.Select(l => computed[l.Person])];
    }
}
