using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using EquityWorkflows.Storage;
using Microsoft.DurableTask.Client;

namespace EquityWorkflows.App.Tests;

public sealed class WatchTests
{
    private const string Page = "/c/acme/watch/plan-2022";

    [Fact]
    public async Task A_plans_page_shows_what_the_engine_has_and_restarts_what_it_lacks()
    {
        await using var site = await TestSite.StartAsync("2022-06-20");
        await site.JoinAsync("acme", "xingshuaier-2022", through: "2022-06-20");
        using var tab = new Tab(await site.SignInAsync(DemoStaff.Secretary));
        async Task<bool> AllRunAsync() => (await tab.OpenAsync(Page)).Page.QuerySelector("[data-state]:not([data-state=running])") is null;
        await Eventually.TrueAsync(AllRunAsync);

        // Approved on 2022-05-30, so the reserve lapses as 2023-05-31 begins. Granted on 2022-06-06, so the first window opens a year on.
        Assert.Matches(@"预留期限\s*尚未授予 · 下次唤醒 2023-05-31 00:00", tab.Text);
        Assert.Matches(@"第 1 个解除限售期\s*窗口未开启 · 下次唤醒 2023-06-06 00:00", tab.Text);
        Assert.Matches(@"计划\s*进行中 · 有人办理时唤醒", tab.Text);

        var reserve = Nudges.InstanceOf("acme", "reserve:plan-2022");
        await site.App.Durable.TerminateInstanceAsync(reserve);
        await site.App.Durable.WaitForInstanceCompletionAsync(reserve);
        var button = Assert.Single((await tab.OpenAsync(Page)).Page.QuerySelectorAll("[data-state=missing] button"));
        await tab.Session.PostAsync(Page, (button.GetAttribute("name"), button.GetAttribute("value")));
        await Eventually.TrueAsync(AllRunAsync);

        await tab.Session.PostAsync(Page, ("test", "timer"));
        await Eventually.TrueAsync(async () => (await tab.OpenAsync(Page)).Text.Contains("定时器已于 2022-06-20"));
    }

    [Fact]
    public async Task An_engine_that_stands_still_shows_in_health_though_nothing_is_due()
    {
        await using var site = await TestSite.StartAsync();

        await StalledEngine.SweepAsync(site, since: TimeSpan.FromMinutes(10));
        Assert.Equal(("ok", 0), await HealthAsync(site));
        await StalledEngine.SweepAsync(site, since: TimeSpan.FromMinutes(16));
        Assert.Equal(("degraded", 1), await HealthAsync(site));

        // A sign-in link that the engine never picks up counts as well.
        await site.Get<Outbox>().AddAsync(Outbox.SignIns, Mailing.Notice(NoticeKind.SignIn, DemoStaff.Secretary), site.Clock.GetUtcNow().AddMinutes(-15));
        await site.Get<DueIndex>().MarkAsync(Outbox.SignIns, site.Clock.GetUtcNow());
        await StalledEngine.SweepAsync(site, since: TimeSpan.FromMinutes(21));
        Assert.Equal(("degraded", 2), await HealthAsync(site));
        Assert.Contains("延迟 15 分钟以上", await new Session(site.App.BaseUrl).PageAsync("/sign-in/help"));
    }

    [Fact]
    public async Task Mail_whose_orchestration_keeps_failing_shows_in_health_though_it_was_just_restarted()
    {
        await using var site = await TestSite.StartAsync();
        await site.Get<Outbox>().AddAsync(Outbox.SignIns, Mailing.Notice(NoticeKind.SignIn, DemoStaff.Secretary), site.Clock.GetUtcNow());
        await site.Get<DueIndex>().MarkAsync(Outbox.SignIns, site.Clock.GetUtcNow());

        await StalledEngine.SweepAsync(site);
        Assert.Equal(("ok", 0), await HealthAsync(site));
        await StalledEngine.SweepAsync(site, failed: Nudges.InstanceOf(Outbox.SignIns, Nudges.PostProcess));
        Assert.Equal(("degraded", 1), await HealthAsync(site));
    }

    [Fact]
    public async Task A_heartbeat_that_has_failed_shows_in_health()
    {
        await using var site = await TestSite.StartAsync();

        await StalledEngine.SweepAsync(site, failed: Nudges.InstanceOf(Heartbeat.Process.Company, Heartbeat.Process.Process));

        Assert.Equal(("degraded", 1), await HealthAsync(site));
    }

    [Theory]
    [InlineData("Locked", null, false)]
    [InlineData("Locked -", null, true)]
    [InlineData("Locked 2023-06-05T16:00:00Z", "2023-06-06 00:00", true)]
    public void The_status_of_either_release_is_read(string status, string? wakes, bool known)
    {
        var instance = new OrchestrationMetadata("Tranche", "acme:tranche")
        {
            DataConverter = DurableFunctions.Converter,
            SerializedCustomStatus = $"\"{status}\"",
        };

        var read = EngineStatus.Of(instance);

        Assert.Equal((Stage.Locked, wakes, known), (read.Stage, read.WakeAt is { } at ? OutboxPage.When(at) : null, read.WakeIsKnown));
    }

    private static async Task<(string, int?)> HealthAsync(TestSite site) =>
        await site.Get<HealthReporter>().ReadAsync() is var health ? (health.Status, health.Stuck) : default;
}
