namespace EquityWorkflows.Functions;

/// <summary>How long to leave a failing mail service alone: twice as long each time, until it takes a letter again.</summary>
internal sealed class MailBackOff(TimeSpan first, TimeSpan longest, TimeProvider clock)
{
    private readonly Lock guard = new();
    private TimeSpan length;
    private DateTimeOffset halfway,
        until;

    /// <summary>Null if no rest is under way.</summary>
    public TimeSpan? Left
    {
        get
        {
            lock (guard)
            {
                return until - clock.GetUtcNow() is { Ticks: > 0 } left ? left : null;
            }
        }
    }

    /// <summary>Failures in the first half of a rest count as one. A timer may wake a moment before its end.</summary>
    /// <param name="longer">If not, the rest is the shortest, and does not count towards the next.</param>
    /// <returns>What is left of the rest.</returns>
    public TimeSpan Begin(bool longer)
    {
        lock (guard)
        {
            var now = clock.GetUtcNow();
            if (now < halfway)
            {
                return until - now;
            }

            length = longer ? TimeSpan.FromTicks(Math.Clamp(length.Ticks * 2, first.Ticks, longest.Ticks)) : length;
            var rest = longer ? length : first;
            (halfway, until) = (now + (rest / 2), new[] { until, now + rest }.Max());
            return until - now;
        }
    }

    public void End()
    {
        lock (guard)
        {
            (length, halfway, until) = (TimeSpan.Zero, DateTimeOffset.MinValue, DateTimeOffset.MinValue);
        }
    }
}
