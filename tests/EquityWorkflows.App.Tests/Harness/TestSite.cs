using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using EquityWorkflows.Storage;
using Microsoft.Extensions.DependencyInjection;

namespace EquityWorkflows.App.Tests;

/// <summary>The whole app on the shared Azurite, with tables, a task hub, an inbox and a clock of its own.</summary>
internal sealed class TestSite : IAsyncDisposable
{
    private TestSite(LocalAppOptions options) => Options = options;

    public LocalAppOptions Options { get; private set; }

    public MovableClock Clock => (MovableClock)Options.Clock;

    public Inbox Inbox => Options.Inbox;

    public LocalApp App { get; private set; }

    /// <summary>The API, as the administrator, who is also the operator of each company.</summary>
    public ApiClient Secretary { get; private set; }

    public AppDriver Driver { get; private set; }

    public DateOnly Today => ChinaTime.DateOf(Clock.GetUtcNow());

    /// <summary>Starts at nine in the morning of <paramref name="day"/>. Timer functions run only when asked.</summary>
    public static async Task<TestSite> StartAsync(string day = "2022-05-09", Func<LocalAppOptions, LocalAppOptions> change = null)
    {
        var clock = new MovableClock();
        clock.MoveTo(ChinaTime.StartOf(Scenario.Day(day)).AddHours(9));
        var options = await TestStorage.NewAppOptionsAsync() with { Clock = clock, Inbox = await Inbox.StartAsync(clock: clock) };
        var site = new TestSite(change?.Invoke(options) ?? options);
        await site.StartAgainAsync();
        return site;
    }

    public T Get<T>() => App.Services.GetRequiredService<T>();

    public async Task<CompanyRecord> RecordAsync(string company) => await Get<Ledger>().ReadAsync(company);

    public Task<ApiClient> ApiAsync(string email) => ApiClient.ForAsync(App, email);

    /// <summary>A session made in storage, which spares the mail.</summary>
    public async Task<Session> SignInAsync(string email) =>
        new(App.BaseUrl, await Get<Credentials>().IssueAsync(CredentialKind.Session, email, "", Clock.GetUtcNow()));

    public Task MoveToAsync(string day, params string[] companies) => Driver.MoveToAsync(Scenario.Day(day), companies);

    public Task KeepHouseAsync() => App.RunTimerAsync(nameof(HousekeepingFunctions.Housekeeping));

    /// <summary>Creates a company with the <see cref="DemoStaff"/>.</summary>
    public async Task SetUpAsync(string company, string name = "示例公司")
    {
        foreach (var command in DemoStaff.SetUp(name))
        {
            await Secretary.SendAsync(company, command);
        }
    }

    /// <summary>Gives each step on its day through the API, and approves through the emailed links.</summary>
    public async Task PlayAsync(string company, IEnumerable<HistoryStep> steps)
    {
        foreach (var step in steps)
        {
            if (step.On != Today)
            {
                // A letter that is on its way when the clock jumps would arrive on the later day.
                await Driver.SettleAsync(company);
                await Driver.MoveToAsync(step.On, [company]);
            }

            await Driver.DoAsync(company, step.Do);
        }

        await Driver.SettleAsync(company);
    }

    /// <summary>Sets up a company and enters an example's past in one command, which is much quicker than playing it. The clock must be past <paramref name="through"/>.</summary>
    public async Task JoinAsync(string company, string example, string through)
    {
        var story = Example.Read(example).Story;
        await SetUpAsync(company, story.Company);
        await Secretary.SendAsync(company, new RecordHistory([.. story.Steps.Where(s => s.On <= Scenario.Day(through))]));
        await Driver.SettleAsync(company);
    }

    public async Task StopAsync()
    {
        Driver.Dispose();
        Secretary.Dispose();
        await App.DisposeAsync();
    }

    /// <summary>On the same storage, with nothing in memory.</summary>
    public async Task StartAgainAsync(Func<LocalAppOptions, LocalAppOptions> change = null)
    {
        Options = change?.Invoke(Options) ?? Options;
        App = await LocalApp.StartAsync(Options);
        Secretary = await ApiAsync(Get<Settings>().Administrator);
        Driver = new(App, Clock, Secretary);
    }

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        await Inbox.DisposeAsync();

        // Each call to any of Azurite's queues takes longer with every message in all of them, and timers would stay for days.
        await new Azure.Storage.Queues.QueueClient(Options.Storage, Options.HubName + "-control-00").DeleteIfExistsAsync();
    }
}
