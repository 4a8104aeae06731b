using System.Net;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;

namespace EquityWorkflows.App.Tests;

[Collection(nameof(SharedSite))]
public class ApprovalLinkTests(SharedSite shared) : IAsyncLifetime
{
    private SmallCompany company;
    private Session browser;
    private string approval,
        link;

    public async Task InitializeAsync()
    {
        (company, browser) = (await shared.NewCompanyAsync(), await shared.SessionAsync(null));
        approval = (await company.SendAsync(SmallCompany.Tranche)).Approval;
        link = await LinkAsync(approval, DemoStaff.Counsel);
        await shared.Site.Driver.SettleAsync(company.Id);
    }

    public Task DisposeAsync() => Task.CompletedTask;

    [Fact]
    public async Task Opening_changes_nothing_and_pressing_twice_counts_once_for_the_links_own_approver()
    {
        var before = await company.VersionAsync();
        var opened = await browser.GetAsync(link + "&decision=approve");
        Assert.Equal(HttpStatusCode.OK, opened.StatusCode);
        Assert.DoesNotContain(opened.Headers.GetValues("Set-Cookie"), cookie => cookie.Contains(Site.SessionCookie));
        Assert.Equal(before, await company.VersionAsync());

        // Whoever is signed in, the vote is the addressee's.
        var chair = await shared.SessionAsync(DemoStaff.Chair);
        Assert.All(await Task.WhenAll(PressAsync(link), PressAsync(link), PressAsync(link, by: chair)), status =>
            Assert.Equal(HttpStatusCode.SeeOther, status)
        );
        Assert.Equal(HttpStatusCode.UnprocessableEntity, await PressAsync(link, "reject", "改主意了"));
        Assert.Equal([DemoStaff.Counsel], (await ApprovalAsync()).Votes.Select(v => v.Approver));

        // Either director is a quorum, and both press at once.
        var presses = await Task.WhenAll(PressAsync(await LinkAsync(approval, DemoStaff.Chair)), PressAsync(await LinkAsync(approval, DemoStaff.Director)));
        Assert.Equal([HttpStatusCode.SeeOther, HttpStatusCode.UnprocessableEntity], presses.Order());
        Assert.Equal(1_530_400, (await company.StateAsync()).Plan(SmallCompany.Plan).Grant("stock").Position(null, "1").Cleared);
    }

    [Fact]
    public async Task Changed_figures_void_the_link_and_bring_a_new_one()
    {
        await company.SendAsync(new RecordRatings(SmallCompany.Plan, 2021, [new("bo") { Grade = "D" }]));

        Assert.Equal(HttpStatusCode.UnprocessableEntity, await PressAsync(link));
        Assert.Equal((ApprovalStatus.Void, 0), ((await ApprovalAsync()).Status, (await ApprovalAsync()).Votes.Count));
        var fresh = (await company.StateAsync()).Approvals.Values.Single(a => a.Status == ApprovalStatus.Open);
        Assert.Equal(HttpStatusCode.SeeOther, await PressAsync(await LinkAsync(fresh.Id, DemoStaff.Counsel)));
    }

    [Fact]
    public async Task A_link_works_through_its_last_day_and_no_longer()
    {
        // Seven working days from a Monday.
        await shared.LaterAsync(TimeSpan.FromDays(9), async () => Assert.Equal(HttpStatusCode.OK, (await browser.GetAsync(link)).StatusCode));
        await shared.LaterAsync(TimeSpan.FromDays(10), async () =>
            Assert.Equal((HttpStatusCode.Gone, HttpStatusCode.Gone), ((await browser.GetAsync(link)).StatusCode, await PressAsync(link)))
        );
        Assert.Empty((await ApprovalAsync()).Votes);
    }

