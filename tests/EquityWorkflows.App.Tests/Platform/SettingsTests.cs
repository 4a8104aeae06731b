using System.Diagnostics;
using Azure.Core;
using Azure.Core.Pipeline;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using EquityWorkflows.Storage;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.DependencyInjection;

namespace EquityWorkflows.App.Tests;

public sealed class SettingsTests
{
    [Fact]
    public void Every_missing_setting_is_named_at_once() =>
        Assert.Equal(
            ["AzureWebJobsStorage", "Equity__Administrator", "Equity__BaseUrl", "Equity__Mail__From", "Equity__Mail__SendGridKey"],
            Refusal([]).Problems.Select(problem => problem.Place?.In(Language.En)).Order(StringComparer.Ordinal)
        );

    [Theory]
    [InlineData("Equity:BaseUrl", "http://equity.example.com/", "setting-malformed")]
    [InlineData("Equity:BaseUrl", "https://example.com/equity", "setting-malformed")]
    [InlineData("Equity:Administrator", "Li <li@example.com>", "setting-malformed")]
    [InlineData("Equity:Administrator", "\t", "setting-missing")]
    [InlineData("Equity:DigestHour", "24", "setting-malformed")]
    [InlineData("Equity:StoragePrefix", "My-Prefix", "setting-malformed")]
    [InlineData("Equity:Mail:SmtpHost", "smtp.example.com:587", "setting-malformed")]
    [InlineData("Equity:Mail:SmtpPort", "65536", "setting-malformed")]
    [InlineData("Equity:Mail:SendGridWebhookKey", "AAAA", "setting-malformed")]
    [InlineData("Equity:Mail:From", "@Microsoft.KeyVault(SecretUri=x)", "setting-unresolved")]
    [InlineData("AzureWebJobsStorage", "AccountKey=hunter2", "setting-malformed")]
    public void A_bad_setting_is_named_and_its_value_is_not_repeated(string key, string value, string code)
    {
        var refusal = Refusal(new(SampleSettings.Least) { [key] = value });

        var problem = Assert.Single(refusal.Problems);
        Assert.Equal((code, key.Replace(":", "__", StringComparison.Ordinal)), (problem.Code, problem.Place?.In(Language.En)));
        Assert.DoesNotContain(value, refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_SMTP_user_needs_a_password() =>
        Assert.StartsWith(
            "Equity__Mail__SmtpPassword:",
            Refusal(new(SampleSettings.Least) { ["Equity:Mail:SmtpUser"] = "equity" }).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void An_identity_needs_all_three_endpoints() =>
        Assert.Equal(
            ["AzureWebJobsStorage__queueServiceUri", "AzureWebJobsStorage__tableServiceUri"],
            Refusal(new(SampleSettings.Least) { ["AzureWebJobsStorage"] = null, ["AzureWebJobsStorage:blobServiceUri"] = "https://blob.example.com/" })
                .Problems.Select(problem => problem.Place?.In(Language.En))
        );

    [Fact]
    public async Task A_registered_policy_sees_the_calls_to_tables_and_blobs()
    {
        var calls = new Calls();
        var options = await new SampleJournal().OptionsAsync();
        await using var app = await LocalApp.StartAsync(
            options with
            {
                ConfigureServices = options.ConfigureServices + (services => services.AddSingleton<HttpPipelinePolicy>(calls)),
            }
        );
        calls.Paths.Clear();

        await app.Services.GetRequiredService<StorageAccount>().CreateIfMissingAsync();

        Assert.Contains(calls.Paths, path => path.EndsWith("/Tables", StringComparison.Ordinal));
        Assert.Contains(calls.Paths, path => path.EndsWith("-record", StringComparison.Ordinal));
    }

    [Fact]
    public async Task What_is_protected_before_a_restart_can_be_read_after_it()
    {
        var options = await new SampleJournal().OptionsAsync();
        string token;
        await using (var first = await LocalApp.StartAsync(options))
        {
            token = first.Services.GetDataProtector("link").Protect("li@example.com");
            Assert.True(await first.Services.GetRequiredService<StorageAccount>().KeyRing.ExistsAsync());
        }

        await using var second = await LocalApp.StartAsync(options);

        Assert.Equal("li@example.com", second.Services.GetDataProtector("link").Unprotect(token));
    }

    [Fact]
    public void A_span_loses_its_query()
    {
        using var span = new Activity("request").SetTag("url.full", "https://example.com/approve?t=1").SetTag("url.query", "?t=1");
        using var redactor = new QueryRedactor();

        redactor.OnEnd(span);

        Assert.Equal("https://example.com/approve", Assert.Single(span.Tags).Value);
    }

    private static RefusedException Refusal(Dictionary<string, string?> values) =>
        Assert.Throws<RefusedException>(() => new ServiceCollection().AddEquityWorkflows(SampleSettings.From(values)));

    private sealed class Calls : HttpPipelineSynchronousPolicy
    {
        public System.Collections.Concurrent.ConcurrentQueue<string> Paths { get; } = new();

        public override void OnSendingRequest(HttpMessage message) => Paths.Enqueue(message.Request.Uri.Path);
    }
}
