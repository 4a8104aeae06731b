namespace EquityWorkflows.Functions;

/// <summary>The pages about a company as a whole.</summary>
internal sealed class CompanyPages(Site site, CompanyGateway companies, ContentStore content)
{
    [Function(nameof(CompanyHome))]
    public Task<IResult> CompanyHome([HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "c/{company}")] HttpRequest request, string company) =>
        site.SignedInAsync(request, async viewer =>
            await companies.OpenAsync(company, viewer.Visitor) is var visit && visit.Access.IsStaff
                ? await site.PageAsync<CompanyPage>(viewer, new() { [nameof(Visit)] = visit })
                : Site.SeeOther(Urls.With($"{Paths.Company(visit)}/me", ("done", viewer.Query("done"))))
        );

    [Function(nameof(CompanyFacts))]
    public Task<IResult> CompanyFacts([HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "c/{company}/facts")] HttpRequest request, string company) =>
        site.SignedInAsync(request, async viewer =>
            await site.PageAsync<FactsPage>(viewer, new() { [nameof(Visit)] = (await companies.OpenAsync(company, viewer.Visitor)).RequireStaff() })
        );

    [Function(nameof(CompanyHistory))]
    public Task<IResult> CompanyHistory(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "c/{company}/history")] HttpRequest request,
        string company
    ) =>
        site.SignedInAsync(request, async viewer =>
            await site.PageAsync<HistoryPage>(
                viewer,
                new() { [nameof(Visit)] = (await companies.OpenAsync(company, viewer.Visitor)).Require(Role.Operator, Role.Auditor) }
            )
        );

    [Function(nameof(CompanyDocument))]
    public Task<IResult> CompanyDocument(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "c/{company}/documents/{hash}")] HttpRequest request,
        string company,
        string hash
    ) => site.SignedInAsync(request, async viewer => await DocumentApi.DownloadAsync(content, await companies.OpenAsync(company, viewer.Visitor), hash));

    [Function(nameof(CompanyUpload))]
    public Task<IResult> CompanyUpload(
        [HttpTrigger(AuthorizationLevel.Anonymous, "post", Route = "c/{company}/documents")] HttpRequest request,
        string company
    ) => site.SignedInAsync(request, async viewer =>
        {
            var visit = (await companies.OpenAsync(company, viewer.Visitor)).Require(Role.Operator, Role.Finance, Role.Hr);
            var plan = visit.Company.Plan(request.Form["plan"].ToString()).Id;
            var file = request.Form.Files["file"] is { Length: > 0 } chosen
                ? chosen
                : throw Requests.Bad("file", "请选择一个非空文件。", "Choose a file that is not empty.");
            await using var stream = file.OpenReadStream();
            await companies.FileAsync(visit, new(file.FileName, (await BinaryData.FromStreamAsync(stream)).ToArray()), plan);
            return Site.SeeOther(Urls.With(Paths.Plan(visit, plan, "documents"), ("done", "0")));
        });
}
