using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using EquityWorkflows.Storage;
using Microsoft.AspNetCore.Http;
using Microsoft.DurableTask;
using Microsoft.Extensions.Logging;
using Moq;

namespace EquityWorkflows.App.Tests;

/// <summary>Each alert's query, on the lines that the app exports when the thing that it warns of has happened.</summary>
public sealed class AlertTests : IAsyncLifetime
{
    private Workspace workspace;
    private TestSite site;

    public async Task InitializeAsync()
    {
        workspace = await Workspace.StartAsync();
        site = await TestSite.StartAsync("2022-05-30", workspace.Connect);
    }

    public async Task DisposeAsync()
    {
        await site.DisposeAsync();
        await workspace.DisposeAsync();
    }

    [Fact]
    public async Task A_well_installation_raises_none_until_its_sweep_falls_silent()
    {
        await site.JoinAsync("acme", "xingshuaier-2022", through: "2022-05-30");
        await SweepAsync(times: 3);

        Assert.Empty(workspace.Firing(site));
        Assert.Equal(["silent-sweep", "backups-behind"], workspace.Firing(site));
        Assert.Equal(["silent-sweep", "failed-orchestrations", "stalled-engine", "mail-failed", "mail-backlog", "backups-behind"], Workspace.Alerts.Keys);
    }

    [Fact]
    public async Task A_wrong_key_raises_mail_failed_and_then_mail_backlog_with_no_address_exported()
    {
        site.Inbox.Interrupt = _ => Results.Text($"Unauthorized to write to {DemoStaff.Secretary}", statusCode: 401);
        using var nobody = new Session(site.App.BaseUrl);
        await nobody.PostAsync("/sign-in", ("email", DemoStaff.Secretary));
        await Eventually.TrueAsync(async () => (await site.Get<HealthReporter>().ReadAsync()).MailFault is not null);

        await SweepAsync(times: 3);

        Assert.Equal(["mail-failed", "mail-backlog"], workspace.Firing(site));
        Assert.Contains("Mail failed: credentials, status 401", workspace.Text);
        Assert.DoesNotContain("@example.com", workspace.Text);
    }

    [Fact]
    public async Task An_orchestration_that_has_failed_is_reported_and_started_again_by_the_sweep()
    {
        await site.JoinAsync("acme", "xingshuaier-2022", through: "2022-05-30");
        var id = Nudges.InstanceOf("acme", "reserve:plan-2022");
        await site.App.Durable.WaitForInstanceStartAsync(id);
        await site.App.Durable.TerminateInstanceAsync(id);
        await site.App.Durable.WaitForInstanceCompletionAsync(id);
        await site.App.Durable.ScheduleNewOrchestrationInstanceAsync(nameof(Orchestrators.Reserve), "not its input", new StartOrchestrationOptions(id));
        await site.App.Durable.WaitForInstanceCompletionAsync(id);

        await SweepAsync(times: 1);

        Assert.Equal(["failed-orchestrations"], workspace.Firing(site));
        Assert.True(Nudges.IsLive(await site.App.Durable.GetInstanceAsync(id)));
    }

    [Fact]
    public async Task An_orchestration_whose_retries_run_out_says_so_itself()
    {
        var context = new Mock<TaskOrchestrationContext>();
        context.Setup(c => c.Name).Returns(nameof(Orchestrators.Reserve));
        context.Setup(c => c.GetInput<ProcessRef>()).Returns(new ProcessRef("acme", "reserve:plan"));
        context.Setup(c => c.CreateReplaySafeLogger<Lifecycle>()).Returns(site.Get<ILogger<Lifecycle>>());
        context.Setup(c => c.WaitForExternalEvent<string>(Nudges.EventName, CancellationToken.None)).Returns(new TaskCompletionSource<string>().Task);
        context
            .Setup(c => c.CallActivityAsync<ProcessStatus>(It.IsAny<TaskName>(), It.IsAny<object>(), It.IsAny<TaskOptions>()))
            .ThrowsAsync(new TaskFailedException("Advance", 0, new IOException()));
        await SweepAsync(times: 1);

        await Assert.ThrowsAsync<TaskFailedException>(() => Orchestrators.Reserve(context.Object));

        Assert.Equal(["failed-orchestrations"], workspace.Firing(site));
    }

    [Fact]
    public async Task A_company_that_cannot_be_read_raises_failed_orchestrations_and_backups_behind()
    {
        await site.SetUpAsync("bad");
        await site.Driver.SettleAsync("bad");
        await site.StopAsync();
        await new RawStorage(site.Options).ForgeAsync("bad");
        await site.StartAgainAsync();

        await SweepAsync(times: 1);

        Assert.Equal(["failed-orchestrations", "backups-behind"], workspace.Firing(site));
    }

    [Fact]
    public async Task A_reminder_that_stays_unsent_raises_stalled_engine_at_the_second_sweep()
    {
        await site.JoinAsync("acme", "xingshuaier-2022", through: "2022-05-30");
        var day = Digests.NextDay((await site.RecordAsync("acme")).Company, site.Today).Value;
        site.Clock.MoveTo(site.Get<Nudges>().DigestTime(day).AddMinutes(20));
        await site.Get<DueIndex>().MarkAsync("acme", site.Clock.GetUtcNow());

        await StalledEngine.SweepAsync(site);
        await site.KeepHouseAsync();
        Assert.Empty(workspace.Firing(site));
        await StalledEngine.SweepAsync(site);
        await StalledEngine.SweepAsync(site);

        await site.KeepHouseAsync();
        Assert.Equal(["stalled-engine"], workspace.Firing(site));
        Assert.Contains("Orchestration late: Reminders of acme", workspace.Text);
    }

    private async Task SweepAsync(int times)
    {
        for (var i = 0; i < times; i++)
        {
            site.Clock.MoveTo(site.Clock.GetUtcNow().AddMinutes(5));
            await site.App.SweepAsync();
            await site.KeepHouseAsync();
        }
    }
}
