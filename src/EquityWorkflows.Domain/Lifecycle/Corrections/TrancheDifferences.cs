namespace EquityWorkflows.Domain;

/// <summary>Evaluates an approved tranche again on the results and ratings that are known today.</summary>
internal static class TrancheDifferences
{
    public static IEnumerable<DifferenceLine> Of(Company company, Approval approval, TrancheFigures figures, Stamp approved)
    {
        var plan = company.Plan(approval.Plan);
        if (plan.Grants.Find(g => g.Id == figures.Grant) is not { } grant || grant.Tranche(figures.Tranche) is not { Approval: not null } tranche)
        {
            return [];
        }

        var leftOut = tranche.LeftOut.Select(held => new TrancheLine(held.Person, null, held.Shares, 0, 0, 0, 0, 0, 0)).ToList();
        var terms = plan.TermsOf(grant, tranche);
        var people = figures.Lines.Concat(leftOut).Select(l => (l.Person, l.Planned));
        var now = TrancheEvaluation.Of(company, plan, grant, terms, approved.On, people, (approval.Proposal as ProposeTranche)?.Ruling);
        var recomputed = now.Lines.ToDictionary(l => l.Person);
        var gone = company.Gaps.Where(gap => gap.Entry == approved.Entry).SelectMany(gap => gap.Lines);
        var passedOver = gone.Where(l => l.Now == 0 && company.DecisionOn(approval.Id, l) != DifferenceDecision.Keep).Select(l => l.Person).ToHashSet();
        var releases = plan.Releases.Where(r => r.Grant == grant.Id && r.Tranche == figures.Tranche);
        List<DifferenceLine> lines =
        [
            .. now.Gate.Ratio != figures.CompanyRatio ? [CompanyRatio(figures.CompanyRatio, now.Gate.Ratio)] : Array.Empty<DifferenceLine>(),
            .. AddBacks.Differences(company, terms),
            .. releases.SelectMany(release => InBlackout(company, plan, grant, release)),
        ];
        foreach (var line in figures.Lines.Concat(leftOut).Where(l => !passedOver.Contains(l.Person)))
        {
            var was = company.Settled.TryGetValue((approval.Id, line.Person), out var settled) ? settled.Result.Line with { Computed = null } : line;
            var isLeftOut = was.Released + was.ByCompany + was.ByUnit + was.ByPerson == 0;
            if (!recomputed.TryGetValue(line.Person, out var due))
            {
                lines.AddRange(
                    isLeftOut ? [new(CorrectionWords.LeftOutAndUnassessed, line.Person, 0, 0)]
                    : now.Gate.Ratio is null ? []
                    : [new(NeedsAssessing(terms.Year), line.Person, was.Released, was.Released)]
                );
            }
            else if (isLeftOut || due.Released != (was.Computed ?? was.Released) || (grant.Instrument == Instrument.Type1 && ChangesCause(was, due)))
            {
                lines.Add(Rated(figures, was, due, isLeftOut) with { Result = new(due, now.Gate.Ratio!.Value) });
            }
        }

        return lines;
    }

    /// <summary>Those in a difference whose result cannot be worked out again, as when a gate that was missed is restated as met and nobody was rated.</summary>
    public static IEnumerable<string> Unassessed(IEnumerable<DifferenceLine> lines, int year) =>
        lines.Where(line => line.What == NeedsAssessing(year)).Select(line => line.Person!);

    /// <summary>Settling would otherwise close the difference and change nothing.</summary>
    public static void RequireAssessed(Company company, Approval approval, IEnumerable<DifferenceLine> lines)
    {
        if (approval.Figures is TrancheFigures figures && company.Plan(approval.Plan) is var plan && plan.Grant(figures.Grant) is var grant)
        {
            var year = plan.TermsOf(grant, grant.Tranche(figures.Tranche)).Year;
            var what = NeedsAssessing(year) + CorrectionWords.RecordItFirst;
            Refuse.IfAny(Unassessed(lines, year).Select(person => new Problem("assessment-needed", what, company.Who(person))));
        }
    }

    private static Text NeedsAssessing(int year) => CorrectionWords.NeedsAssessing(year);

    private static IEnumerable<DifferenceLine> InBlackout(Company company, Plan plan, Grant grant, Released release) =>
        DifferenceLines
            .InBlackout(company, plan, release.On)
            .SelectMany(blackout =>
                plan.Terms.For(grant.Instrument).BlackoutBarsRelease switch
                {
                    ReleaseBar.Everyone => [blackout],
                    ReleaseBar.Officers => release
                        .Lines.Where(line => company.PersonOn(line.Person, release.On).IsOfficer())
                        .Select(line => blackout with { Person = line.Person, Was = line.Shares, Now = line.Shares }),
                    _ => [],
                }
            );

    // Each cause has its own repurchase price.
    private static bool ChangesCause(TrancheLine was, TrancheLine now) => was.Computed is null && (was.ByCompany, was.ByUnit) != (now.ByCompany, now.ByUnit);

    private static DifferenceLine CompanyRatio(decimal was, decimal? now) => new(CorrectionWords.CompanyRatioWas(was, now));

    private static DifferenceLine Rated(TrancheFigures figures, TrancheLine was, TrancheLine now, bool isLeftOut)
    {
        var (cause, basis) =
            now.ByCompany != was.ByCompany ? (Cause.CompanyGate, figures.CompanyBasis)
            : now.ByUnit != was.ByUnit ? (Cause.UnitGate, figures.UnitBasis)
            : (Cause.PersonGate, figures.PersonBasis);
        Text what = isLeftOut ? CorrectionWords.LeftOut : CorrectionWords.ResultCorrected;
        return new(what, was.Person, was.Released, now.Released, cause, basis);
    }
}
