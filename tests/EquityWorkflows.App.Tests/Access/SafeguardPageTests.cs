using System.IO.Compression;
using System.Net;
using System.Text.RegularExpressions;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using EquityWorkflows.Storage;

namespace EquityWorkflows.App.Tests;

[Collection(nameof(SharedSite))]
public class SafeguardPageTests(SharedSite shared)
{
    private readonly TestSite site = shared.Site;

    [Fact]
    public async Task A_company_that_is_set_up_in_the_console_has_the_safeguards_and_one_from_the_api_has_none()
    {
        using var tab = await new Tab(await site.SignInAsync(DemoStaff.Secretary)).OpenAsync("/new-company");

        await tab.Fill(("name", "晨光"), ("id", "ticked"), ("operatorName", "林晓")).FinishAsync();

        Assert.Equal(new(true, true, true), (await site.RecordAsync("ticked")).Company.Safeguards);
        Assert.Equal(new(), (await (await shared.UnchangedAsync()).StateAsync()).Safeguards);
    }

    [Fact]
    public async Task An_approvers_link_shows_nothing_and_casts_no_vote_until_they_have_signed_in()
    {
        var company = await shared.NewCompanyAsync();
        await company.SendAsync(new SetSafeguards(ApproversSignIn: true));
        var approval = (await company.SendAsync(SmallCompany.Tranche)).Approval;
        var link = AppDriver.LinkIn(await company.RequestAsync(approval, DemoStaff.Counsel)).PathAndQuery;

        foreach (var session in new[] { await shared.SessionAsync(null), await shared.SessionAsync(DemoStaff.Finance) })
        {
            Assert.DoesNotContain("计算过程", await session.PageAsync(link));
            Assert.Equal("text/html", (await session.GetAsync(link + "&format=xlsx")).Content.Headers.ContentType.MediaType);
            Assert.Equal(HttpStatusCode.Forbidden, (await session.PostAsync(link, ("decision", "approve"))).StatusCode);
        }

        Assert.Empty((await company.StateAsync()).Approval(approval).Votes);
        using var counsel = await new Tab(await site.SignInAsync(DemoStaff.Counsel)).OpenAsync(link);
        Assert.Contains("计算过程", counsel.Text);
    }

    [Fact]
    public async Task A_session_from_a_notice_makes_no_token_or_feed_and_exports_nothing_until_its_owner_signs_in_afresh()
    {
        var (company, email) = (await shared.NewCompanyAsync(), "forwarded@example.com");
        await company.SendAsync(new SetMember(email, "吴青", [Role.Operator]));
        using var forwarded = await FollowAsync(await shared.SessionAsync(null), await site.Inbox.WaitForAsync(message => message.To == email));

        Assert.Equal(HttpStatusCode.Forbidden, (await forwarded.PostAsync("/account", ("_do", "token"), ("name", "脚本"))).StatusCode);
        Assert.Equal(HttpStatusCode.Forbidden, (await forwarded.PostAsync("/account", ("_do", "feed"))).StatusCode);
        Assert.Equal(HttpStatusCode.Forbidden, (await forwarded.PostAsync($"/c/{company.Id}/security", ("_do", "export"))).StatusCode);

        await forwarded.PostAsync("/sign-in", ("email", email));
        using var fresh = await FollowAsync(forwarded, await site.Inbox.WaitForAsync(message => message.To == email && message.Id.StartsWith('_')));
        Assert.Equal(HttpStatusCode.OK, (await fresh.PostAsync("/account", ("_do", "token"), ("name", "脚本"))).StatusCode);
        Assert.Matches("(?s)申请的登录链接.*127.0.0.1.*提醒或通知邮件中的链接", await fresh.PageAsync("/account"));
        var seen = await (await shared.SessionAsync(DemoStaff.Secretary)).PageAsync($"/c/{company.Id}/security");
        Assert.Equal((2, false), (Regex.Count(seen, email), seen.Contains("127.0.0.1")));
    }

