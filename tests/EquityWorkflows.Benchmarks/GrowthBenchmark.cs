using Azure.Core;
using Azure.Core.Pipeline;

namespace EquityWorkflows.Benchmarks;

/// <summary>What must not grow: an orchestration's history with time, and a sweep with the number of plans.</summary>
internal static class GrowthBenchmark
{
    private const int Wakes = 120;

    private static readonly DateOnly Day = LargePlan.Day("2020-05-29");

    public static async Task RunAsync(Bench bench)
    {
        var (few, many) = (await SweepAsync(bench, 10), await SweepAsync(bench, 200));
        bench.Row(
            "A sweep's ledger and index calls with nothing due: 200 plans against 10",
            $"{many.Idle}",
            $"{few.Idle}",
            "",
            "the same",
            many.Idle == few.Idle
        );
        bench.Row("The same with 5 companies due", $"{many.FiveDue}", $"{few.FiveDue}", "", "the same", many.FiveDue == few.FiveDue);

        var clock = new MovableClock();
        clock.MoveTo(ChinaTime.StartOf(Day).AddHours(7));
        await using var app = await LocalApp.StartAsync(bench.NewApp(clock));
        await TimerBenchmarks.SeedAsync(app, "acme", Day);
        var lengths = new List<int>();
        for (var i = 0; i < Wakes; i++)
        {
            await Nudges.WakeAsync("acme", nameof(Orchestrators.Reminders), Processes.Reminders, app.Durable, likelyLive: i > 0);
            await Task.Delay(250);
            lengths.Add((await app.HistoryAsync(Nudges.InstanceOf("acme", Processes.Reminders))).Count);
        }

        var (early, late) = (lengths.Take(Wakes / 2).Max(), lengths.Skip(Wakes / 2).Max());
        bench.Row(
            $"Longest history of an orchestration, in events: wakes {(Wakes / 2) + 1} to {Wakes} against 1 to {Wakes / 2}",
            $"{late}",
            $"{early}",
            "",
            "bounded",
            late <= early + 10
        );
    }

    private static async Task<(int Idle, int FiveDue)> SweepAsync(Bench bench, int companies)
    {
        var (clock, counter) = (new MovableClock(), new Counter());
        clock.MoveTo(ChinaTime.StartOf(Day).AddHours(1));
        await using var app = await LocalApp.StartAsync(bench.NewApp(clock) with { ConfigureServices = s => s.AddSingleton<HttpPipelinePolicy>(counter) });
        await Parallel.ForAsync(0, companies, async (i, _) => await TimerBenchmarks.SeedAsync(app, $"c{i}", Day));

        async Task<int> SweepOnceAsync()
        {
            await counter.QuietAsync();
            var before = counter.Calls;
            await app.SweepAsync();
            return counter.Calls - before;
        }

        // The first sweeps start every orchestration, and clear the marks of the set-up.
        for (var i = 0; i < 2; i++)
        {
            clock.MoveTo(clock.GetUtcNow().AddMinutes(5));
            await SweepOnceAsync();
        }

        var idle = await SweepOnceAsync();
        await Parallel.ForAsync(0, 5, async (i, cancel) => await app.Services.GetRequiredService<DueIndex>().MarkAsync($"c{i}", clock.GetUtcNow(), cancel));
        return (idle, await SweepOnceAsync());
    }

    private sealed class Counter : HttpPipelineSynchronousPolicy
    {
        private int calls;

        public int Calls => Volatile.Read(ref calls);

        public override void OnSendingRequest(HttpMessage message) => Interlocked.Increment(ref calls);

        public async Task QuietAsync()
        {
            for (var seen = -1; seen != Calls;)
            {
                seen = Calls;
                await Task.Delay(4000);
            }
        }
    }
}
