using EquityWorkflows.Functions;
using Microsoft.Extensions.Configuration;

namespace EquityWorkflows.App.Tests;

internal static class SampleSettings
{
    /// <summary>The fewest settings that the app starts with. Every address is on this machine.</summary>
    public static IReadOnlyDictionary<string, string?> Least { get; } =
        new Dictionary<string, string?>
        {
            ["AzureWebJobsStorage"] = "UseDevelopmentStorage=true",
            ["Equity:BaseUrl"] = "http://localhost:7071/",
            ["Equity:Administrator"] = "admin@example.com",
            ["Equity:Mail:From"] = "equity@example.com",
            ["Equity:Mail:SmtpHost"] = "localhost",
        };

    public static IConfiguration From(IEnumerable<KeyValuePair<string, string?>> values) => new ConfigurationBuilder().AddInMemoryCollection(values).Build();

    public static MailSettings Mail(IEnumerable<KeyValuePair<string, string?>> values) => MailSettings.Read(new(From(values)));
}
