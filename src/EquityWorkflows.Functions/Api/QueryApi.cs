namespace EquityWorkflows.Functions;

internal sealed class QueryApi(Api api, CompanyGateway companies)
{
    private const int MostInPage = 1000;

    [Function(nameof(ApiMe))]
    public Task<IResult> ApiMe([HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = Api.Root + "/me")] HttpRequest request) =>
        api.AnswerAsync(request, async visitor =>
            Api.Ok(
                new ApiMe(
                    visitor.Email,
                    companies.IsAdministrator(visitor.Email),
                    [.. (await companies.OfAsync(visitor)).Select(v => new ApiMembership(v.Company.Id, v.Company.Name, v.Access.Roles))]
                )
            )
        );

    [Function(nameof(ApiCompany))]
    public Task<IResult> ApiCompany([HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = Api.CompanyRoot)] HttpRequest request, string company) =>
        AnswerAsync(request, company, visit => new ApiCompany(
            company,
            visit.Company.Name,
            visit.Today,
            [
                .. visit
                    .Company.Plans.Values.Where(p =>
                        visit.Access.IsStaff || p.Grants.Any(g => visit.Access.People.Any(person => g.Holdings.Find(person) is not null))
                    )
                    .Select(p => new ApiPlanSummary(p.Id, p.Terms.Name, p.Status)),
            ]
        ));

    [Function(nameof(ApiAgenda))]
    public Task<IResult> ApiAgenda(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = Api.CompanyRoot + "/agenda")] HttpRequest request,
        string company
    ) => AnswerAsync(request, company, visit => visit.Agenda().Select(o => ApiObligation.Of(o, visit.Today)).ToList());

    [Function(nameof(ApiPlan))]
    public Task<IResult> ApiPlan(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = Api.CompanyRoot + "/plans/{plan}")] HttpRequest request,
        string company,
        string plan
    ) => AnswerAsync(request, company, visit => Functions.ApiPlan.Of(visit.RequireStaff(), plan, request.QueryDate("asOf")));

    /// <summary>A participant gets their own, and nobody else's.</summary>
    [Function(nameof(ApiHoldings))]
    public Task<IResult> ApiHoldings(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = Api.CompanyRoot + "/plans/{plan}/holdings")] HttpRequest request,
        string company,
        string plan
    ) => AnswerAsync(request, company, visit =>
        {
            var (person, asOf) = (request.QueryText("person"), request.QueryDate("asOf"));
            var people =
                person is not null ? [person]
                : visit.Access.IsStaff ? null
                : visit.Access.People;
            var found =
                visit.Access.IsStaff || people!.All(visit.Access.People.Contains)
                    ? visit
                        .Company.Plan(plan)
                        .Grants.SelectMany(g => (people?.Select(g.Holdings.Find).OfType<Holding>() ?? g.Holdings).Select(h => (Grant: g, Holding: h)))
                        .ToList()
                    : throw Denied.Forbidden();
            return new ApiHoldings(
                found.Count,
                [
                    .. found
                        .Skip(request.QueryNumber("skip") ?? 0)
                        .Take(request.QueryNumber("take", MostInPage) ?? MostInPage)
                        .Select(f => new ApiHolding(
                            f.Grant.Id,
                            f.Holding.Person,
                            visit.Company.Person(f.Holding.Person).Name,
                            f.Holding.Position(asOf),
                            f.Grant.Owed(f.Holding)
                        )),
                ]
            );
        });

    [Function(nameof(ApiApproval))]
    public Task<IResult> ApiApproval(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = Api.CompanyRoot + "/approvals/{approval}")] HttpRequest request,
        string company,
        string approval
    ) => AnswerAsync(request, company, visit =>
        {
            var a = visit.RequireStaff().Company.Approval(approval);
            return new ApiApproval(
                a.Id,
                a.Plan,
                a.Figures.Step(),
                a.Title(visit.Company),
                a.Status,
                a.Cause,
                a.Fingerprint,
                a.LastDay,
                a.WaitingOn(),
                a.Votes,
                a.Figures.Headlines(visit.Company.Plan(a.Plan)),
                a.Figures.Working,
                visit.SeesLinesOf(a) ? a.Figures : null,
                PanelDoubts.Of(visit.Company, a) is [_, ..] doubts && a.Status == ApprovalStatus.Open ? doubts : null
            );
        });

    [Function(nameof(ApiEntries))]
    public Task<IResult> ApiEntries(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = Api.CompanyRoot + "/entries")] HttpRequest request,
        string company
    ) => AnswerAsync(request, company, visit =>
        {
            var after = request.QueryNumber("after") ?? 0;
            return visit
                .Entries()
                .Where(e => e.Number > after)
                .Take(request.QueryNumber("take", MostInPage) ?? 100)
                .Select(e => new ApiLedgerEntry(e.Number, e.On, e.RecordedAt, e.Actor, visit.Record.Reversed.Contains(e.Number), e.Event))
                .ToList();
        });

    private Task<IResult> AnswerAsync<T>(HttpRequest request, string company, Func<Visit, T> view) =>
        api.AnswerAsync(request, async visitor => Api.Ok(view(await companies.OpenAsync(company, visitor))));
}
