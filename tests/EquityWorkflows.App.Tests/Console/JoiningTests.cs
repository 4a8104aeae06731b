using System.Text;

namespace EquityWorkflows.App.Tests;

[Collection(nameof(ConsoleSite))]
public sealed class JoiningTests(ConsoleSite console)
{
    [Fact]
    public async Task A_history_file_shows_every_difference_and_takes_a_reason_for_each()
    {
        var company = await console.CompanyAsync();
        var story = await File.ReadAllTextAsync(Of("story.yaml"));
        story = story[..story.IndexOf("  - {on: 2023-08-16", StringComparison.Ordinal)]
            .Replace("shares: 2117567", "shares: 2117570")
            .Replace("repurchase: {published: {price: 5.28", "repurchase: {published: {price: 5.27");
        using var tab = await (await console.OpenAsync($"/c/{company}/start")).FollowAsync("上传历史文件");

        await tab.Choose("steps", "story.yaml", Encoding.UTF8.GetBytes(story))
            .Choose("steps", "plan.yaml", await File.ReadAllBytesAsync(Of("plan.yaml")))
            .PressAsync();
        Assert.Contains("找不到文件“roster.csv”", tab.Alert);
        await tab.Choose("steps", "roster.csv", await File.ReadAllBytesAsync(Of("roster.csv"))).PressAsync();

        Assert.Matches("已公告 2,117,570，计算得 2,117,567.*已公告 5.27，计算得 5.28", tab.TextOf(".reason"));
        var reasons = tab.Page.QuerySelectorAll(".reason input").Select(input => input.GetAttribute("name")).ToList();
        Assert.False((await tab.Fill((reasons[0], "公告按四舍五入")).PressAsync()).IsPreview);
        Assert.Empty((await console.Site.RecordAsync(company)).Company.Plans);
        await tab.Fill((reasons[1], "公告舍去尾数")).PressAsync();
        Assert.Matches("理由：公告按四舍五入.*理由：公告舍去尾数", tab.Text);
        await tab.Acknowledge().PressAsync();

        Assert.All((await console.PlanAsync(company)).Repurchases.Single().Lines, line => Assert.Equal(5.27m, line.Price));
        Assert.Equal(
            ["plan.yaml", "roster.csv", "story.yaml"],
            (await console.Site.RecordAsync(company)).Company.Documents.Where(d => d.Document.Approval is null).Select(d => d.Document.Name).Order()
        );
    }

    [Fact]
    public async Task The_commented_history_file_is_a_history_as_it_stands()
    {
        var company = await console.CompanyAsync();
        using var tab = await console.OpenAsync($"/c/{company}/do/record-history");
        var template = await tab.Session.PageAsync(tab.Page.QuerySelector("a[download]").GetAttribute("href"));
        var files = new Attachments(new("acme"), name => File.ReadAllBytes(Of(name == "roster.xlsx" ? "roster.csv" : name)));

        Assert.Equal(7, HistoryFile.Read(template, files).Steps.Count);
        Assert.Equal(20, HistoryFile.Read(template.Replace("# - {", "- {"), files).Steps.Count);
    }

    [Fact]
    public async Task A_history_typed_into_the_form_ends_where_the_plan_run_from_its_start_does()
    {
        var company = await console.CompanyAsync(ConsoleSite.Stock, "2022-05-09");
        using var tab = await (await console.OpenAsync($"/c/{company}/plans/plan-2022")).FollowAsync("录入历史");
        tab.Fill(("approvedOn", "2022-05-30"), ("paste.results", "项目\t2022年\t2021年\n营业收入（亿元）\t17.5\t13.7"));
        await RowsAsync(tab, "grants", "on shares price paidOn registeredOn announcedOn", "2022-06-06 548.5826万 7.68 2022-06-08 2022-06-13 2022-06-13");
        await RowsAsync(
            tab,
            "distributions",
            "exDate dividend bonus adjustedOn price",
            "2022-06-28 0.15 0.4 2023-07-31 ",
            "    ",
            "2023-06-06 0.10  2023-07-31 5.29"
        );
        await RowsAsync(tab, "units", "year unit attainment", "2022 子公司甲 88", "2022 子公司乙 103");
        await RowsAsync(tab, "ratings", "year grade", "2022 升级");
        await RowsAsync(tab, "tranches", "of on shares releasedOn", "first/1 2023-07-31 2,117,567 2023-08-16");
        await RowsAsync(tab, "repurchases", "on shares approvedOn creditorsOn paidOn cancelledOn", "2023-07-31 186480    2023-10-16");

        await tab.PressAsync();
        Assert.Equal(
            ["repurchases.0.approvedOn", "repurchases.0.creditorsOn", "repurchases.0.paidOn"],
            tab.Page.QuerySelectorAll("[aria-invalid=true]").Select(e => e.GetAttribute("name"))
        );
        Assert.DoesNotMatch(@"第 \d+ 步", tab.Text);
        tab.Fill(("repurchases.0.approvedOn", "2023-08-16"), ("repurchases.0.creditorsOn", "2023-08-16"), ("repurchases.0.paidOn", "2023-09-16"));

        await tab.PressAsync();
        Assert.Equal(
            ["distributions.2.reason", "repurchases.0.paidOn"],
            tab.Page.QuerySelectorAll("details[open] [aria-invalid=true]").Select(e => e.GetAttribute("name"))
        );
        Assert.Contains("已公告 5.29，计算得 5.28", tab.TextOf(".reason"));
        await tab.Fill(("repurchases.0.paidOn", "2023-10-16"), ("distributions.2.reason", "以公告为准")).PressAsync();
        Assert.Contains("沿用已公告的数字，理由：以公告为准", tab.Text);
        await (await tab.PressAsync("[value=edit]")).Fill(("distributions.2.price", "5.28"), ("distributions.2.reason", "")).FinishAsync();
        var version = await console.VersionAsync(company);
        Assert.NotEmpty((await tab.AgainAsync()).Banner);

        var (joined, run) = ((await console.PlanAsync(company)).Grant("first"), Scenario.Of(ConsoleSite.Stock, ConsoleSite.Day).Plan.Grant("first"));
        Assert.Equal((5.28m, 2_117_567), (joined.Price, joined.Position().Released));
        Assert.Equal(run.Holdings.Select(h => (h.Person, h.Position())), joined.Holdings.Select(h => (h.Person, h.Position())));
        Assert.Equal(version, await console.VersionAsync(company));
    }

