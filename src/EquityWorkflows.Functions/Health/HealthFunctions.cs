namespace EquityWorkflows.Functions;

/// <param name="Status"><c>ok</c>, <c>degraded</c> or <c>down</c>.</param>
/// <param name="Failed">Companies that the last sweep could not tend.</param>
internal sealed record HealthReport(string Status, bool Storage, DateTimeOffset? LastSweep, int? Failed, int? Stuck, int? MailBacklog);

/// <summary>Open to all, so it gives counts and no names.</summary>
internal sealed class HealthFunctions(DueIndex due, Settings settings, TimeProvider clock)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5),
        SilentAfter = TimeSpan.FromMinutes(20);

    [Function(nameof(Health))]
    public async Task<IResult> Health([HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "health")] HttpRequest request)
    {
        request.HttpContext.Response.Harden(settings);
        using var limit = new CancellationTokenSource(Patience);
        try
        {
            var sweep = await due.LastSweepAsync(limit.Token);
            var well = sweep is { Failed: 0, Stuck: 0 } && clock.GetUtcNow() - sweep.At < SilentAfter;
            return Results.Json(new HealthReport(well ? "ok" : "degraded", true, sweep?.At, sweep?.Failed, sweep?.Stuck, sweep?.MailBacklog), Json.Options);
        }
        catch (Exception e) when (e is OperationCanceledException || Denied.ProblemsOf(e) is not null)
        {
            return Results.Json(new HealthReport("down", false, null, null, null, null), Json.Options, statusCode: 503);
        }
    }
}
