using System.Diagnostics;
using Azure.Data.Tables;
using Azure.Storage.Blobs;

namespace EquityWorkflows.Benchmarks;

/// <summary>One benchmark's storage, and its rows of the report.</summary>
internal sealed class Bench(Azurite azurite) : IDisposable
{
    private int installations;

    public StorageCalls Calls { get; } = new(azurite.Ports);

    public int Missed { get; private set; }

    public static double Median(IEnumerable<double> values) => values.Order().ToList() is var sorted ? sorted[sorted.Count / 2] : 0;

    public static async Task<double> MillisecondsAsync(Func<Task> work)
    {
        var started = Stopwatch.GetTimestamp();
        await work();
        return Stopwatch.GetElapsedTime(started).TotalMilliseconds;
    }

    public static string Time(double milliseconds) =>
        milliseconds >= 1000 ? $"{milliseconds / 1000:0.00} s"
        : milliseconds >= 10 ? $"{milliseconds:0} ms"
        : $"{milliseconds:0.0} ms";

    public static void Note(string work, string measured) => Console.WriteLine($"| {work} | {measured} | | | | |");

    public LocalAppOptions NewApp(TimeProvider clock) =>
        new()
        {
            Storage = azurite.ConnectionString,
            StoragePrefix = $"b{++installations}x",
            HubName = $"hub{installations}",
            Clock = clock,
            RunTimers = false,
        };

    public async Task<StorageAccount> NewAccountAsync()
    {
        var account = new StorageAccount(
            new TableServiceClient(azurite.ConnectionString),
            new BlobServiceClient(azurite.ConnectionString),
            $"b{++installations}x"
        );
        await account.CreateIfMissingAsync();
        return account;
    }

    /// <param name="most">The ratio that may not be passed; none where the row is only reported.</param>
    public void Ratio(string work, double measured, double baseline, double? most) =>
        Row(
            work,
            Time(measured),
            Time(baseline),
            $"{measured / baseline:0.0}×",
            most is null ? "" : $"at most {most}×",
            measured / baseline <= most || most is null
        );

    public void Row(string work, string measured, string baseline, string ratio, string target, bool met)
    {
        Missed += met ? 0 : 1;
        Console.WriteLine($"| {work} | {measured} | {baseline} | {ratio} | {target} | {(target.Length == 0 ? "" : met ? "met" : "MISSED")} |");
    }

    public void Dispose() => Calls.Dispose();
}
