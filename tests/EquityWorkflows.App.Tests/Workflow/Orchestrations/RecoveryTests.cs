using System.Net;
using System.Net.Http.Json;
using Azure.Core.Pipeline;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using EquityWorkflows.Storage;
using Microsoft.Extensions.DependencyInjection;

namespace EquityWorkflows.App.Tests;

public class RecoveryTests
{
    [Fact]
    public async Task After_an_outage_work_catches_up_in_order_with_one_digest_each_and_a_step_done_in_time_is_still_taken()
    {
        await using var site = await TestSite.StartAsync("2022-06-08");
        await site.JoinAsync("acme", "xingshuaier-2022", through: "2022-06-08");
        var (seen, entries) = (site.Inbox.Messages.Count, (int)(await site.RecordAsync("acme")).Version);
        await site.StopAsync();

        site.Clock.MoveTo(ChinaTime.StartOf(new(2022, 9, 5)).AddHours(9));
        await site.StartAgainAsync(options => options with { RunTimers = true });
        await site.Inbox.WaitForAsync(m => m.To == DemoStaff.Secretary, seen);
        await site.Driver.SettleAsync("acme");

        var record = await site.RecordAsync("acme");
        var days = record.Entries.Skip(entries).Select(e => e.On).ToList();
        Assert.Equal(PlanStatus.Ended, record.Company.Plan("plan-2022").Status);
        Assert.Equal(days.Order(), days);
        Assert.Equal(1, site.Inbox.Messages.Skip(seen).GroupBy(m => m.To).Max(own => own.Count()));

        await site.Secretary.SendAsync("acme", new RecordRegistration("plan-2022", "first", new(2022, 6, 13), 5_485_826));
        await site.Secretary.SendAsync("acme", new RecordAnnouncement("plan-2022", "first", new(2022, 6, 13)));

        var plan = await site.Secretary.GetAsync<ApiPlan>("acme/plans/plan-2022");
        Assert.Equal((PlanStatus.Live, 5_485_826), (plan.Status, plan.Grants[0].Position.Locked));
    }

    [Fact]
    public async Task The_sweep_rebuilds_every_orchestration_of_a_deleted_task_hub()
    {
        await using var site = await TestSite.StartAsync("2022-06-28");
        await site.JoinAsync("acme", "xingshuaier-2022", through: "2022-06-28");
        await site.Secretary.SendAsync("acme", new ProposeAdjustment("plan-2022", Scenario.Day("2022-06-28")));
        await site.MoveToAsync("2022-06-29", "acme");
        var processes = Processes.Of((await site.RecordAsync("acme")).Company, site.Today);
        Assert.Equal(
            [ProcessKind.Plan, ProcessKind.Reserve, ProcessKind.Tranche, ProcessKind.Approval, ProcessKind.Reminders],
            processes.Select(p => p.Kind).Distinct().Order()
        );
        await site.Get<DueIndex>().ClearAsync((await site.Get<DueIndex>().DueAsync(site.Clock.GetUtcNow().AddYears(9))).SelectMany(c => c.Marks));

        await site.App.DeleteTaskHubAsync();
        Assert.Null(await site.App.Durable.GetInstanceAsync(Nudges.InstanceOf("acme", processes[0].Id)));
        await site.App.SweepAsync();

        foreach (var process in processes)
        {
            await Eventually.TrueAsync(async () => EngineStatus.Of(await Nudges.FindAsync("acme", process.Id, site.App.Durable))?.Stage == process.Stage);
        }
    }

    [Fact]
    public async Task One_companys_damaged_record_stops_no_other_and_shows_in_the_health_report()
    {
        await using var site = await TestSite.StartAsync("2022-05-30");
        Assert.Equal("degraded", (await HealthAsync(site)).Status);
        await site.JoinAsync("bad", "xingshuaier-2022", through: "2022-05-30");
        await site.JoinAsync("good", "xingshuaier-2022", through: "2022-05-30");
        await site.App.SweepAsync();
        Assert.Equal(
            ("ok", true, 0, 0),
            await HealthAsync(site) is var well ? (well.Status, well.Storage, well.Failed.Value, well.MailBacklog.Value) : default
        );
        await site.StopAsync();
        await new RawStorage(site.Options).ForgeAsync("bad");
        await site.StartAgainAsync();

        await site.MoveToAsync("2022-08-30", "good");

        Assert.Equal(PlanStatus.Ended, (await site.Secretary.GetAsync<ApiPlan>("good/plans/plan-2022")).Status);
        Assert.Equal("record-damaged", (await Assert.ThrowsAsync<RefusedException>(() => site.Secretary.GetAsync<ApiCompany>("bad"))).Problems[0].Code);
        Assert.Equal(("degraded", 1), await HealthAsync(site) is var ill ? (ill.Status, ill.Failed.Value) : default);
        using var secretary = await site.SignInAsync(DemoStaff.Secretary);
        var today = await secretary.PageAsync("/");
        Assert.Contains("/c/good", today);
        Assert.Contains("公司 bad 的记录已损坏", today);
    }

    [Fact]
    public async Task Mail_that_waits_through_an_outage_is_counted_and_then_sent_without_stale_digests()
    {
        await using var site = await TestSite.StartAsync("2022-05-30");
        await site.JoinAsync("acme", "xingshuaier-2022", through: "2022-05-30");
        var seen = site.Inbox.Messages.Count;
        site.Inbox.Interrupt = _ => Microsoft.AspNetCore.Http.Results.StatusCode(500);
        for (var digests = 0; digests < 3; digests++)
        {
            var day = Digests.NextDay((await site.RecordAsync("acme")).Company, site.Today).Value;
            site.Clock.MoveTo(ChinaTime.StartOf(day).AddHours(9));
            await site.App.SweepAsync();
            await Eventually.TrueAsync(async () => (await site.RecordAsync("acme")).Company.LastDigestOn == day);
        }

        site.Clock.MoveTo(site.Clock.GetUtcNow().AddMinutes(5));
        await site.App.SweepAsync();
        Assert.True((await HealthAsync(site)).MailBacklog > 0);

        site.Inbox.Interrupt = null;
        site.Clock.MoveTo(site.Clock.GetUtcNow().AddHours(2));
        await site.App.SweepAsync();
        await site.Driver.SettleAsync("acme");

        Assert.Single(site.Inbox.Messages.Skip(seen), m => m.To == DemoStaff.Secretary);
    }

    [Fact]
    public async Task Health_says_down_when_storage_does_not_answer()
    {
        var storage = new FaultyStorage(_ => { });
        await using var site = await TestSite.StartAsync(change: options =>
            options with
            {
                ConfigureServices = services => services.AddSingleton<HttpPipelinePolicy>(storage),
            }
        );
        using var nobody = new Session(site.App.BaseUrl);
        storage.Arm(Fault.FailBeforeCall, spared: 0);

        using var answer = await nobody.GetAsync("/health");

        Assert.Equal("down", (await answer.Content.ReadFromJsonAsync<HealthReport>(Json.Options)).Status);
        Assert.Equal(HttpStatusCode.ServiceUnavailable, answer.StatusCode);
    }

    private static async Task<HealthReport> HealthAsync(TestSite site)
    {
        using var nobody = new Session(site.App.BaseUrl);
        return await nobody.Http.GetFromJsonAsync<HealthReport>("/health", Json.Options);
    }
}
