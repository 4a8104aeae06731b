using Microsoft.DurableTask.Client;

namespace EquityWorkflows.Functions;

public enum WatchState
{
    [Named("运行中", "Running")]
    Running,

    [Named("正在更新", "Catching up")]
    CatchingUp,

    [Named("已延迟", "Late")]
    Late,

    [Named("未运行", "Not running")]
    Missing,

    [Named("已出错", "Failed")]
    Failed,
}

/// <summary>One orchestration. Its stage and its time are the engine's, not the ledger's.</summary>
/// <param name="WakeIsKnown">Whether no <paramref name="WakeAt"/> means that it waits for a person.</param>
public sealed record WatchLine(LiveProcess Process, WatchState State, Stage? Stage, DateTimeOffset? WakeAt, bool WakeIsKnown);

/// <param name="TimerFiredAt">Null while a heartbeat is under way, or if there has been none.</param>
public sealed record WatchList(IReadOnlyList<WatchLine> Lines, bool TimerIsRunning, DateTimeOffset? TimerFiredAt, IReadOnlyList<Text> Troubles);

/// <summary>What is being watched for a plan. A wake-up time can give away a blackout that is still secret, so it is for operators alone.</summary>
internal sealed class WatchFunctions(Site site, CompanyGateway companies, ProcessWatch watch, HealthReporter health, TimeProvider clock)
{
    [Function(nameof(PlanWatch))]
    public Task<IResult> PlanWatch(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", "post", Route = "c/{company}/watch/{plan}")] HttpRequest request,
        string company,
        string plan,
        [DurableClient] DurableTaskClient durable
    ) => site.SignedInAsync(request, async viewer =>
        {
            var visit = (await companies.OpenAsync(company, viewer.Visitor)).Require(Role.Operator);
            var (found, now) = (visit.Company.Plan(plan), clock.GetUtcNow());
            var processes = (await watch.OfAsync(visit.Record, now, durable)).Where(p => (p.Process.Plan ?? plan) == plan).ToList();
            if (HttpMethods.IsPost(request.Method))
            {
                // One that has ended since the page was shown needs nothing.
                await Task.WhenAll(processes.Where(p => p.Process.Id == request.Form["wake"]).Select(p => ProcessWatch.WakeAsync(company, p, durable)));
                await (request.Form.ContainsKey("test") ? Heartbeat.StartAsync(durable) : Task.CompletedTask);
                return Site.SeeOther(Paths.Plan(visit, plan, WatchTab.Id));
            }

            var beat = await Heartbeat.FindAsync(durable);
            var list = new WatchList(
                processes.ConvertAll(p => new WatchLine(p.Process, StateOf(p, now), p.Status?.Stage, p.Status?.WakeAt, p.Status?.WakeIsKnown == true)),
                Nudges.IsLive(beat),
                Heartbeat.FiredAt(beat),
                [.. health.Describe(await health.ReadAsync())]
            );
            return await site.PageAsync<PlanPage>(
                viewer,
                new()
                {
                    [nameof(Visit)] = visit,
                    [nameof(Plan)] = found,
                    [nameof(PlanPage.Tab)] = WatchTab.Id,
                    [nameof(PlanPage.Watching)] = list,
                }
            );
        });

    private static WatchState StateOf(WatchedProcess watched, DateTimeOffset now) =>
        watched switch
        {
            { HasFailed: true } => WatchState.Failed,
            { IsRunning: false } => WatchState.Missing,
            { IsLate: true } => WatchState.Late,
            _ => watched.IsInStep(now) ? WatchState.Running : WatchState.CatchingUp,
        };
}
