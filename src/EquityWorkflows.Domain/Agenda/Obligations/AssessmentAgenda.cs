namespace EquityWorkflows.Domain;

/// <summary>Each year finance is asked for the audited results, and HR for the ratings.</summary>
internal static class AssessmentAgenda
{
    public static IEnumerable<Obligation> Of(PlanAgenda a)
    {
        if (a.Plan.End is not null)
        {
            return [];
        }

        var undecided = a.Plan.Grants.SelectMany(g =>
            g.Tranches.Where(t => t.ClosedOn is null && g.Position(tranche: t.Id).Locked > 0).Select(t => (Grant: g, Tranche: t))
        );
        var inputs = undecided.GroupBy(t => a.Plan.TermsOf(t.Grant, t.Tranche).Year).SelectMany(year => Inputs(a, year.Key, [.. year]));
        return [.. inputs.OfType<Obligation>(), .. AppealAgenda.Of(a)];
    }

    private static Obligation?[] Inputs(PlanAgenda a, int year, List<(Grant Grant, Tranche Tranche)> tranches)
    {
        var evaluations = tranches.ConvertAll(t => TrancheEvaluation.Of(a.Company, a.Plan, t.Grant, t.Tranche, a.Today));
        var terms = tranches.ConvertAll(t => a.Plan.TermsOf(t.Grant, t.Tranche));
        Obligation?[] inputs = [Results(a, year, evaluations), UnitResults(a, year, evaluations), Ratings(a, year, evaluations)];

        // The board is called only once they are in.
        var needed = tranches.Min(t => a.Timetable(TrancheFigures.SubjectOf(t.Grant.Id, t.Tranche.Id))?.By(Leg.Notice));
        return [.. inputs.OfType<Obligation>().Select(input => input with { ActBy = needed }), AddBack(a, year, terms)];
    }

    private static Obligation? Results(PlanAgenda a, int year, List<TrancheEvaluation> evaluations)
    {
        var missing = evaluations.Where(e => e.Gate.Ratio is null).SelectMany(e => e.Gate.Missing).Distinct().ToList();
        if (missing.Count == 0)
        {
            return null;
        }

        return Ask(a, "results", year, AssessmentAgendaWords.HandInResults(year), Role.Finance) with
        {
            Act = Act.Of<RecordResults>(),
            Detail = Text.List(missing.Select(key => key.Describe())),
        };
    }

    private static Obligation? AddBack(PlanAgenda a, int year, List<TrancheTerms> tranches)
    {
        var doubts = tranches.SelectMany(terms => AddBacks.InClosedBooks(a.Company, terms)).Distinct().ToList();
        if (doubts.Count == 0)
        {
            return null;
        }

        return a.Item($"add-back:{year}", AssessmentAgendaWords.CheckAddBack(year), Role.Finance, null, null) with
        {
            Act = Act.Of<RecordResults>(),
            Detail = Text.Sentences(doubts),
        };
    }

    private static Obligation? UnitResults(PlanAgenda a, int year, List<TrancheEvaluation> evaluations)
    {
        var missing = evaluations.SelectMany(e => e.MissingUnits).Distinct().ToList();
        if (missing.Count == 0)
        {
            return null;
        }

        return Ask(a, "units", year, AssessmentAgendaWords.HandInUnitResults(year), Role.Hr) with
        {
            Act = a.Act<RecordUnitResults>(("year", $"{year}")),
            Detail = Text.List(missing.Select(Text.Plain)),
        };
    }

    private static Obligation? Ratings(PlanAgenda a, int year, List<TrancheEvaluation> evaluations)
    {
        var missing = evaluations.SelectMany(e => e.MissingRatings).Distinct().Count();
        if (missing == 0)
        {
            return null;
        }

        return Ask(a, "ratings", year, AssessmentAgendaWords.HandInRatings(year), Role.Hr) with
        {
            Act = a.Act<RecordRatings>(("year", $"{year}")),
            Detail = AssessmentAgendaWords.RatingsMissing(missing),
        };
    }

    /// <summary>The audit is out with the annual report, by 30 April at the latest: for 2023, from 2024-01-01 to 2024-04-30.</summary>
    private static Obligation Ask(PlanAgenda a, string key, int year, Text what, Role owner)
    {
        var due = a.Company.Reports.GetValueOrDefault($"{ReportKind.Annual.Code()}:{year}")?.On ?? new DateOnly(year + 1, 4, 30);
        return a.Item($"{key}:{year}", what, owner, new(year + 1, 1, 1), due) with { IfMissed = AssessmentAgendaWords.StaysUndecided, Provisional = false };
    }
}
