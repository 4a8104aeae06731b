namespace EquityWorkflows.Functions;

internal sealed class HealthFunctions(HealthReporter health, FloodGate flood, Settings settings)
{
    [Function(nameof(Health))]
    public async Task<IResult> Health([HttpTrigger(AuthorizationLevel.Anonymous, "get", "head", Route = "health")] HttpRequest request)
    {
        request.HttpContext.Response.Harden(settings);
        if (!flood.Admits(request))
        {
            return FloodGate.Refusal;
        }

        var report = await health.ReadAsync();
        return Results.Json(report, Json.Options, statusCode: report.Storage ? 200 : 503);
    }
}
