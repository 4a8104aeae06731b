using System.Net;
using EquityWorkflows.Cli;
using Ical.Net.CalendarComponents;

namespace EquityWorkflows.App.Tests;

[Collection(nameof(ConsoleSite))]
public sealed class AccountTests(ConsoleSite console)
{
    [Fact]
    public async Task A_token_is_shown_once_works_and_can_be_revoked()
    {
        var company = await console.CompanyAsync();
        using var tab = await console.OpenAsync("/account", await MemberAsync(company, Role.Auditor));
        Assert.Contains("名称", (await tab.Fill(("name", "  ")).PressAsync("[value=token]")).Alert);

        var token = (await tab.Fill(("name", "<人事系统>")).PressAsync("[value=token]")).Page.GetElementById("secret").GetAttribute("value");
        using var api = new ApiClient(console.Site.App.BaseUrl, token);
        Assert.Equal(HttpStatusCode.OK, (await api.Http.GetAsync($"companies/{company}/agenda")).StatusCode);

        await tab.AgainAsync();
        Assert.DoesNotContain(token, tab.Page.Body.InnerHtml);
        Assert.Equal("<人事系统> | 当前浏览器", tab.TextOf(".items strong"));
        await tab.PressAsync("[name=revoke]");
        Assert.Equal(HttpStatusCode.Unauthorized, (await api.Http.GetAsync($"companies/{company}/agenda")).StatusCode);
    }

    [Fact]
    public async Task Signing_out_everywhere_ends_each_of_ones_own_sessions_and_no_other()
    {
        var email = await MemberAsync(await console.CompanyAsync(), Role.Hr);
        using Tab phone = await console.OpenAsync("/account", email),
            flow = await console.OpenAsync("/account", email),
            colleague = await console.OpenAsync("/account");

        await flow.PressAsync("[value=sign-out]");

        Assert.StartsWith("/sign-in", (await phone.OpenAsync("/account")).Path);
        Assert.StartsWith("/sign-in", (await flow.OpenAsync("/account")).Path);
        Assert.Equal("/account", (await colleague.OpenAsync("/account")).Path);
    }

    [Fact]
    public async Task A_feed_keeps_an_entrys_id_when_its_date_moves_and_stops_when_renewed_or_revoked()
    {
        var (company, tab, feed) = await FeedAsync(Role.Operator);
        var before = await EntriesAsync(feed);
        var deadline = before.Single(e => e.Description.Contains("最后期限 2023-12-15", StringComparison.Ordinal));

        await console.Site.Secretary.SendAsync(company, new RecordReports([new(ReportKind.Quarterly, Scenario.Day("2023-10-31"))]));

        var moved = (await EntriesAsync(feed)).Single(e => e.Uid == deadline.Uid);

        // The board must meet 20 trading days before the deadline.
        Assert.Equal((Scenario.Day("2023-11-17"), Scenario.Day("2023-11-22")), (deadline.Start.Date, moved.Start.Date));
        Assert.Contains("最后期限 2023-12-20", moved.Description);
        Assert.True(moved.Sequence > deadline.Sequence && moved.IsAllDay);
        Assert.Distinct(before.Select(e => e.Uid));

        var renewed = (await (await tab.OpenAsync("/account")).PressAsync("[value=feed]")).Page.GetElementById("secret").GetAttribute("value");
        Assert.Equal(HttpStatusCode.NotFound, (await tab.Session.GetAsync(feed)).StatusCode);
        Assert.NotEmpty(await EntriesAsync(renewed));
        await tab.PressAsync("[name=revoke]");
        Assert.Equal(HttpStatusCode.NotFound, (await tab.Session.GetAsync(renewed)).StatusCode);
    }

    [Theory]
    [InlineData(Role.Operator)]
    [InlineData(Role.Auditor)]
    public async Task A_feed_shows_nothing_of_a_material_event_until_it_is_disclosed(Role role)
    {
        var (company, _, feed) = await FeedAsync(role);
        async Task<List<string>> Read() => [.. (await EntriesAsync(feed)).Select(e => $"{e.Uid} {e.Start.Date} {e.Summary} {e.Description}").Order()];
        var before = await Read();

        await console.Site.Secretary.SendAsync(company, new RecordMaterialEvent(Scenario.Day("2023-10-17"), "筹划重组"));
        Assert.Equal(before, await Read());

        await console.Site.Secretary.SendAsync(company, new DiscloseMaterialEvent(Scenario.Day("2023-10-19")));
        Assert.NotEqual(before, await Read());
    }

    private async Task<string> MemberAsync(string company, Role role)
    {
        await console.Site.Secretary.SendAsync(company, new SetMember($"{company}@example.com", "郑洁", [role]));
        return $"{company}@example.com";
    }

    // A plan approved on 16 October, whose 60 days end on 15 December.
    private async Task<(string Company, Tab Tab, string Feed)> FeedAsync(Role role)
    {
        var company = await console.DraftAsync(10_000, 8);
        await console.Site.Secretary.SendAsync(company, new SetRoster("draft", "first", [new("1", "张三", 10_000)]));
        await console.Site.Secretary.SendAsync(company, new RecordShareholderApproval("draft", Scenario.Day("2023-10-16")));
        var tab = await (await console.OpenAsync("/account", await MemberAsync(company, role))).PressAsync("[value=feed]");
        return (company, tab, tab.Page.GetElementById("secret").GetAttribute("value"));
    }

    private async Task<List<CalendarEvent>> EntriesAsync(string feed)
    {
        using var nobody = new Session(console.Site.App.BaseUrl);
        return [.. Ical.Net.Calendar.Load(await nobody.PageAsync(feed)).Events];
    }
}
