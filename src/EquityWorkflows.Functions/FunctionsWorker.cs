using Azure.Monitor.OpenTelemetry.Exporter;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Azure.Functions.Worker.Builder;
using Microsoft.Azure.Functions.Worker.OpenTelemetry;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using OpenTelemetry.Trace;

namespace EquityWorkflows.Functions;

/// <summary>The one place where the app's services are put together, for the Functions host and for the local one.</summary>
internal static class FunctionsWorker
{
    public const string TelemetrySetting = "APPLICATIONINSIGHTS_CONNECTION_STRING";

    public static FunctionsApplicationBuilder ConfigureEquityWorkflows(this FunctionsApplicationBuilder builder)
    {
        builder.ConfigureFunctionsWebApplication();
        builder.Services.AddEquityWorkflows(builder.Configuration);

        // By default only Development checks scopes, so the same code could work in one environment and fail in the other.
        builder.ConfigureContainer(new DefaultServiceProviderFactory(new() { ValidateScopes = true }));
        builder.Services.Configure<KestrelServerOptions>(kestrel => TakeAllThatTheHostPasses(kestrel.Limits));

        // The alerts read the sweep's line, which is logged at Information.
        builder.Logging.AddFilter("EquityWorkflows", LogLevel.Information);
        if (builder.Configuration[TelemetrySetting] is { Length: > 0 } connection)
        {
            builder
                .Services.AddOpenTelemetry()
                .WithTracing(tracing => tracing.AddProcessor(new QueryRedactor()))
                .UseFunctionsWorkerDefaults()
                .UseAzureMonitorExporter(exporter =>
                {
                    exporter.ConnectionString = connection;

                    // Otherwise a log line is dropped whenever its trace is sampled out, and the sweep would seem silent.
                    exporter.EnableTraceBasedLogsSampler = false;
                });
        }

        return builder;
    }

    /// <summary>The host has limits of its own, and adds headers. What the worker's server refuses after that reaches the caller as an empty 500.</summary>
    private static void TakeAllThatTheHostPasses(KestrelServerLimits limits)
    {
        limits.MaxRequestBodySize = null;
        limits.MaxRequestHeaderCount *= 2;
        limits.MaxRequestHeadersTotalSize *= 2;
    }
}
