using Microsoft.DurableTask;
using Microsoft.DurableTask.Client;

namespace EquityWorkflows.Functions;

/// <summary>Proves that the engine still fires timers and runs activities, on days when no plan needs either. Each sweep starts one.</summary>
internal sealed class Heartbeat(TimeProvider clock)
{
    public static readonly ProcessRef Process = new("_hub", "heartbeat");

    private static readonly TimeSpan Sleep = TimeSpan.FromSeconds(3);

    public static Task StartAsync(DurableTaskClient durable) => Nudges.StartAsync(Process.Company, nameof(Beat), Process.Process, durable);

    public static Task<OrchestrationMetadata?> FindAsync(DurableTaskClient durable, CancellationToken cancel = default) =>
        Nudges.FindAsync(Process.Company, Process.Process, durable, cancel);

    /// <summary>Null unless it has run to its end.</summary>
    public static DateTimeOffset? FiredAt(OrchestrationMetadata? beat) =>
        beat is { RuntimeStatus: OrchestrationRuntimeStatus.Completed } ? beat.ReadOutputAs<DateTimeOffset>() : null;

    [Function(nameof(Beat))]
    public static async Task<DateTimeOffset> Beat([OrchestrationTrigger] TaskOrchestrationContext context)
    {
        await context.CreateTimer(Sleep, CancellationToken.None);
        return await context.CallActivityAsync<DateTimeOffset>(nameof(TellTime), Process);
    }

    [Function(nameof(TellTime))]
    public DateTimeOffset TellTime([ActivityTrigger] ProcessRef process) => clock.GetUtcNow();
}
