namespace EquityWorkflows.Functions;

internal interface IMailSender
{
    /// <summary>How many messages it can have on their way together.</summary>
    int AtOnce { get; }

    /// <summary>A failure of the service or the network is a result, never an exception. Only cancelling throws.</summary>
    Task<SendResult> SendAsync(OutgoingMail mail, CancellationToken cancel);
}

/// <param name="Id">Travels with the message, so that a bounce can be traced to it.</param>
internal sealed record OutgoingMail(string Id, string To, string? ToName, string Subject, string Html, string PlainText)
{
    /// <summary>Goes ahead of others that wait for the same connection.</summary>
    public bool Urgent { get; init; }

    /// <summary>The same on every attempt, and new when a person has it sent again.</summary>
    public DateTimeOffset QueuedAt { get; init; }
}

/// <param name="Fault">Null where the message was accepted, or was not tried because it has to wait its turn.</param>
/// <param name="Error">The service's own words. They may quote the address, so they are for the company's operators and never for the log.</param>
/// <param name="RetryAfter">How long to wait, where that is known.</param>
internal sealed record SendResult(SendOutcome Outcome, MailFault? Fault = null, string? Error = null, TimeSpan? RetryAfter = null)
{
    public static SendResult NotAnAddress { get; } = new(SendOutcome.Refused, new(MailFaultCause.Recipient), "The recipient is not an email address.");

    /// <summary>Other messages may go while this one waits.</summary>
    public bool StepsAside { get; init; } = Fault?.IsOfOneLetter() == true;
}

internal enum SendOutcome
{
    /// <summary>Queued by the service, which is not yet delivered.</summary>
    Accepted,

    /// <summary>The fault is the service's, the network's or our settings': the same message can succeed later.</summary>
    TryLater,

    /// <summary>The fault is in this message or its recipient: sending it again will not help.</summary>
    Refused,
}
