using System.Net.Sockets;
using MailKit;
using MailKit.Net.Smtp;
using MailKit.Security;
using MimeKit;

namespace EquityWorkflows.Functions;

/// <summary>Sends all of an instance's mail over one paced connection. After a fault of the server, mailings leave it alone for a while.</summary>
internal sealed class SmtpSender(MailSettings settings, TimeProvider? clock = null) : IMailSender, IDisposable
{
    // The wait for a turn is well inside a letter's lease.
    private static readonly TimeSpan LongestWaitForTurn = TimeSpan.FromMinutes(1),
        FirstRest = TimeSpan.FromSeconds(15),
        LongestRest = TimeSpan.FromMinutes(30);

    private readonly System.Net.Mail.MailAddress from = new(settings.From);
    private readonly SmtpConnection connection = new(settings);
    private readonly SmtpPace pace = new(settings.SmtpPerMinute ?? (SmtpConnection.IsLoopback(settings.SmtpHost) ? SmtpPace.OnLoopback : SmtpPace.Usual));
    private readonly SmtpFailureClassifier classifier = new();
    private readonly MailBackOff backOff = new(FirstRest, LongestRest, clock ?? TimeProvider.System);
    private string? restingAfter;

    public int AtOnce => 1;

    public async Task<SendResult> SendAsync(OutgoingMail mail, CancellationToken cancel)
    {
        if (!MailHeader.IsAddress(mail.To) || !MailboxAddress.TryParse(mail.To, out var to))
        {
            return SendResult.NotAnAddress;
        }

        to.Name = MailHeader.OneLine(mail.ToName);
        if (await TryEnterAsync(mail.Urgent, cancel) is { } comeBackIn)
        {
            return new(SendOutcome.TryLater, RetryAfter: comeBackIn);
        }

        try
        {
            if (!mail.Urgent && backOff.Left is { } left)
            {
                return new(SendOutcome.TryLater, Error: restingAfter, RetryAfter: left);
            }

            return await TryAsync(mail, to, cancel);
        }
        finally
        {
            pace.Leave();
        }
    }

    public void Dispose()
    {
        connection.Dispose();
        pace.Dispose();
    }

    private static MailFaultCause? CauseOf(Exception failure) =>
        failure switch
        {
            AuthenticationException or SaslException or ServiceNotAuthenticatedException => MailFaultCause.Credentials,
            IOException or SocketException or TimeoutException or OperationCanceledException => MailFaultCause.Unreachable,
            ProtocolException or SslHandshakeException or NotSupportedException or ServiceNotConnectedException => MailFaultCause.Unreachable,
            _ => null,
        };

    /// <summary>Null once it has the turn; otherwise when to come back.</summary>
    private async Task<TimeSpan?> TryEnterAsync(bool urgent, CancellationToken cancel)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        patience.CancelAfter(LongestWaitForTurn);
        try
        {
            return await pace.EnterAsync(urgent, patience.Token);
        }
        catch (OperationCanceledException) when (!cancel.IsCancellationRequested)
        {
            return TimeSpan.Zero;
        }
    }

    private async Task<SendResult> TryAsync(OutgoingMail mail, MailboxAddress to, CancellationToken cancel)
    {
        using var message = Compose(mail, to);
        var offered = false;
        try
        {
            await connection.EnsureOpenAsync(cancel);
            offered = true;
            await connection.SendAsync(message, cancel);
            backOff.End();
            classifier.NoteAccepted();
            return new(SendOutcome.Accepted);
        }
        catch (SmtpCommandException reply)
        {
            return BackOff(classifier.Weigh(mail, reply, offered), mail.Urgent);
        }
        catch (Exception e) when (CauseOf(e) is { } cause)
        {
            connection.Dispose();
            cancel.ThrowIfCancellationRequested();
            var status = (int?)(e.InnerException as SmtpCommandException)?.StatusCode;
            var error = $"The SMTP server {(offered ? "did not answer the message" : "could not be used")}. {MailHeader.OneLine(e.Message)}";
            return BackOff(classifier.WeighSilence(mail, new(cause, status), error, offered), mail.Urgent);
        }
    }

    /// <summary>Some limits are per connection, so the next message gets a new one.</summary>
    private SendResult BackOff(SmtpVerdict verdict, bool urgent)
    {
        var failure = verdict.Result;
        if (verdict.BackOff == SmtpBackOff.None)
        {
            return failure;
        }

        connection.Dispose();
        restingAfter = failure.Error;
        var left = backOff.Begin(longer: verdict.BackOff == SmtpBackOff.Growing);
        return urgent || failure.StepsAside ? failure : failure with { RetryAfter = failure.RetryAfter ?? left };
    }

    private MimeMessage Compose(OutgoingMail mail, MailboxAddress to) =>
        new()
        {
            From = { new MailboxAddress(MailHeader.OneLine(from.DisplayName), from.Address) },
            To = { to },
            Subject = MailHeader.OneLine(mail.Subject),

            // A mailbox drops a message whose id it has seen. That suits a repeated attempt, and not a letter that someone asked for again.
            MessageId = $"{Uri.EscapeDataString(mail.Id).Replace(".", "%2E", StringComparison.Ordinal)}.{mail.QueuedAt.UtcTicks:x}@{from.Host}",
            Headers = { { "Auto-Submitted", "auto-generated" } },
            Body = new BodyBuilder { TextBody = mail.PlainText, HtmlBody = mail.Html }.ToMessageBody(),
        };
}
