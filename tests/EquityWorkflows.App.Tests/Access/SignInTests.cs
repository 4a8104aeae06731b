using System.Net;
using System.Text.RegularExpressions;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using EquityWorkflows.Storage;

namespace EquityWorkflows.App.Tests;

[Collection(nameof(SharedSite))]
public class SignInTests(SharedSite shared) : IAsyncLifetime
{
    private readonly TestSite site = shared.Site;
    private readonly string email = $"{Guid.NewGuid():N}@example.com";
    private SmallCompany company;
    private Session browser;

    public async Task InitializeAsync()
    {
        (company, browser) = (await shared.NewCompanyAsync(), await shared.SessionAsync(null));
        await company.SendAsync(new UpdatePerson("ann", Email: email));
    }

    public Task DisposeAsync() => Task.CompletedTask;

    [Fact]
    public async Task A_link_signs_in_once_however_often_it_is_opened_or_pressed()
    {
        var token = await AskAsync("/account");
        for (var scan = 0; scan < 2; scan++)
        {
            Assert.Null(CookieOf(await browser.GetAsync("/sign-in/link?t=" + token)));
        }

        var presses = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => browser.PostAsync("/sign-in/link", ("t", token))));

        var winner = Assert.Single(presses, press => CookieOf(press) is not null);
        Assert.Equal(3, presses.Count(press => press.StatusCode == HttpStatusCode.Gone));
        Assert.Equal("/account", winner.Headers.Location.OriginalString);
        Assert.Contains("samesite=lax; httponly", CookieOf(winner));
        using var session = new Session(site.App.BaseUrl, CookieOf(winner).Split('=', ';')[1]);
        Assert.Contains(email, await session.PageAsync("/account"));
    }

    [Fact]
    public async Task A_link_that_is_expired_or_altered_signs_nobody_in()
    {
        var token = await AskAsync();

        await shared.LaterAsync(TimeSpan.FromMinutes(31), async () =>
            Assert.Equal(HttpStatusCode.Gone, (await browser.PostAsync("/sign-in/link", ("t", token))).StatusCode)
        );
        foreach (var altered in new[] { "", token[..^3], token[..60] + (token[60] == 'A' ? 'B' : 'A') + token[61..] })
        {
            var answer = await browser.PostAsync("/sign-in/link", ("t", altered));
            Assert.Equal((HttpStatusCode.Forbidden, null), (answer.StatusCode, CookieOf(answer)));
        }
    }

    [Fact]
    public async Task Asking_reveals_nobody_and_floods_nobody()
    {
        var (stranger, answers) = ("not-" + email, new HashSet<string>());
        var before = site.Clock.GetUtcNow();

        // The ration is by the clock hour, so keep away from its edge.
        await shared.LaterAsync(TimeSpan.FromMinutes(70 - before.Minute), async () =>
        {
            foreach (var address in Enumerable.Repeat(new[] { email, email.ToUpperInvariant(), stranger }, 6).SelectMany(three => three))
            {
                var answer = await browser.PostAsync("/sign-in", ("email", address));
                answers.Add(
                    $"{answer.StatusCode} {string.Join(',', answer.Headers.Select(h => h.Key))} {(await answer.Content.ReadAsStringAsync()).Replace(address, "")}"
                );
            }

            await Eventually.TrueAsync(async () => await site.Get<Outbox>().CountWaitingAsync(Outbox.SignIns) == 0);
        });

        Assert.StartsWith("OK", Assert.Single(answers));

        // The company may send its participant a digest meanwhile, which is no part of the ration.
        Assert.Equal(5, site.Inbox.Messages.Count(m => m.To == email && m.Id.StartsWith(Outbox.SignIns, StringComparison.Ordinal)));
        Assert.DoesNotContain(site.Inbox.Messages, m => m.To == stranger);
    }

    [Fact]
    public async Task A_link_leads_only_to_this_site_whatever_the_request_says()
    {
        using var forged = new Session(site.App.BaseUrl);
        forged.Http.DefaultRequestHeaders.Add("X-Forwarded-Host", "example.net");
        forged.Http.DefaultRequestHeaders.Host = "example.net";
        foreach (var next in new[] { "//example.net", "/\\example.net", "https://example.net", "/\t/example.net", "/a\r\nSet-Cookie: a=b" })
        {
            var token = await AskAsync(next, forged);

            Assert.Equal(site.App.BaseUrl.Authority, AppDriver.LinkIn(site.Inbox.Messages.Last(m => m.To == email)).Authority);
            Assert.Equal("/", (await browser.PostAsync("/sign-in/link", ("t", token))).Headers.Location.OriginalString);
        }
    }

    [Fact]
    public async Task A_session_ends_when_it_is_signed_out_revoked_or_two_weeks_old()
    {
        using Session first = await SignInAsync(),
            second = await SignInAsync(),
            third = await SignInAsync();
        static async Task<bool> WorksAsync(Session session) => (await session.GetAsync("/account")).StatusCode == HttpStatusCode.OK;
        var secondId = (await site.Get<Credentials>().CheckAsync(CredentialKind.Session, second.Secret, site.Clock.GetUtcNow())).Id;

        await (await shared.SessionAsync(DemoStaff.Secretary)).PostAsync("/account", ("revoke", secondId));
        Assert.True(await WorksAsync(second));
        await first.PostAsync("/account", ("revoke", secondId));
        await first.PostAsync("/sign-out");

        Assert.Equal((false, false, true), (await WorksAsync(first), await WorksAsync(second), await WorksAsync(third)));
        await shared.LaterAsync(Site.SessionLife, async () => Assert.False(await WorksAsync(third)));
    }

    [Theory]
    [InlineData("token")]
    [InlineData("feed")]
    public async Task A_token_or_feed_opens_only_its_own_door_until_it_is_revoked_or_its_holder_loses_their_place(string kind)
    {
        using var session = await site.SignInAsync(email);
        var secret = Regex
            .Match(await (await session.PostAsync("/account", ("_do", kind), ("_key", "1"), ("name", "脚本"))).Content.ReadAsStringAsync(), "eqw_[0-9a-f]{80}")
            .Value;
        async Task<HttpResponseMessage> UseAsync(string door, string given)
        {
            using var request = new HttpRequestMessage(HttpMethod.Get, door == "feed" ? "/calendar.ics?t=" + given : $"/api/v1/companies/{company.Id}")
            {
                Headers = { Authorization = new("Bearer", given) },
            };
            return await browser.Http.SendAsync(request);
        }

        Assert.Contains("示例公司", await (await UseAsync(kind, secret)).Content.ReadAsStringAsync());
        Assert.DoesNotContain(secret, await session.PageAsync("/account"));
        Assert.False((await UseAsync(kind == "feed" ? "token" : "feed", secret)).IsSuccessStatusCode);
        Assert.False((await UseAsync(kind, secret[..^1] + (secret[^1] == '0' ? '1' : '0'))).IsSuccessStatusCode);

        await company.SendAsync(new UpdatePerson("ann", Email: SmallCompany.Ann));
        Assert.DoesNotContain("示例公司", await (await UseAsync(kind, secret)).Content.ReadAsStringAsync());
        Assert.Equal(HttpStatusCode.NotFound, (await session.GetAsync($"/c/{company.Id}/me")).StatusCode);

        await session.PostAsync("/account", ("revoke", (await site.Get<Credentials>().ListAsync(email)).Single(c => c.Kind != CredentialKind.Session).Id));
        Assert.Equal(kind == "feed" ? HttpStatusCode.NotFound : HttpStatusCode.Unauthorized, (await UseAsync(kind, secret)).StatusCode);
    }

    private static string CookieOf(HttpResponseMessage answer) =>
        answer.Headers.TryGetValues("Set-Cookie", out var cookies)
            ? cookies.FirstOrDefault(c => c.StartsWith(Site.SessionCookie, StringComparison.Ordinal))
            : null;

    private async Task<string> AskAsync(string next = "/", Session by = null)
    {
        var seen = site.Inbox.Messages.Count;
        await (by ?? browser).PostAsync("/sign-in", ("email", email), ("next", next));
        return SmallCompany.TokenIn(await site.Inbox.WaitForAsync(m => m.To == email && m.Id.StartsWith(Outbox.SignIns, StringComparison.Ordinal), seen));
    }

    private async Task<Session> SignInAsync() =>
        new(site.App.BaseUrl, CookieOf(await browser.PostAsync("/sign-in/link", ("t", await AskAsync()))).Split('=', ';')[1]);
}
