using EquityWorkflows.Cli;
using EquityWorkflows.Functions;

namespace EquityWorkflows.App.Tests;

/// <summary>What the console says where it must assume something, or where the facts have overtaken the board.</summary>
[Collection(nameof(ConsoleSite))]
public sealed class DoubtTests(ConsoleSite console)
{
    private const string Doubts = ".preview .notice.warn";

    [Fact]
    public async Task A_distribution_counts_from_its_ex_date_and_is_shown_as_awaiting_the_board()
    {
        var company = await console.CompanyAsync(ConsoleSite.Stock, "2022-06-13");
        await console.Site.Secretary.SendAsync(company, new RecordCorporateAction(new(2023, 10, 10), Dividend: 0.15m, Bonus: 0.4m));

        using var plan = await console.OpenAsync($"/c/{company}/plans/plan-2022");
        using var person = await console.OpenAsync($"/c/{company}/person?id=0001");
        var (eve, day) = (await PlanOnAsync("2023-10-09"), await PlanOnAsync("2023-10-10"));

        Assert.All([plan, person], tab => Assert.Contains("2023-10-10", tab.TextOf(".notice.warn")));
        Assert.Contains("252,000", person.Text);
        Assert.Equal((7.68m, false), (eve.Grants[0].Price, eve.AwaitingBoard.HasValue));
        Assert.Equal((5.38m, true), (day.Grants[0].Price, day.AwaitingBoard.HasValue));

        Task<ApiPlan> PlanOnAsync(string asOf) => console.Site.Secretary.GetAsync<ApiPlan>($"{company}/plans/plan-2022?asOf={asOf}");
    }

    [Fact]
    public async Task A_plan_with_no_draft_says_from_which_day_it_counts()
    {
        var company = await console.DraftAsync(100_000, 7.68m);
        using var tab = await console.OpenAsync($"/c/{company}/do/record-corporate-action");

        await tab.Fill(("exDate", "2023-10-10"), ("dividend", "0.15")).PressAsync();

        Assert.Contains($"自其首日 {ConsoleSite.Day} 起", tab.TextOf(Doubts));
    }

    [Fact]
    public async Task A_roster_that_moves_a_live_plans_holder_to_another_unit_says_so()
    {
        var company = await console.CompanyAsync(ConsoleSite.Stock, "2022-06-13");
        var terms = Scenario.Story(ConsoleSite.Stock).Steps.Select(s => s.Do).OfType<CreatePlan>().Single();
        await console.Site.Secretary.SendAsync(company, terms with { Plan = "next" });
        using var tab = await console.OpenAsync($"/c/{company}/do/set-roster?plan=next&part=first");

        await tab.Fill(("paste.people", "工号\t姓名\t部门\t获授数量（万股）\n0001\t员工001\t财务部\t1.5")).PressAsync();

        Assert.Matches("由 母公司 改为 财务部.*自 2023 年度起", tab.Text);
    }

    [Fact]
    public async Task A_name_that_could_be_someone_known_is_asked_about_and_answered_in_the_form()
    {
        var company = await console.CompanyAsync(ConsoleSite.Stock, "2022-06-13");
        await console.Site.Secretary.SendAsync(
            company,
            Scenario.Story(ConsoleSite.Stock).Steps.Select(s => s.Do).OfType<CreatePlan>().Single() with
            {
                Plan = "next",
            }
        );
        using var tab = await console.OpenAsync($"/c/{company}/do/set-roster?plan=next&part=first");

        await tab.Fill(("paste.people", "姓名\t所属单位\t获授数量（万股）\n员工001\t母公司\t1.5")).PressAsync();
        Assert.Contains("0001", tab.Alert);
        await tab.Fill(("same.0.listed", "员工001"), ("same.0.known", "0001")).FinishAsync();

        var plan = (await console.Site.RecordAsync(company)).Company.Plan("next");
        Assert.Equal([("0001", 15_000)], plan.Pool("first").Roster.Select(line => (line.Id, line.Shares)));
    }

    [Fact]
    public async Task Becoming_a_supervisor_is_previewed_with_the_shares_that_go()
    {
        var company = await console.CompanyAsync(ConsoleSite.Stock, "2022-06-13");
        using var tab = await console.OpenAsync($"/c/{company}/do/update-person?person=0001");

        await tab.Fill(("position", "监事"), ("on", "2023-10-09")).PressAsync();

        Assert.Contains("各计划按其异动规定处理", tab.TextOf(Doubts));
        Assert.Equal(["员工001 (0001) | 180,000 → 0 | 0 → 180,000"], tab.Rows("持有情况"));
    }

    [Fact]
    public async Task A_merge_of_two_names_shows_both()
    {
        var company = await console.CompanyAsync(ConsoleSite.Stock, "2022-06-13");
        using var tab = await console.OpenAsync($"/c/{company}/do/merge-people");

        await tab.Fill(("person", "0008"), ("duplicate", "0009")).PressAsync();

        Assert.Contains("员工009 (0009) 与 员工008 (0008) 姓名不同", tab.TextOf(Doubts));
    }
}
