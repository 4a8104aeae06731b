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
        Refuse.If(tranche.Approval is not null, TrancheRefusals.AlreadyDecided(tranche.DecidedOn));
        tranche.RequireNotClosed();
        Refuse.IfBefore(day, ChinaTime.Later(new(terms.Year + 1, 1, 1), grant.RegisteredOn ?? grant.On), TrancheWords.YearIsOver);
        Adjustments.RequireApproved(company, plan, day, quantityOnly: true);
        Departures.RequireDecided(company, plan, day);

        RequireRoomToRule(company, terms);
        var evaluation = TrancheEvaluation.Of(company, plan, grant, terms, day, TrancheEvaluation.Locked(grant, tranche), Ruling);
        Refuse.IfAny(evaluation.Lacks(company).Select(lack => new Problem("undecided", lack)));
        Refuse.If(evaluation.Lines.Count == 0, TrancheRefusals.NothingToDecide);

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
        Refuse.If(verdict is not { Decided: false, Missing.Count: 0 }, TrancheRefusals.NoRulingNeeded);
        var (least, most) = (Show.Percent(verdict.Least), Show.Percent(verdict.Most));
        Refuse.If(Ruling.Ratio < verdict.Least || Ruling.Ratio > verdict.Most, TrancheRefusals.RulingOutOfRange(least, most));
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
                yield return new(TrancheWords.UnitGives(unit.Key, given, ratio, unit.Count()), scales.Unit?.Clause);
            }

            foreach (var (ratio, count) in evaluation.Lines.Where(_ => scales.AssessesPeople()).CountBy(l => l.PersonRatio).OrderByDescending(g => g.Key))
            {
                yield return new(TrancheWords.PersonalRatio(ratio, count), scales.Person?.Clause);
            }
        }

        var rounded = plan.Terms.Rounding.Released == ShareRounding.Down ? TrancheWords.RoundedDown : TrancheWords.RoundedToNearest;
        yield return new(TrancheWords.EachPersonsShares(rounded), terms.Clause);
    }

    private IReadOnlyList<TrancheLine> WithPublished(Company company, IReadOnlyList<TrancheLine> lines, PublishedCheck check)
    {
        if (Published?.People is not { Count: > 0 } people)
        {
            return lines;
        }

        Refuse.IfRepeated(people.Select(p => p.Person));
        var computed = lines.ToDictionary(l => l.Person);
        Refuse.IfAny(
            people
                .Where(p => !computed.TryGetValue(p.Person, out var line) || p.Shares < 0 || p.Shares > line.Planned)
                .Select(p => TrancheRefusals.PublishedOutOfRange.At(company.Who(p.Person)))
        );
        foreach (var stated in people.Where(p => p.Shares != computed[p.Person].Released))
        {
            check.Person(company.Who(stated.Person), stated.Shares, computed[stated.Person].Released);
            computed[stated.Person] = computed[stated.Person].Stated(stated.Shares);
        }

        return [.. lines.Select(l => computed[l.Person])];
    }
}
