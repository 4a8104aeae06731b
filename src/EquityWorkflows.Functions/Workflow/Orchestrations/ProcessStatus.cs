using System.Globalization;
using Microsoft.DurableTask.Client;

namespace EquityWorkflows.Functions;

/// <summary>Where a process stands, as an activity tells its orchestration.</summary>
/// <param name="WakeAt">In UTC, on the real clock; null to sleep until nudged.</param>
/// <param name="DueAt">The same instant on the app's clock, which a local host may move.</param>
internal sealed record ProcessStatus(Stage Stage, DateTime? WakeAt, DateTimeOffset? DueAt = null);

/// <summary>What an orchestration last told the engine of itself, in its custom status: <c>Locked 2023-06-05T16:00:00Z</c>.</summary>
/// <param name="WakeAt">Null where it sleeps until it is nudged.</param>
/// <param name="WakeIsKnown">Release 1.0.0 gave the stage alone, and an instance keeps that until it next wakes.</param>
internal sealed record EngineStatus(Stage Stage, DateTimeOffset? WakeAt, bool WakeIsKnown)
{
    private const string Format = "yyyy-MM-dd'T'HH:mm:ss'Z'",
        Never = "-";

    public static string Write(ProcessStatus status) =>
        $"{status.Stage} {(status.DueAt?.UtcDateTime ?? status.WakeAt)?.ToString(Format, CultureInfo.InvariantCulture) ?? Never}";

    /// <summary>Null until it has first looked at the ledger.</summary>
    public static EngineStatus? Of(OrchestrationMetadata? instance) =>
        instance?.ReadCustomStatusAs<string>()?.Split(' ') switch
        {
            [var stage] => new(Enum.Parse<Stage>(stage), null, WakeIsKnown: false),
            [var stage, Never] => new(Enum.Parse<Stage>(stage), null, WakeIsKnown: true),
            [var stage, var at] => new(Enum.Parse<Stage>(stage), DateTimeOffset.Parse(at, CultureInfo.InvariantCulture), WakeIsKnown: true),
            _ => null,
        };
}
