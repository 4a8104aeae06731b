using EquityWorkflows.Cli;
using Microsoft.DurableTask.Client;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace EquityWorkflows.App.Tests;

/// <summary>As when a laptop sleeps: the queue messages that the engine holds come back into view, and are fetched a second time.</summary>
public class StandstillTests
{
    [Fact]
    public async Task Work_in_hand_finishes_after_storage_has_stood_still_for_longer_than_messages_stay_hidden()
    {
        var (journal, log) = (new SampleJournal(), new RecordedLog());
        var options = await journal.OptionsAsync();
        using var relay = new StorageRelay(options.Storage);
        await using var app = await LocalApp.StartAsync(
            options with
            {
                Storage = relay.ConnectionString,
                ConfigureServices = options.ConfigureServices + (services => services.AddLogging(logging => logging.ClearProviders().AddProvider(log))),
            }
        );
        var ids = await Task.WhenAll(Enumerable.Range(0, 50).Select(_ => app.Durable.ScheduleNewOrchestrationInstanceAsync("Sleep", 0)));
        await journal.NextAsync();

        await relay.StandStillAsync(TaskHub.Visibility + TimeSpan.FromSeconds(2));

        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        foreach (var id in ids)
        {
            Assert.Equal(OrchestrationRuntimeStatus.Completed, (await app.Durable.WaitForInstanceCompletionAsync(id, patience.Token)).RuntimeStatus);
        }

        Assert.DoesNotContain(log.Lines, line => line.Contains("Backing off", StringComparison.Ordinal));
    }
}
