using System.Collections.Concurrent;
using System.Security.Cryptography;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Console;

namespace EquityWorkflows.App.Tests;

/// <summary>One host for the tests of the API, links and access, which run in turn. Each makes the companies that it changes.</summary>
[CollectionDefinition(nameof(SharedSite))]
public sealed class SharedSite : ICollectionFixture<SharedSite>, IAsyncLifetime
{
    public const string Day = "2022-06-27";

    private readonly ConcurrentDictionary<string, Task<Session>> sessions = new();
    private readonly ConcurrentDictionary<string, Task<ApiClient>> clients = new();
    private SmallCompany unchanged;
    private int companies;

    /// <summary>The key that SendGrid would sign with.</summary>
    internal ECDsa WebhookKey { get; } = ECDsa.Create(ECCurve.NamedCurves.nistP256);

    internal RecordedLog Log { get; } = new();

    internal TestSite Site { get; private set; }

    public async Task InitializeAsync() => Site = await TestSite.StartAsync(Day, options => options with
    {
        Configuration = new Dictionary<string, string>
        {
            ["Equity:AnonymousPerMinute"] = "100000",
            ["Equity:Mail:SendGridWebhookKey"] = Convert.ToBase64String(WebhookKey.ExportSubjectPublicKeyInfo()),
        },
        ConfigureServices = services => services.AddLogging(logging => logging.AddProvider(Log).SetMinimumLevel(LogLevel.Information).AddFilter<ConsoleLoggerProvider>(null, LogLevel.Error))
    });

    public async Task DisposeAsync()
    {
        await Site.DisposeAsync();
        WebhookKey.Dispose();
    }

    /// <param name="say">Rewrites every text that a user would type.</param>
    internal Task<SmallCompany> NewCompanyAsync(Func<string, string> say = null) => SmallCompany.CreateAsync(Site, $"co{++companies}", say ?? (text => text));

    /// <summary>A company for tests that only read, or are refused.</summary>
    internal async Task<SmallCompany> UnchangedAsync()
    {
        if (unchanged is null)
        {
            unchanged = await NewCompanyAsync();
            await Site.Driver.SettleAsync(unchanged.Id);
        }

        return unchanged;
    }

    /// <summary>Nobody's, for a null address. It is kept for later tests, so do not sign it out.</summary>
    internal Task<Session> SessionAsync(string email) =>
        sessions.GetOrAdd(email ?? "", _ => email is null ? Task.FromResult(new Session(Site.App.BaseUrl)) : Site.SignInAsync(email));

    internal Task<ApiClient> ApiAsync(string email) =>
        clients.GetOrAdd(email ?? "", _ => email is null ? Task.FromResult(new ApiClient(Site.App.BaseUrl, null)) : Site.ApiAsync(email));

    /// <summary>Moves the clock for as long as <paramref name="then"/> runs.</summary>
    internal async Task LaterAsync(TimeSpan by, Func<Task> then)
    {
        Site.Clock.MoveTo(Site.Clock.GetUtcNow() + by);
        try
        {
            await then();
        }
        finally
        {
            Site.Clock.MoveTo(Site.Clock.GetUtcNow() - by);
        }
    }
}
