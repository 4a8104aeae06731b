using MailKit.Net.Smtp;

namespace EquityWorkflows.Functions;

/// <summary>How long mailings leave the server alone after a failure.</summary>
internal enum SmtpBackOff
{
    None,
    Brief,
    Growing,
}

internal sealed record SmtpVerdict(SendResult Result, SmtpBackOff BackOff);

/// <summary>
/// Decides whether a failure is the letter's fault or the server's. Words can mislead either way, so it also weighs what became of
/// other letters: a limit fails no mailing, and one letter never holds up the rest. It serves one caller at a time.
/// </summary>
internal sealed class SmtpFailureClassifier
{
    /// <summary>More refusals in a row, none of which names the mailbox, are taken for a limit in words that we do not know.</summary>
    private const int RefusalsBelieved = 2;

    /// <summary>Letters to one troublesome domain stand side by side in a roster, so a few failures in a row say little about the server.</summary>
    private const int MishapsOverlooked = 10;

    private const int MostRemembered = 1000;

    private static readonly TimeSpan DoubtedFor = TimeSpan.FromHours(1);

    /// <summary>For each letter whose failure was blamed on the server, how many had been accepted by then.</summary>
    private readonly Dictionary<string, long> suspects = [];
    private long accepted;
    private int refusedInARow,
        mishapsInARow;

    public void NoteAccepted() => (accepted, refusedInARow, mishapsInARow) = (accepted + 1, 0, 0);

    /// <param name="offered">The connection was open and signed in, so the server had a look at this letter.</param>
    public SmtpVerdict Weigh(OutgoingMail mail, SmtpCommandException reply, bool offered)
    {
        var fault = new MailFault(SmtpReplies.CauseOf(reply), (int)reply.StatusCode);
        var later = new SendResult(SendOutcome.TryLater, fault, $"The SMTP server answered {fault.Status}. {MailHeader.OneLine(reply.Message)}");
        if (fault.IsOfOneLetter())
        {
            return SmtpReplies.IsPermanent(reply) ? WeighLastingRefusal(mail, reply, later) : new(later, SmtpBackOff.None);
        }

        return offered && reply.ErrorCode != SmtpErrorCode.SenderNotAccepted ? WeighDoubt(mail, later, fault) : new(later, SmtpBackOff.Growing);
    }

    /// <summary>The server hung up, timed out or could not be used at all. Some filters hang up on one message every time.</summary>
    public SmtpVerdict WeighSilence(OutgoingMail mail, MailFault fault, string error, bool offered)
    {
        var later = new SendResult(SendOutcome.TryLater, fault, error);
        return offered ? WeighDoubt(mail, later, fault) : new(later, SmtpBackOff.Growing);
    }

    /// <summary>If others got through since this letter first failed, the fault is its own. Only a call to slow down lengthens the rest.</summary>
    private SmtpVerdict WeighDoubt(OutgoingMail mail, SendResult later, MailFault fault)
    {
        var (acceptedThen, aside) = (Suspect(mail), later with { StepsAside = true });
        if (accepted > acceptedThen)
        {
            return new(aside with { Fault = fault with { Cause = MailFaultCause.Recipient } }, SmtpBackOff.None);
        }

        var askedToSlowDown = fault.Cause == MailFaultCause.Throttled || fault.Status == (int)SmtpStatusCode.ServiceNotAvailable;
        if (askedToSlowDown && acceptedThen is null)
        {
            return new(later, SmtpBackOff.Growing);
        }

        return new(aside, ++mishapsInARow > MishapsOverlooked ? SmtpBackOff.Brief : SmtpBackOff.None);
    }

    /// <summary>An urgent letter's refusal is always believed, since its failure is what tells the operators.</summary>
    private SmtpVerdict WeighLastingRefusal(OutgoingMail mail, SmtpCommandException reply, SendResult later) =>
        mail.Urgent || SmtpReplies.IsAboutTheMailbox(reply) || ++refusedInARow <= RefusalsBelieved
            ? new(later with { Outcome = SendOutcome.Refused }, SmtpBackOff.None)
            : new(later with { RetryAfter = DoubtedFor }, SmtpBackOff.Growing);

    /// <summary>Null the first time.</summary>
    private long? Suspect(OutgoingMail mail)
    {
        if (suspects.Count >= MostRemembered)
        {
            suspects.Clear();
        }

        return suspects.TryAdd(mail.Id, accepted) ? null : suspects[mail.Id];
    }
}
