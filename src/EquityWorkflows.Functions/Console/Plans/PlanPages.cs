namespace EquityWorkflows.Functions;

internal sealed class PlanPages(Site site, CompanyGateway companies)
{
    /// <summary>Stands where a tab would, for the plan file itself.</summary>
    public const string File = "file";

    [Function(nameof(PlanHome))]
    public Task<IResult> PlanHome(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "c/{company}/plans/{plan}/{tab?}")] HttpRequest request,
        string company,
        string plan,
        string? tab = null
    ) => site.SignedInAsync(request, async viewer =>
        {
            var visit = (await companies.OpenAsync(company, viewer.Visitor)).RequireStaff();
            var found = visit.Company.Plan(plan);
            if (tab == File)
            {
                return Results.File(System.Text.Encoding.UTF8.GetBytes(found.File), "application/yaml", $"{found.Id}.yaml");
            }

            tab = string.IsNullOrEmpty(tab) ? null : tab;
            return tab != WatchTab.Id && PlanPage.Tabs(visit, found).Any(t => t.Id == tab)
                ? await site.PageAsync<PlanPage>(
                    viewer,
                    new()
                    {
                        [nameof(Visit)] = visit,
                        [nameof(Plan)] = found,
                        [nameof(PlanPage.Tab)] = tab,
                        [nameof(PlanPage.AsOf)] = request.QueryDate("asOf"),
                    }
                )
                : throw Denied.NotFound();
        });
}
