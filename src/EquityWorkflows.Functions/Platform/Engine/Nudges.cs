using Grpc.Core;
using Microsoft.DurableTask;
using Microsoft.DurableTask.Client;
using Microsoft.Extensions.Logging;

namespace EquityWorkflows.Functions;

/// <summary>Starts and wakes orchestrations. A nudge carries nothing and may be lost: the sweep makes up for it.</summary>
internal sealed partial class Nudges(Settings settings, TimeProvider clock, ILogger<Nudges> logger)
{
    public const string EventName = "nudge";

    /// <summary>The orchestration that sends a company's mail. The ledger lists every other process, but not this one.</summary>
    public const string PostOrchestrator = "Post",
        PostProcess = "post";

    private const int LongestId = 100;

    public static string InstanceOf(string company, string process) =>
        $"{company}:{process}" is var id && id.Length <= LongestId && id.All(c => char.IsAsciiLetterOrDigit(c) || c is ':' or '.' or '-' or '_')
            ? id
            : $"{company}:{Json.Fingerprint(process)[..32]}";

    public static bool IsLive(OrchestrationMetadata? instance) => instance is { IsCompleted: false };

    public static Task<OrchestrationMetadata?> FindAsync(string company, string process, DurableTaskClient durable, CancellationToken cancel = default) =>
        durable.GetInstanceAsync(InstanceOf(company, process), getInputsAndOutputs: true, cancel);

    public DateTimeOffset DigestTime(DateOnly day) => ChinaTime.StartOf(day).AddHours(settings.DigestHour);

    /// <summary>Dates change at midnight in China; digests wait for their hour.</summary>
    public DateTimeOffset? WakeAt(LiveProcess process) =>
        process.WakeOn is not { } day ? null
        : process.Kind == ProcessKind.Reminders ? DigestTime(day)
        : ChinaTime.StartOf(day);

    /// <summary>Wakes each process that a write began, moved or ended. The write stands whatever happens here.</summary>
    public Task AfterAsync(Written written, DurableTaskClient durable, string? except = null)
    {
        var (company, today) = (written.After.Company.Id, ChinaTime.DateOf(clock.GetUtcNow()));
        var before = Processes.Of(written.Before.Company, today).Where(p => p.Id != except).ToDictionary(p => p.Id);
        var after = Processes.Of(written.After.Company, today).Where(p => p.Id != except).ToDictionary(p => p.Id);
        return Task.WhenAll([
            written.Posted ? PostAsync(company, durable) : Task.CompletedTask,
            .. after
                .Values.Where(p => before.GetValueOrDefault(p.Id) != p)
                .Select(p => QuietlyAsync(company, WakeAsync(company, p.Kind.ToString(), p.Id, durable, likelyLive: before.ContainsKey(p.Id)))),
            .. before.Keys.Except(after.Keys).Select(id => QuietlyAsync(company, TryRaiseAsync(company, id, durable))),
        ]);
    }

    public Task PostAsync(string company, DurableTaskClient durable) =>
        QuietlyAsync(company, WakeAsync(company, Nudges.PostOrchestrator, PostProcess, durable, likelyLive: true));

    /// <summary>Nudges the instance, or starts it if it is missing, finished or failed.</summary>
    public static async Task WakeAsync(string company, string orchestrator, string process, DurableTaskClient durable, bool likelyLive)
    {
        if (likelyLive && await TryRaiseAsync(company, process, durable))
        {
            return;
        }

        if (!await StartAsync(company, orchestrator, process, durable))
        {
            await TryRaiseAsync(company, process, durable);
        }
    }

    /// <summary>False if it is running already.</summary>
    public static async Task<bool> StartAsync(string company, string orchestrator, string process, DurableTaskClient durable)
    {
        try
        {
            await durable.ScheduleNewOrchestrationInstanceAsync(
                orchestrator,
                new ProcessRef(company, process),
                new StartOrchestrationOptions(InstanceOf(company, process))
            );
            return true;
        }
        catch (Exception e) when (e is DurableTask.Core.Exceptions.OrchestrationAlreadyExistsException or RpcException { StatusCode: StatusCode.AlreadyExists })
        {
            return false;
        }
    }

    private static async Task<bool> TryRaiseAsync(string company, string process, DurableTaskClient durable)
    {
        try
        {
            await durable.RaiseEventAsync(InstanceOf(company, process), Nudges.EventName, "");
            return true;
        }
        catch (RpcException)
        {
            return false;
        }
    }

    [LoggerMessage(LogLevel.Warning, "A nudge for {Company} was lost; the sweep will make up for it")]
    private static partial void LogLost(ILogger logger, Exception exception, string company);

    private async Task QuietlyAsync(string company, Task nudge)
    {
        try
        {
            await nudge;
        }
        catch (Exception e)
        {
            LogLost(logger, e, company);
        }
    }
}
