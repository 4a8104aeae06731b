namespace EquityWorkflows.Functions;

/// <summary>The workbook to fill in for a form's list, holding what is known.</summary>
internal static class ListTemplates
{
    public static string PathOf(Form form, string list) =>
        Urls.With(
            $"{Paths.Company(form.Visit)}/templates/{Catalog.NameOf(list switch { "departures" => typeof(RecordDepartures), "results" => typeof(RecordResults), _ => form.Command })}",
            [.. form.FieldsOf(form.Shape).Where(f => FieldChoices.IsSubject(form, f)).Select(f => (f.Name, form.Answers[f.Name]))]
        );

    public static Workbook? Of(Form form)
    {
        var (company, today) = (form.Company, form.Visit.Today);
        return (form.Shape.Name, form) switch
        {
            (nameof(SetRoster), { Plan: { } plan, Pool: { } pool }) => ImportTemplates.Roster(
                UpToDateRoster.Of(company, pool),
                CountUnit.Of(plan.Terms, pool.Id)
            ),
            (nameof(RecordRatings), { Plan: { } plan, Year: { } year }) => ImportTemplates.Ratings(
                plan.AssessedIn(year).Select(company.Person),
                plan.Terms.Ratings,
                year,
                plan.Assessment(year).Ratings.Values
            ),
            (nameof(RecordUnitResults), { Plan: { } plan, Year: { } year }) => ImportTemplates.UnitResults(
                MissingFacts.Units(company, plan),
                plan.Terms.Ratings,
                year,
                plan.Assessment(year).Units.Values
            ),
            (nameof(RecordPayments), { Grant: { } grant }) => ImportTemplates.Payments(MissingFacts.Payments(company, grant)),
            (nameof(DetailsList), _) => ImportTemplates.Details(
                company.People.Values.Where(p => company.Identity(p.Id) == p.Id).OrderBy(p => p.Id, StringComparer.Ordinal)
            ),
            (nameof(RecordExercises), _) => ImportTemplates.Exercises(),
            (nameof(RecordDepartures), _) => ImportTemplates.Leavers(company.People.Values.OrderBy(p => p.Id, StringComparer.Ordinal)),
            (nameof(RecordResults), _) => ImportTemplates.Results(
                [.. company.Plans.Values.Select(p => p.Terms)],
                today.Year - 1,
                company.Results.Select(r => new ResultFigure(r.Key.Metric, r.Key.Year, r.Value, r.Key.Peer))
            ),
            (nameof(RecordReports), _) => ImportTemplates.Reports(company.Reports.Values.OrderBy(r => r.On)),
            (nameof(RecordClosingPrices), _) => ImportTemplates.ClosingPrices(
                MissingFacts.Closes(company, today),
                company.Closes.Select(c => new ClosingPrice(c.Key, c.Value))
            ),
            _ => null,
        };
    }
}
