using Microsoft.Azure.Functions.Worker;
using NCrontab;

namespace EquityWorkflows.Cli;

/// <summary>Runs timer functions on their schedules, in real UTC. A function never overlaps itself.</summary>
internal sealed partial class TimerTriggers(IEnumerable<FunctionMethod> functions, IServiceProvider services, ILogger logger)
{
    private readonly List<(FunctionMethod Function, SemaphoreSlim Turn)> timers =
    [
        .. functions.Where(function => function.Trigger is TimerTriggerAttribute).Select(function => (function, new SemaphoreSlim(1))),
    ];

    /// <summary>Runs a function once, now. A failure is thrown to the caller.</summary>
    public Task RunAsync(string name, CancellationToken cancel)
    {
        var (function, turn) = timers.Single(timer => timer.Function.Name == name);
        return RunAsync(function, turn, pastDue: false, cancel);
    }

    /// <summary>Ends when <paramref name="stop"/> is cancelled.</summary>
    public Task KeepSchedulesAsync(CancellationToken stop) =>
        Task.WhenAll(
            timers
                .Select(timer => (timer, Schedule: ScheduleOf(timer.Function)))
                .ToList()
                .Select(each => Task.Run(() => KeepAsync(each.timer.Function, each.timer.Turn, each.Schedule, stop), CancellationToken.None))
        );

    private static CrontabSchedule ScheduleOf(FunctionMethod function)
    {
        var cron = ((TimerTriggerAttribute)function.Trigger).Schedule;
        return CrontabSchedule.Parse(cron, new() { IncludingSeconds = cron.Split(' ', StringSplitOptions.RemoveEmptyEntries).Length == 6 });
    }

    /// <summary>The Functions host makes up for a run missed while it was down. This host keeps no record of runs, so it always begins with one.</summary>
    private async Task KeepAsync(FunctionMethod function, SemaphoreSlim turn, CrontabSchedule schedule, CancellationToken stop)
    {
        for (var first = true; !stop.IsCancellationRequested; first = false)
        {
            try
            {
                var due = first ? DateTime.UtcNow : schedule.GetNextOccurrence(DateTime.UtcNow);

                // In short steps, since a delay stands still while a laptop sleeps.
                while ((due - DateTime.UtcNow).TotalMilliseconds is > 0 and var left)
                {
                    await Task.Delay(TimeSpan.FromMilliseconds(Math.Min(left + 1, 10_000)), stop);
                }

                await RunAsync(function, turn, pastDue: first, stop);
            }
            catch (Exception e)
            {
                if (!stop.IsCancellationRequested)
                {
                    LogFailure(logger, e, function.Name);
                }
            }
        }
    }

    private async Task RunAsync(FunctionMethod function, SemaphoreSlim turn, bool pastDue, CancellationToken cancel)
    {
        await turn.WaitAsync(cancel);
        try
        {
            await using var scope = services.CreateAsyncScope();
            await function.InvokeAsync(scope.ServiceProvider, new TimerInfo { IsPastDue = pastDue }, route: null, cancel);
        }
        finally
        {
            turn.Release();
        }
    }

    [LoggerMessage(LogLevel.Error, "The timer function {Function} failed")]
    private static partial void LogFailure(ILogger logger, Exception exception, string function);
}
