using Microsoft.DurableTask;

namespace EquityWorkflows.Functions;

/// <summary>The loop that every orchestrator shares: look at the ledger, sleep, look again.</summary>
internal sealed class Lifecycle(TaskOrchestrationContext context, string look = nameof(Activities.Advance))
{
    // The history is started afresh after this many turns or days. A long timer adds rows every three days.
    private const int MostTurns = 12;
    private static readonly TimeSpan LongestRun = TimeSpan.FromDays(60);

    // When the retries run out the instance fails, which raises an alert, and the sweep starts it again.
    private static readonly TaskOptions Retries = TaskOptions.FromRetryPolicy(new(8, TimeSpan.FromSeconds(2), 2));

    private readonly ProcessRef process = context.GetInput<ProcessRef>()!;
    private readonly DateTime renewAt = context.CurrentUtcDateTime + LongestRun;
    private Task? nudged;
    private ProcessStatus? status;
    private int turns;
    private bool renewed;

    /// <summary>Returns once the process is past <paramref name="stage"/>. A reversal may send it back a stage, which only prolongs the wait.</summary>
    public async Task WhileAsync(Stage stage)
    {
        status ??= await LookAsync();
        while (!renewed && status.Stage <= stage)
        {
            await SleepAsync(status.WakeAt);
            renewed = ++turns >= MostTurns || context.CurrentUtcDateTime >= renewAt;
            if (renewed)
            {
                // The next run begins by looking, so a nudge lost here costs nothing.
                context.ContinueAsNew(process, preserveUnprocessedEvents: false);
            }
            else
            {
                status = await LookAsync();
            }
        }
    }

    private async Task<ProcessStatus> LookAsync()
    {
        ProcessStatus found;
        do
        {
            // One waiter lives across turns: a cancelled one can swallow an event. Nudges that have piled up need only one look.
            while (nudged?.IsCompleted != false)
            {
                nudged = context.WaitForExternalEvent<string?>(Nudges.EventName);
            }

            found = await CallAsync();
        } while (found.Stage == Stage.Finished && nudged.IsCompleted);

        context.SetCustomStatus(EngineStatus.Write(found));
        return found;
    }

    private async Task<ProcessStatus> CallAsync()
    {
        try
        {
            return await context.CallActivityAsync<ProcessStatus>(look, process, Retries);
        }
        catch (TaskFailedException)
        {
            EngineLog.Failed(context.CreateReplaySafeLogger<Lifecycle>(), context.Name, process.Company);
            throw;
        }
    }

    private async Task SleepAsync(DateTime? wakeAt)
    {
        if (nudged!.IsCompleted || wakeAt <= context.CurrentUtcDateTime)
        {
            return;
        }

        using var woken = new CancellationTokenSource();
        await (wakeAt is { } at ? Task.WhenAny(nudged, context.CreateTimer(at < renewAt ? at : renewAt, woken.Token)) : nudged);
        woken.Cancel();
    }
}
