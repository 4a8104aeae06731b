using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using DurableTask.Core;

namespace EquityWorkflows.Cli;

/// <summary>
/// After a failure the engine takes one work item every ten seconds until five have succeeded, and has no setting for it. Those
/// five outlast <see cref="TaskHub.Visibility"/>, so the messages that wait would lapse meanwhile. This makes it one every second.
/// </summary>
[SuppressMessage("Performance", "CA1852", Justification = "DispatchProxy derives from it at run time.")]
internal class ShortBackOff : DispatchProxy
{
    private const int Seconds = 1;

    private IOrchestrationService? inner;

    public static IOrchestrationService Around(IOrchestrationService service)
    {
        var proxy = Create<IOrchestrationService, ShortBackOff>();
        ((ShortBackOff)proxy).inner = service;
        return proxy;
    }

    protected override object? Invoke(MethodInfo? targetMethod, object?[]? args) =>
        targetMethod!.Name is nameof(inner.GetDelayInSecondsAfterOnFetchException) or nameof(inner.GetDelayInSecondsAfterOnProcessException)
            ? Seconds
            : targetMethod.Invoke(inner, BindingFlags.DoNotWrapExceptions, binder: null, args, culture: null);
}
