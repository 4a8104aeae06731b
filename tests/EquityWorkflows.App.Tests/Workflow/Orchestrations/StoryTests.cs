using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using EquityWorkflows.Storage;
using Microsoft.DurableTask.Client;

namespace EquityWorkflows.App.Tests;

public class StoryTests
{
    [Fact]
    public async Task Xingshuaier_runs_its_whole_life_through_the_api_and_the_emailed_links()
    {
        await using var site = await TestSite.StartAsync();
        await site.SetUpAsync("acme");

        await site.PlayAsync("acme", Example.Read("xingshuaier-2022").Story.Steps);

        var plan = await site.Secretary.GetAsync<ApiPlan>("acme/plans/plan-2022");
        var tranches = plan.Grants.Single().Tranches;
        Assert.Equal((PlanStatus.Complete, 93, 5_485_826), (plan.Status, plan.Grants[0].People, plan.Grants[0].Position.Granted));
        Assert.Equal((2_117_567, 186_480), (tranches[0].Position.Released, tranches[0].Position.Cancelled));
        Assert.Equal((186_480, 5.28m), (plan.Repurchases[0].Shares, plan.Repurchases[0].Prices.Single()));
        Assert.Equal((0, plan.Repurchases[1].Shares), (tranches[2].Position.Released, tranches[2].Position.Cancelled));

        var company = (await site.RecordAsync("acme")).Company;
        foreach (var approval in company.Approvals.Values)
        {
            Assert.Equal("PK"u8.ToArray(), (await site.Get<ContentStore>().GetAsync("acme", company.WorkbookOf(approval.Id).Hash))[..2]);
        }

        foreach (var process in new[] { "plan:plan-2022", "window:plan-2022", "reserve:plan-2022", $"repurchase:{plan.Repurchases[0].Id}" })
        {
            Assert.Equal(
                OrchestrationRuntimeStatus.Completed,
                (await site.App.Durable.WaitForInstanceCompletionAsync(Nudges.InstanceOf("acme", process))).RuntimeStatus
            );
        }

        // Only a warning or a call to pay can be a day's second.
        var digests = site.Inbox.Messages.Where(m => m.Subject.Contains("】股权激励提醒")).GroupBy(m => (m.To, ChinaTime.DateOf(m.ReceivedAt))).ToList();
        Assert.Equal(1, digests.Max(day => day.Count()));
    }

    [Fact]
    public async Task A_plan_that_joins_in_mid_life_sends_no_mail_about_its_past()
    {
        await using var site = await TestSite.StartAsync("2023-10-17");

        await site.JoinAsync("acme", "xingshuaier-2022", through: "2023-10-16");

        Assert.Equal(2_117_567, (await site.Secretary.GetAsync<ApiPlan>("acme/plans/plan-2022")).Grants[0].Position.Released);
        var digest = Assert.Single(await site.Get<Outbox>().ListAsync("acme", 100), letter => letter.Notice.Kind != NoticeKind.Welcome).Notice;
        Assert.Equal(NoticeKind.Digest, digest.Kind);
        Assert.All(digest.Items, item => Assert.False(item.Overdue || item.Due < site.Today, item.What.En));
    }
}
