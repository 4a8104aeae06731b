using System.Text.Json.Nodes;

namespace EquityWorkflows.Cli;

/// <summary>The values of <c>host.json</c> that the local host must share with the Functions host.</summary>
internal sealed record HostJson(string RoutePrefix, string HubName, string DefaultVersion)
{
    public static HostJson Shipped { get; } = Read();

    private static HostJson Read()
    {
        using var file = typeof(HostJson).Assembly.GetManifestResourceStream("host.json")!;
        var extensions = JsonNode.Parse(file)!["extensions"]!;
        var durable = extensions["durableTask"]!;
        return new((string?)extensions["http"]?["routePrefix"] ?? "api", (string)durable["hubName"]!, (string)durable["defaultVersion"]!);
    }
}
