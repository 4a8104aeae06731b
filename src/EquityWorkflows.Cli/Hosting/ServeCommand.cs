using System.CommandLine;
using System.Net;
using EquityWorkflows.Functions;

namespace EquityWorkflows.Cli;

internal sealed class ServeCommand : ICliCommand
{
    public static readonly string DefaultFolder = Path.Combine(".equity", "serve");

    public static Option<int> PortOption()
    {
        var port = new Option<int>("--port")
        {
            Description = "The port on 127.0.0.1; 0 picks a free one.",
            HelpName = "N",
            DefaultValueFactory = _ => 7071,
        };
        port.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && int.TryParse(token.Value, out var number) && number is < IPEndPoint.MinPort or > IPEndPoint.MaxPort)
            {
                result.AddError($"--port must be from {IPEndPoint.MinPort} to {IPEndPoint.MaxPort}.");
            }
        });
        return port;
    }

    public Command Create()
    {
        var port = PortOption();
        var data = new Option<string>("--data")
        {
            Description = "The folder that keeps Azurite's data and the inbox.",
            HelpName = "DIR",
            DefaultValueFactory = _ => DefaultFolder,
        };
        var storage = new Option<string?>("--storage")
        {
            Description = $"The connection string of a storage account to use instead of Azurite. Also read from {StorageConnection.Setting}.",
            HelpName = "CONNECTION",
        };
        var admin = new Option<string?>("--admin")
        {
            Description = $"Who may sign in first. Also read from Equity__Administrator; otherwise {LocalApp.DefaultAdministrator}.",
            HelpName = "EMAIL",
        };
        var command = new Command(
            "serve",
            "Run the app on this machine, on the real clock. Mail goes to a local inbox unless Equity__Mail__* settings are given."
        )
        {
            port,
            data,
            storage,
            admin,
        };
        command.SetAction(
            async (parsed, stop) =>
            {
                var environment = new ConfigurationBuilder().AddEnvironmentVariables().Build();
                var settings = environment
                    .GetSection("Equity")
                    .AsEnumerable()
                    .Where(setting => !string.IsNullOrWhiteSpace(setting.Value))
                    .ToDictionary(StringComparer.OrdinalIgnoreCase);
                if (parsed.GetValue(admin) is { } address)
                {
                    settings["Equity:Administrator"] = address;
                }

                var options = new LocalAppOptions
                {
                    Port = parsed.GetValue(port),
                    Storage = parsed.GetValue(storage) ?? new SettingsReader(environment).Optional(StorageConnection.Setting),
                    Configuration = settings,
                };
                try
                {
                    await using var site = await LocalSite.StartAsync(parsed.GetRequiredValue(data), options, parsed.InvocationConfiguration.Error, stop);
                    await site.ServeAsync(parsed.InvocationConfiguration.Output, stop);
                }
                catch (OperationCanceledException) when (stop.IsCancellationRequested)
                {
                    // Ctrl+C during the start is a stop like any other.
                }

                return 0;
            }
        );
        return command;
    }
}
