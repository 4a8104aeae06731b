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
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context) => Proposals.Decide(this, company, context);

    internal override Figures Compute(Company company, DateOnly day)
    {
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        var tranche = grant.Tranche(Tranche);
        var terms = plan.TermsOf(grant, tranche);
        RequireOpenToDecide(grant, tranche, terms, day);
        Adjustments.RequireApproved(company, plan, day, quantityOnly: true);
        Departures.RequireDecided(company, plan, day);
        RequireRoomToRule(company, terms);
        var evaluation = TrancheEvaluation.Of(company, plan, grant, terms, day, TrancheEvaluation.Locked(grant, tranche), Ruling);
        Refuse.IfAny(evaluation.Lacks(company).Select(TrancheRefusals.Undecided));
        Refuse.If(evaluation.Lines.Count == 0, TrancheRefusals.NothingToDecide);

        var working = TrancheWorking.Of(company, plan, grant, terms, evaluation);
        var check = new PublishedCheck(Published, working);
        var lines = WithPublished(company, evaluation.Lines, check);
        var kept = OfficersKeep.In(company, plan, grant, Tranche, lines, day);
        check.Shares(lines.Sum(line => line.Released) - kept.Sum(own => own.Shares));
        working.AddRange(kept.Select(own => OfficersKeep.InWords(company, plan, grant, own)));
        var bases = plan.Terms.Repurchase;
        return new TrancheFigures(Grant, Tranche, terms.Year, evaluation.Gate.Ratio!.Value, lines, bases.CompanyGate, bases.UnitGate, bases.PersonGate)
        {
            Unallocated = check.Finish(),
            Working = working,
            Kept = kept.Count == 0 ? null : kept,
        };
    }

    /// <summary>管理办法 art. 45: the board decides each tranche once. For the year 2023 it can do so from 2024-01-01, and until the window closes.</summary>
    private static void RequireOpenToDecide(Grant grant, Tranche tranche, TrancheTerms terms, DateOnly day)
    {
        grant.RequireNotVoid();
        grant.RequireRegistered();
        Refuse.If(tranche.Approval is not null, TrancheRefusals.AlreadyDecided(tranche.DecidedOn));
        tranche.RequireNotClosed();
        Refuse.IfBefore(day, ChinaTime.Later(new(terms.Year + 1, 1, 1), grant.RegisteredOn ?? grant.On), TrancheWords.YearIsOver);
    }

    /// <summary>The board rules only on what the plan cannot decide, such as growth on a loss, and within what the other conditions leave open.</summary>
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
