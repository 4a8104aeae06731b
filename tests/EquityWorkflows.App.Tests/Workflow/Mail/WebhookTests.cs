using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using EquityWorkflows.Storage;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace EquityWorkflows.App.Tests;

[Collection(nameof(SharedSite))]
public class WebhookTests(SharedSite shared)
{
    private readonly TestSite site = shared.Site;

    [Theory]
    [InlineData("bounce")]
    [InlineData("dropped")]
    public async Task A_bounced_request_becomes_one_task_however_often_it_is_reported(string kind)
    {
        var (company, request) = await AskAsync();
        var bounce = Event(kind, request.Id, request.To, "e1");
        var batch = Batch(
            Event("delivered", request.Id, request.To, "e0"),
            7,
            new { @event = "bounce" },
            Event("bounce", "_sign-in.abc", request.To, "e2"),
            Event("bounce", "nobody.1", request.To, "e3"),
            bounce,
            bounce
        );

        Assert.All(await Task.WhenAll(PostAsync(batch), PostAsync(batch), PostAsync(batch)), status => Assert.Equal(HttpStatusCode.NoContent, status));

        var letter = await LetterAsync(request);
        Assert.Equal((LetterStatus.Bounced, "550 No such user"), (letter.Status, letter.Error));
        var task = Assert.Single(await TasksAsync(company));
        Assert.Equal(Role.Operator, task.Owner);
        Assert.Contains(DemoStaff.Counsel, Json.Write(task));
    }

    [Fact]
    public async Task A_sign_in_link_that_bounces_is_reported_once_without_its_address()
    {
        var batch = Batch(Event("dropped", $"{Outbox.SignIns}.{Guid.NewGuid():N}", "lost@example.com", "sign-in-1"));
        int Reports() => shared.Log.Lines.Count(line => line.StartsWith("Mail failed: bounced, status 550, for _sign-in", StringComparison.Ordinal));
        var before = Reports();

        Assert.Equal([HttpStatusCode.NoContent, HttpStatusCode.NoContent], [await PostAsync(batch), await PostAsync(batch)]);

        Assert.Equal(before + 1, Reports());
        Assert.NotNull((await site.Get<HealthReporter>().ReadAsync()).MailFault);
        Assert.DoesNotContain(shared.Log.Lines, line => line.Contains("lost@example.com"));
    }

    [Fact]
    public async Task An_old_bounce_does_not_fail_a_letter_that_was_sent_again_but_a_new_one_does()
    {
        var (company, request) = await AskAsync();
        var first = Batch(Event("bounce", request.Id, request.To, company.Id + "-1"));
        await PostAsync(first);
        await (await shared.SessionAsync(DemoStaff.Secretary))
            .PostAsync($"/c/{company.Id}/outbox", ("resend", (await LetterAsync(request)).Id), ("attempts", "1"));
        await site.Driver.SettleAsync(company.Id);

        await PostAsync(first);
        Assert.Equal(LetterStatus.Sent, (await LetterAsync(request)).Status);

        await PostAsync(Batch(Event("bounce", request.Id, request.To, company.Id + "-2")));
        Assert.Equal(LetterStatus.Bounced, (await LetterAsync(request)).Status);
        Assert.Equal(2, (await TasksAsync(company)).Count);
    }

    [Fact]
    public async Task A_bounce_that_comes_before_the_letter_is_noted_as_sent_is_asked_for_again()
    {
        var (company, request) = await AskAsync();
        var (outbox, letter) = (site.Get<Outbox>(), await LetterAsync(request));
        var batch = Batch(Event("bounce", request.Id, request.To, company.Id));
        await outbox.PutAsync(company.Id, letter with { Status = LetterStatus.Waiting, NextAt = letter.NextAt.AddYears(1) });

        Assert.Equal(HttpStatusCode.ServiceUnavailable, await PostAsync(batch));
        await outbox.SettleAsync(company.Id, [letter]);

        Assert.Equal(HttpStatusCode.NoContent, await PostAsync(batch));
        Assert.Single(await TasksAsync(company));
    }

