using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;

namespace EquityWorkflows.App.Tests;

/// <summary>Stands between an app and its Azurite, so that a test can stop all traffic for a while.</summary>
internal sealed class StorageRelay : IDisposable
{
    private readonly CancellationTokenSource closing = new();
    private volatile Task open = Task.CompletedTask;

    public StorageRelay(string connectionString) =>
        ConnectionString = Regex.Replace(connectionString, @"(?<=127\.0\.0\.1:)\d+", port =>
        {
            var listener = new TcpListener(IPAddress.Loopback, 0);
            listener.Start();
            _ = AcceptAsync(listener, int.Parse(port.Value, System.Globalization.CultureInfo.InvariantCulture), closing.Token);
            return $"{((IPEndPoint)listener.LocalEndpoint).Port}";
        });

    public string ConnectionString { get; }

    /// <summary>Holds every byte back, in both directions, and then delivers it.</summary>
    public Task StandStillAsync(TimeSpan time) => open = Task.Delay(time);

    public void Dispose()
    {
        closing.Cancel();
        closing.Dispose();
    }

    private async Task AcceptAsync(TcpListener listener, int port, CancellationToken cancel)
    {
        using (listener)
        {
            while (true)
            {
                _ = JoinAsync(await listener.AcceptTcpClientAsync(cancel), port, cancel);
            }
        }
    }

    private async Task JoinAsync(TcpClient accepted, int port, CancellationToken cancel)
    {
        using TcpClient app = accepted,
            storage = new();
        app.NoDelay = storage.NoDelay = true;
        await storage.ConnectAsync(IPAddress.Loopback, port, cancel);
        await Task.WhenAny(CopyAsync(app.GetStream(), storage.GetStream(), cancel), CopyAsync(storage.GetStream(), app.GetStream(), cancel));
    }

    private async Task CopyAsync(Stream from, Stream to, CancellationToken cancel)
    {
        var buffer = new byte[16 * 1024];
        while (await from.ReadAsync(buffer, cancel) is > 0 and var count)
        {
            await open;
            await to.WriteAsync(buffer.AsMemory(0, count), cancel);
        }
    }
}
