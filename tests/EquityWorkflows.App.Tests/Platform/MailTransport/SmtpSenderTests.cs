using System.Net;
using System.Net.Sockets;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using EquityWorkflows.Storage;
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
        Assert.Equal(("请审批 Bcc: x@example.com", "m-1.0@example.com"), (received.Subject, received.MessageId));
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
    [InlineData("equity@example.com", "wrong", MailFaultCause.Credentials)]
    [InlineData("equity@example.com", null, MailFaultCause.Credentials)]
    [InlineData("other@example.com", "right", MailFaultCause.Sender)]
    public async Task A_fault_of_the_settings_is_tried_later(string from, string? password, MailFaultCause cause)
    {
        await using var server = await LocalSmtpServer.StartAsync();

        var result = await new SmtpSender(server.Settings with { From = from, SmtpPassword = password }).SendAsync(Mail, default);

        Assert.Equal((SendOutcome.TryLater, cause), (result.Outcome, result.Fault.Cause));
        Assert.Empty(server.Messages);
    }

    [Theory]
    [InlineData(550, "Connection frequency limited", MailFaultCause.Throttled)]
    [InlineData(550, "MI:STC 163 smtp7", MailFaultCause.Throttled)]
    [InlineData(554, "5.5.3 RP:TRC", MailFaultCause.Throttled)]
    [InlineData(552, "Daily sending quota exceeded", MailFaultCause.Throttled)]
    [InlineData(550, "5.2.251 Sender throttled due to continuous mailbox full errors", MailFaultCause.Throttled)]
    [InlineData(550, "5.4.5 Daily user sending limit exceeded", MailFaultCause.Throttled)]
    [InlineData(554, "5.7.1 Relay access denied", MailFaultCause.Credentials)]
    [InlineData(550, "5.1.1 <rate.limit@example.com> User unknown", MailFaultCause.Recipient)]
    [InlineData(552, "5.2.2 Over quota", MailFaultCause.Recipient)]
    [InlineData(550, "Mailbox quota exceeded", MailFaultCause.Recipient)]
    [InlineData(550, "User is over quota", MailFaultCause.Recipient)]
    [InlineData(550, "Requested action not taken: mailbox unavailable", MailFaultCause.Recipient)]
    [InlineData(552, "Message size exceeds fixed limit", MailFaultCause.Message)]
    [InlineData(554, "Rejected for <rate.limit@example.com>", MailFaultCause.Message)]
    public async Task A_permanent_reply_is_judged_by_its_words(int reply, string words, MailFaultCause cause)
    {
        await using var server = await LocalSmtpServer.StartAsync();
        (server.Reply, server.Words) = ((SmtpReplyCode)reply, words);

        var result = await new SmtpSender(server.Settings).SendAsync(Mail, default);

        var final = cause is MailFaultCause.Recipient or MailFaultCause.Message;
        Assert.Equal((final ? SendOutcome.Refused : SendOutcome.TryLater, new MailFault(cause, reply)), (result.Outcome, result.Fault));
    }

    [Fact]
    public async Task Messages_share_one_connection_and_get_another_when_the_server_has_hung_up()
    {
        var server = await LocalSmtpServer.StartAsync();
        using var sender = new SmtpSender(server.Settings);
        await SendEachAsync(sender, Enumerable.Range(0, 12).Select(i => i == 5 ? Mail with { To = "nobody@example.com" } : Mail));
        Assert.Equal((11, 1), (server.Messages.Count, server.SignIns));
        await server.DisposeAsync();

        await using var restarted = await LocalSmtpServer.StartAsync(server.Settings.SmtpPort);

        Assert.Equal(SendOutcome.Accepted, (await sender.SendAsync(Mail, default)).Outcome);
    }

    [Theory]
    [InlineData(550, "Connection frequency limited")]
    [InlineData(421, "Closing transmission channel")]
    public async Task A_throttled_mailing_leaves_the_server_alone_for_twice_as_long_each_time(int reply, string words)
    {
        await using var server = await LocalSmtpServer.StartAsync();
        var clock = new MovableClock();
        using var sender = new SmtpSender(server.Settings, clock);
        (server.Reply, server.Words) = ((SmtpReplyCode)reply, words);
        foreach (var minutes in new[] { 0.25, 0.5, 1, 2, 4, 8, 16, 30, 30 })
        {
            Assert.Equal(TimeSpan.FromMinutes(minutes), (await sender.SendAsync(Another(), default)).RetryAfter);
            clock.MoveTo(clock.GetUtcNow().AddMinutes(minutes));
        }

        await sender.SendAsync(Mail, default);
        server.Reply = SmtpReplyCode.Ok;
        Assert.Equal((SendOutcome.TryLater, 10), ((await sender.SendAsync(Mail, default)).Outcome, server.SignIns));
        Assert.Equal(SendOutcome.Accepted, (await sender.SendAsync(Mail with { Urgent = true }, default)).Outcome);
        Assert.Equal(SendOutcome.Accepted, (await sender.SendAsync(Mail, default)).Outcome);
    }

    [Fact]
    public async Task A_limit_in_unknown_words_fails_two_letters_and_not_the_mailing()
    {
        await using var server = await LocalSmtpServer.StartAsync();
        using var sender = new SmtpSender(server.Settings);
        (server.Reply, server.Words) = (SmtpReplyCode.TransactionFailed, "Policy 17");

        var results = await SendEachAsync(sender, Enumerable.Range(0, 10).Select(_ => Another()));

        Assert.Equal(2, results.Count(result => result.Outcome == SendOutcome.Refused));
    }

    [Fact]
    public async Task A_refusal_that_only_sounds_like_a_limit_holds_up_the_others_once()
    {
        await using var server = await LocalSmtpServer.StartAsync();
        var clock = new MovableClock();
        using var sender = new SmtpSender(server.Settings, clock);
        async Task<SendResult> SendAsync(OutgoingMail mail)
        {
            (server.Reply, server.Words) = (mail == Mail ? SmtpReplyCode.MailboxUnavailable : SmtpReplyCode.Ok, "Storage limit reached");
            return await sender.SendAsync(mail, default);
        }

        var first = await SendAsync(Mail);
        clock.MoveTo(clock.GetUtcNow() + first.RetryAfter.Value);
        var (second, other, third, last) = (await SendAsync(Mail), await SendAsync(Another()), await SendAsync(Mail), await SendAsync(Another()));

        Assert.Equal([false, true, true], [first.StepsAside, second.StepsAside, third.StepsAside]);
        Assert.Equal((SendOutcome.Accepted, SendOutcome.Accepted), (other.Outcome, last.Outcome));
        Assert.Equal(MailFaultCause.Recipient, third.Fault.Cause);
    }

    [Fact]
    public async Task Letters_on_which_the_server_always_hangs_up_hold_up_no_other()
    {
        await using var server = await LocalSmtpServer.StartAsync();
        using var sender = new SmtpSender(server.Settings);
        var dropped = Enumerable.Range(0, 5).Select(_ => Another() with { To = "hangup@example.com" }).ToList();

        var first = await SendEachAsync(sender, dropped);
        var later = await SendEachAsync(sender, [Another(), dropped[0], Another()]);

        Assert.All(first, result => Assert.Equal((MailFaultCause.Unreachable, true), (result.Fault.Cause, result.StepsAside)));
        Assert.Equal([SendOutcome.Accepted, SendOutcome.TryLater, SendOutcome.Accepted], later.Select(result => result.Outcome));
        Assert.Equal((MailFaultCause.Recipient, true), (later[1].Fault.Cause, later[1].StepsAside));
    }

    [Fact]
    public async Task A_server_that_hangs_up_on_every_letter_is_left_alone_briefly_after_the_tenth()
    {
        await using var server = await LocalSmtpServer.StartAsync();
        var clock = new MovableClock();
        using var sender = new SmtpSender(server.Settings, clock);
        await SendEachAsync(sender, Enumerable.Range(0, 10).Select(_ => Another() with { To = "hangup@example.com" }));

        for (var round = 0; round < 3; round++)
        {
            var results = await SendEachAsync(sender, [Another() with { To = "hangup@example.com" }, Another()]);

            Assert.Equal((MailFaultCause.Unreachable, null), (results[0].Fault?.Cause, results[1].Fault));
            Assert.InRange(results[1].RetryAfter.Value.TotalSeconds, 0, 15);
            clock.MoveTo(clock.GetUtcNow().AddSeconds(15));
        }

        Assert.Equal(SendOutcome.Accepted, (await sender.SendAsync(Another(), default)).Outcome);
    }

    [Fact]
    public async Task Every_approver_who_is_refused_is_reported_whatever_the_words()
    {
        await using var server = await LocalSmtpServer.StartAsync();
        using var sender = new SmtpSender(server.Settings);
        (server.Reply, server.Words) = (SmtpReplyCode.TransactionFailed, "Policy 17");

        var results = await SendEachAsync(sender, Enumerable.Range(0, 4).Select(_ => Another() with { Urgent = true }));

        Assert.All(results, result => Assert.Equal(SendOutcome.Refused, result.Outcome));
    }

    [Fact]
    public async Task Only_a_few_mailings_wait_in_line_and_the_rest_are_given_times_to_come_back()
    {
        using var pace = new SmtpPace(perMinute: 1);
        using var stop = new CancellationTokenSource();
        await pace.EnterAsync(urgent: false, default);

        var tries = Enumerable.Range(0, SmtpPace.MostMailingsInLine + 3).Select(_ => pace.EnterAsync(urgent: false, stop.Token)).ToList();

        var (waiting, sentAway) = (tries[..^3], await Task.WhenAll(tries[^3..]));
        Assert.DoesNotContain(waiting, each => each.IsCompleted);
        Assert.True(sentAway[0] < sentAway[1] && sentAway[1] < sentAway[2]);
        await stop.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => Task.WhenAll(waiting));
    }

    [Fact]
    public async Task An_urgent_message_takes_the_next_turn_however_many_wait()
    {
        using var pace = new SmtpPace(perMinute: 600);
        var order = new System.Collections.Concurrent.ConcurrentQueue<bool>();
        async Task SendAsync(bool urgent)
        {
            await pace.EnterAsync(urgent, default);
            order.Enqueue(urgent);
            pace.Leave();
        }

        await pace.EnterAsync(urgent: false, default);
        Task[] waiting = [SendAsync(false), SendAsync(false), SendAsync(false), SendAsync(false), SendAsync(true)];
        pace.Leave();
        await Task.WhenAll(waiting);

        Assert.InRange(order.ToList().IndexOf(true), 0, 1);
    }

    [Fact]
    public async Task A_letter_keeps_its_message_id_on_a_retry_and_gets_another_when_it_is_sent_again()
    {
        await using var server = await LocalSmtpServer.StartAsync();
        using var sender = new SmtpSender(server.Settings);

        foreach (var queued in new[] { 1, 1, 2 })
        {
            await sender.SendAsync(Mail with { QueuedAt = DateTimeOffset.UnixEpoch.AddSeconds(queued) }, default);
        }

        Assert.Equal([2, 1], server.Messages.CountBy(message => message.MessageId).Select(same => same.Value));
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
        using var sender = new SmtpSender(settings);

        var results = await SendEachAsync(sender, [Mail with { Urgent = true }, Mail with { Urgent = true }]);

        Assert.All(results, r => Assert.Equal((SendOutcome.TryLater, MailFaultCause.Unreachable, false), (r.Outcome, r.Fault.Cause, r.StepsAside)));
    }

    [Theory]
    [InlineData("smtp.example.com", 25, SecureSocketOptions.StartTls)]
    [InlineData("smtp.example.com", 587, SecureSocketOptions.StartTls)]
    [InlineData("smtp.example.com", 465, SecureSocketOptions.SslOnConnect)]
    [InlineData("localhost", 1025, SecureSocketOptions.None)]
    public void TLS_is_required_of_any_other_machine(string host, int port, SecureSocketOptions expected) =>
        Assert.Equal(expected, SmtpConnection.SecurityFor(host, port));

    private static OutgoingMail Another() => Mail with { Id = Guid.NewGuid().ToString("N") };

    private static async Task<List<SendResult>> SendEachAsync(SmtpSender sender, IEnumerable<OutgoingMail> mail)
    {
        var results = new List<SendResult>();
        foreach (var each in mail)
        {
            results.Add(await sender.SendAsync(each, default));
        }

        return results;
    }
}
