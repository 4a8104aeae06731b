using System.Text.Json.Nodes;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace EquityWorkflows.App.Tests;

/// <summary>SendGrid's own client, against the local inbox.</summary>
public sealed class SendGridSenderTests : IAsyncLifetime
{
    private static readonly OutgoingMail Mail = new("m-1", "li@example.com", "李\r\n明", "请审批\nBcc: x@example.com", "<p>你好</p>", "你好");

    private Inbox inbox;

    public async Task InitializeAsync() => inbox = await Inbox.StartAsync();

    public async Task DisposeAsync() => await inbox.DisposeAsync();

    [Fact]
    public async Task A_message_arrives_whole_with_each_header_on_one_line()
    {
        Assert.Equal(new(SendOutcome.Accepted), await SendAsync(Mail));

        var received = Assert.Single(inbox.Messages);
        Assert.Equal(new("m-1", "li@example.com", "李 明", "请审批 Bcc: x@example.com", "<p>你好</p>", "你好", received.ReceivedAt), received);
    }

    [Fact]
    public async Task A_name_loses_the_comma_and_semicolon_for_which_SendGrid_would_drop_the_message()
    {
        await SendAsync(Mail with { ToName = "Li, Ming; 董事" });

        Assert.Equal("Li Ming 董事", Assert.Single(inbox.Messages).ToName);
    }

    [Fact]
    public async Task Tracking_is_off()
    {
        JsonNode tracking = null;
        inbox.Interrupt = context =>
        {
            context.Features.GetRequiredFeature<IHttpBodyControlFeature>().AllowSynchronousIO = true;
            tracking = JsonNode.Parse(context.Request.Body)["tracking_settings"];
            return Results.Accepted();
        };

        await SendAsync(Mail);

        Assert.Equal(
            (false, false, false),
            ((bool)tracking["click_tracking"]["enable"], (bool)tracking["click_tracking"]["enable_text"], (bool)tracking["open_tracking"]["enable"])
        );
    }

    [Theory]
    [InlineData(429, "X-RateLimit-Reset", "1700000042", 42)]
    [InlineData(429, "X-RateLimit-Reset", "1600000000", 1)]
    [InlineData(429, "X-RateLimit-Reset", "4000000000", 86_400)]
    [InlineData(429, "X-RateLimit-Reset", "soon", null)]
    [InlineData(503, "Retry-After", "7", 7)]
    [InlineData(500, "X-RateLimit-Reset", "1700000042", null)]
    [InlineData(401, "X-Other", "1", null)]
    public async Task A_fault_of_the_service_or_the_key_is_tried_later(int status, string header, string value, int? seconds)
    {
        inbox.Interrupt = context =>
        {
            context.Response.Headers.Date = DateTimeOffset.FromUnixTimeSeconds(1_700_000_000).ToString("R");
            context.Response.Headers[header] = value;
            return Results.StatusCode(status);
        };

        var result = await SendAsync(Mail);

        Assert.Equal((SendOutcome.TryLater, status, $"SendGrid answered {status}."), (result.Outcome, result.Fault.Status, result.Error));
        Assert.Equal(seconds, result.RetryAfter?.TotalSeconds);
    }

    [Fact]
    public async Task A_dropped_connection_is_tried_later()
    {
        inbox.Interrupt = context =>
        {
            context.Abort();
            return Results.Empty;
        };

        Assert.Equal(SendOutcome.TryLater, (await SendAsync(Mail)).Outcome);
    }

    [Theory]
    [InlineData("li@example.com", "")]
    [InlineData("li@example.com, wang@example.com", "Subject")]
    [InlineData("li", "Subject")]
    public async Task A_fault_of_the_message_is_final(string to, string subject)
    {
        Assert.Equal(SendOutcome.Refused, (await SendAsync(Mail with { To = to, Subject = subject })).Outcome);
        Assert.Empty(inbox.Messages);
    }

    private async Task<SendResult> SendAsync(OutgoingMail mail)
    {
        using var sender = new SendGridSender(SampleSettings.Mail(inbox.Settings));
        return await sender.SendAsync(mail, default);
    }
}
