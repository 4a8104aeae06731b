using DurableTask.Core.History;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;

namespace EquityWorkflows.App.Tests;

public class TimerTests
{
    [Fact]
    public async Task A_durable_timer_fires_with_no_nudge_and_its_mail_arrives()
    {
        await using var site = await TestSite.StartAsync("2022-05-30");
        await site.JoinAsync("acme", "xingshuaier-2022", through: "2022-05-30");
        var due = site.Get<Nudges>().DigestTime(Digests.NextDay((await site.RecordAsync("acme")).Company, site.Today).Value);
        var (instance, seen) = (Nudges.InstanceOf("acme", Processes.Reminders), site.Inbox.Messages.Count);

        // The clock is held just short of the hour until the orchestration sleeps on a timer for it.
        site.Clock.MoveTo(due.AddSeconds(-8));
        await site.App.Durable.RaiseEventAsync(instance, Nudges.EventName, "");
        await Eventually.TrueAsync(async () =>
        {
            site.Clock.MoveTo(due.AddSeconds(-8));
            return (await site.App.HistoryAsync(instance)).OfType<TimerCreatedEvent>().Any(timer => timer.FireAt < DateTime.UtcNow.AddMinutes(1));
        });
        var nudges = (await site.App.HistoryAsync(instance)).OfType<EventRaisedEvent>().Count();
        site.Clock.MoveTo(due);

        var digest = await site.Inbox.WaitForAsync(m => m.To == DemoStaff.Secretary, seen);

        Assert.Contains("2022-08-26", digest.PlainText);
        await Eventually.TrueAsync(async () => (await site.App.HistoryAsync(instance)).OfType<TimerFiredEvent>().Any());
        Assert.Equal(nudges, (await site.App.HistoryAsync(instance)).OfType<EventRaisedEvent>().Count());
    }

    [Fact]
    public async Task A_tranche_that_nobody_approves_never_releases()
    {
        await using var site = await TestSite.StartAsync("2023-07-31");
        await site.JoinAsync("acme", "xingshuaier-2022", through: "2023-06-06");
        await site.Driver.DoAsync("acme", new ProposeAdjustment("plan-2022", Scenario.Day("2022-06-28")));
        await site.Driver.DoAsync("acme", new ProposeAdjustment("plan-2022", Scenario.Day("2023-06-06")));
        var asked = await site.Secretary.SendAsync("acme", new ProposeTranche("plan-2022", "first", "1"));
        await site.Driver.ApproveAsync("acme", asked.Approval, DemoStaff.Counsel);

        await Assert.ThrowsAsync<RefusedException>(() => site.Secretary.SendAsync("acme", new RecordRelease("plan-2022", "first", "1", site.Today)));
        await site.MoveToAsync("2024-06-06", "acme");

        var tranche = (await site.Secretary.GetAsync<ApiPlan>("acme/plans/plan-2022")).Grants[0].Tranches[0].Position;
        Assert.Equal((0, 0, 2_304_047), (tranche.Released, tranche.Cleared, tranche.Repurchasing));
        Assert.Equal(ApprovalStatus.Expired, (await site.RecordAsync("acme")).Company.Approval(asked.Approval).Status);
    }
}
