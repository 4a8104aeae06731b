using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Azure.Monitor.OpenTelemetry.Exporter;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using OpenTelemetry.Logs;

namespace EquityWorkflows.App.Tests;

/// <summary>Stands in for Application Insights on loopback. It takes what the app's real exporter sends, and runs the template's alerts on it.</summary>
internal sealed class Workspace : IAsyncDisposable
{
    private readonly ConcurrentQueue<JsonNode> items = new();
    private readonly WebApplication web;
    private readonly Uri address;
    private int read;

    private Workspace()
    {
        var socket = Loopback.Listen(0);
        (address, web) = (Loopback.AddressOf(socket), Loopback.CreateBuilder(socket).Build());
        web.MapPost("/{version}/track", ReceiveAsync);
    }

    /// <summary>By name, from <c>infra/monitoring.bicep</c>.</summary>
    public static Dictionary<string, string> Alerts
    {
        get
        {
            var template = File.ReadAllText(Repository.File("infra", "monitoring.bicep"));
            var sweeps = Regex.Match(template, "var sweeps = '(.+)'").Groups[1].Value;
            return Regex
                .Matches(template, @"name: '([a-z-]+)'\s+description: .+\s+severity: \d\s+query: '(.+)'")
                .ToDictionary(alert => alert.Groups[1].Value, alert => alert.Groups[2].Value.Replace("${sweeps}", sweeps));
        }
    }

    /// <summary>All that has been exported, as it was sent.</summary>
    public string Text => string.Join('\n', items.Select(item => item.ToJsonString()));

    /// <summary>The exporter would otherwise report on itself to Microsoft, and ask the machine's metadata address where it runs.</summary>
    [ModuleInitializer]
    public static void KeepTheExporterOnLoopback()
    {
        Environment.SetEnvironmentVariable("APPLICATIONINSIGHTS_STATSBEAT_DISABLED", "true");
        Environment.SetEnvironmentVariable("APPLICATIONINSIGHTS_SDKSTATS_DISABLED", "true");
        Environment.SetEnvironmentVariable("APPLICATIONINSIGHTS_SDKSTATS_DISABLED_ALL", "true");
    }

    public static async Task<Workspace> StartAsync()
    {
        var workspace = new Workspace();
        await workspace.web.StartAsync();
        return workspace;
    }

    public LocalAppOptions Connect(LocalAppOptions options) =>
        options with
        {
            Configuration = new Dictionary<string, string>(options.Configuration)
            {
                [FunctionsWorker.TelemetrySetting] = $"InstrumentationKey={Guid.NewGuid()};IngestionEndpoint={address};LiveEndpoint={address}",
            },
            ConfigureServices =
                options.ConfigureServices
                + (services => services.PostConfigureAll<AzureMonitorExporterOptions>(o => (o.EnableLiveMetrics, o.DisableOfflineStorage) = (false, true))),
        };

    /// <summary>The alerts that fire on what has been exported since the last call.</summary>
    public List<string> Firing(TestSite site)
    {
        var fresh = items.Take(Flush(site)).Skip(read).ToList();
        var traces = fresh.Where(item => (string)item["data"]["baseType"] == "MessageData").Select(item => RowOf(item["data"]["baseData"])).ToList();
        read += fresh.Count;
        return [.. Alerts.Where(alert => Kusto.Run(alert.Value, traces).Count > 0).Select(alert => alert.Key)];
    }

    public ValueTask DisposeAsync() => web.DisposeAsync();

    private static Dictionary<string, string> RowOf(JsonNode trace) =>
        new((trace["properties"]?.AsObject() ?? []).ToDictionary(p => $"Properties.{p.Key}", p => (string)p.Value)) { ["Message"] = (string)trace["message"] };

    /// <summary>A flush can return while its last batch is still being posted. Batches go in order, so this waits for a line of its own.</summary>
    /// <returns>How many items came before that line.</returns>
    private int Flush(TestSite site)
    {
        var mark = $"Flushed {Guid.NewGuid():N}";
        site.Get<ILogger<Lifecycle>>().Log(LogLevel.Warning, default, mark, null, (text, _) => text);
        Assert.True(site.Get<LoggerProvider>().ForceFlush());
        int Place() => items.ToList().FindIndex(item => item.ToJsonString().Contains(mark, StringComparison.Ordinal));
        Assert.True(SpinWait.SpinUntil(() => Place() >= 0, TimeSpan.FromMinutes(1)), "The exporter did not deliver.");
        return Place();
    }

    private async Task ReceiveAsync(HttpContext context)
    {
        var lines = (await new StreamReader(context.Request.Body).ReadToEndAsync()).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Array.ForEach(lines, line => items.Enqueue(JsonNode.Parse(line)));
        await context.Response.WriteAsJsonAsync(new { itemsReceived = lines.Length, itemsAccepted = lines.Length });
    }
}
