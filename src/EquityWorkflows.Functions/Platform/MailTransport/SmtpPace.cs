namespace EquityWorkflows.Functions;

/// <summary>Whose turn it is on the one connection. Messages are spaced out, and an urgent one waits behind at most one message of a mailing.</summary>
internal sealed class SmtpPace(int perMinute) : IDisposable
{
    /// <summary>What Microsoft 365 allows. A server on this machine needs no sparing.</summary>
    public const int Usual = 30,
        OnLoopback = 6000;

    /// <summary>A mailing that waits here holds one of the host's few places for activities, which sign-in links and deadlines need too.</summary>
    public const int MostMailingsInLine = 4;

    private static readonly TimeSpan SoonestReturn = TimeSpan.FromSeconds(1),
        LatestReturn = TimeSpan.FromMinutes(10);

    private readonly TimeSpan gap = TimeSpan.FromMinutes(1) / perMinute;
    private readonly SemaphoreSlim turn = new(1),
        mailingsTurn = new(1);

    private readonly Lock guard = new();
    private long? lastStart;
    private int mailingsInLine;
    private DateTimeOffset lastReturn;

    private TimeSpan UntilNext => lastStart is { } last ? gap - TimeProvider.System.GetElapsedTime(last) : TimeSpan.Zero;

    /// <summary>Null when a message may start, and <see cref="Leave"/> must follow. If the line is full, how long to stay away.</summary>
    public async Task<TimeSpan?> EnterAsync(bool urgent, CancellationToken cancel)
    {
        if (!urgent && JoinTheLine() is { } comeBackIn)
        {
            return comeBackIn;
        }

        await (urgent ? turn.WaitAsync(cancel) : EnterBehindTheUrgentAsync(cancel));
        if (UntilNext is { Ticks: > 0 } wait)
        {
            await Task.Delay(wait, cancel).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        lastStart = TimeProvider.System.GetTimestamp();
        return null;
    }

    public void Leave() => turn.Release();

    public void Dispose()
    {
        turn.Dispose();
        mailingsTurn.Dispose();
    }

    /// <summary>Those that are turned away come back one by one, no faster than messages leave.</summary>
    private TimeSpan? JoinTheLine()
    {
        lock (guard)
        {
            if (mailingsInLine < MostMailingsInLine)
            {
                mailingsInLine++;
                return null;
            }

            var now = TimeProvider.System.GetUtcNow();
            var wait = TimeSpan.FromTicks(Math.Clamp((lastReturn + gap - now).Ticks, SoonestReturn.Ticks, LatestReturn.Ticks));
            lastReturn = now + wait;
            return wait;
        }
    }

    private async Task EnterBehindTheUrgentAsync(CancellationToken cancel)
    {
        try
        {
            await WaitOutTheGapAsync(cancel);
        }
        finally
        {
            lock (guard)
            {
                mailingsInLine--;
            }
        }
    }

    /// <summary>Mailings queue among themselves, and wait out the gap without holding the turn, so that an urgent message can take it.</summary>
    private async Task WaitOutTheGapAsync(CancellationToken cancel)
    {
        await mailingsTurn.WaitAsync(cancel);
        try
        {
            await turn.WaitAsync(cancel);
            while (UntilNext is { Ticks: > 0 } wait)
            {
                turn.Release();
                await Task.Delay(wait + TimeSpan.FromMilliseconds(1), cancel);
                await turn.WaitAsync(cancel);
            }
        }
        finally
        {
            mailingsTurn.Release();
        }
    }
}
