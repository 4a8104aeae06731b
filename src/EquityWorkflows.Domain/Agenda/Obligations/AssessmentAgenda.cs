namespace EquityWorkflows.Domain;

/// <summary>Each year finance is asked for the audited results, and HR for the ratings.</summary>
internal static class AssessmentAgenda
{
    private static readonly Text Undecided = AssessmentAgendaWords.StaysUndecided;

    public static IEnumerable<Obligation> Of(PlanAgenda a) =>
        a.Plan.End is not null ? [] : [.. Inputs(a), .. a.Plan.Assessments.SelectMany(y => Appeals(a, y.Key, y.Value))];

    private static IEnumerable<Obligation> Inputs(PlanAgenda a)
    {
        var years = a
            .Plan.Grants.SelectMany(g => g.Tranches.Where(t => t.ClosedOn is null && g.Position(tranche: t.Id).Locked > 0).Select(t => (Grant: g, Tranche: t)))
            .GroupBy(t => a.Plan.TermsOf(t.Grant, t.Tranche).Year);
        foreach (var tranches in years)
        {
            var year = tranches.Key;
            var evaluations = tranches.Select(t => TrancheEvaluation.Of(a.Company, a.Plan, t.Grant, t.Tranche, a.Today)).ToList();

            // The audit is out with the annual report, by 30 April at the latest.
            var due = a.Company.Reports.GetValueOrDefault($"{ReportKind.Annual.Code()}:{year}")?.On ?? new DateOnly(year + 1, 4, 30);
            Obligation Ask(string key, Text what, Role owner, Act act, Text detail) =>
                a.Item($"{key}:{year}", what, owner, new(year + 1, 1, 1), due) with
                {
                    Act = act,
                    Detail = detail,
                    IfMissed = Undecided,
                    Provisional = false,
                };
            if (evaluations.Where(e => e.Gate.Ratio is null).SelectMany(e => e.Gate.Missing).Distinct().ToList() is { Count: > 0 } results)
            {
                yield return Ask(
                    "results",
                    AssessmentAgendaWords.HandInResults(year),
                    Role.Finance,
                    Act.Of<RecordResults>(),
                    Text.List(results.Select(k => k.Describe()))
                );
            }

            if (tranches.SelectMany(t => AddBacks.InClosedBooks(a.Company, a.Plan.TermsOf(t.Grant, t.Tranche))).Distinct().ToList() is { Count: > 0 } doubts)
            {
                var what = AssessmentAgendaWords.CheckAddBack(year);
                yield return a.Item($"add-back:{year}", what, Role.Finance, null, null) with
                {
                    Act = Act.Of<RecordResults>(),
                    Detail = Text.Sentences(doubts),
                };
            }

            if (evaluations.SelectMany(e => e.MissingUnits).Distinct().ToList() is { Count: > 0 } units)
            {
                yield return Ask(
                    "units",
                    AssessmentAgendaWords.HandInUnitResults(year),
                    Role.Hr,
                    a.Act<RecordUnitResults>(("year", $"{year}")),
                    Text.List(units.Select(Text.Plain))
                );
            }

            if (evaluations.SelectMany(e => e.MissingRatings).Distinct().Count() is > 0 and var people)
            {
                yield return Ask(
                    "ratings",
                    AssessmentAgendaWords.HandInRatings(year),
                    Role.Hr,
                    a.Act<RecordRatings>(("year", $"{year}")),
                    AssessmentAgendaWords.RatingsMissing(people)
                );
            }
        }
    }

    private static IEnumerable<Obligation> Appeals(PlanAgenda a, int year, Assessment assessment)
    {
        if (a.Plan.Terms.Ratings.Appeals is not { } terms)
        {
            yield break;
        }

        var calendar = a.Company.Calendar;
        if (assessment.RatedOn is { } rated && a.Plan.AssessedIn(year).Any(p => assessment.Ratings.ContainsKey(p) && !assessment.Told.ContainsKey(p)))
        {
            yield return a.Item($"tell:{year}", AssessmentAgendaWords.TellRatings(year), Role.Hr, null, calendar.AddWorkingDays(rated, terms.TellDays)) with
            {
                Act = a.Act<TellRatings>(("year", $"{year}")),
                Clause = terms.Clause,
            };
        }

        foreach (var told in assessment.Told.Where(t => !assessment.Appeals.ContainsKey(t.Key)).GroupBy(t => t.Value, t => t.Key))
        {
            yield return a.Item(
                $"appeal:{year}:{told.Key.Iso()}",
                AssessmentAgendaWords.MayAppeal(year),
                Role.Participant,
                null,
                terms.LastDayToAppeal(told.Key, calendar)
            ) with
            {
                Informs = true,
                Mails = false,
                Named = told.ToHashSet(),
                Act = a.Act<FileAppeal>(("year", $"{year}")),
                Clause = terms.Clause,
            };
        }

        foreach (var (person, appeal) in assessment.Appeals.Where(p => p.Value.DecidedOn is null))
        {
            yield return a.Item(
                $"review:{year}:{person}",
                AssessmentAgendaWords.ReviewAppeal(year),
                Role.Hr,
                null,
                calendar.AddWorkingDays(appeal.On, terms.ReviewDays)
            ) with
            {
                Detail = a.Company.Who(person),
                Act = a.Act<DecideAppeal>(("year", $"{year}"), ("person", person)),
                Clause = terms.Clause,
                IfMissed = Undecided,
            };
        }
    }
}
