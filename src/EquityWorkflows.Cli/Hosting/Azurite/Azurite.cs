using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace EquityWorkflows.Cli;

/// <summary>Microsoft's storage emulator as a child process on loopback. It saves every five seconds and when it stops.</summary>
internal sealed partial class Azurite : IAsyncDisposable
{
    /// <summary>Azurite's one account, whose key is published in its documentation.</summary>
    private const string Account = "devstoreaccount1",
        Key = "Eby8vdM02xNOcqFlqUwJPLlmEtlCDXJ1OUzFT50uSRZ6IFsuFq2UVErCz4I6tq/K1SZFPTOtr/KBHBeksoGMGw==";

    private static readonly string[] Services = ["Blob", "Queue", "Table"];
    private static readonly TimeSpan LongestStop = TimeSpan.FromSeconds(35);

    private readonly Process node;
    private bool disposed;

    private Azurite(Process node, IReadOnlyList<int> ports) => (this.node, Ports) = (node, ports);

    /// <summary>Blob, queue and table.</summary>
    public IReadOnlyList<int> Ports { get; }

    public int ProcessId => node.Id;

    public string ConnectionString =>
        $"DefaultEndpointsProtocol=http;AccountName={Account};AccountKey={Key};"
        + string.Concat(Services.Zip(Ports, (service, port) => $"{service}Endpoint=http://127.0.0.1:{port}/{Account};"));

    /// <param name="folder">Where the data is kept; null keeps it in memory.</param>
    /// <param name="ports">The <see cref="Ports"/> of an earlier run, to come back at its address; null takes free ones.</param>
    public static async Task<Azurite> StartAsync(
        string? folder,
        TextWriter? progress = null,
        IReadOnlyList<int>? ports = null,
        CancellationToken cancel = default
    )
    {
        Loopback.BypassProxy();
        var script = await AzuritePackage.EnsureAsync(AzuritePackage.DefaultFolder, progress, cancel);
        var owner = folder is null ? null : Path.Combine(Directory.CreateDirectory(folder).FullName, "process");
        await WaitForEarlierRunAsync(owner, cancel);
        var node = Launch(script, folder, ports ?? [0, 0, 0]);
        try
        {
            if (owner is not null)
            {
                await File.WriteAllTextAsync(owner, $"{node.Id} {node.StartTime.ToUniversalTime().Ticks}", cancel);
            }

            return new(node, await ReadPortsAsync(node, cancel));
        }
        catch
        {
            await StopAsync(node);
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        if (!disposed)
        {
            disposed = true;
            await StopAsync(node);
        }
    }

    private static Process Launch(string script, string? folder, IReadOnlyList<int> ports)
    {
        using var launcher = new StreamReader(typeof(Azurite).Assembly.GetManifestResourceStream("launcher.js")!);
        string[] storage = folder is null ? ["--inMemoryPersistence"] : ["--location", Path.GetFullPath(folder)];
        var listeners = Services
            .Select(service => "--" + service.ToLowerInvariant())
            .Zip(ports)
            .SelectMany(listener =>
                new[]
                {
                    listener.First + "Host",
                    "127.0.0.1",
                    listener.First + "Port",
                    listener.Second.ToString(CultureInfo.InvariantCulture),
                    // Longer than .NET keeps an idle connection, so that Azurite never closes one just as it is reused.
                    listener.First + "KeepAliveTimeout",
                    "600",
                }
            );
        var start = new ProcessStartInfo(
            "node",
            ["-e", launcher.ReadToEnd(), "--", "--silent", "--skipApiVersionCheck", "--disableTelemetry", .. storage, .. listeners]
        )
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = AzuritePackage.DefaultFolder,
            Environment = { ["EQUITY_AZURITE_SCRIPT"] = script },
        };
        start.Environment.Remove("AZURITE_ACCOUNTS");
        start.Environment.Remove("AZURITE_DB");
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            throw AzuritePackage.NodeMissing("node");
        }
    }

    private static async Task<IReadOnlyList<int>> ReadPortsAsync(Process node, CancellationToken cancel)
    {
        var ports = new List<int>();
        var ready = new TaskCompletionSource<bool>(TaskCreationOptions.RunContinuationsAsynchronously);
        var errors = node.StandardError.ReadToEndAsync(CancellationToken.None);
        node.OutputDataReceived += (_, line) =>
        {
            if (line.Data is not null && Listening().Match(line.Data) is { Success: true } match)
            {
                ports.Add(int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture));
            }

            if (line.Data is null || ports.Count == Services.Length)
            {
                ready.TrySetResult(ports.Count == Services.Length);
            }
        };
        node.BeginOutputReadLine();
        if (await ready.Task.WaitAsync(cancel))
        {
            return ports;
        }

        var said = (await errors).Trim();
        throw said.Contains("EADDRINUSE", StringComparison.Ordinal)
            ? new RefusedException(
                "port-taken",
                $"Azurite 的端口已被占用，请停止占用它的程序。\n{said}",
                $"A port of Azurite is taken. Stop the program that uses it.\n{said}"
            )
            : new RefusedException(
                "azurite-failed",
                $"Azurite 未能启动。请确认 Node.js 为 20 或更高版本，且数据目录可写。\n{said}",
                $"Azurite did not start. Check that Node.js is version 20 or later and that the data folder can be written.\n{said}"
            );
    }

    /// <summary>The Azurite of a killed run lives on for a moment to save. Reading its folder before then would lose what it saves.</summary>
    private static async Task WaitForEarlierRunAsync(string? owner, CancellationToken cancel)
    {
        if (
            !File.Exists(owner)
            || (await File.ReadAllTextAsync(owner, cancel)).Split(' ') is not [var first, var second]
            || !int.TryParse(first, CultureInfo.InvariantCulture, out var id)
            || !long.TryParse(second, CultureInfo.InvariantCulture, out var started)
        )
        {
            return;
        }

        for (var waited = Stopwatch.StartNew(); IsRunning(id, started); await Task.Delay(50, cancel))
        {
            if (waited.Elapsed > LongestStop)
            {
                throw new RefusedException(
                    "data-in-use",
                    $"另一个 Azurite（进程 {id}）仍在使用该数据目录，请先停止它。",
                    $"Another Azurite (process {id}) still uses this data folder. Stop it first."
                );
            }
        }
    }

    private static bool IsRunning(int id, long started)
    {
        try
        {
            // Ids are reused, hence the start time. A process that has exited but was never reaped holds no memory.
            using var process = Process.GetProcessById(id);
            return Math.Abs(process.StartTime.ToUniversalTime().Ticks - started) < 2 * TimeSpan.TicksPerSecond && process.WorkingSet64 > 0;
        }
        catch (Exception e) when (e is ArgumentException or InvalidOperationException or Win32Exception)
        {
            return false;
        }
    }

    private static async Task StopAsync(Process node)
    {
        using (node)
        {
            node.StandardInput.BaseStream.Close();
            try
            {
                await node.WaitForExitAsync().WaitAsync(LongestStop);
            }
            catch (TimeoutException)
            {
                node.Kill();
            }
        }
    }

    [GeneratedRegex(@"successfully listening at http://127\.0\.0\.1:(\d+)")]
    private static partial Regex Listening();
}
