namespace EquityWorkflows.Functions;

internal sealed class HealthFunctions(Vitals vitals, Site site, Settings settings)
{
    [Function(nameof(Health))]
    public async Task<IResult> Health([HttpTrigger(AuthorizationLevel.Anonymous, "get", "head", Route = "health")] HttpRequest request)
    {
        request.HttpContext.Response.Harden(settings);
        var report = await vitals.ReadAsync();
        return Results.Json(report, Json.Options, statusCode: report.Storage ? 200 : 503);
    }

    /// <summary>For someone whose link has not come, and who therefore cannot sign in to find out why.</summary>
    [Function(nameof(SignInHelp))]
    public Task<IResult> SignInHelp([HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "sign-in/help")] HttpRequest request) =>
        site.PublicAsync(request, async viewer =>
            await site.PageAsync<SignInHelpPage>(viewer, new() { [nameof(SignInHelpPage.Troubles)] = vitals.Describe(await vitals.ReadAsync()).ToList() })
        );
}
