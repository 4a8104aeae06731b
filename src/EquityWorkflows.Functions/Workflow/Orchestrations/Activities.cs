using Microsoft.DurableTask.Client;

namespace EquityWorkflows.Functions;

/// <summary>Each activity may run twice, or be cut off, without harm.</summary>
internal sealed class Activities(CompanyGateway companies, OutboxDispatcher dispatcher, WorkbookArchive archive, Nudges nudges, TimeProvider clock)
{
    /// <summary>Records all that has fallen due in the company, and says where one process stands. A timer that fired early just sleeps again.</summary>
    [Function(nameof(Advance))]
    public async Task<ProcessStatus> Advance([ActivityTrigger] ProcessRef process, [DurableClient] DurableTaskClient durable, CancellationToken cancel)
    {
        var digests = process.Process == Processes.Reminders && clock.GetUtcNow() >= nudges.DigestTime(companies.Today);
        var written = await companies.CatchUpAsync(process.Company, digests, cancel);

        // Sending at once spares a hop through the Post orchestration, which takes over whatever is left.
        var waiting = written.Posted && await dispatcher.DeliverFirstAsync(process.Company, cancel);
        var company = written.After.Company;

        // After a crash, Post waits for its lost activity to come round again. An approval's requests need not wait with it.
        if (company.Approvals.Values.Any(a => a.Status == ApprovalStatus.Open && Processes.IdOf(a) == process.Process))
        {
            waiting |= await dispatcher.DeliverUrgentAsync(process.Company, cancel);
        }

        await nudges.AfterAsync(written with { Posted = waiting }, durable, except: process.Process);
        if (Processes.AwaitingWorkbook(company).FirstOrDefault(a => Processes.IdOf(a) == process.Process) is { } approval)
        {
            company = await archive.KeepAsync(company, approval, cancel);
        }

        return Processes.Of(company, companies.Today).FirstOrDefault(p => p.Id == process.Process) is { } found
            ? StatusOf(found.Stage, nudges.WakeAt(found))
            : StatusOf(Stage.Finished, null);
    }

    [Function(nameof(Deliver))]
    public async Task<ProcessStatus> Deliver([ActivityTrigger] ProcessRef process, CancellationToken cancel) =>
        StatusOf(Stage.Live, await dispatcher.DeliverAsync(process.Company, cancel));

    // Durable timers keep real time, while the app's clock is a service that a local host may move.
    private ProcessStatus StatusOf(Stage stage, DateTimeOffset? due) => new(stage, DateTime.UtcNow + (due - clock.GetUtcNow()), due);
}
