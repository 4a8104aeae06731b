using System.Net;
using System.Net.Sockets;
using EquityWorkflows.Functions;
using MailKit.Security;
using SmtpServer.Protocol;

namespace EquityWorkflows.App.Tests;

public sealed class SmtpSenderTests
{
    private static readonly OutgoingMail Mail = new("m-1", "li@example.com", "李明", "请审批\r\nBcc: x@example.com", "<p>你好</p>", "你好\n.\n再见");

    [Fact]
    public async Task A_message_arrives_whole_with_each_header_on_one_line()
    {
        await using var server = await LocalSmtpServer.StartAsync();

        Assert.Equal(new(SendOutcome.Accepted), await new SmtpSender(server.Settings).SendAsync(Mail, default));

        var received = Assert.Single(server.Messages);
        var to = Assert.Single(received.GetRecipients());
        Assert.Equal(("股权激励", "李明", "li@example.com"), (received.From[0].Name, to.Name, to.Address));
        Assert.Equal(("请审批 Bcc: x@example.com", "m-1@example.com"), (received.Subject, received.MessageId));
        Assert.Equal(("<p>你好</p>", "你好\n.\n再见"), (received.HtmlBody.TrimEnd(), received.TextBody.ReplaceLineEndings("\n").TrimEnd()));
    }

    [Theory]
    [InlineData("nobody@example.com", 250, true)]
    [InlineData("li@example.com", 554, true)]
    [InlineData("li@example.com", 451, false)]
    public async Task A_permanent_reply_about_the_message_is_final(string to, int reply, bool final)
    {
        await using var server = await LocalSmtpServer.StartAsync();
        server.Reply = (SmtpReplyCode)reply;

        var result = await new SmtpSender(server.Settings).SendAsync(Mail with { To = to }, default);

        Assert.Equal(final ? SendOutcome.Refused : SendOutcome.TryLater, result.Outcome);
    }

    [Theory]
    [InlineData("equity@example.com", "wrong")]
    [InlineData("equity@example.com", null)]
    [InlineData("other@example.com", "right")]
    public async Task A_fault_of_the_settings_is_tried_later(string from, string? password)
    {
        await using var server = await LocalSmtpServer.StartAsync();

        var result = await new SmtpSender(server.Settings with { From = from, SmtpPassword = password }).SendAsync(Mail, default);

        Assert.Equal(SendOutcome.TryLater, result.Outcome);
        Assert.Empty(server.Messages);
    }

    [Fact]
    public async Task A_server_that_is_down_is_tried_later()
    {
        using var deaf = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        deaf.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        var settings = new MailSettings
        {
            From = "equity@example.com",
            SmtpHost = "127.0.0.1",
            SmtpPort = ((IPEndPoint)deaf.LocalEndPoint).Port,
        };

        Assert.Equal(SendOutcome.TryLater, (await new SmtpSender(settings).SendAsync(Mail, default)).Outcome);
    }

    [Theory]
    [InlineData("smtp.example.com", 25, SecureSocketOptions.StartTls)]
    [InlineData("smtp.example.com", 587, SecureSocketOptions.StartTls)]
    [InlineData("smtp.example.com", 465, SecureSocketOptions.SslOnConnect)]
    [InlineData("localhost", 1025, SecureSocketOptions.None)]
    public void TLS_is_required_of_any_other_machine(string host, int port, SecureSocketOptions expected) =>
        Assert.Equal(expected, SmtpSender.SecurityFor(host, port));
}
