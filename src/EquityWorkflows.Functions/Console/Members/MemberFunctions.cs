namespace EquityWorkflows.Functions;

internal sealed class MemberFunctions(Site site, CompanyGateway companies)
{
    [Function(nameof(Members))]
    public Task<IResult> Members([HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "c/{company}/members")] HttpRequest request, string company) =>
        site.SignedInAsync(request, async viewer =>
            await site.PageAsync<MembersPage>(viewer, new() { [nameof(Visit)] = (await companies.OpenAsync(company, viewer.Visitor)).Require(Role.Operator) })
        );
}