    [Fact]
    public async Task A_new_token_expires_and_a_read_only_one_gives_no_command()
    {
        var company = await shared.UnchangedAsync();
        using var session = await site.SignInAsync(DemoStaff.Finance);
        var page = await session.PostAsync("/account", ("_do", "token"), ("name", "报表"), ("readOnly", "true"));
        using var api = new ApiClient(site.App.BaseUrl, Regex.Match(await page.Content.ReadAsStringAsync(), "eqw_[0-9a-f]{80}").Value);
        static async Task<string> CodeAsync(Func<Task> call) => (await Assert.ThrowsAsync<RefusedException>(call)).Problems[0].Code;

        Assert.Equal("示例公司", (await api.GetAsync<ApiCompany>(company.Id)).Name);
        Assert.Equal("read-only-token", await CodeAsync(() => api.SendAsync(company.Id, new RecordShareCapital(site.Today, 1))));
        var token = (await site.Get<Credentials>().ListAsync(DemoStaff.Finance)).Single(held => held.Name == "报表");
        Assert.Equal(TimeSpan.FromDays(90), token.ExpiresAt - token.CreatedAt);
        Assert.Equal(HttpStatusCode.BadRequest, (await session.PostAsync("/account", ("_do", "token"), ("name", "永久"), ("days", "9999"))).StatusCode);
    }

    [Fact]
    public async Task Editing_a_members_address_leaves_one_member()
    {
        var company = await shared.NewCompanyAsync();
        using var tab = await new Tab(await site.SignInAsync(DemoStaff.Secretary)).OpenAsync($"/c/{company.Id}/members");

        await tab.OpenAsync(tab.Page.QuerySelector("a[aria-label^='修改 周正']").GetAttribute("href"));
        await tab.Fill(("email", "lawyer@example.com")).FinishAsync();

        var state = await company.StateAsync();
        Assert.Equal(["lawyer@example.com"], state.Members.Values.Where(member => member.Name.StartsWith('周')).Select(member => member.Email));
        Assert.Equal(["lawyer@example.com"], state.Approvers[ApprovalStep.Grant].Stages[0].Approvers);
    }

    [Fact]
    public async Task The_administrator_gives_a_company_an_operator_and_every_member_is_told()
    {
        var company = await shared.NewCompanyAsync();
        await company.SendAsync(new SetMember("gone@example.com", "已离职", [Role.Operator]));
        await company.SendAsync(new RemoveMember(DemoStaff.Secretary));
        var members = (await company.StateAsync()).Members.Keys;
        using var tab = await new Tab(await site.SignInAsync(DemoStaff.Secretary)).OpenAsync($"/companies?id={company.Id}");

        await tab.Fill(("email", "new@example.com"), ("name", "新董秘"), ("reason", "原邮箱已注销")).PressAsync("[value=appoint]");
        await site.Driver.SettleAsync(company.Id);

        Assert.Equal(members, company.Mail().Where(message => message.PlainText.Contains("原邮箱已注销")).Select(message => message.To).Order());
        Assert.Contains("管理员已指定董秘办成员", await (await shared.SessionAsync("new@example.com")).PageAsync($"/c/{company.Id}/history"));
        Assert.Equal(HttpStatusCode.NotFound, (await tab.OpenAsync($"/c/{company.Id}")).Status);
    }

    [Fact]
    public async Task A_person_downloads_their_own_record_and_nothing_that_they_may_not_know_yet()
    {
        var company = await shared.NewCompanyAsync();
        await company.SendAsync(new RecordDepartures([new("cy", LeaverReason.Resignation, site.Today.AddDays(30))]));
        var cy = await shared.SessionAsync(SmallCompany.Cy);
        await cy.PostAsync($"/c/{company.Id}/details/person?id=cy", ("documentNumber", "11010519750101123X"));
        async Task<string> ReadAsync()
        {
            using var book = new ZipArchive(await (await cy.GetAsync($"/c/{company.Id}/my-data?lang=zh")).Content.ReadAsStreamAsync());
            return string.Concat(book.Entries.Select(part => BinaryData.FromStream(part.Open()).ToString()));
        }

        var before = await ReadAsync();
        await company.SendAsync(new TellRatings(SmallCompany.Plan, 2021));

        Assert.All(["陈逸", "11010519750101123X", "177600"], own => Assert.Contains(own, before));
        Assert.All(["安然", SmallCompany.PoorGrade, LeaverReason.Resignation.Name().Zh], other => Assert.DoesNotContain(other, before));
        Assert.Contains(SmallCompany.PoorGrade, await ReadAsync());
    }

    private async Task<Session> FollowAsync(Session browser, InboxMessage message)
    {
        var answer = await browser.PostAsync("/sign-in/link", ("t", SmallCompany.TokenIn(message)));
        return new(site.App.BaseUrl, answer.Headers.GetValues("Set-Cookie").Single().Split('=', ';')[1]);
    }
}
