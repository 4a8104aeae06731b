using Azure.Monitor.OpenTelemetry.Exporter;
using Microsoft.Azure.Functions.Worker.Builder;
using Microsoft.Azure.Functions.Worker.OpenTelemetry;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using OpenTelemetry.Trace;

namespace EquityWorkflows.Functions;

/// <summary>The app as a worker of the Azure Functions host.</summary>
internal static class FunctionsWorker
{
    public const string TelemetrySetting = "APPLICATIONINSIGHTS_CONNECTION_STRING";

    public static FunctionsApplicationBuilder ConfigureEquityWorkflows(this FunctionsApplicationBuilder builder)
    {
        builder.ConfigureFunctionsWebApplication();
        builder.Services.AddEquityWorkflows(builder.Configuration);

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
}
