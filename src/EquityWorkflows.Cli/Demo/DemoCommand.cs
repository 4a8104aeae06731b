using System.CommandLine;
using EquityWorkflows.Functions;

namespace EquityWorkflows.Cli;

internal sealed class DemoCommand : ICliCommand
{
    public Command Create()
    {
        var port = ServeCommand.PortOption();
        var data = new Option<string?>("--data")
        {
            Description = "A folder in which the demo is kept, so that it carries on after a restart. Without one it starts afresh.",
            HelpName = "DIR",
        };
        var exit = new Option<bool>("--exit") { Description = "Stop once the examples are played." };
        var only = new Option<string[]>("--example")
        {
            Description = $"Play only this one. Repeatable: {string.Join(", ", Example.Names())}.",
            HelpName = "NAME",
        };
        only.AcceptOnlyFromAmong([.. Example.Names()]);
        var command = new Command("demo", "Play the example plans through the real orchestrations, storage and mail, then keep serving them.")
        {
            port,
            data,
            exit,
            only,
        };
        command.SetAction(
            async (parsed, stop) =>
            {
                var (output, progress) = (parsed.InvocationConfiguration.Output, TextWriter.Synchronized(parsed.InvocationConfiguration.Error));
                var examples = (parsed.GetValue(only) is { Length: > 0 } names ? [.. names.Distinct()] : Example.Names()).Select(Example.Read).ToList();
                var folder = parsed.GetValue(data) ?? Directory.CreateTempSubdirectory("equity-demo-").FullName;
                var clock = new MovableClock();
                var playback = new ExamplePlayback(examples, Path.Combine(folder, "played"), progress);
                clock.MoveTo(ChinaTime.StartOf(playback.FirstDay).AddHours(9));
                try
                {
                    await using var site = await LocalSite.StartAsync(
                        folder,
                        new()
                        {
                            Port = parsed.GetValue(port),
                            Clock = clock,
                            MapRoutes = routes => DemoSignInPage.Map(routes, examples),
                        },
                        progress,
                        stop
                    );
                    using var api = await ApiClient.ForAsync(site.App, DemoStaff.Secretary);
                    using var driver = new AppDriver(site.App, clock, api);
                    await playback.PlayAsync(driver, api, stop);

                    // To the last sweep, the clock's jump looked like work running late. Another finds it done.
                    await site.App.SweepAsync();
                    await site.App.RunTimerAsync(nameof(HousekeepingFunctions.Housekeeping));
                    await progress.WriteLineAsync();
                    foreach (var example in examples)
                    {
                        await ExampleSummary.PrintAsync(api, example, output, stop);
                    }

                    await output.WriteLineAsync(
                        $"{Show.Count(site.App.Inbox.Messages.Count)} messages were sent. The demo's day is {ChinaTime.DateOf(clock.GetUtcNow()).Iso()}."
                    );
                    if (!parsed.GetValue(exit))
                    {
                        await output.WriteLineAsync($"{Environment.NewLine}Start    {new Uri(site.App.BaseUrl, DemoSignInPage.Path)}");
                        await site.ServeAsync(output, stop);
                    }
                }
                catch (OperationCanceledException) when (stop.IsCancellationRequested)
                {
                    // Ctrl+C is a stop like any other.
                }
                finally
                {
                    if (parsed.GetValue(data) is null)
                    {
                        Directory.Delete(folder, recursive: true);
                    }
                }

                return 0;
            }
        );
        return command;
    }
}
