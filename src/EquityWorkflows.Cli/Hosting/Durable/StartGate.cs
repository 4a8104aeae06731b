using System.Collections.Concurrent;
using Azure.Core;
using Azure.Core.Pipeline;

namespace EquityWorkflows.Cli;

/// <summary>
/// Keeps fetched queue messages from the engine until the starts under way have finished. A start queues its message
/// before it writes its instance row, and an engine that sees the message first puts it back for two seconds.
/// </summary>
internal sealed class StartGate : HttpPipelinePolicy
{
    private readonly ConcurrentDictionary<Task, bool> underWay = new();

    public async Task RunAsync(Func<Task> start)
    {
        var finished = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        underWay[finished.Task] = true;
        try
        {
            await start();
        }
        finally
        {
            underWay.TryRemove(finished.Task, out _);
            finished.SetResult();
        }
    }

    public override void Process(HttpMessage message, ReadOnlyMemory<HttpPipelinePolicy> pipeline) => ProcessNext(message, pipeline);

    public override async ValueTask ProcessAsync(HttpMessage message, ReadOnlyMemory<HttpPipelinePolicy> pipeline)
    {
        await ProcessNextAsync(message, pipeline);
        if (QueueDrain.IsFetch(message.Request))
        {
            await Task.WhenAll(underWay.Keys);
        }
    }
}
