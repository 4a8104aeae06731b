using System.Net;
using System.Net.Sockets;
using MailKit;
using MailKit.Net.Smtp;
using MailKit.Security;
using MimeKit;

namespace EquityWorkflows.Functions;

internal sealed class SmtpSender(MailSettings settings) : IMailSender
{
    private const int ImplicitTlsPort = 465;

    private readonly string host = settings.SmtpHost ?? throw new ArgumentException("No SMTP host is set.", nameof(settings));
    private readonly System.Net.Mail.MailAddress from = new(settings.From);

    /// <summary>TLS is required, never merely tried, unless the server is on this machine.</summary>
    public static SecureSocketOptions SecurityFor(string host, int port) =>
        port == ImplicitTlsPort ? SecureSocketOptions.SslOnConnect
        : host.Equals("localhost", StringComparison.OrdinalIgnoreCase) || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address))
            ? SecureSocketOptions.None
        : SecureSocketOptions.StartTls;

    public async Task<SendResult> SendAsync(OutgoingMail mail, CancellationToken cancel)
    {
        if (!MailHeader.IsAddress(mail.To) || !MailboxAddress.TryParse(mail.To, out var to))
        {
            return new(SendOutcome.Refused, "The recipient is not an email address.");
        }

        to.Name = MailHeader.OneLine(mail.ToName);
        using var message = Compose(mail, to);
        using var client = new SmtpClient { Timeout = 30_000 };
        var result = default(SendResult);
        try
        {
            await client.ConnectAsync(host, settings.SmtpPort, SecurityFor(host, settings.SmtpPort), cancel);
            if (settings is { SmtpUser: { } user, SmtpPassword: { } password })
            {
                await client.AuthenticateAsync(user, password, cancel);
            }

            await client.SendAsync(message, cancel);

            // The server has the message now, whatever becomes of the goodbye.
            result = new(SendOutcome.Accepted);
            await client.DisconnectAsync(quit: true, cancel);
            return result;
        }
        catch (SmtpCommandException e)
        {
            // A refused sender is a fault of our settings, which can be mended while the message waits.
            var final = (int)e.StatusCode >= 500 && e.ErrorCode is SmtpErrorCode.RecipientNotAccepted or SmtpErrorCode.MessageNotAccepted;
            return result
                ?? new(final ? SendOutcome.Refused : SendOutcome.TryLater, $"The SMTP server answered {(int)e.StatusCode}. {MailHeader.OneLine(e.Message)}");
        }
        catch (Exception e)
            when (e
                    is IOException
                        or SocketException
                        or TimeoutException
                        or OperationCanceledException
                        or ProtocolException
                        or AuthenticationException
                        or SaslException
                        or SslHandshakeException
                        or NotSupportedException
                        or ServiceNotAuthenticatedException
                        or ServiceNotConnectedException
            )
        {
            if (result is null)
            {
                cancel.ThrowIfCancellationRequested();
            }

            return result ?? new(SendOutcome.TryLater, $"The SMTP server could not be used. {MailHeader.OneLine(e.Message)}");
        }
    }

    private MimeMessage Compose(OutgoingMail mail, MailboxAddress to) =>
        new()
        {
            From = { new MailboxAddress(MailHeader.OneLine(from.DisplayName), from.Address) },
            To = { to },
            Subject = MailHeader.OneLine(mail.Subject),

            // The same on every attempt, so a mailbox can drop a repeat.
            MessageId = $"{Uri.EscapeDataString(mail.Id).Replace(".", "%2E", StringComparison.Ordinal)}@{from.Host}",
            Headers = { { "Auto-Submitted", "auto-generated" } },
            Body = new BodyBuilder { TextBody = mail.PlainText, HtmlBody = mail.Html }.ToMessageBody(),
        };
}
