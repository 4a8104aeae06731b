namespace EquityWorkflows.Functions;

internal sealed class SignInHelpFunctions(Site site, HealthReporter health)
{
    /// <summary>For someone whose link has not come, and who therefore cannot sign in to find out why.</summary>
    [Function(nameof(SignInHelp))]
    public Task<IResult> SignInHelp([HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "sign-in/help")] HttpRequest request) =>
        site.PublicAsync(request, async viewer =>
            await site.PageAsync<SignInHelpPage>(viewer, new() { [nameof(SignInHelpPage.Troubles)] = health.Describe(await health.ReadAsync()).ToList() })
        );
}
