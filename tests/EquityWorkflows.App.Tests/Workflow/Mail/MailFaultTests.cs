using System.Text.Json.Nodes;
using EquityWorkflows.Cli;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace EquityWorkflows.App.Tests;

/// <summary>An administrator whose first sign-in mail does not come, and who can read only public pages and the log.</summary>
public sealed class MailFaultTests : IDisposable
{
    private readonly RecordedLog log = new();

    [Theory]
    [InlineData(401, "{}", "credentials", "密钥或密码")]
    [InlineData(403, """{"errors":[{"message":"admin@example.com is not a verified Sender Identity","field":"from"}]}""", "sender", "发件地址")]
    [InlineData(429, "{}", "throttled", "放慢")]
    [InlineData(503, "{}", "service", "邮件服务出错")]
    public async Task A_fault_of_the_service_shows_until_a_letter_gets_through(int status, string said, string cause, string advice)
    {
        await using var site = await StartAsync();
        using var nobody = new Session(site.App.BaseUrl);
        site.Inbox.Interrupt = _ => Results.Text(said, statusCode: status);

        await nobody.PostAsync("/sign-in", ("email", DemoStaff.Secretary));
        await Eventually.TrueAsync(async () => (await HealthAsync(nobody))["mailFault"] is not null);

        var health = await HealthAsync(nobody);
        Assert.Equal(("degraded", cause, status), ((string)health["status"], (string)health["mailFault"]["cause"], (int)health["mailFault"]["status"]));
        Assert.Matches($"{advice}.*状态 {status}", await nobody.PageAsync("/sign-in/help"));
        Assert.Contains(log.Lines, line => line.StartsWith($"Mail failed: {cause}, status {status}", StringComparison.Ordinal));
        Assert.DoesNotContain(log.Lines.Append(health.ToJsonString()), line => line.Contains("@example.com"));

        site.Inbox.Interrupt = null;
        await nobody.PostAsync("/sign-in", ("email", DemoStaff.Secretary));
        await Eventually.TrueAsync(async () => (string)(await HealthAsync(nobody))["status"] == "ok");
    }

    [Fact]
    public async Task A_refused_letter_shows_for_an_hour_and_a_strangers_address_only_in_the_log()
    {
        await using var site = await StartAsync();
        using var nobody = new Session(site.App.BaseUrl);
        site.Inbox.Interrupt = _ => Results.BadRequest();

        await nobody.PostAsync("/sign-in", ("email", "admni@example.com"));
        await Eventually.TrueAsync(() => Task.FromResult(log.Lines.Any(line => line.Contains("neither Equity__Administrator"))));
        Assert.Null((await HealthAsync(nobody))["mailFault"]);

        await nobody.PostAsync("/sign-in", ("email", DemoStaff.Secretary));
        await Eventually.TrueAsync(async () => (string)(await HealthAsync(nobody))["mailFault"]?["cause"] == "message");
        site.Clock.MoveTo(site.Clock.GetUtcNow().AddMinutes(61));
        Assert.Null((await HealthAsync(nobody))["mailFault"]);
    }

    public void Dispose() => log.Dispose();

    private static async Task<JsonNode> HealthAsync(Session session) => JsonNode.Parse(await session.PageAsync("/health"));

    private async Task<TestSite> StartAsync()
    {
        var site = await TestSite.StartAsync(change: options =>
            options with
            {
                ConfigureServices = services => services.AddLogging(logging => logging.ClearProviders().AddProvider(log)),
            }
        );
        await site.App.SweepAsync();
        return site;
    }
}
