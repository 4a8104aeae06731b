namespace EquityWorkflows.Functions;

/// <summary>The Word drafts of a plan's steps, and their lists for the registrar and the tax office.</summary>
internal sealed class PaperFunctions(Site site, CompanyGateway companies, DetailsDesk details)
{
    /// <summary>Those who see each person's tax.</summary>
    public static bool SeesLists(Visit visit) => visit.Access.Has(Role.Operator, Role.Finance, Role.Hr, Role.Auditor);

    public static IResult Download(WordFile file) => Results.File(file.Bytes, WordFile.ContentType, file.Name);

    [Function(nameof(Paper))]
    public Task<IResult> Paper(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "c/{company}/papers/{plan}/{step}/{paper}")] HttpRequest request,
        string company,
        string plan,
        string step,
        string paper
    ) => site.SignedInAsync(request, async viewer =>
        {
            var found = await StepAsync(request, (await companies.OpenAsync(company, viewer.Visitor)).RequireStaff(), plan, step);
            return found.Papers.Where(kind => kind.Code() == paper).Select(kind => Download(found.Write(kind))).FirstOrDefault() ?? throw Denied.NotFound();
        });

    [Function(nameof(PaperList))]
    public Task<IResult> PaperList(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "c/{company}/lists/{plan}/{step}/{list}")] HttpRequest request,
        string company,
        string plan,
        string step,
        string list
    ) => site.SignedInAsync(request, async viewer =>
        {
            var visit = await companies.OpenAsync(company, viewer.Visitor);
            var found = await StepAsync(request, SeesLists(visit) ? visit : throw Denied.Forbidden(), plan, step);
            var kind = found.Lists.Where(own => own.Code() == list).ToList() is [var only] ? only : throw Denied.NotFound();
            var made = found.List(kind);
            return ReportFunctions.WantsFile(request)
                ? await ReportFunctions.DownloadAsync(made.Workbook, viewer.Language)
                : await site.PageAsync<ListPage>(
                    viewer,
                    new()
                    {
                        [nameof(Visit)] = visit,
                        [nameof(Plan)] = visit.Company.Plan(plan),
                        [nameof(ListPage.Kind)] = kind,
                        [nameof(ListPage.List)] = made,
                    }
                );
        });

    private async Task<PaperStep> StepAsync(HttpRequest request, Visit visit, string plan, string step)
    {
        var asked = await details.RequestAsync(visit, plan) with { Decimals = request.QueryNumber("decimals", most: 6) };
        return PaperStep.Of(asked).FirstOrDefault(own => own.Id == step) ?? throw Denied.NotFound();
    }
}
