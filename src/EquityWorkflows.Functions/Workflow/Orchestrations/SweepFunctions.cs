using Microsoft.DurableTask.Client;
using Microsoft.Extensions.Logging;

namespace EquityWorkflows.Functions;

/// <summary>
/// The safety net: it starts from the ledger any orchestration that is lost, and wakes any that overslept. It looks only at companies that are
/// due.
/// </summary>
internal sealed partial class SweepFunctions(
    Ledger ledger,
    Outbox outbox,
    DueIndex due,
    PeopleDirectory directory,
    ProcessWatch watch,
    TimeProvider clock,
    ILogger<SweepFunctions> logger
)
{
    private static readonly ProcessRef Marker = new("_hub", "marker");

    [Function(nameof(Sweep))]
    public async Task Sweep([TimerTrigger("0 */5 * * * *")] TimerInfo timer, [DurableClient] DurableTaskClient durable, CancellationToken cancel)
    {
        var now = clock.GetUtcNow();
        var parallel = new ParallelOptions { MaxDegreeOfParallelism = 8, CancellationToken = cancel };
        if (await durable.GetInstanceAsync(Nudges.InstanceOf(Marker.Company, Marker.Process), cancel) is null)
        {
            // The task hub is new or was lost, so every company is due. The marker comes last, so that a crash here is repeated.
            await Parallel.ForEachAsync(await directory.CompaniesAsync(cancel), parallel, async (company, token) => await due.MarkAsync(company, now, token));
            await Nudges.WakeAsync(Marker.Company, nameof(Orchestrators.HubMarker), Marker.Process, durable, likelyLive: false);
        }

        var companies = await due.DueAsync(now, cancel);
        int failed = 0,
            stuck = await HasEngineStalledAsync(durable, cancel) ? 1 : 0,
            backlog = 0;
        await Parallel.ForEachAsync(companies, parallel, async (company, token) =>
        {
            try
            {
                var (late, waiting) = await TendAsync(company, now, durable, token);
                Interlocked.Add(ref stuck, late);
                Interlocked.Add(ref backlog, waiting);
            }
            catch (Exception e) when (!token.IsCancellationRequested)
            {
                // Its marks stay, so the next sweep tries again.
                Interlocked.Increment(ref failed);
                LogFailure(logger, e, company.Company);
            }
        });
        await due.ReportAsync(new(now, companies.Count, failed, stuck, backlog), cancel);
        EngineLog.SweepFinished(logger, companies.Count, failed, backlog, stuck);
    }

    /// <summary>The engine stamps its instances by the real clock.</summary>
    private static bool IsLongAgo(DateTimeOffset? stamp) => !(stamp >= DateTimeOffset.UtcNow - ProcessWatch.LateAfter);

    [LoggerMessage(LogLevel.Error, "The sweep could not tend {Company}")]
    private static partial void LogFailure(ILogger logger, Exception exception, string company);

    /// <summary>Starts the next heartbeat. True if the last one has failed or hung.</summary>
    private async Task<bool> HasEngineStalledAsync(DurableTaskClient durable, CancellationToken cancel)
    {
        var beat = await Heartbeat.FindAsync(durable, cancel);
        var failed = beat?.RuntimeStatus == OrchestrationRuntimeStatus.Failed;
        if (failed)
        {
            EngineLog.Failed(logger, beat!.Name, Heartbeat.Process.Company);
        }

        if (!Nudges.IsLive(beat))
        {
            await Heartbeat.StartAsync(durable);
            return failed;
        }

        return ReportIfLate(IsLongAgo(beat!.CreatedAt), beat.Name, Heartbeat.Process.Company);
    }

    private async Task<(int Stuck, int Waiting)> TendAsync(DueCompany marked, DateTimeOffset now, DurableTaskClient durable, CancellationToken cancel)
    {
        var company = marked.Company;
        var processes = await watch.OfAsync(await ledger.ReadAsync(company, cancel), now, durable, cancel);
        foreach (var failed in processes.Where(p => p.HasFailed))
        {
            EngineLog.Failed(logger, failed.Instance!.Name, company);
        }

        var stuck = processes.Count(p => ReportIfLate(p.IsLate, p.Process.Kind.ToString(), company));
        await Task.WhenAll(processes.Where(p => p.DueAt <= now || !p.IsInStep(now)).Select(p => ProcessWatch.WakeAsync(company, p, durable)));

        var backlog = await outbox.BacklogAsync(company, cancel);
        if (backlog.Count > 0)
        {
            stuck += await HasPostStalledAsync(company, backlog, now, durable, cancel) ? 1 : 0;
            await Nudges.WakeAsync(company, Nudges.PostOrchestrator, Nudges.PostProcess, durable, likelyLive: true);
        }

        // Whatever was only woken is looked at again by the next sweep.
        var next = backlog.Count > 0 ? now : processes.Min(p => p.DueAt);
        var mark = next is { } at ? await due.MarkAsync(company, at > now ? at : now.AddMinutes(2), cancel) : null;
        await due.ClearAsync(marked.Marks.Where(m => m != mark), cancel);
        return (stuck, backlog.Count);
    }

    /// <summary>
    /// The end of a long mailing is late too, but its orchestration is not standing still. One that fails is restarted by each sweep, so it
    /// never looks old.
    /// </summary>
    private async Task<bool> HasPostStalledAsync(string company, Backlog backlog, DateTimeOffset now, DurableTaskClient durable, CancellationToken cancel)
    {
        var post = await Nudges.FindAsync(company, Nudges.PostProcess, durable, cancel);
        var standsStill = backlog.DueSince < now - ProcessWatch.LateAfter && IsLongAgo(post?.LastUpdatedAt);
        return ReportIfLate(standsStill || post?.RuntimeStatus == OrchestrationRuntimeStatus.Failed, Nudges.PostOrchestrator, company);
    }

    private bool ReportIfLate(bool late, string orchestrator, string company)
    {
        if (late)
        {
            EngineLog.Late(logger, orchestrator, company);
        }

        return late;
    }
}
