using System.Text.RegularExpressions;
using MailKit.Net.Smtp;

namespace EquityWorkflows.Functions;

/// <summary>What an SMTP server's refusal means. Its code alone does not say: Tencent, NetEase, Aliyun, Microsoft and Google all throttle with a 5xx.</summary>
internal static partial class SmtpReplies
{
    public static MailFaultCause CauseOf(SmtpCommandException reply)
    {
        if (IsAboutTheMailbox(reply))
        {
            return MailFaultCause.Recipient;
        }

        if (TooLarge().IsMatch(reply.Message))
        {
            return MailFaultCause.Message;
        }

        if (Throttling().IsMatch(reply.Message))
        {
            return MailFaultCause.Throttled;
        }

        if (NotAllowedToSend().IsMatch(reply.Message))
        {
            return MailFaultCause.Credentials;
        }

        return reply.ErrorCode switch
        {
            _ when reply.StatusCode == SmtpStatusCode.ServiceNotAvailable => MailFaultCause.Service,
            SmtpErrorCode.SenderNotAccepted => MailFaultCause.Sender,
            SmtpErrorCode.RecipientNotAccepted => MailFaultCause.Recipient,
            SmtpErrorCode.MessageNotAccepted when IsPermanent(reply) => MailFaultCause.Message,
            _ => MailFaultCause.Service,
        };
    }

    public static bool IsPermanent(SmtpCommandException reply) => (int)reply.StatusCode >= 500;

    /// <summary>It says in so many words that this mailbox is unknown, closed or full.</summary>
    public static bool IsAboutTheMailbox(SmtpCommandException reply) =>
        reply.ErrorCode != SmtpErrorCode.SenderNotAccepted
        && !reply.Message.Contains("throttl", StringComparison.OrdinalIgnoreCase)
        && Mailbox().IsMatch(reply.Message);

    // RFC 3463's statuses of a recipient's address and mailbox, and the words of servers that give none.
    [GeneratedRegex(
        @"\b(5\.1\.[0-36]|5\.1\.10|5\.2\.1|[45]\.2\.2)\b"
            + @"|(user|mailbox|recipient|account) (unknown|not found|not exist|does not exist|(is )?(disabled|full|unavailable|over quota))"
            + @"|mailbox (quota|size)"
            + @"|(no such|unknown|invalid) (user|mailbox|recipient)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Mailbox();

    [GeneratedRegex(@"\b(5\.3\.4|5\.2\.3)\b|message (size|(is )?too (large|big))", RegexOptions.IgnoreCase)]
    private static partial Regex TooLarge();

    // NetEase's codes are a family and a limit, such as MI:STC. An address that the reply quotes may hold any of these words.
    [GeneratedRegex(
        @"(?<![\w.@<-])(frequen(cy|tly)|throttl\w*|quota|rate|limit(s|ed)?|too (many|fast)|connection denied|try (again )?later|(MI|RP|HL):[A-Z]{3})\b(?![\w.-]*@)"
            + "|SubmissionQuota|频率|频繁",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Throttling();

    [GeneratedRegex(@"\b(relay(ing)? (access )?(denied|not)|unable to relay|authentication|not authenticated)", RegexOptions.IgnoreCase)]
    private static partial Regex NotAllowedToSend();
}
