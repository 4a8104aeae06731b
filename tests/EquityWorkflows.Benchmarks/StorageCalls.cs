using System.Collections.Concurrent;
using System.Diagnostics.Metrics;

namespace EquityWorkflows.Benchmarks;

/// <summary>Counts every HTTP request that this process makes to Azurite, the Durable Task engine's included.</summary>
internal sealed class StorageCalls : IDisposable
{
    private static readonly string[] Services = ["blob", "queue", "table"];

    private readonly MeterListener listener = new();
    private readonly ConcurrentDictionary<string, int> counts = new();

    public StorageCalls(IReadOnlyList<int> ports)
    {
        listener.InstrumentPublished = (instrument, _) =>
        {
            if (instrument.Name == "http.client.request.duration")
            {
                listener.EnableMeasurementEvents(instrument);
            }
        };
        listener.SetMeasurementEventCallback<double>(
            (_, _, tags, _) =>
            {
                if (ports.ToList().IndexOf(tags.ToArray().FirstOrDefault(t => t.Key == "server.port").Value as int? ?? 0) is >= 0 and var service)
                {
                    counts.AddOrUpdate(Services[service], 1, (_, count) => count + 1);
                }
            }
        );
        listener.Start();
    }

    /// <summary>By service.</summary>
    public async Task<Dictionary<string, int>> DuringAsync(Func<Task> work)
    {
        counts.Clear();
        await work();
        return Services.ToDictionary(service => service, counts.GetValueOrDefault);
    }

    public void Dispose() => listener.Dispose();
}