    [Theory]
    [InlineData("type2", 7_200 + 9_000)]
    [InlineData("option", 5_000)]
    public async Task A_plan_takes_its_past_with_a_reserve_a_leaver_and_ratings(string instrument, long released)
    {
        var company = await console.CompanyAsync();
        using var tab = await console.OpenAsync($"/c/{company}/do/create-plan");
        await tab.Fill(("planFile", ThreeTranches.Replace("INSTRUMENT", instrument))).FinishAsync();
        var join = $"/c/{company}/join";
        await (await tab.OpenAsync($"/c/{company}/do/set-roster?part=first"))
            .Fill(("paste.people", "姓名\t获授数量\n张三\t20000\n李四\t20000\n王五\t10000"))
            .FinishAsync();
        await (await tab.OpenAsync($"/c/{company}/do/set-roster?part=reserve")).Fill(("paste.people", "姓名\t获授数量\n赵六\t9000")).FinishAsync();

        var options = instrument == "option";
        (await tab.OpenAsync(join)).Fill(("approvedOn", "2022-05-30"));
        await RowsAsync(tab, "grants", "on shares announcedOn", "2022-06-06 50000 2022-06-13", "2023-03-01 9000 2023-03-08");
        tab.Fill(("grants.1.price", "12"), ("priceBasis.oneDay", "12"), ("priceBasis.average", "11.5"));
        tab.Fill(options ? [("grants.0.registeredOn", "2022-06-13"), ("grants.1.registeredOn", "2023-03-08")] : []);
        await RowsAsync(tab, "distributions", "exDate bonus adjustedOn price", "2022-09-01 0.5 2022-09-05 10");
        await RowsAsync(tab, "departures", "person reason on", "王五 resignation 2023-01-31");
        await RowsAsync(tab, "results", "metric year value", "revenue 2021 10亿", "revenue 2022 11亿");
        await RowsAsync(tab, "ratings", "year person grade", "2022  A", "2022 李四 C");
        await RowsAsync(tab, "tranches", "of on shares", "first/1 2023-06-20 16200");
        await (
            options
                ? RowsAsync(tab, "exercises", "of person shares on", "first/1 张三 5000 2023-07-03")
                : RowsAsync(tab, "tranches", "releasedOn", "2023-07-03")
        );
        await tab.FinishAsync();

        var plan = await console.PlanAsync(company);
        Assert.Equal(
            (released, 10m, 9_000, 12m),
            (plan.Grant("first").Position().Released, plan.Grant("first").Price, plan.Grant("reserve").Position().Locked, plan.Grant("reserve").Price)
        );
        Assert.Equal(0, plan.Grant("first").Holdings.Find("王五").Outstanding);
    }

    private const string ThreeTranches = """
        version: 1
        name: 示例计划
        board: star
        share-capital: 1亿
        life-months: 60
        grants:
          first:
            instrument: INSTRUMENT
            shares: 5万
            price: 15
            schedules: {tranches: [{share: 30%, opens: 12, year: 2022}, {share: 30%, opens: 24, year: 2023}, {share: 40%, opens: 36, year: 2024}]}
        reserve: {shares: 1万, schedules: {tranches: [{share: 50%, opens: 12, year: 2023}, {share: 50%, opens: 24, year: 2024}]}}
        gates: {company: {metric: revenue, growth-on: 2021, at-least: {2022: 10%, 2023: 20%, 2024: 30%}}}
        ratings: {person: {grades: {A/B: 100%, C: 80%, D: 0%}}}
        leavers: {resignation: forfeit}
        """;

    private static string Of(string name) => Repository.File("examples", ConsoleSite.Stock, name);

    private static async Task RowsAsync(Tab tab, string list, string columns, params string[] rows)
    {
        foreach (var (index, row) in rows.Index())
        {
            await (tab.Has($"[data-row='{list}.{index}']") ? Task.CompletedTask : tab.PressAsync($"[name=_add][value={list}]"));
            tab.Fill([.. columns.Split(' ').Zip(row.Split(' '), (column, value) => ($"{list}.{index}.{column}", value))]);
        }
    }
}
