using System.Net;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using EquityWorkflows.Storage;
using Microsoft.AspNetCore.Http;

namespace EquityWorkflows.App.Tests;

public class FloodTests
{
    [Fact]
    public async Task A_flood_is_turned_away_queues_nothing_and_keeps_nobody_out()
    {
        var limit = new Dictionary<string, string> { ["Equity:AnonymousPerMinute"] = "12" };
        await using var site = await TestSite.StartAsync(change: options => options with { Configuration = limit });
        Session From(string address, string secret = null)
        {
            var session = new Session(site.App.BaseUrl, secret);
            session.Http.DefaultRequestHeaders.Add("X-Forwarded-For", address);
            return session;
        }

        using Session flooder = From("203.0.113.7"),
            neighbour = From("203.0.113.7", (await site.SignInAsync("neighbour@example.com")).Secret),
            person = From("198.51.100.1");
        await neighbour.PageAsync("/account");

        var answers = await Task.WhenAll(Enumerable.Range(0, 40).Select(i => flooder.PostAsync("/sign-in", ("email", $"stranger{i}@example.com"))));

        var refused = answers.Where(answer => answer.StatusCode == HttpStatusCode.TooManyRequests).ToList();
        Assert.InRange(refused.Count, 30, 40);
        Assert.Contains("请求过多", await refused[0].Content.ReadAsStringAsync());
        Assert.NotNull(refused[0].Headers.RetryAfter);
        Assert.Null(await site.App.Durable.GetInstanceAsync(Nudges.InstanceOf(Outbox.SignIns, Nudges.PostProcess)));
        foreach (var path in new[] { "/health", "/calendar.ics?t=x", "/api/v1/me", "/approve?t=x", "/nowhere" })
        {
            var more = await Task.WhenAll(Enumerable.Range(0, 15).Select(_ => flooder.GetAsync(path)));
            Assert.Contains(HttpStatusCode.TooManyRequests, more.Select(answer => answer.StatusCode));
        }

        await person.PostAsync("/sign-in", ("email", DemoStaff.Secretary));
        var link = AppDriver.LinkIn(await site.Inbox.WaitForAsync(message => message.To == DemoStaff.Secretary));
        Assert.Contains(DemoStaff.Secretary, await flooder.PageAsync(link.PathAndQuery));
        Assert.Contains("neighbour@example.com", await neighbour.PageAsync("/account"));
    }

    [Fact]
    public async Task Whoever_uses_up_an_addresss_links_leaves_it_one_that_works()
    {
        await using var site = await TestSite.StartAsync();
        using var nobody = new Session(site.App.BaseUrl);
        async Task<int> AskAsync(int times)
        {
            await Task.WhenAll(Enumerable.Range(0, times).Select(_ => nobody.PostAsync("/sign-in", ("email", DemoStaff.Secretary))));
            await Eventually.TrueAsync(async () => await site.Get<Outbox>().CountWaitingAsync(Outbox.SignIns) == 0);
            return site.Inbox.Messages.Count;
        }

        await AskAsync(1);
        Assert.Equal(5, await AskAsync(8));
        site.Clock.MoveTo(site.Clock.GetUtcNow().AddMinutes(31));
        Assert.Equal(6, await AskAsync(8));
    }

    [Theory]
    [InlineData("203.0.113.7", "198.51.100.1", "203.0.113.7")]
    [InlineData("127.0.0.1", "198.51.100.1, 203.0.113.7:5000, 10.0.0.4", "203.0.113.7")]
    [InlineData("127.0.0.1", "nonsense, 10.0.0.4", "10.0.0.4")]
    [InlineData("::ffff:127.0.0.1", "[2001:db8::1]:443", "2001:db8::1")]
    public void The_source_is_the_last_address_that_a_caller_cannot_choose(string connection, string forwarded, string source)
    {
        var context = new DefaultHttpContext { Connection = { RemoteIpAddress = IPAddress.Parse(connection) } };
        context.Request.Headers["X-Forwarded-For"] = forwarded;

        Assert.Equal(source, Sources.Of(context.Request).ToString());
    }
}
