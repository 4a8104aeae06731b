using System.Net;
using System.Text;
using EquityWorkflows.Cli;
using EquityWorkflows.Storage;

namespace EquityWorkflows.App.Tests;

/// <summary>The statuses are those of the Functions host, but for a header that is not ASCII, where it hangs and fails.</summary>
[Collection(nameof(SharedSite))]
public sealed class RefusalTests(SharedSite shared)
{
    [Theory]
    [InlineData("HEAD", "/health", 200)]
    [InlineData("PUT", "/health", 404)]
    [InlineData("OPTIONS", "/api/v1/me", 404)]
    [InlineData("HEAD", "/sign-in", 404)]
    [InlineData("GET", "/SIGN-IN/", 200)]
    [InlineData("POST", "/", 204)]
    public async Task A_method_gets_the_Functions_hosts_answer(string method, string path, int status) =>
        Assert.Equal(status, (int)(await (await shared.SessionAsync(null)).Http.SendAsync(new(new(method), path))).StatusCode);

    [Fact]
    public async Task A_calendar_program_may_ask_for_the_head_of_its_feed()
    {
        var feed = await shared.Site.Get<Credentials>().IssueAsync(CredentialKind.Feed, "feed@example.com", "", shared.Site.Clock.GetUtcNow());

        var answer = await (await shared.SessionAsync(null)).Http.SendAsync(new(HttpMethod.Head, $"/calendar.ics?t={feed}"));

        Assert.Equal((HttpStatusCode.OK, "text/calendar"), (answer.StatusCode, answer.Content.Headers.ContentType.MediaType));
    }

    [Theory]
    [InlineData("Idempotency-Key")]
    [InlineData("Cookie")]
    public async Task A_header_that_is_not_ASCII_is_refused_by_name(string name)
    {
        using var http = new HttpClient(new SocketsHttpHandler { RequestHeaderEncodingSelector = (_, _) => Encoding.UTF8 });
        http.DefaultRequestHeaders.TryAddWithoutValidation(name, "分红");

        var answer = await http.GetAsync(new Uri(shared.Site.App.BaseUrl, "health"));

        Assert.Equal(HttpStatusCode.BadRequest, answer.StatusCode);
        Assert.Contains($"The header {name} is not ASCII", await answer.Content.ReadAsStringAsync());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_form_of_35_MB_gets_the_apps_own_413_whether_or_not_it_states_its_length(bool chunked)
    {
        using var session = await shared.Site.SignInAsync(DemoStaff.Secretary);
        session.Http.DefaultRequestHeaders.TransferEncodingChunked = chunked;
        var fields = string.Join('&', Enumerable.Range(0, 35).Select(i => $"f{i}={new string('x', 1_000_000)}"));

        var answer = await session.Http.PostAsync("/sign-in", new StringContent(fields, Encoding.ASCII, "application/x-www-form-urlencoded"));

        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, answer.StatusCode);
        Assert.Contains("28 MB", await answer.Content.ReadAsStringAsync());
    }
}
