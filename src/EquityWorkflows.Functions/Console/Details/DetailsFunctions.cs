namespace EquityWorkflows.Functions;

/// <summary>The form of an import. It is no command, since nothing of it may reach the ledger.</summary>
[Named("导入证件及账户信息", "Import identity details"), AlsoBy(Role.Hr)]
internal sealed record DetailsList(IReadOnlyList<PersonalDetails> People);

internal sealed class DetailsFunctions(Site site, CompanyGateway companies, DetailsDesk details, FormFlow flow, Uploads uploads)
{
    [Function(nameof(Details))]
    public Task<IResult> Details(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", "post", Route = "c/{company}/details")] HttpRequest request,
        string company
    ) => site.SignedInAsync(request, async viewer =>
        {
            var visit = (await companies.OpenAsync(company, viewer.Visitor)).Require(Role.Operator, Role.Hr);
            if (HttpMethods.IsPost(request.Method))
            {
                await details.EraseStraysAsync(visit);
                return Site.SeeOther(Urls.With(Paths.Details(visit), ("done", "0")));
            }

            return await site.PageAsync<DetailsPage>(viewer, new() { [nameof(Visit)] = visit, [nameof(DetailsPage.Book)] = await details.BookAsync(visit) });
        });

    [Function(nameof(DetailsOfOne))]
    public Task<IResult> DetailsOfOne(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", "post", Route = "c/{company}/details/person")] HttpRequest request,
        string company
    ) => site.SignedInAsync(request, async viewer =>
        {
            var (visit, id) = (await companies.OpenAsync(company, viewer.Visitor), request.QueryText("id") ?? "");
            var person = visit.ActsFor(id) ? visit.Company.Person(id).Id : throw Denied.Forbidden();
            var (typed, back) = (new PersonalDetails(person), request.QueryText("back") is { } path ? Urls.LocalPath(path) : Paths.Home(visit));
            IReadOnlyList<Problem> problems = [];
            try
            {
                if (HttpMethods.IsPost(request.Method))
                {
                    typed = Typed(request.Form, person);
                    await (request.Form["_erase"] == "true" ? details.EraseAsync(visit, person) : details.GiveAsync(visit, [typed]));
                    return Site.SeeOther(Urls.With(back, ("done", "0")));
                }
            }
            catch (RefusedException refusal) when (Denied.StatusOf(refusal.Problems[0]) == 422)
            {
                problems = refusal.Problems;
            }

            return await site.PageAsync<OwnDetailsPage>(
                viewer,
                new()
                {
                    [nameof(Visit)] = visit,
                    [nameof(OwnDetailsPage.Book)] = await details.BookAsync(visit),
                    [nameof(OwnDetailsPage.Typed)] = typed,
                    [nameof(OwnDetailsPage.Problems)] = problems,
                    [nameof(OwnDetailsPage.Back)] = back,
                },
                problems.Count == 0 ? 200 : 422
            );
        });

    [Function(nameof(DetailsImport))]
    public Task<IResult> DetailsImport(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", "post", Route = "c/{company}/details/import")] HttpRequest request,
        string company
    ) => site.SignedInAsync(request, async viewer =>
        {
            var visit = (await companies.OpenAsync(company, viewer.Visitor)).Require(Role.Operator, Role.Hr);
            var form = FormFlow.Open(request, visit, typeof(DetailsList), Paths.Details(visit));
            try
            {
                form = HttpMethods.IsPost(request.Method) ? form with { Files = await uploads.TakeAsync(form, request.Form) } : form;
                if (!HttpMethods.IsPost(request.Method) || request.Form["_do"] != "send")
                {
                    return await flow.ShowAsync(viewer, form);
                }

                var people = ((DetailsList)new FormReader(form).Read()).People;
                await details.GiveAsync(visit, people);
                return Site.SeeOther(Urls.With(Paths.Details(visit), ("read", $"{people.Count}")));
            }
            catch (RefusedException refusal)
            {
                return await flow.RefuseAsync(viewer, form, refusal);
            }
        });

    private static PersonalDetails Typed(IFormCollection form, string person) =>
        new(
            person,
            Enum.GetValues<DocumentKind>().Select(kind => (DocumentKind?)kind).FirstOrDefault(kind => kind?.Code() == form["documentKind"].One()),
            form["documentNumber"].One(),
            form["securitiesAccount"].One(),
            form["custodian"].One(),
            form["nationality"].One()
        );
}
