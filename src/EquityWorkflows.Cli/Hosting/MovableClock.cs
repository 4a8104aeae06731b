namespace EquityWorkflows.Cli;

/// <summary>Real time plus an offset. Durable timers and cron schedules keep to real time whatever this says.</summary>
internal sealed class MovableClock : TimeProvider
{
    private long offsetTicks;

    public override DateTimeOffset GetUtcNow() => System.GetUtcNow().AddTicks(Volatile.Read(ref offsetTicks));

    /// <summary>The clock runs on from <paramref name="instant"/>.</summary>
    public void MoveTo(DateTimeOffset instant) => Volatile.Write(ref offsetTicks, (instant - System.GetUtcNow()).Ticks);
}
