using Azure.Core;
using Azure.Storage.Queues;
using DurableTask.AzureStorage;
using DurableTask.Core;

namespace EquityWorkflows.Cli;

/// <summary>The Durable Task engine on Azure Storage, tuned for one machine.</summary>
internal sealed class TaskHub(string connectionString, string name)
{
    /// <summary>How long the work of a killed host stays hidden. Work in hand is renewed every five seconds.</summary>
    public static readonly TimeSpan Visibility = TimeSpan.FromSeconds(15);

    private static readonly TimeSpan LongestDrain = TimeSpan.FromSeconds(10),
        LongestStop = TimeSpan.FromSeconds(5);

    private Run? run;

    public AzureStorageOrchestrationService Service => (run ?? throw new InvalidOperationException("The task hub has not started.")).Service;

    public StartGate Starts { get; } = new();

    public bool HasOrchestrator(string function) => run?.Functions.HasOrchestrator(function) == true;

    public async Task StartAsync(IReadOnlyList<FunctionMethod> methods, IServiceProvider services)
    {
        var logs = services.GetRequiredService<ILoggerFactory>();
        var drain = new QueueDrain(Visibility);
        var queues = new QueueClientOptions();
        queues.AddPolicy(new LostMessagePolicy(), HttpPipelinePosition.PerCall);
        queues.AddPolicy(drain, HttpPipelinePosition.PerCall);
        queues.AddPolicy(Starts, HttpPipelinePosition.PerCall);
        var service = new AzureStorageOrchestrationService(
            new()
            {
                TaskHubName = name,
                StorageAccountClientProvider = new(
                    StorageServiceClientProvider.ForBlob(connectionString),
                    StorageServiceClientProvider.ForQueue(connectionString, queues),
                    StorageServiceClientProvider.ForTable(connectionString)
                ),
                LoggerFactory = logs,
                WorkerId = $"{Environment.MachineName}-{Guid.NewGuid():N}",
                ThrowExceptionOnInvalidDedupeStatus = true,

                // A message from this process wakes the poller at once, so the interval delays only timers and other hosts' messages.
                PartitionCount = 1,
                MaxQueuePollingInterval = TimeSpan.FromSeconds(1),

                // Every episode replays from its history, as in Azure. A kept session would hide code that cannot replay.
                ExtendedSessionsEnabled = false,
                UseAppLease = false,
                UseTablePartitionManagement = true,
                PartitionTableOperationTimeout = TimeSpan.FromSeconds(8),
                LeaseInterval = TimeSpan.FromSeconds(10),
                LeaseAcquireInterval = TimeSpan.FromSeconds(2),
                ControlQueueVisibilityTimeout = Visibility,
                WorkItemQueueVisibilityTimeout = Visibility,
                ControlQueueBufferThreshold = 64,
                MaxConcurrentTaskOrchestrationWorkItems = 16,
                MaxConcurrentTaskActivityWorkItems = 16,
            }
        );
        await service.CreateIfNotExistsAsync();

        var stopping = new CancellationTokenSource();
        var functions = new DurableFunctions(methods, services, logs, stopping.Token);
        var worker = new TaskHubWorker(ShortBackOff.Around(service), functions, functions, logs)
        {
            ErrorPropagationMode = ErrorPropagationMode.UseFailureDetails,
        };
        run = new(service, worker, functions, drain, stopping);
        await worker.StartAsync();
    }

    public async Task StopAsync()
    {
        if (run is not { Stopping.IsCancellationRequested: false })
        {
            return;
        }

        await run.Drain.DrainAsync(LongestDrain);
        await run.Stopping.CancelAsync();

        // Giving up the lease needs the storage. If that is gone, the lease runs out by itself.
        await Task.WhenAny(run.Worker.StopAsync(isForced: true), Task.Delay(LongestStop));
    }

    private sealed record Run(
        AzureStorageOrchestrationService Service,
        TaskHubWorker Worker,
        DurableFunctions Functions,
        QueueDrain Drain,
        CancellationTokenSource Stopping
    );
}
