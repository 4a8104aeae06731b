using Microsoft.DurableTask.Client;

namespace EquityWorkflows.Functions;

/// <summary>A process that the ledger says is under way, beside what the engine has for it.</summary>
/// <param name="DueAt">When the ledger says that it must next wake.</param>
/// <param name="IsLate">It should have woken over 15 minutes ago.</param>
internal sealed record WatchedProcess(LiveProcess Process, OrchestrationMetadata? Instance, DateTimeOffset? DueAt, bool IsLate)
{
    public bool IsRunning => Nudges.IsLive(Instance);

    public bool HasFailed => Instance?.RuntimeStatus == OrchestrationRuntimeStatus.Failed;

    public EngineStatus? Status => IsRunning ? EngineStatus.Of(Instance) : null;

    /// <summary>The engine has the stage and the time that the ledger gives. Times that have both passed are as good as the same.</summary>
    public bool IsInStep(DateTimeOffset now) =>
        Status is { WakeIsKnown: true } status && status.Stage == Process.Stage && (status.WakeAt == DueAt || (status.WakeAt <= now && DueAt <= now));
}

/// <summary>Compares the ledger with the engine, for the sweep and for a plan's page.</summary>
internal sealed class ProcessWatch(Nudges nudges)
{
    public static readonly TimeSpan LateAfter = TimeSpan.FromMinutes(15);

    public Task<WatchedProcess[]> OfAsync(CompanyRecord record, DateTimeOffset now, DurableTaskClient durable, CancellationToken cancel = default) =>
        Task.WhenAll(
            Processes
                .Of(record.Company, ChinaTime.DateOf(now))
                .Select(async process =>
                {
                    var due = nudges.WakeAt(process);
                    return new WatchedProcess(process, await Nudges.FindAsync(record.Company.Id, process.Id, durable, cancel), due, IsLate(record, due, now));
                })
        );

    public static Task WakeAsync(string company, WatchedProcess watched, DurableTaskClient durable) =>
        Nudges.WakeAsync(company, watched.Process.Kind.ToString(), watched.Process.Id, durable, watched.IsRunning);

    /// <summary>An entry at three in the afternoon can call for that morning's digest, which is then late only from a quarter past three.</summary>
    private static bool IsLate(CompanyRecord record, DateTimeOffset? due, DateTimeOffset now) =>
        due < now - LateAfter && record.Entries[^1].RecordedAt < now - LateAfter;
}
