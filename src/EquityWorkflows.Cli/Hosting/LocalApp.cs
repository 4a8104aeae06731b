using System.Net.Sockets;
using DurableTask.Core.History;
using EquityWorkflows.Functions;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask.Client;

namespace EquityWorkflows.Cli;

/// <summary>The app's own function methods, on Kestrel and the Durable Task engine instead of the Functions host.</summary>
internal sealed class LocalApp : IAsyncDisposable
{
    public const string DefaultAdministrator = "admin@example.com";

    private readonly CancellationTokenSource stopping = new();
    private readonly IHost worker;
    private readonly WebApplication web;
    private readonly TaskHub hub;
    private readonly TimerTriggers timers;
    private readonly Inbox? inbox;
    private readonly bool ownsInbox;
    private Task schedules = Task.CompletedTask;

    private LocalApp(LocalAppOptions options, Socket socket, Inbox? inbox)
    {
        (this.inbox, ownsInbox) = (inbox, options.Inbox is null);
        BaseUrl = Loopback.AddressOf(socket);
        Functions = FunctionMethod.FindIn(options.FunctionTypes);
        hub = new(options.Storage ?? "", options.HubName);
        Durable = new LocalDurableClient(hub);

        var settings = new ConfigurationBuilder()
            .AddInMemoryCollection(
                new Dictionary<string, string?>
                {
                    [StorageConnection.Setting] = options.Storage,
                    ["Equity:BaseUrl"] = BaseUrl.AbsoluteUri,
                    ["Equity:Administrator"] = DefaultAdministrator,
                    ["Equity:StoragePrefix"] = options.StoragePrefix,
                }
            )
            .AddInMemoryCollection(inbox?.Settings)
            .AddInMemoryCollection(options.Configuration)
            .Build();
        worker = LocalWorker.Build(settings.AsEnumerable(), options.Environment, services =>
        {
            // Keyed, because the Functions host offers the client as a parameter only, never to a constructor.
            services.AddKeyedSingleton<DurableTaskClient>(typeof(DurableClientAttribute), Durable).AddSingleton(options.Clock);
            options.ConfigureServices?.Invoke(services);
        });

        web = LocalWebServer.Build(socket, Services);
        web.MapFunctions(Functions);
        if (inbox is not null)
        {
            web.MapInbox(inbox);
        }

        options.MapRoutes?.Invoke(web);
        timers = new(Functions, Services, Services.GetRequiredService<ILogger<TimerTriggers>>());
    }

    public Uri BaseUrl { get; }

    public IServiceProvider Services => worker.Services;

    public DurableTaskClient Durable { get; }

    public IReadOnlyList<FunctionMethod> Functions { get; }

    public IEnumerable<Endpoint> Endpoints => web.Services.GetRequiredService<EndpointDataSource>().Endpoints;

    public bool HasInbox => inbox is not null;

    public Inbox Inbox => inbox ?? throw new InvalidOperationException("Mail goes to a real service, so there is no inbox.");

    public static async Task<LocalApp> StartAsync(LocalAppOptions options)
    {
        Loopback.BypassProxy();
        var socket = Loopback.Listen(options.Port);
        var (inbox, app) = (options.Inbox, default(LocalApp));
        try
        {
            inbox ??= options.HasMailSettings ? null : await Inbox.StartAsync();
            app = new(options, socket, inbox);
            await app.StartAsync(options.RunTimers);
            return app;
        }
        catch
        {
            await (app?.DisposeAsync() ?? (options.Inbox is null ? inbox?.DisposeAsync() : null) ?? ValueTask.CompletedTask);
            socket.Dispose();
            throw;
        }
    }

    /// <summary>Runs one timer function once, now.</summary>
    public Task RunTimerAsync(string name) => timers.RunAsync(name, stopping.Token);

    public Task SweepAsync() => RunTimerAsync(nameof(SweepFunctions.Sweep));

    /// <summary>The history of the instance's latest execution, in the engine's own JSON.</summary>
    public Task<string> HistoryJsonAsync(string instanceId) => hub.Service.GetOrchestrationHistoryAsync(instanceId, executionId: null);

    public async Task<IReadOnlyList<HistoryEvent>> HistoryAsync(string instanceId) => OrchestrationHistory.Parse(await HistoryJsonAsync(instanceId));

    /// <summary>Loses every orchestration, with its timers and queued messages, and carries on with an empty hub.</summary>
    public async Task DeleteTaskHubAsync()
    {
        await hub.StopAsync();
        await hub.Service.DeleteAsync();
        await hub.StartAsync(Functions, Services);
    }

    public async ValueTask DisposeAsync()
    {
        if (stopping.IsCancellationRequested)
        {
            return;
        }

        await stopping.CancelAsync();
        await Task.WhenAll(schedules, web.StopAsync());
        await hub.StopAsync();
        await web.DisposeAsync();
        await worker.StopAsync();
        await ((IAsyncDisposable)worker).DisposeAsync();
        if (ownsInbox && inbox is not null)
        {
            await inbox.DisposeAsync();
        }
    }

    private async Task StartAsync(bool runTimers)
    {
        // Work left from an earlier run may start at once, and a request may need the hub, so the order is worker, hub, web.
        await worker.StartAsync();
        await hub.StartAsync(Functions, Services);
        await web.StartAsync();
        if (runTimers)
        {
            schedules = timers.KeepSchedulesAsync(stopping.Token);
        }
    }
}
