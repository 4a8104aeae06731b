using DurableTask.Core;
using DurableTask.Core.History;
using Grpc.Core;
using Microsoft.DurableTask;
using Microsoft.DurableTask.Client;
using PurgeResult = Microsoft.DurableTask.Client.PurgeResult;

namespace EquityWorkflows.Cli;

/// <summary>The members of the client that the app uses. They fail as they do under the Functions host, where the bare engine would stay silent.</summary>
internal sealed class LocalDurableClient(TaskHub hub) : DurableTaskClient("local")
{
    private static readonly OrchestrationStatus[] Live =
    [
        OrchestrationStatus.Pending,
        OrchestrationStatus.Running,
        OrchestrationStatus.ContinuedAsNew,
        OrchestrationStatus.Suspended,
    ];

    public override async Task<string> ScheduleNewOrchestrationInstanceAsync(
        TaskName orchestratorName,
        object? input = null,
        StartOrchestrationOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        var id = options?.InstanceId ?? Guid.NewGuid().ToString("N");
        if (!hub.HasOrchestrator(orchestratorName.Name))
        {
            throw new RpcException(new(StatusCode.InvalidArgument, $"There is no orchestrator function named {orchestratorName.Name}."));
        }

        if (id.Length is 0 or > 100 || id[0] == '@' || id.Any(c => c is < ' ' or > '~' or '/' or '\\' or '#' or '?'))
        {
            throw new RpcException(new(StatusCode.InvalidArgument, $"{id} cannot be the id of an orchestration."));
        }

        var instance = new OrchestrationInstance { InstanceId = id, ExecutionId = Guid.NewGuid().ToString("N") };
        var started = new ExecutionStartedEvent(-1, DurableFunctions.Converter.Serialize(input))
        {
            Name = orchestratorName.Name,
            Version = options?.Version?.Version ?? HostJson.Shipped.DefaultVersion,
            OrchestrationInstance = instance,
            ScheduledStartTime = options?.StartAt?.UtcDateTime,
        };
        await hub.Starts.RunAsync(() => hub.Service.CreateTaskOrchestrationAsync(new TaskMessage { OrchestrationInstance = instance, Event = started }, Live));
        return id;
    }

    public override async Task RaiseEventAsync(string instanceId, string eventName, object? eventPayload = null, CancellationToken cancellation = default)
    {
        await RequireLiveAsync(instanceId);
        var raised = new EventRaisedEvent(-1, DurableFunctions.Converter.Serialize(eventPayload)) { Name = eventName };
        await hub.Service.SendTaskOrchestrationMessageAsync(
            new()
            {
                OrchestrationInstance = new() { InstanceId = instanceId },
                Event = raised,
            }
        );
    }

    public override async Task TerminateInstanceAsync(string instanceId, TerminateInstanceOptions? options = null, CancellationToken cancellation = default)
    {
        await RequireLiveAsync(instanceId);
        await hub.Service.ForceTerminateTaskOrchestrationAsync(instanceId, DurableFunctions.Converter.Serialize(options?.Output));
    }

    public override async Task<PurgeResult> PurgeInstanceAsync(
        string instanceId,
        PurgeInstanceOptions? options = null,
        CancellationToken cancellation = default
    ) => new((await hub.Service.PurgeInstanceHistoryAsync(instanceId)).InstancesDeleted);

    public override async Task<OrchestrationMetadata?> GetInstancesAsync(
        string instanceId,
        bool getInputsAndOutputs = false,
        CancellationToken cancellation = default
    ) =>
        await StateAsync(instanceId, getInputsAndOutputs) is not { } state
            ? null
            : new(state.Name, instanceId)
            {
                RuntimeStatus = Enum.Parse<OrchestrationRuntimeStatus>(state.OrchestrationStatus.ToString()),
                CreatedAt = DateTime.SpecifyKind(state.CreatedTime, DateTimeKind.Utc),
                LastUpdatedAt = DateTime.SpecifyKind(state.LastUpdatedTime, DateTimeKind.Utc),
                DataConverter = getInputsAndOutputs ? DurableFunctions.Converter : null,
                SerializedInput = getInputsAndOutputs ? state.Input : null,
                SerializedOutput = getInputsAndOutputs ? state.Output : null,
                SerializedCustomStatus = getInputsAndOutputs ? state.Status : null,
                FailureDetails =
                    state.OrchestrationStatus == OrchestrationStatus.Failed
                        ? new(
                            state.FailureDetails?.ErrorType ?? "",
                            state.FailureDetails?.ErrorMessage ?? state.Output ?? "",
                            state.FailureDetails?.StackTrace,
                            null,
                            null
                        )
                        : null,
            };

    public override Task<OrchestrationMetadata> WaitForInstanceStartAsync(
        string instanceId,
        bool getInputsAndOutputs = false,
        CancellationToken cancellation = default
    ) => WaitAsync(instanceId, getInputsAndOutputs, instance => instance.RuntimeStatus != OrchestrationRuntimeStatus.Pending, cancellation);

    public override Task<OrchestrationMetadata> WaitForInstanceCompletionAsync(
        string instanceId,
        bool getInputsAndOutputs = false,
        CancellationToken cancellation = default
    ) => WaitAsync(instanceId, getInputsAndOutputs, instance => instance.IsCompleted, cancellation);

    public override Task SuspendInstanceAsync(string instanceId, string? reason = null, CancellationToken cancellation = default) =>
        throw new NotSupportedException();

    public override Task ResumeInstanceAsync(string instanceId, string? reason = null, CancellationToken cancellation = default) =>
        throw new NotSupportedException();

    public override AsyncPageable<OrchestrationMetadata> GetAllInstancesAsync(OrchestrationQuery? filter = null) => throw new NotSupportedException();

    public override ValueTask DisposeAsync() => ValueTask.CompletedTask;

    private async Task<OrchestrationState?> StateAsync(string id, bool withInput) =>
        (await hub.Service.GetOrchestrationStateAsync(id, allExecutions: false, fetchInput: withInput)).FirstOrDefault();

    private async Task RequireLiveAsync(string id)
    {
        var state = await StateAsync(id, withInput: false) ?? throw new RpcException(new(StatusCode.NotFound, $"There is no orchestration {id}."));
        if (!Live.Contains(state.OrchestrationStatus))
        {
            throw new RpcException(new(StatusCode.FailedPrecondition, $"The orchestration {id} has finished."));
        }
    }

    private async Task<OrchestrationMetadata> WaitAsync(string id, bool withData, Func<OrchestrationMetadata, bool> reached, CancellationToken cancel)
    {
        for (var pause = 10; ; pause = Math.Min(pause * 2, 200))
        {
            if (await GetInstancesAsync(id, withData, cancel) is { } instance && reached(instance))
            {
                return instance;
            }

            await Task.Delay(pause, cancel);
        }
    }
}
