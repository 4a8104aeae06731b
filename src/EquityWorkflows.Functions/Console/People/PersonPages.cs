namespace EquityWorkflows.Functions;

internal sealed class PersonPages(Site site, CompanyGateway companies, DetailsDesk details)
{
    [Function(nameof(PersonOwn))]
    public Task<IResult> PersonOwn([HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "c/{company}/me")] HttpRequest request, string company) =>
        site.SignedInAsync(request, async viewer =>
            await companies.OpenAsync(company, viewer.Visitor) is var visit && visit.Access.People.Count > 0
                ? await PageAsync(viewer, visit, visit.Access.People, own: true)
                : Site.SeeOther(Paths.Company(visit))
        );

    [Function(nameof(PersonOther))]
    public Task<IResult> PersonOther([HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "c/{company}/person")] HttpRequest request, string company) =>
        site.SignedInAsync(request, async viewer =>
        {
            var visit = (await companies.OpenAsync(company, viewer.Visitor)).RequireStaff();
            return await PageAsync(viewer, visit, [visit.Company.Person(request.QueryText("id") ?? "").Id], own: false, request.QueryDate("asOf"));
        });

    private async Task<IResult> PageAsync(Viewer viewer, Visit visit, IReadOnlyList<string> people, bool own, DateOnly? asOf = null) =>
        await site.PageAsync<PersonPage>(
            viewer,
            new()
            {
                [nameof(Visit)] = visit,
                [nameof(PersonPage.People)] = people,
                [nameof(PersonPage.Book)] = await details.BookAsync(visit),
                [nameof(PersonPage.Own)] = own,
                [nameof(PersonPage.AsOf)] = asOf,
            }
        );
}
