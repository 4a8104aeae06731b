using System.Collections.Concurrent;
using System.Diagnostics;
using System.Xml.Linq;
using Azure.Core;
using Azure.Core.Pipeline;

namespace EquityWorkflows.Cli;

/// <summary>
/// Lets the engine finish the queue messages that it holds before it stops. By itself it drops those that it has
/// fetched ahead, and they stay invisible to the next run until they time out.
/// </summary>
internal sealed class QueueDrain(TimeSpan visibility) : HttpPipelinePolicy
{
    private readonly ConcurrentDictionary<string, long> heldSince = new();
    private int fetching;
    private volatile bool draining;

    public static bool IsFetch(Request request) =>
        request.Method == RequestMethod.Get
        && request.Uri.Path.EndsWith("/messages", StringComparison.Ordinal)
        && !request.Uri.Query.Contains("peekonly", StringComparison.Ordinal);

    /// <summary>Stops all fetching, and returns when no message is held or <paramref name="limit"/> has passed.</summary>
    public async Task DrainAsync(TimeSpan limit)
    {
        draining = true;
        var waited = Stopwatch.StartNew();
        do
        {
            await Task.Delay(10);
        } while (waited.Elapsed < limit && (Volatile.Read(ref fetching) > 0 || heldSince.Values.Any(since => Stopwatch.GetElapsedTime(since) < visibility)));
    }

    public override void Process(HttpMessage message, ReadOnlyMemory<HttpPipelinePolicy> pipeline) => ProcessNext(message, pipeline);

    public override async ValueTask ProcessAsync(HttpMessage message, ReadOnlyMemory<HttpPipelinePolicy> pipeline)
    {
        var (method, address) = (message.Request.Method, message.Request.Uri);
        var last = address.Path[(address.Path.LastIndexOf('/') + 1)..];
        if (IsFetch(message.Request))
        {
            await FetchAsync(message, pipeline);
            return;
        }

        await ProcessNextAsync(message, pipeline);

        // An update to the full visibility renews a message; any other gives it back.
        if (
            heldSince.TryRemove(last, out _)
            && method == RequestMethod.Put
            && address.Query.Split('?', '&').Contains($"visibilitytimeout={(int)visibility.TotalSeconds}")
        )
        {
            heldSince[last] = Stopwatch.GetTimestamp();
        }
    }

    private async Task FetchAsync(HttpMessage message, ReadOnlyMemory<HttpPipelinePolicy> pipeline)
    {
        Interlocked.Increment(ref fetching);
        try
        {
            if (!draining)
            {
                await ProcessNextAsync(message, pipeline);
                foreach (var id in message.Response.Status == 200 ? XDocument.Load(message.Response.Content.ToStream()).Descendants("MessageId") : [])
                {
                    heldSince[id.Value] = Stopwatch.GetTimestamp();
                }

                return;
            }
        }
        finally
        {
            Interlocked.Decrement(ref fetching);
        }

        await Task.Delay(Timeout.Infinite, message.CancellationToken);
    }
}
