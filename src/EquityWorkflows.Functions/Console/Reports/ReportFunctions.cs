namespace EquityWorkflows.Functions;

internal sealed class ReportFunctions(Site site, CompanyGateway companies, DetailsDesk details)
{
    public static bool WantsFile(HttpRequest request) => request.QueryText("format") == "xlsx";

    public static async Task<IResult> DownloadAsync(Workbook workbook, Language language) =>
        Results.File(await workbook.ToXlsxAsync(language), Workbook.ContentType, workbook.FileName(language));

    /// <summary>The list of workbooks; or one of them, as a printable page or as a file.</summary>
    [Function(nameof(Reports))]
    public Task<IResult> Reports(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "c/{company}/reports/{kind?}")] HttpRequest request,
        string company,
        string? kind = null
    ) => site.SignedInAsync(request, async viewer =>
        {
            var visit = (await companies.OpenAsync(company, viewer.Visitor)).RequireStaff();
            if (string.IsNullOrEmpty(kind))
            {
                return await site.PageAsync<ReportsPage>(viewer, new() { [nameof(Visit)] = visit });
            }

            var found = Workbooks.Find(kind) ?? throw Denied.NotFound();
            var asked = new WorkbookRequest(
                visit.Record,
                visit.Access,
                visit.Today,
                request.QueryText("plan"),
                request.QueryText("approval"),
                request.QueryDate("from"),
                request.QueryDate("to"),
                request.QueryNumber("year"),
                request.QueryNumber("decimals")
            )
            {
                Details = await details.BookAsync(visit),
            };
            Task<IResult> Page(string name, object value, int status) =>
                site.PageAsync<ReportPage>(
                    viewer,
                    new()
                    {
                        [nameof(Visit)] = visit,
                        [nameof(ReportPage.Kind)] = found,
                        [name] = value,
                    },
                    status
                );
            try
            {
                var workbook = found.Build(asked);
                return WantsFile(request) ? await DownloadAsync(workbook, viewer.Language) : await Page(nameof(Workbook), workbook, 200);
            }
            catch (RefusedException refusal) when (Denied.StatusOf(refusal.Problems[0]) == 422)
            {
                return await Page(nameof(ReportPage.Problems), refusal.Problems, 422);
            }
        });

    [Function(nameof(Finance))]
    public Task<IResult> Finance([HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "c/{company}/finance")] HttpRequest request, string company) =>
        site.SignedInAsync(request, async viewer =>
            await site.PageAsync<FinancePage>(
                viewer,
                new() { [nameof(Visit)] = (await companies.OpenAsync(company, viewer.Visitor)).Require(Role.Operator, Role.Finance, Role.Auditor) }
            )
        );
}
