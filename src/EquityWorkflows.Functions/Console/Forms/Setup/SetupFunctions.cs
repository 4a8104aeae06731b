using Microsoft.DurableTask.Client;

namespace EquityWorkflows.Functions;

internal sealed record NewCompany(
    string Name,
    string Id,
    string OperatorName,
    Language Language = Language.Zh,
    bool ProposerDoesNotVote = false,
    bool SecondPerson = false,
    bool ApproversSignIn = false
);

internal sealed class SetupFunctions(Site site, CompanyGateway companies, FormFlow flow, DraftStore drafts)
{
    [Function(nameof(SetUpCompany))]
    public Task<IResult> SetUpCompany(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", "post", Route = "new-company")] HttpRequest request,
        [DurableClient] DurableTaskClient durable
    ) => site.SignedInAsync(request, async viewer =>
        {
            var blank = companies.IsAdministrator(viewer.Email)
                ? new Visit(CompanyRecord.Empty(""), new(viewer.Email, [Role.Operator], []), viewer.Today)
                : throw Denied.Forbidden();
            var form = FormFlow.Open(request, blank, typeof(NewCompany), "/");
            if (!HttpMethods.IsPost(request.Method))
            {
                form.Answers.Suggest("language", viewer.Language.Code());
                SafeguardFields.Tick(form.Answers, new(ProposerDoesNotVote: true, SecondPerson: true, ApproversSignIn: true));
                return await flow.ShowAsync(viewer, form);
            }

            try
            {
                var asked = (NewCompany)new FormReader(form).Read();
                var command = new CreateCompany(
                    asked.Name,
                    asked.OperatorName,
                    asked.Language,
                    new(asked.ProposerDoesNotVote, asked.SecondPerson, asked.ApproversSignIn)
                );
                await companies.RunAsync(asked.Id, viewer.Visitor, command, form.RequestKey(), durable);
                return Site.SeeOther($"/c/{asked.Id}/start?done=1");
            }
            catch (RefusedException refusal)
            {
                return await flow.RefuseAsync(viewer, form, refusal);
            }
        });

    [Function(nameof(JoinPlan))]
    public Task<IResult> JoinPlan(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", "post", Route = "c/{company}/join")] HttpRequest request,
        string company,
        [DurableClient] DurableTaskClient durable
    ) => site.SignedInAsync(request, async viewer =>
        {
            var visit = await companies.OpenAsync(company, viewer.Visitor);
            return await flow.ServeAsync(request, viewer, FormFlow.Open(request, visit, typeof(HistoryOutline), Paths.Company(visit)), durable);
        });

    [Function(nameof(StartPlan))]
    public Task<IResult> StartPlan(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", "post", Route = "c/{company}/start")] HttpRequest request,
        string company
    ) => site.SignedInAsync(request, async viewer =>
        {
            var visit = (await companies.OpenAsync(company, viewer.Visitor)).Require(Role.Operator);
            if (request.QueryText("instrument") is { } instrument)
            {
                var amended = request.QueryText("plan") is { } plan ? Editing.PathToAmend(visit, visit.Company.Plan(plan)) : null;
                return Site.SeeOther(Urls.With(amended ?? Editing.PathToStart(visit, instrument), ("lang", request.QueryText("lang"))));
            }

            var kept = await drafts.ListAsync(company, viewer.Email);
            return await site.PageAsync<StartPage>(viewer, new() { [nameof(Visit)] = visit, [nameof(StartPage.Unfinished)] = kept });
        });
}
