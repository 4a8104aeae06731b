using System.Collections.Concurrent;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask;

namespace EquityWorkflows.Benchmarks;

/// <summary>From a durable timer's due time until its mail is accepted. No sweep runs, and nothing is nudged after the set-up.</summary>
internal static class TimerBenchmarks
{
    private const int Companies = 100,
        Rounds = 3;

    private static readonly TimeSpan SetUp = TimeSpan.FromSeconds(25);

    public static async Task BurstAsync(Bench bench)
    {
        await DigestsAsync(bench, 20, TimeSpan.FromSeconds(10));
        var rounds = new List<(double Bare, double Ours)>();
        for (var i = 0; i < Rounds; i++)
        {
            rounds.Add((await BareAsync(bench), await DigestsAsync(bench, Companies, SetUp)));
        }

        bench.Ratio(
            "100 companies due at once, until the last mail is accepted",
            Bench.Median(rounds.Select(r => r.Ours)),
            Bench.Median(rounds.Select(r => r.Bare)),
            3
        );
    }

    public static async Task IdleAsync(Bench bench)
    {
        var delays = new List<double>();
        for (var i = 0; i < 5; i++)
        {
            delays.Add(await DigestsAsync(bench, 1, TimeSpan.FromSeconds(8.2 + (i * 0.2))));
        }

        bench.Row(
            "A timer on an idle system, until its mail is accepted: median; worst of 5",
            $"{Bench.Time(Bench.Median(delays))}; {Bench.Time(delays.Max())}",
            "",
            "",
            "within 5 s",
            delays.Max() <= 5000
        );
    }

    /// <summary>Each company has a plan just approved, so its first digest is due at the digest hour.</summary>
    public static async Task SeedAsync(LocalApp app, string company, DateOnly day)
    {
        var plan = new LargePlan(app.Services.GetRequiredService<Ledger>(), company, people: 5);
        await plan.StartAsync();
        await plan.DoAsync(day, new RecordShareholderApproval(LargePlan.Plan, day, null));
    }

    private static async Task<double> DigestsAsync(Bench bench, int companies, TimeSpan lead)
    {
        var (clock, day) = (new MovableClock(), LargePlan.Day("2020-05-29"));
        var due = ChinaTime.StartOf(day).AddHours(8);
        await using var inbox = await Inbox.StartAsync(clock: clock);
        await using var app = await LocalApp.StartAsync(bench.NewApp(clock) with { Inbox = inbox });
        var ids = Enumerable.Range(0, companies).Select(i => $"c{i}").ToList();
        await Parallel.ForEachAsync(ids, async (id, _) => await SeedAsync(app, id, day));
        clock.MoveTo(due - lead);
        await Parallel.ForEachAsync(ids, async (id, _) =>
            await Nudges.WakeAsync(id, nameof(Orchestrators.Reminders), Processes.Reminders, app.Durable, likelyLive: false)
        );
        await inbox.WaitForAsync(_ => true, skip: companies - 1, timeout: TimeSpan.FromMinutes(3));
        return (inbox.Messages.Max(m => m.ReceivedAt) - due).TotalMilliseconds;
    }

    private static async Task<double> BareAsync(Bench bench)
    {
        var ran = new ConcurrentBag<DateTime>();
        await using var app = await LocalApp.StartAsync(
            bench.NewApp(TimeProvider.System) with
            {
                FunctionTypes = [typeof(BareFunctions)],
                ConfigureServices = s => s.AddSingleton(ran),
            }
        );
        var due = DateTime.UtcNow + SetUp;
        await Parallel.ForAsync(0, Companies, async (_, cancel) =>
            await app.Durable.ScheduleNewOrchestrationInstanceAsync(nameof(BareFunctions.Wait), due, cancel)
        );
        while (ran.Count < Companies)
        {
            await Task.Delay(50);
        }

        return (ran.Max() - due).TotalMilliseconds;
    }
}

internal sealed class BareFunctions(ConcurrentBag<DateTime> ran)
{
    [Function(nameof(Wait))]
    public static async Task Wait([OrchestrationTrigger] TaskOrchestrationContext context)
    {
        await context.CreateTimer(context.GetInput<DateTime>(), CancellationToken.None);
        await context.CallActivityAsync(nameof(Act), "");
    }

    [Function(nameof(Act))]
    public void Act([ActivityTrigger] string input) => ran.Add(DateTime.UtcNow);
}
