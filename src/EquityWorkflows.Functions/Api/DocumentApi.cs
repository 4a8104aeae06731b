namespace EquityWorkflows.Functions;

internal sealed class DocumentApi(Api api, CompanyGateway companies, ContentStore content)
{
    /// <summary>Always as a download, so that nothing a user uploaded runs as a page of ours.</summary>
    public static async Task<IResult> DownloadAsync(ContentStore content, Visit visit, string hash) =>
        visit.Company.Documents.Select(d => d.Document).FirstOrDefault(d => d.Hash == hash && visit.MayOpen(d)) is { } document
            ? Results.File(await content.GetAsync(visit.Company.Id, hash), "application/octet-stream", document.Name)
            : throw Denied.NotFound();

    [Function(nameof(ApiFileDocument))]
    public Task<IResult> ApiFileDocument(
        [HttpTrigger(AuthorizationLevel.Anonymous, "post", Route = Api.CompanyRoot + "/documents")] HttpRequest request,
        string company
    ) => api.AnswerAsync(request, async visitor =>
        {
            var visit = (await companies.OpenAsync(company, visitor)).Require(Role.Operator, Role.Finance, Role.Hr);
            var name = request.QueryText("name") ?? throw Requests.Bad("name", "请提供文件名。", "Give the file's name.");
            var document = await companies.FileAsync(visit, new(name, await request.BodyAsync()), request.QueryText("plan"));
            return Api.Ok(new ApiDocument(document.Hash, document.Name, document.Bytes));
        });

    [Function(nameof(ApiDocument))]
    public Task<IResult> ApiDocument(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = Api.CompanyRoot + "/documents/{hash}")] HttpRequest request,
        string company,
        string hash
    ) => api.AnswerAsync(request, async visitor => await DownloadAsync(content, await companies.OpenAsync(company, visitor), hash));
}
