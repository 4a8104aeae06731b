using Azure.Core.Pipeline;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using EquityWorkflows.Storage;
using Microsoft.AspNetCore.Builder;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask;
using Microsoft.DurableTask.Client;
using Microsoft.Extensions.DependencyInjection;
using Moq;

namespace EquityWorkflows.App.Tests;

internal sealed record HostSetup(string Storage, string Prefix, string ClockFile, Dictionary<string, string> Mail);

/// <summary>The app as a process of its own, with routes that arm faults. It prints its address, then each fault that strikes, and ends when its input closes.</summary>
internal static class FaultyHost
{
    private static int nudgesToDrop;

    public static async Task Main()
    {
        var setup = System.Text.Json.JsonSerializer.Deserialize<HostSetup>(Console.ReadLine());
        var (storage, app) = (new FaultyStorage(fault => Console.WriteLine(fault)), default(LocalApp));
        app = await LocalApp.StartAsync(
            new()
            {
                Storage = setup.Storage,
                StoragePrefix = setup.Prefix,
                Clock = new SharedClock(setup.ClockFile),
                Configuration = setup.Mail,
                RunTimers = false,
                ConfigureServices = services =>
                    services
                        .AddSingleton<HttpPipelinePolicy>(storage)
                        .AddKeyedSingleton<DurableTaskClient>(typeof(DurableClientAttribute), Lossy(() => app.Durable)),
                MapRoutes = routes =>
                {
                    routes.MapPost("/_sweep", () => app.SweepAsync());
                    routes.MapPost($"/_fault/{Fault.DropNudges}", (int count) => Interlocked.Exchange(ref nudgesToDrop, count + 1));
                    routes.MapPost($"/_fault/{Fault.RepeatActivities}", (string company) => RepeatAsync(app, company));
                    routes.MapPost("/_fault/{fault}", (Fault fault, int count) => storage.Arm(fault, count));
                },
            }
        );
        Console.WriteLine(app.BaseUrl);
        await Task.Run(Console.In.ReadToEnd);
    }

    /// <summary>Runs each activity of the company twice more, side by side.</summary>
    private static async Task RepeatAsync(LocalApp app, string company)
    {
        var activities = ActivatorUtilities.CreateInstance<Activities>(app.Services);
        var state = (await app.Services.GetRequiredService<Ledger>().ReadAsync(company)).Company;
        var processes = Processes.Of(state, app.Services.GetRequiredService<CompanyGateway>().Today).Select(p => new ProcessRef(company, p.Id)).ToList();
        Console.WriteLine(Fault.RepeatActivities);
        await Task.WhenAll(processes.Concat(processes).SelectMany(p => new[] { activities.Advance(p, app.Durable, default), activities.Deliver(p, default) }));
    }

    private static DurableTaskClient Lossy(Func<DurableTaskClient> real)
    {
        var client = new Mock<DurableTaskClient>(MockBehavior.Strict, "lossy") { CallBase = true };
        client.Setup(c => c.GetInstanceAsync(It.IsAny<string>(), It.IsAny<CancellationToken>())).CallBase();
        client
            .Setup(c => c.GetInstanceAsync(It.IsAny<string>(), It.IsAny<bool>(), It.IsAny<CancellationToken>()))
            .Returns((string id, bool data, CancellationToken cancel) => real().GetInstanceAsync(id, data, cancel));
        client
            .Setup(c => c.RaiseEventAsync(It.IsAny<string>(), It.IsAny<string>(), It.IsAny<object>(), It.IsAny<CancellationToken>()))
            .Returns(
                (string id, string name, object payload, CancellationToken cancel) =>
                    Drops() ? Task.CompletedTask : real().RaiseEventAsync(id, name, payload, cancel)
            );
        client
            .Setup(c =>
                c.ScheduleNewOrchestrationInstanceAsync(
                    It.IsAny<TaskName>(),
                    It.IsAny<object>(),
                    It.IsAny<StartOrchestrationOptions>(),
                    It.IsAny<CancellationToken>()
                )
            )
            .Returns(
                (TaskName name, object input, StartOrchestrationOptions options, CancellationToken cancel) =>
                    Drops() ? Task.FromResult(options.InstanceId) : real().ScheduleNewOrchestrationInstanceAsync(name, input, options, cancel)
            );
        return client.Object;
    }

    private static bool Drops()
    {
        var left = Interlocked.Decrement(ref nudgesToDrop);
        if (left == 0)
        {
            Console.WriteLine(Fault.DropNudges);
        }

        return left >= 0;
    }
}