    [Fact]
    public async Task An_altered_link_or_one_made_for_something_else_opens_nothing()
    {
        var (links, token) = (shared.Site.Get<MailLinks>(), link.Split("t=", 2)[1]);
        var signIn = links.To(new SignInLink(DemoStaff.Counsel, "/", DateTimeOffset.MaxValue, "n"), Language.En).Split("t=", 2)[1];
        var otherFigures = links.To(new ApprovalLink(company.Id, approval, DemoStaff.Counsel, "0"), Language.En).Split("t=", 2)[1];
        var changed = Enumerable.Range(0, token.Length / 40).Select(i => token.Remove(i * 40, 1).Insert(i * 40, token[i * 40] == 'A' ? "B" : "A"));

        foreach (var bad in changed.Concat(["", "A", "%00", "中", token[..^4], token + "AAAA", signIn, otherFigures]))
        {
            Assert.Equal(
                (HttpStatusCode.Forbidden, HttpStatusCode.Forbidden),
                ((await browser.GetAsync("/approve?t=" + bad)).StatusCode, await PressAsync("/approve?t=" + bad))
            );
        }

        Assert.Equal(HttpStatusCode.Forbidden, (await browser.PostAsync("/sign-in/link", ("t", token))).StatusCode);
        Assert.Empty((await ApprovalAsync()).Votes);
    }

    [Fact]
    public async Task An_approver_who_is_taken_off_cannot_vote_and_one_who_is_removed_cannot_look()
    {
        await company.SendAsync(new SetApprovers([new([DemoStaff.Chair])]));
        Assert.Equal(HttpStatusCode.UnprocessableEntity, await PressAsync(link));

        await company.SendAsync(new SetMember(DemoStaff.Counsel, "周正", [Role.Finance]));
        Assert.Equal(HttpStatusCode.Forbidden, (await browser.GetAsync(link)).StatusCode);

        await company.SendAsync(new RemoveMember(DemoStaff.Counsel));
        Assert.Equal((HttpStatusCode.NotFound, HttpStatusCode.NotFound), ((await browser.GetAsync(link + "&format=xlsx")).StatusCode, await PressAsync(link)));
        Assert.All((await company.StateAsync()).Approvals.Values, a => Assert.Empty(a.Votes));
    }

    [Fact]
    public async Task A_rejection_needs_a_reason_and_returns_the_work()
    {
        async Task<bool> IsOnAgendaAsync() =>
            (await shared.Site.Secretary.GetAsync<List<ApiObligation>>($"{company.Id}/agenda")).Any(o =>
                o.Act is { Command: "propose-tranche" } act && (act.Fields["grant"], act.Fields["tranche"]) == ("stock", "1")
            );
        Assert.False(await IsOnAgendaAsync());

        Assert.Equal(HttpStatusCode.UnprocessableEntity, await PressAsync(link, "reject", " "));
        Assert.Equal(HttpStatusCode.SeeOther, await PressAsync(link, "reject", "陈逸的考核有误"));

        Assert.Equal(ApprovalStatus.Rejected, (await ApprovalAsync()).Status);
        Assert.True(await IsOnAgendaAsync());
        var told = await shared.Site.Inbox.WaitForAsync(m =>
            m.To == DemoStaff.Secretary && shared.Site.Get<MailLinks>().ReadSignIn(SmallCompany.TokenIn(m))?.Path == $"/c/{company.Id}/approvals/{approval}"
        );
        Assert.DoesNotContain("陈逸", told.PlainText + told.Html);
        Assert.Contains("陈逸的考核有误", await (await shared.SessionAsync(DemoStaff.Secretary)).PageAsync($"/c/{company.Id}/approvals/{approval}"));
    }

    private async Task<Approval> ApprovalAsync() => (await company.StateAsync()).Approval(approval);

    private async Task<string> LinkAsync(string id, string approver) => AppDriver.LinkIn(await company.RequestAsync(id, approver)).PathAndQuery;

    private async Task<HttpStatusCode> PressAsync(string page, string decision = "approve", string reason = "", Session by = null) =>
        (await (by ?? browser).PostAsync(page, ("decision", decision), ("reason", reason))).StatusCode;
}