    [Fact]
    public async Task Only_a_fresh_batch_signed_with_the_key_counts()
    {
        var (company, request) = await AskAsync();
        var batch = Batch(Event("bounce", request.Id, request.To, company.Id));
        using var other = ECDsa.Create(ECCurve.NamedCurves.nistP256);

        HttpStatusCode[] refused =
        [
            await PostAsync(batch, key: other),
            await PostAsync(batch, age: TimeSpan.FromHours(26)),
            await PostAsync(batch, age: TimeSpan.FromHours(-1)),
            await PostAsync(batch, change: sent => sent.Content = new StringContent(batch + " ")),
            await PostAsync(batch, change: sent => sent.Headers.Remove(SendGridEvents.SignatureHeader)),
            await PostAsync(batch, change: sent => Set(sent, SendGridEvents.SignatureHeader, "AAAA")),
            await PostAsync(batch, change: sent => Set(sent, SendGridEvents.SignatureHeader, "not Base64")),
            await PostAsync(batch, change: sent => Set(sent, SendGridEvents.TimestampHeader, $"{long.MaxValue}")),
            await PostAsync(batch, age: TimeSpan.FromHours(26), change: sent =>
                Set(sent, SendGridEvents.TimestampHeader, $"{site.Clock.GetUtcNow().ToUnixTimeSeconds()}")
            ),
        ];
        Assert.All(refused, status => Assert.Equal(HttpStatusCode.Forbidden, status));
        Assert.Equal(HttpStatusCode.BadRequest, await PostAsync("{}"));
        Assert.Equal(HttpStatusCode.BadRequest, await PostAsync("[{"));
        Assert.Equal(HttpStatusCode.NoContent, await PostAsync(Batch(Event("bounce", request.Id, "another@example.com", "e1"))));
        Assert.Equal(LetterStatus.Sent, (await LetterAsync(request)).Status);

        Assert.Equal(HttpStatusCode.NoContent, await PostAsync(batch, age: TimeSpan.FromHours(24)));
        Assert.Single(await TasksAsync(company));
    }

    [Fact]
    public async Task With_no_key_set_nothing_counts()
    {
        var settings = site.Get<Settings>();
        var hook = ActivatorUtilities.CreateInstance<SendGridEvents>(
            site.App.Services,
            settings with
            {
                Mail = settings.Mail with { SendGridWebhookKey = null },
            }
        );
        var request = new DefaultHttpContext
        {
            Request = { Headers = { [SendGridEvents.TimestampHeader] = $"{site.Clock.GetUtcNow().ToUnixTimeSeconds()}" } },
        }.Request;

        Assert.Equal(403, ((IStatusCodeHttpResult)await hook.MailEvents(request, site.App.Durable)).StatusCode);
    }

    private static object Event(string kind, string message, string email, string id) =>
        new
        {
            @event = kind,
            message,
            email,
            sg_event_id = id + kind,
            reason = "550\r\nNo such user",
            timestamp = 1,
        };

    private static string Batch(params object[] events) => JsonSerializer.Serialize(events) + "\r\n";

    private static void Set(HttpRequestMessage request, string header, string value)
    {
        request.Headers.Remove(header);
        request.Headers.Add(header, value);
    }

    private async Task<List<ApiObligation>> TasksAsync(SmallCompany company) =>
        (await site.Secretary.GetAsync<List<ApiObligation>>($"{company.Id}/agenda")).FindAll(o => o.Key.EndsWith("reach-approver", StringComparison.Ordinal));

    private Task<Letter> LetterAsync(InboxMessage message) => site.Get<Outbox>().FindAsync(message.Id.Split('.')[0], message.Id.Split('.')[1]);

    private async Task<(SmallCompany Company, InboxMessage Request)> AskAsync()
    {
        var company = await shared.NewCompanyAsync();
        var request = await company.RequestAsync((await company.SendAsync(SmallCompany.Tranche)).Approval, DemoStaff.Counsel);
        await site.Driver.SettleAsync(company.Id);
        return (company, request);
    }

    private async Task<HttpStatusCode> PostAsync(string body, ECDsa key = null, TimeSpan age = default, Action<HttpRequestMessage> change = null)
    {
        var stamp = $"{(site.Clock.GetUtcNow() - age).ToUnixTimeSeconds()}";
        var signature = (key ?? shared.WebhookKey).SignData(
            Encoding.UTF8.GetBytes(stamp + body),
            HashAlgorithmName.SHA256,
            DSASignatureFormat.Rfc3279DerSequence
        );
        using var request = new HttpRequestMessage(HttpMethod.Post, "/hooks/sendgrid")
        {
            Content = new StringContent(body),
            Headers = { { SendGridEvents.TimestampHeader, stamp }, { SendGridEvents.SignatureHeader, Convert.ToBase64String(signature) } },
        };
        change?.Invoke(request);
        return (await (await shared.SessionAsync(null)).Http.SendAsync(request)).StatusCode;
    }
}
