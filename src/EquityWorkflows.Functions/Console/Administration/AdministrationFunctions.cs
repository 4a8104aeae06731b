using Microsoft.DurableTask.Client;

namespace EquityWorkflows.Functions;

/// <summary>All that the administrator is told of a company. It holds no plan and no participant.</summary>
/// <param name="Name">Empty where its deletion was cut off.</param>
public sealed record CompanyOutline(string Id, string Name, DateOnly? ClosedOn, IReadOnlyList<Member> Operators);

internal sealed class AdministrationFunctions(
    Site site,
    CompanyGateway companies,
    Ledger ledger,
    PeopleDirectory directory,
    DailyBackups backups,
    CompanyEraser eraser
)
{
    /// <summary>The list of companies; or with an id, the forms that give one an operator or delete it.</summary>
    [Function(nameof(AllCompanies))]
    public Task<IResult> AllCompanies(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", "post", Route = "companies")] HttpRequest request,
        [DurableClient] DurableTaskClient durable
    ) => site.SignedInAsync(request, async viewer =>
        {
            var ids = companies.IsAdministrator(viewer.Email) ? await directory.CompaniesAsync() : throw Denied.Forbidden();
            if (request.QueryText("id") is not { } id)
            {
                var latest = (await backups.LatestAsync()).ToDictionary(backup => backup.Company, backup => backup.At);
                return await site.PageAsync<CompaniesPage>(viewer, new() { [nameof(CompaniesPage.Ids)] = ids, [nameof(CompaniesPage.Backups)] = latest });
            }

            var form = HttpMethods.IsPost(request.Method) ? request.Form : FormCollection.Empty;
            var company = ids.Contains(id) ? (await ledger.ReadAsync(id)).Company : throw Denied.NotFound();
            try
            {
                return form.Count == 0 ? await ShowAsync(viewer, company, form, []) : await ActAsync(viewer, id, form, durable);
            }
            catch (RefusedException refusal) when (Denied.StatusOf(refusal.Problems[0]) is 400 or 422)
            {
                return await ShowAsync(viewer, company, form, refusal.Problems);
            }
        });

    private async Task<IResult> ActAsync(Viewer viewer, string id, IFormCollection form, DurableTaskClient durable)
    {
        viewer.RequireFreshSignIn();
        if (form["_do"] == "delete")
        {
            await eraser.EraseAsync(
                form["confirm"].ToString().Trim() == id ? id : throw Requests.Bad("confirm", $"请输入“{id}”以确认。", $"Type \"{id}\" to confirm.")
            );
            return Site.SeeOther("/companies?done=0");
        }

        await companies.RunAsync(
            id,
            viewer.Visitor,
            new AppointOperator($"{form["email"]}", $"{form["name"]}".Trim(), $"{form["reason"]}".Trim()),
            null,
            durable
        );
        return Site.SeeOther(Urls.With("/companies", ("id", id), ("done", "0")));
    }

    private Task<IResult> ShowAsync(Viewer viewer, Company company, IFormCollection typed, IReadOnlyList<Problem> problems) =>
        site.PageAsync<CompanyOutlinePage>(
            viewer,
            new()
            {
                [nameof(CompanyOutlinePage.Company)] = new CompanyOutline(company.Id, company.Name, company.ClosedOn, [.. company.MembersIn(Role.Operator)]),
                [nameof(CompanyOutlinePage.Typed)] = typed,
                [nameof(CompanyOutlinePage.Problems)] = problems,
            },
            problems.Count == 0 ? 200 : 422
        );
}
