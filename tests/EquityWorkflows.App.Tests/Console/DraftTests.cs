using System.Net;
using EquityWorkflows.Cli;

namespace EquityWorkflows.App.Tests;

/// <summary>The editor, without script.</summary>
[Collection(nameof(ConsoleSite))]
public sealed class DraftTests(ConsoleSite console)
{
    [Fact]
    public async Task A_draft_is_entered_changed_and_then_gives_its_forecast()
    {
        var company = await console.CompanyAsync();
        using var tab = await EnterAsync(company);
        await (await GoAsync(tab, "review")).FinishAsync();

        // Nothing that nobody was asked about.
        var terms = (await console.PlanAsync(company)).Terms;
        Assert.Equal((null, 0, false), (terms.Reserve, terms.Leavers.Count, terms.Ratings.AssessesPeople()));
        Assert.DoesNotContain("示例计划", (await tab.OpenAsync($"/c/{company}/start")).TextOf("a[href*='/editor/']:not([href*=from])"));

        var forecast = $"/c/{company}/reports/forecast?plan=plan-2023";
        Assert.Equal(HttpStatusCode.UnprocessableEntity, (await tab.OpenAsync(forecast)).Status);
        await tab.OpenAsync($"/c/{company}/editor/of-plan-2023/grants");
        await GoAsync(tab.Fill(("grants.1.valuation.close", "17.60"), ("grants.1.valuation.grant-on", "2023-12-29"), ("grants.1.price", "7.70")), "review");
        Assert.Contains((await tab.PressAsync()).Rows("变更前后对照"), row => row.Contains("7.60") && row.Contains("7.70"));
        await tab.PressAsync();

        // 120,000 × 9.90, of which half in the first year and a quarter in each of two.
        Assert.EndsWith("12.0000 | 118.80 | 89.10 | 29.70", (await tab.OpenAsync(forecast)).Rows("预计股份支付费用")[0]);
    }

    [Fact]
    public async Task A_half_finished_plan_is_kept_for_its_author_alone()
    {
        var company = await console.CompanyAsync();
        await console.Site.Secretary.SendAsync(company, new SetMember("colleague@example.com", "周宁", [Role.Operator]));
        using var tab = await EnterAsync(company);
        var path = tab.Path;

        await (await tab.OpenAsync($"/c/{company}/start")).FollowAsync("示例计划");
        Assert.Equal("48", tab.ValueOf("life-months"));

        using var colleague = new Tab(await console.Site.SignInAsync("colleague@example.com"));
        Assert.DoesNotContain("示例计划", (await colleague.OpenAsync($"/c/{company}/start")).Text);
        Assert.False((await colleague.OpenAsync(path)).Has("form.editor"));
    }

    [Fact]
    public async Task A_tiny_target_is_questioned_and_assumptions_are_confirmed_before_the_vote()
    {
        var company = await console.CompanyAsync();
        using var tab = await EnterAsync(company);
        await GoAsync(tab.Fill(("gates.1.at-least.2024", "0.2%")), "gates");
        Assert.Contains("20%", tab.TextOf(".trial .notice"));
        await (await GoAsync(tab, "review")).FinishAsync();

        await (await tab.OpenAsync($"/c/{company}/do/record-shareholder-approval")).PressAsync();
        Assert.Matches("请确认下列推定.*0.2%.*1.5%", tab.Text);
        await tab.PressAsync();
        Assert.Null((await console.PlanAsync(company)).ApprovedOn);
        await tab.Acknowledge().PressAsync();
        Assert.NotNull((await console.PlanAsync(company)).ApprovedOn);
    }

    [Fact]
    public async Task Two_windows_each_save_only_what_was_changed_in_them()
    {
        using var first = await GoAsync(await EnterAsync(await console.CompanyAsync()), "grants");
        var second = await new Tab(first.Session).OpenAsync(first.Path);

        await GoAsync(first.Fill(("grants.1.price", "12")), "grants");
        await GoAsync(second.Fill(("grants.1.shares", "11万")), "grants");

        Assert.Equal(("12", "11万"), (second.ValueOf("grants.1.price"), second.ValueOf("grants.1.shares")));
    }

    [Fact]
    public async Task Another_test_keeps_the_targets()
    {
        using var tab = await EnterAsync(await console.CompanyAsync());
        await GoAsync(tab.Fill(("gates.1._test", "above")), "gates");
        Assert.Equal("20%", tab.ValueOf("gates.1.above.2025"));
    }

    private static Task<Tab> GoAsync(Tab tab, string chapter) => tab.PressAsync($"[name=_go][value={chapter}]");

    /// <summary>It ends in the chapter on gates.</summary>
    private async Task<Tab> EnterAsync(string company)
    {
        const string tranche = "grants.1.schedules.1.tranches";
        var tab = await console.OpenAsync($"/c/{company}/start?instrument=type1");
        await GoAsync(tab.Fill(("name", "示例计划"), ("board", "star"), ("share-capital", "1亿"), ("life-months", "48")), "grants");
        tab.Fill(("grants.1.shares", "12万"), ("grants.1.price", "7.60"))
            .Fill(($"{tranche}.1.share", "50%"), ($"{tranche}.1.opens", "12"), ($"{tranche}.1.year", "2024"))
            .Fill(($"{tranche}.2.share", "50%"), ($"{tranche}.2.opens", "24"), ($"{tranche}.2.year", "2025"));
        await GoAsync(tab, "gates");
        tab.Fill(("gates.1.metric", "营业收入"), ("gates.1.growth-on", "2023"), ("gates.1.at-least.2024", "10%"), ("gates.1.at-least.2025", "20%"));
        return await GoAsync(tab, "gates");
    }
}
