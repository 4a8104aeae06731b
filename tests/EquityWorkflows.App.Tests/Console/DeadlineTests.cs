using EquityWorkflows.Cli;

namespace EquityWorkflows.App.Tests;

[Collection(nameof(ConsoleSite))]
public sealed class DeadlineTests(ConsoleSite console)
{
    private static readonly RosterLine[] People = [new("0001", "员工001", 1_100_000)];

    [Fact]
    public async Task A_vote_with_last_years_date_leads_in_red_with_the_end_of_the_plan()
    {
        using var tab = await console.OpenAsync($"/c/{await console.DraftAsync(1_100_000, 7.68m)}/do/record-shareholder-approval");
        await tab.Fill(("on", "2022-10-20")).PressAsync();

        Assert.Matches("^示例计划将自 2022-12-20 起终止.* 1,100,000 股失效", tab.TextOf(".consequences .notice.bad"));
        Assert.Contains("consequences", tab.Page.QuerySelector("main section").ClassName);
    }

    [Fact]
    public async Task A_grant_in_a_season_with_no_report_date_waits_for_its_acknowledgement_and_the_api_only_warns()
    {
        var company = await ApprovedAsync();
        var grant = new ProposeGrant("draft", "first", console.Site.Today, console.Site.Today.AddDays(7));
        using var tab = await console.OpenAsync("/");
        await (await (await tab.TypeAsync(company, grant)).PressAsync()).PressAsync();

        Assert.Contains("2023 年第三季度报告的披露日尚未登记", tab.TextOf(".consequences"));
        Assert.Empty((await console.Site.RecordAsync(company)).Company.Approvals);
        await tab.Acknowledge().PressAsync();
        Assert.Single((await console.Site.RecordAsync(company)).Company.Approvals);
        Assert.Equal(ConsequenceKind.ReportDateUnknown, (await console.Site.Secretary.SendAsync(await ApprovedAsync(), grant)).Warnings.Single().Kind);
    }

    [Fact]
    public async Task New_approvers_are_previewed_during_a_vote_and_the_old_link_says_to_vote_again()
    {
        var (site, company) = (console.Site, await ApprovedAsync());
        var asked = (await site.Secretary.SendAsync(company, new ProposeGrant("draft", "first", site.Today, site.Today))).Approval;
        var link = AppDriver.LinkIn(await new SmallCompany(site, company).RequestAsync(asked, DemoStaff.Counsel)).PathAndQuery;
        await site.Driver.ApproveAsync(company, asked, DemoStaff.Counsel);
        using var tab = await console.OpenAsync("/");
        await (await tab.TypeAsync(company, new SetApprovers([new([DemoStaff.Counsel]), new([DemoStaff.Chair])]))).PressAsync();

        Assert.Contains("1 票将作废", tab.TextOf(".consequences .bad"));
        await tab.PressAsync();
        Assert.Contains("请重新表决", (await tab.OpenAsync(link)).Text);
        Assert.DoesNotContain("无需再操作", tab.Text);
    }

    [Fact]
    public async Task The_plans_page_has_its_timetable_and_says_when_it_no_longer_fits()
    {
        using var tab = await console.OpenAsync($"/c/{await ApprovedAsync("2023-09-01")}/plans/draft");

        // The vote is entered with 7 trading days left for 28, of which the board's notice takes 8.
        Assert.Contains("2023-10-24董事会审议", tab.TextOf(".timetable"));
        Assert.Contains("剩余时间", tab.TextOf("#timetables .notice.bad"));
        Assert.Contains("1,100,000 股如不及时办理将失效", tab.Text);
    }

    [Fact]
    public async Task A_step_out_of_order_is_asked_for_its_reason_and_then_flagged()
    {
        var company = await console.CompanyAsync(ConsoleSite.Stock, "2023-07-31");
        using var tab = await console.OpenAsync($"/c/{company}/do/record-repurchase-step?step=paid");
        Assert.Empty(tab.Inputs("despite"));

        Assert.Contains("如实登记的原因", (await tab.PressAsync()).Alert);
        await tab.Fill(("despite", "已于当日支付")).FinishAsync();
        Assert.Contains("已于当日支付", (await tab.OpenAsync($"/c/{company}")).Text);
    }

    private async Task<string> ApprovedAsync(string day = ConsoleSite.Day)
    {
        var company = await console.DraftAsync(1_100_000, 7.68m);
        await console.Site.Secretary.SendAsync(company, new SetRoster("draft", "first", People));
        await console.Site.Secretary.SendAsync(company, new RecordShareholderApproval("draft", Scenario.Day(day)));
        return company;
    }
}
