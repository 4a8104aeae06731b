namespace EquityWorkflows.Functions;

internal interface IMailSender
{
    /// <summary>A failure of the service or the network is a result, never an exception. Only cancelling throws.</summary>
    Task<SendResult> SendAsync(OutgoingMail mail, CancellationToken cancel);
}

/// <param name="Id">Travels with the message, so that a bounce can be traced to it.</param>
internal sealed record OutgoingMail(string Id, string To, string? ToName, string Subject, string Html, string PlainText);

/// <param name="RetryAfter">How long the service asked us to wait, if it said.</param>
internal sealed record SendResult(SendOutcome Outcome, string? Error = null, TimeSpan? RetryAfter = null);

internal enum SendOutcome
{
    /// <summary>Queued by the service, which is not yet delivered.</summary>
    Accepted,

    /// <summary>The fault is the service's, the network's or our settings': the same message can succeed later.</summary>
    TryLater,

    /// <summary>The fault is in this message or its recipient: sending it again will not help.</summary>
    Refused,
}
