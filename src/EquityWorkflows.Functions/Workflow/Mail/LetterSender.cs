using Microsoft.Extensions.Logging;

namespace EquityWorkflows.Functions;

/// <summary>A letter as one attempt leaves it.</summary>
/// <param name="HoldsUpTheRest">The service, not this letter, is what stood in the way.</param>
internal sealed record DeliveryAttempt(Letter Letter, MailFault? Fault = null, bool HoldsUpTheRest = false);

/// <summary>Makes one attempt at one letter, and works out when the next is due.</summary>
internal sealed partial class LetterSender(MailComposer composer, IMailSender sender, TimeProvider clock, ILogger<LetterSender> logger)
{
    private static readonly TimeSpan FirstPause = TimeSpan.FromSeconds(5),
        LongestPause = TimeSpan.FromHours(1),
        LongestRefusal = TimeSpan.FromDays(3);

    private readonly MailBackOff outage = new(FirstPause, LongestPause, clock);

    public int AtOnce => sender.AtOnce;

    /// <summary>As much of the service's explanation as a letter keeps.</summary>
    public static string? Brief(string? error) => error is { Length: > 500 } ? error[..500] : error;

    public async Task<DeliveryAttempt> SendAsync(string partition, Company? company, Letter letter, CancellationToken cancel)
    {
        var result = await TryAsync(partition, company, letter, cancel);
        var (now, status) = (clock.GetUtcNow(), StatusAfter(result, letter));
        if (status == LetterStatus.Sent)
        {
            outage.End();
        }

        var tried = result.Outcome != SendOutcome.TryLater || result.Fault is not null;
        var after = letter with
        {
            Status = status,
            Attempts = letter.Attempts + (tried ? 1 : 0),
            Error = Brief(result.Error),
            NextAt = status == LetterStatus.Waiting ? now + (result.RetryAfter ?? PauseFor(letter, result)) : now,
        };
        return new(after, result.Fault, HoldsUpTheRest: status == LetterStatus.Waiting && !result.StepsAside);
    }

    private static TimeSpan PauseAfter(int attempts) =>
        TimeSpan.FromSeconds(Math.Min(FirstPause.TotalSeconds * Math.Pow(2, Math.Min(attempts, 20)), LongestPause.TotalSeconds));

    [LoggerMessage(LogLevel.Error, "A letter of {Company} could not be composed")]
    private static partial void LogNotComposed(ILogger logger, Exception exception, string company);

    /// <summary>An outage meets letters not yet tried in every round, so their own attempts would never lengthen the pause.</summary>
    private TimeSpan PauseFor(Letter letter, SendResult failure)
    {
        var own = PauseAfter(letter.Attempts);
        return failure.StepsAside || Letter.IsUrgent(letter.Notice) ? own : new[] { own, outage.Begin(longer: true) }.Max();
    }

    /// <summary>A letter outlasts any outage of the service, but not a mailbox that stays full for days.</summary>
    private LetterStatus StatusAfter(SendResult result, Letter letter) =>
        result.Outcome switch
        {
            SendOutcome.Accepted => LetterStatus.Sent,
            SendOutcome.Refused => LetterStatus.Failed,
            _ when result.Fault?.IsOfOneLetter() == true && letter.Attempts > 0 && clock.GetUtcNow() - letter.QueuedAt > LongestRefusal => LetterStatus.Failed,
            _ => LetterStatus.Waiting,
        };

    private async Task<SendResult> TryAsync(string partition, Company? company, Letter letter, CancellationToken cancel)
    {
        OutgoingMail mail;
        try
        {
            mail = await composer.ComposeAsync(partition, company, letter);
        }
        catch (Exception e)
        {
            // Whatever the cause, it must not hold up the other letters or pass in silence.
            LogNotComposed(logger, e, partition);
            return new(SendOutcome.TryLater, new(MailFaultCause.NotComposed), MailFaultCause.NotComposed.Name().En);
        }

        return await sender.SendAsync(mail, cancel);
    }
}
