using Microsoft.DurableTask.Client;

namespace EquityWorkflows.Functions;

internal sealed class FormFunctions(Site site, CompanyGateway companies, FormFlow flow)
{
    [Function(nameof(Do))]
    public Task<IResult> Do(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", "post", Route = "c/{company}/do/{command?}")] HttpRequest request,
        string company,
        [DurableClient] DurableTaskClient durable,
        string? command = null
    ) => site.SignedInAsync(request, async viewer =>
        {
            var visit = await companies.OpenAsync(company, viewer.Visitor);
            if (command == Catalog.NameOf(typeof(AcceptAgreement)) && HttpMethods.IsGet(request.Method) && OwnAgreement(request, visit) is { } own)
            {
                return Site.SeeOther(own);
            }

            return command is null ? await site.PageAsync<ActionsPage>(viewer, new() { [nameof(Visit)] = visit })
                : Catalog.Commands.GetValueOrDefault(command) is { } type && CommandTopics.HasForm(type)
                    ? await flow.ServeAsync(request, viewer, FormFlow.Open(request, visit, type, Paths.Home(visit)), durable)
                : throw Denied.NotFound();
        });

    [Function(nameof(Template))]
    public Task<IResult> Template(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "c/{company}/templates/{command}")] HttpRequest request,
        string company,
        string command
    ) => site.SignedInAsync(request, async viewer =>
        {
            var visit = await companies.OpenAsync(company, viewer.Visitor);
            var type =
                command == Catalog.NameOf(typeof(DetailsList)) ? typeof(DetailsList) : Catalog.Commands.GetValueOrDefault(command) ?? throw Denied.NotFound();
            return !visit.Access.MayGive(type) ? throw Denied.Forbidden()
                : type == typeof(RecordHistory) ? Results.File(HistoryForm.Template(), "application/yaml", "history.yaml")
                : ListTemplates.Of(FormFlow.Open(request, visit, type, "/")) is { } book
                    ? Results.File(await book.ToXlsxAsync(viewer.Language), Workbook.ContentType, book.FileName(viewer.Language))
                : throw Denied.NotFound();
        });

    /// <summary>People accept their own agreement on the page that shows it. The form is for recording one that somebody else signed.</summary>
    private static string? OwnAgreement(HttpRequest request, Visit visit) =>
        (request.QueryText("plan"), request.QueryText("grant"), request.QueryText("person")) switch
        {
            ({ } plan, { } grant, { } person) when visit.Access.People.Contains(person) => Paths.Agreement(visit, plan, grant, person),
            _ => visit.Access.People.Count > 0 && !visit.Access.SeesDetails ? $"{Paths.Company(visit)}/me" : null,
        };
}
