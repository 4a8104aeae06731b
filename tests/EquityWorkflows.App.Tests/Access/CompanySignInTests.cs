using System.Net;
using System.Text.RegularExpressions;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;

namespace EquityWorkflows.App.Tests;

public sealed class CompanySignInTests(CompanySignInTests.Installation installed) : IClassFixture<CompanySignInTests.Installation>, IDisposable
{
    private readonly CookieContainer cookies = new();
    private readonly List<HttpClient> browsers = [];
    private readonly TestSite site = installed.Site;

    public void Dispose() => browsers.ForEach(browser => browser.Dispose());

    [Theory]
    [InlineData("email_verified", false)]
    [InlineData("email_verified", true)]
    [InlineData("xms_edov", false)]
    public async Task An_address_that_the_provider_vouches_for_signs_in_for_a_day(string claim, bool thin)
    {
        (installed.Provider.Claims, installed.Provider.KeepsTokensThin) = (new() { ["email"] = "HR@example.com", [claim] = true }, thin);

        var page = await Browser().GetAsync("/sign-in/company?next=/account");

        Assert.Equal((HttpStatusCode.OK, "/account"), (page.StatusCode, page.RequestMessage.RequestUri.AbsolutePath));
        Assert.Matches("(?s)hr@example.com.*公司账号", await page.Content.ReadAsStringAsync());
        Assert.Equal([Site.SessionCookie], cookies.GetAllCookies().Select(cookie => cookie.Name));
        var session = await site.Get<Storage.Credentials>().CheckAsync(Storage.CredentialKind.Session, Secret(), site.Clock.GetUtcNow());
        Assert.Equal(TimeSpan.FromHours(12), session.ExpiresAt - session.CreatedAt);
    }

    [Theory]
    [InlineData("email", DemoStaff.Hr, false, "没有证明")]
    [InlineData("email", DemoStaff.Hr, null, "没有证明")]
    [InlineData("preferred_username", DemoStaff.Hr, true, "没有证明")]
    [InlineData("email", "stranger@example.com", true, "不是任何公司的成员")]
    [InlineData(null, null, null, "未完成")]
    public async Task Nobody_else_does(string? claim, string? address, bool? verified, string said)
    {
        (installed.Provider.Claims, installed.Provider.KeepsTokensThin) = (claim is null ? null : new() { [claim] = address }, false);
        if (verified is { } word)
        {
            installed.Provider.Claims["email_verified"] = word;
        }

        var page = await Browser().GetAsync("/sign-in/company");

        Assert.Equal((HttpStatusCode.Forbidden, null), (page.StatusCode, Secret()));
        Assert.Contains(said, await page.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task The_providers_answer_works_only_once_and_only_in_the_browser_that_asked()
    {
        Vouch(DemoStaff.Hr);
        var browser = Browser(follows: false);
        var answer = (await browser.GetAsync((await browser.GetAsync("/sign-in/company?next=//example.net")).Headers.Location)).Headers.Location;
        using var other = new Session(site.App.BaseUrl);

        Assert.Equal(HttpStatusCode.Forbidden, (await other.GetAsync(answer.PathAndQuery)).StatusCode);
        Assert.Equal("/", (await browser.GetAsync(answer)).Headers.Location.OriginalString);
        Assert.Equal(HttpStatusCode.Forbidden, (await browser.GetAsync(answer)).StatusCode);
    }

    [Fact]
    public async Task A_company_that_requires_it_shuts_its_staffs_links_and_tokens_out_and_keeps_participants_and_directors()
    {
        var (company, require) = (await SmallCompany.CreateAsync(site, "strict", text => text), new SetSafeguards(CompanySignIn: true));
        await company.SendAsync(new SetMember(DemoStaff.Counsel, "周正", [Role.Approver, Role.Finance]));
        var request = await company.RequestAsync((await company.SendAsync(SmallCompany.Tranche)).Approval, DemoStaff.Counsel);
        async Task<string> RefusalAsync() => (await Assert.ThrowsAsync<RefusedException>(() => company.SendAsync(require))).Problems[0].Code;
        Assert.Equal("company-sign-in-untried", await RefusalAsync());

        Vouch(DemoStaff.Secretary);
        await Browser().GetAsync("/sign-in/company");
        using var office = new Session(site.App.BaseUrl, Secret());
        var made = await (await office.PostAsync("/account", ("_do", "token"), ("name", "脚本"))).Content.ReadAsStringAsync();
        using var api = new ApiClient(site.App.BaseUrl, Regex.Match(made, "eqw_[0-9a-f]{80}").Value);
        await api.SendAsync(company.Id, require);

        Assert.Equal("company-sign-in-needed", await RefusalAsync());
        Assert.Contains("示例公司", await office.PageAsync("/c/strict/history"));
        foreach (var email in new[] { DemoStaff.Secretary, DemoStaff.Finance, DemoStaff.Hr, DemoStaff.Auditor, DemoStaff.Chair, SmallCompany.Ann })
        {
            using var byLink = await new Tab(await site.SignInAsync(email)).OpenAsync("/c/strict");
            Assert.Equal(email is DemoStaff.Chair or SmallCompany.Ann ? HttpStatusCode.OK : HttpStatusCode.Forbidden, byLink.Status);
            Assert.Equal(byLink.Status == HttpStatusCode.Forbidden, (await byLink.OpenAsync("/")).Has("main a[href^='/sign-in/company']"));
        }

        async Task<string> FeedAsync(Session session)
        {
            var page = await (await session.PostAsync("/account", ("_do", "feed"))).Content.ReadAsStringAsync();
            return await session.PageAsync("/calendar.ics?t=" + Regex.Match(page, "eqw_[0-9a-f]{80}").Value);
        }

        Assert.Contains("/c/strict", await FeedAsync(office));
        Assert.DoesNotContain("/c/strict", await FeedAsync(await site.SignInAsync(DemoStaff.Secretary)));
        using var linked = await new Tab(new(site.App.BaseUrl)).OpenAsync(AppDriver.LinkIn(request).PathAndQuery);
        Assert.Equal("登录", linked.TextOf("h1"));
    }

    private void Vouch(string email) =>
        (installed.Provider.Claims, installed.Provider.KeepsTokensThin) = (new() { ["email"] = email, ["email_verified"] = true }, false);

    private string Secret() => cookies.GetAllCookies()[Site.SessionCookie]?.Value;

    private HttpClient Browser(bool follows = true)
    {
        browsers.Add(new(new HttpClientHandler { CookieContainer = cookies, AllowAutoRedirect = follows }) { BaseAddress = site.App.BaseUrl });
        return browsers[^1];
    }

    public sealed class Installation : IAsyncLifetime
    {
        internal LocalProvider Provider { get; private set; }

        internal TestSite Site { get; private set; }

        public async Task InitializeAsync()
        {
            Provider = await LocalProvider.StartAsync();
            Site = await TestSite.StartAsync(SharedSite.Day, options => options with { Configuration = Provider.Settings });
            await Site.SetUpAsync("acme");
        }

        public async Task DisposeAsync()
        {
            await Site.DisposeAsync();
            await Provider.DisposeAsync();
        }
    }
}
