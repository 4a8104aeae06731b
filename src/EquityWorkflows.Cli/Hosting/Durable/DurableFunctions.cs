using System.Text.Json;
using DurableTask.Core;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask;
using Microsoft.DurableTask.Converters;
using Microsoft.DurableTask.Worker;
using Microsoft.DurableTask.Worker.Shims;

namespace EquityWorkflows.Cli;

/// <summary>Presents orchestrator and activity functions to the Durable Task engine.</summary>
internal sealed partial class DurableFunctions(
    IEnumerable<FunctionMethod> functions,
    IServiceProvider services,
    ILoggerFactory logs,
    CancellationToken stopping
) : INameVersionObjectManager<TaskOrchestration>, INameVersionObjectManager<TaskActivity>
{
    private readonly Dictionary<string, FunctionMethod> byName = functions.ToDictionary(function => function.Name, StringComparer.OrdinalIgnoreCase);
    private readonly DurableTaskShimFactory shims = new(new DurableTaskWorkerOptions { DataConverter = Converter }, logs);
    private readonly Dictionary<string, object?> properties = new() { ["defaultVersion"] = HostJson.Shipped.DefaultVersion };

    /// <summary>As the Functions worker serializes: properties only, so a tuple arrives empty.</summary>
    public static DataConverter Converter { get; } = new JsonDataConverter(new JsonSerializerOptions { PropertyNameCaseInsensitive = true });

    public bool HasOrchestrator(string name) => byName.GetValueOrDefault(name)?.Trigger is OrchestrationTriggerAttribute;

    TaskOrchestration? INameVersionObjectManager<TaskOrchestration>.GetObject(string name, string? version) =>
        HasOrchestrator(name) ? shims.CreateOrchestration(name, new Orchestrator(byName[name], services), properties) : null;

    TaskActivity? INameVersionObjectManager<TaskActivity>.GetObject(string name, string? version) =>
        byName.GetValueOrDefault(name) is { Trigger: ActivityTriggerAttribute } function
            ? shims.CreateActivity(name, new Activity(function, services, logs.CreateLogger<DurableFunctions>(), stopping))
            : null;

    void INameVersionObjectManager<TaskOrchestration>.Add(ObjectCreator<TaskOrchestration> creator) => throw new NotSupportedException();

    void INameVersionObjectManager<TaskActivity>.Add(ObjectCreator<TaskActivity> creator) => throw new NotSupportedException();

    [LoggerMessage(LogLevel.Warning, "The activity {Function} of {Instance} failed")]
    private static partial void LogFailure(ILogger logger, Exception exception, string function, string instance);

    private sealed class Orchestrator(FunctionMethod function, IServiceProvider services) : ITaskOrchestrator
    {
        /// <summary>The input stays JSON until the function names a type for it.</summary>
        public Type InputType => typeof(JsonElement?);

        public Type OutputType => typeof(object);

        public Task<object?> RunAsync(TaskOrchestrationContext context, object? input) =>
            function.InvokeAsync(services, new FunctionOrchestrationContext(context, (JsonElement?)input), route: null, CancellationToken.None);
    }

    private sealed class Activity(FunctionMethod function, IServiceProvider services, ILogger logger, CancellationToken stopping) : ITaskActivity
    {
        public Type InputType => function.TriggerParameter.ParameterType;

        public Type OutputType => typeof(object);

        public async Task<object?> RunAsync(TaskActivityContext context, object? input)
        {
            try
            {
                await using var scope = services.CreateAsyncScope();
                return await function.InvokeAsync(scope.ServiceProvider, input, route: null, stopping);
            }
            catch (Exception e) when (stopping.IsCancellationRequested)
            {
                // Being cut off by a stop is no failure of the activity: it runs again after the next start.
                throw new DurableTask.Core.Exceptions.SessionAbortedException("The host is stopping.", e);
            }
            catch (Exception e)
            {
                LogFailure(logger, e, function.Name, context.InstanceId);
                throw;
            }
        }
    }
}
