namespace EquityWorkflows.Domain;

/// <summary>The plan's <c>ratings.appeals</c>: HR tells people their rating, they may appeal, and HR reviews, each within so many working days.</summary>
internal static class AppealAgenda
{
    public static IEnumerable<Obligation> Of(PlanAgenda a) =>
        a.Plan.Terms.Ratings.Appeals is { } terms
            ? a.Plan.Assessments.SelectMany(year => Of(a, year.Key, year.Value, terms)).Select(o => o with { Clause = terms.Clause })
            : [];

    private static IEnumerable<Obligation> Of(PlanAgenda a, int year, Assessment assessment, AppealTerms terms)
    {
        var calendar = a.Company.Calendar;
        if (assessment.RatedOn is { } rated && a.Plan.AssessedIn(year).Any(p => assessment.Ratings.ContainsKey(p) && !assessment.Told.ContainsKey(p)))
        {
            yield return Tell(a, year, calendar.AddWorkingDays(rated, terms.TellDays));
        }

        foreach (var told in assessment.Told.Where(t => !assessment.Appeals.ContainsKey(t.Key)).GroupBy(t => t.Value, t => t.Key))
        {
            yield return MayAppeal(a, year, told, terms.LastDayToAppeal(told.Key, calendar));
        }

        foreach (var (person, appeal) in assessment.Appeals.Where(p => p.Value.DecidedOn is null))
        {
            yield return Review(a, year, person, calendar.AddWorkingDays(appeal.On, terms.ReviewDays)) with
            {
                ActBy = a.HoldUps.OfAppeal(appeal.On, year),
            };
        }
    }

    private static Obligation Tell(PlanAgenda a, int year, DateOnly due) =>
        a.Item($"tell:{year}", AssessmentAgendaWords.TellRatings(year), Role.Hr, null, due) with
        {
            Act = a.Act<TellRatings>(("year", $"{year}")),
        };

    private static Obligation MayAppeal(PlanAgenda a, int year, IGrouping<DateOnly, string> told, DateOnly lastDay) =>
        a.Item($"appeal:{year}:{told.Key.Iso()}", AssessmentAgendaWords.MayAppeal(year), Role.Participant, null, lastDay) with
        {
            Informs = true,
            Mails = false,
            Named = told.ToHashSet(),
            Act = a.Act<FileAppeal>(("year", $"{year}")),
        };

    private static Obligation Review(PlanAgenda a, int year, string person, DateOnly due) =>
        a.Item($"review:{year}:{person}", AssessmentAgendaWords.ReviewAppeal(year), Role.Hr, null, due) with
        {
            Detail = a.Company.Who(person),
            Act = a.Act<DecideAppeal>(("year", $"{year}"), ("person", person)),
            IfMissed = AssessmentAgendaWords.StaysUndecided,
        };
}
