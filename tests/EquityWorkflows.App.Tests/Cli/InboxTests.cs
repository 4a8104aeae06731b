using System.Net;
using System.Net.Http.Json;
using System.Text;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using Microsoft.Extensions.DependencyInjection;

namespace EquityWorkflows.App.Tests;

public sealed class InboxTests
{
    [Fact]
    public async Task The_mail_of_the_app_is_shown_as_pages_with_names_kept_as_text()
    {
        await using var app = await LocalApp.StartAsync(await new SampleJournal().OptionsAsync());
        using var http = new HttpClient { BaseAddress = app.BaseUrl };
        var sender = app.Services.GetRequiredService<IMailSender>();
        await sender.SendAsync(new("1", "li@example.com", "<i>李</i>", "<b>审批</b>", """<a href="/approve">批准</a>""", "批准"), default);
        await sender.SendAsync(new("2", "wang@example.com", null, "Digest", "<p>Due</p>", "Due"), default);

        var list = await http.GetStringAsync("inbox?to=LI@");
        var body = await http.GetAsync("inbox/1/body");

        Assert.Contains("&lt;b&gt;审批&lt;/b&gt;</b><span>&lt;i&gt;李", list, StringComparison.Ordinal);
        Assert.DoesNotContain("Digest", list, StringComparison.Ordinal);
        Assert.Contains("""<a href="/approve">""", await body.Content.ReadAsStringAsync(), StringComparison.Ordinal);
        Assert.StartsWith("sandbox allow-popups", body.Headers.GetValues("Content-Security-Policy").Single(), StringComparison.Ordinal);
        Assert.Equal(HttpStatusCode.NotFound, (await http.GetAsync("inbox/3")).StatusCode);
    }

    [Theory]
    [InlineData("Host", "equity.example.com")]
    [InlineData("X-Forwarded-For", "192.0.2.1")]
    public async Task The_pages_are_not_shown_through_a_proxy(string header, string value)
    {
        await using var app = await LocalApp.StartAsync(await new SampleJournal().OptionsAsync());
        using var http = new HttpClient { BaseAddress = app.BaseUrl, DefaultRequestHeaders = { { header, value } } };

        Assert.Equal(HttpStatusCode.NotFound, (await http.GetAsync("inbox")).StatusCode);
    }

    [Fact]
    public async Task Messages_outlive_a_restart_and_a_line_cut_short()
    {
        using var folder = new TemporaryFolder();
        foreach (var subject in new[] { "一", "二" })
        {
            await using (var inbox = await Inbox.StartAsync(folder.Path))
            {
                using var sender = new SendGridSender(SampleSettings.Mail(inbox.Settings));
                await sender.SendAsync(new(subject, "li@example.com", null, subject, "<p>.</p>", "."), default);
            }

            await File.AppendAllTextAsync(Path.Combine(folder.Path, "inbox.jsonl"), "\n{\"id\":\"cut");
        }

        await using var last = await Inbox.StartAsync(folder.Path);

        Assert.Equal(["一", "二"], last.Messages.Select(message => message.Subject));
    }

    [Theory]
    [InlineData("[", null)]
    [InlineData("""{"personalizations":[{"to":[{"email":"a@example.com"}]}],"subject":"s","content":[{"type":"text/plain","value":"v"}]}""", "from.email")]
    [InlineData(
        """{"personalizations":[null],"from":{"email":"a@example.com"},"subject":"s","content":[{"type":"text/plain","value":"v"}]}""",
        "personalizations.0.to"
    )]
    [InlineData("""{"personalizations":[{"to":[{"email":"a@example.com"}]}],"from":{"email":"a@example.com"},"subject":"s"}""", "content")]
    public async Task A_malformed_send_request_is_refused_by_field(string json, string? field)
    {
        await using var inbox = await Inbox.StartAsync();
        using var http = new HttpClient { BaseAddress = inbox.Address, DefaultRequestHeaders = { Authorization = new("Bearer", inbox.Key) } };

        var answer = await http.PostAsync("v3/mail/send", new StringContent(json, Encoding.UTF8, "application/json"));

        Assert.Equal(HttpStatusCode.BadRequest, answer.StatusCode);
        Assert.Equal(field, Assert.Single((await answer.Content.ReadFromJsonAsync<Dictionary<string, SendError[]>>())["errors"]).Field);
        Assert.Empty(inbox.Messages);
    }
}
