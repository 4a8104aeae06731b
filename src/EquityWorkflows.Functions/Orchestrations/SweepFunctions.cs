using Microsoft.DurableTask.Client;
using Microsoft.Extensions.Logging;

namespace EquityWorkflows.Functions;

/// <summary>The safety net: it starts from the ledger any orchestration that is lost, and wakes any that overslept. It looks only at companies that are due.</summary>
internal sealed partial class SweepFunctions(
    Ledger ledger,
    Outbox outbox,
    DueIndex due,
    PeopleDirectory directory,
    Nudges nudges,
    TimeProvider clock,
    ILogger<SweepFunctions> logger
)
{
    private static readonly ProcessRef Marker = new("_hub", "marker");
    private static readonly TimeSpan StuckAfter = TimeSpan.FromMinutes(15);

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
            stuck = 0,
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
        LogFinished(logger, companies.Count, failed, backlog);
    }

    [LoggerMessage(LogLevel.Information, "Sweep finished: {Companies} due, {Failed} failed, {MailBacklog} waiting mail")]
    private static partial void LogFinished(ILogger logger, int companies, int failed, int mailBacklog);

    [LoggerMessage(LogLevel.Error, "The sweep could not tend {Company}")]
    private static partial void LogFailure(ILogger logger, Exception exception, string company);

    private async Task<(int Stuck, int Waiting)> TendAsync(DueCompany marked, DateTimeOffset now, DurableTaskClient durable, CancellationToken cancel)
    {
        var company = marked.Company;
        var processes = Processes.Of((await ledger.ReadAsync(company, cancel)).Company, ChinaTime.DateOf(now));
        await Task.WhenAll(
            processes.Select(async process =>
            {
                var instance = await durable.GetInstanceAsync(Nudges.InstanceOf(company, process.Id), getInputsAndOutputs: true, cancel);
                if (!Nudges.IsLive(instance) || nudges.WakeAt(process) <= now || instance!.ReadCustomStatusAs<string>() != process.Stage.ToString())
                {
                    await Nudges.WakeAsync(company, process.Kind.ToString(), process.Id, durable, Nudges.IsLive(instance));
                }
            })
        );

        var waiting = await outbox.CountWaitingAsync(company, cancel);
        if (waiting > 0)
        {
            await Nudges.WakeAsync(company, nameof(Orchestrators.Post), Nudges.PostProcess, durable, likelyLive: true);
        }

        // Whatever was only woken is looked at again by the next sweep.
        var next = waiting > 0 ? now : processes.Min(nudges.WakeAt);
        var mark = next is { } at ? await due.MarkAsync(company, at > now ? at : now.AddMinutes(2), cancel) : null;
        await due.ClearAsync(marked.Marks.Where(m => m != mark), cancel);
        return (processes.Count(p => p.Stage is not (Stage.Reminding or Stage.KeepingWorkbook) && nudges.WakeAt(p) < now - StuckAfter), waiting);
    }
}
