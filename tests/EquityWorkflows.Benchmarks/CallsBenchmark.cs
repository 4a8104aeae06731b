namespace EquityWorkflows.Benchmarks;

/// <summary>The storage calls behind the cost estimate, the Durable Task engine's included.</summary>
internal static class CallsBenchmark
{
    public static async Task RunAsync(Bench bench)
    {
        static string Show(Dictionary<string, int> calls) => string.Join(", ", calls.Select(c => $"{c.Value:N0} {c.Key}"));
        var (clock, example) = (new MovableClock(), Example.Read("xingshuaier-2022"));
        clock.MoveTo(ChinaTime.StartOf(example.Story.Steps[0].On));
        await using var app = await LocalApp.StartAsync(bench.NewApp(clock));
        using var api = await ApiClient.ForAsync(app, DemoStaff.Secretary);
        using var driver = new AppDriver(app, clock, api);
        var bookmark = Path.GetTempFileName();
        var life = await bench.Calls.DuringAsync(() => new ExamplePlayback([example], bookmark, TextWriter.Null).PlayAsync(driver, api, default));
        File.Delete(bookmark);
        Bench.Note($"Calls in the whole life of xingshuaier-2022, with {app.Inbox.Messages.Count} messages", Show(life));

        await Task.Delay(TimeSpan.FromSeconds(5));
        var idle = await bench.Calls.DuringAsync(() => Task.Delay(TimeSpan.FromMinutes(1)));
        Bench.Note("Calls in an idle minute of the local host", Show(idle));
        Bench.Note(
            "Calls in 20 wakes of an orchestration, half a second apart",
            Show(
                await bench.Calls.DuringAsync(async () =>
                {
                    for (var i = 0; i < 20; i++)
                    {
                        await Nudges.WakeAsync(example.Name, nameof(Orchestrators.Reminders), Processes.Reminders, app.Durable, likelyLive: true);
                        await Task.Delay(500);
                    }
                })
            )
        );
        Bench.Note(
            "Calls in 100 reads of the agenda",
            Show(
                await bench.Calls.DuringAsync(async () =>
                {
                    for (var i = 0; i < 100; i++)
                    {
                        await api.GetAsync<List<ApiObligation>>($"{example.Name}/agenda");
                    }
                })
            )
        );
    }
}
