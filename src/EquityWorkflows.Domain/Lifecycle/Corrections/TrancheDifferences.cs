namespace EquityWorkflows.Domain;

/// <summary>Evaluates an approved tranche again on the results and ratings that are known today, under the terms of its day.</summary>
internal static class TrancheDifferences
{
    public static IEnumerable<DifferenceLine> Of(Company company, Approval approval, TrancheFigures figures, Stamp approved)
    {
        var plan = company.Plan(approval.Plan).AsAmendedBy(approved);
        if (plan.Grants.Find(g => g.Id == figures.Grant) is not { } grant || grant.Tranche(figures.Tranche) is not { Approval: not null } tranche)
        {
            return [];
        }

        var terms = plan.TermsOf(grant, tranche);
        List<TrancheLine> holders = [.. figures.Lines, .. tranche.LeftOut.Select(held => new TrancheLine(held.Person, null, held.Shares, 0, 0, 0, 0, 0, 0))];
        var ruling = (approval.Proposal as ProposeTranche)?.Ruling;
        var now = TrancheEvaluation.Of(company, plan, grant, terms, approved.On, holders.Select(l => (l.Person, l.Planned)), ruling);
        List<DifferenceLine> lines = now.Gate.Ratio == figures.CompanyRatio ? [] : [new(CorrectionWords.CompanyRatioWas(figures.CompanyRatio, now.Gate.Ratio))];
        lines.AddRange(AddBacks.Differences(company, terms));
        lines.AddRange(plan.Releases.Where(r => r.Grant == grant.Id && r.Tranche == figures.Tranche).SelectMany(release => OfRelease(company, grant, release)));

        var (recomputed, passedOver) = (now.Lines.ToDictionary(l => l.Person), PassedOver(company, approval, approved));
        foreach (var line in holders.Where(l => !passedOver.Contains(l.Person)))
        {
            var was = company.SettledResults.TryGetValue((approval.Id, line.Person), out var settled) ? settled.Result.Line with { Computed = null } : line;
            lines.AddRange(
                recomputed.TryGetValue(line.Person, out var due)
                    ? Changed(figures, grant, was, due, now.Gate.Ratio!.Value)
                    : NotComputable(was, now, terms.Year)
            );
        }

        return lines;
    }

    /// <summary>Those in a difference whose result cannot be worked out again, as when a gate that was missed is restated as met and nobody was rated.</summary>
    public static IEnumerable<string> Unassessed(IEnumerable<DifferenceLine> lines, int year) =>
        lines.Where(line => line.What == CorrectionWords.NeedsAssessing(year)).Select(line => line.Person!);

    /// <summary>Settling would otherwise close the difference and change nothing.</summary>
    public static void RequireAssessed(Company company, Approval approval, IEnumerable<DifferenceLine> lines)
    {
        if (approval.Figures is not TrancheFigures figures)
        {
            return;
        }

        var plan = company.Plan(approval.Plan);
        var grant = plan.Grant(figures.Grant);
        var year = plan.TermsOf(grant, grant.Tranche(figures.Tranche)).Year;
        Refuse.IfAny(Unassessed(lines, year).Select(person => CorrectionRefusals.AssessmentNeeded(year).At(company.Who(person))));
    }

    /// <summary>Those who turned out to hold nothing on the day, unless someone chose to keep their result.</summary>
    private static HashSet<string?> PassedOver(Company company, Approval approval, Stamp approved)
    {
        var mismatches = company.Mismatches.Where(mismatch => mismatch.Entry == approved.Entry).SelectMany(mismatch => mismatch.Lines);
        return [.. mismatches.Where(line => line.Now == 0 && company.DecisionOn(approval.Id, line) != DifferenceDecision.Keep).Select(line => line.Person)];
    }

    private static bool IsLeftOut(TrancheLine line) => line.Released + line.ByCompany + line.ByUnit + line.ByPerson == 0;

    private static IEnumerable<DifferenceLine> NotComputable(TrancheLine was, TrancheEvaluation now, int year)
    {
        if (IsLeftOut(was))
        {
            return [new(CorrectionWords.LeftOutAndUnassessed, was.Person, 0, 0)];
        }

        return now.Gate.Ratio is null ? [] : [new(CorrectionWords.NeedsAssessing(year), was.Person, was.Released, was.Released)];
    }

    private static IEnumerable<DifferenceLine> Changed(TrancheFigures figures, Grant grant, TrancheLine was, TrancheLine due, decimal companyRatio)
    {
        var hasChanged = due.Released != (was.Computed ?? was.Released) || (grant.Instrument == Instrument.Type1 && ChangesCause(was, due));
        return IsLeftOut(was) || hasChanged ? [Corrected(figures, was, due) with { Result = new(due, companyRatio) }] : [];
    }

    /// <summary>A blackout or a hire date that was learnt since. A hire date after the grant is that of someone who came back.</summary>
    private static IEnumerable<DifferenceLine> OfRelease(Company company, Grant grant, Released release)
    {
        var plan = company.Plan(release.Plan).AsAmendedBy(new(release.On, release.Entry));
        var months = plan.Terms.For(grant.Instrument).ServiceMonths;
        var tooSoon =
            from line in months > 0 ? release.Lines : []
            let hired = company.Person(line.Person).HiredOn
            where hired <= grant.On && hired?.AddMonths(months) > release.On
            select new DifferenceLine(CorrectionWords.ServiceWasShort(release.On), line.Person, line.Shares, line.Shares);
        return InBlackout(company, plan, grant, release).Concat(tooSoon);
    }

    /// <summary>A blackout learnt since concerns the whole release, or only its officers, as the plan says.</summary>
    private static IEnumerable<DifferenceLine> InBlackout(Company company, Plan plan, Grant grant, Released release)
    {
        var blackouts = DifferenceLines.InBlackout(company, plan, release.On);
        var officers = release.Lines.Where(line => company.HoldsOffice(line.Person, release.On));
        return plan.Terms.For(grant.Instrument).BlackoutBarsRelease switch
        {
            ReleaseBar.Everyone => blackouts,
            ReleaseBar.Officers => blackouts.SelectMany(
                _ => officers,
                (blackout, line) => blackout with { Person = line.Person, Was = line.Shares, Now = line.Shares }
            ),
            _ => [],
        };
    }

    // Each cause has its own repurchase price.
    private static bool ChangesCause(TrancheLine was, TrancheLine now) => was.Computed is null && (was.ByCompany, was.ByUnit) != (now.ByCompany, now.ByUnit);

    /// <summary>It is put down to the highest gate whose shortfall has changed.</summary>
    private static DifferenceLine Corrected(TrancheFigures figures, TrancheLine was, TrancheLine now)
    {
        var (cause, basis) = (now.ByCompany != was.ByCompany, now.ByUnit != was.ByUnit) switch
        {
            (true, _) => (Cause.CompanyGate, figures.CompanyBasis),
            (false, true) => (Cause.UnitGate, figures.UnitBasis),
            (false, false) => (Cause.PersonGate, figures.PersonBasis),
        };
        return new(IsLeftOut(was) ? CorrectionWords.LeftOut : CorrectionWords.ResultCorrected, was.Person, was.Released, now.Released, cause, basis);
    }
}
