using System.Net;
using DurableTask.Core.Exceptions;
using DurableTask.Core.History;
using EquityWorkflows.Cli;
using Grpc.Core;
using Microsoft.DurableTask;
using Microsoft.DurableTask.Client;

namespace EquityWorkflows.App.Tests;

public sealed class LocalAppTests
{
    private readonly SampleJournal journal = new();

    private static CancellationToken Patience => new CancellationTokenSource(TimeSpan.FromMinutes(1)).Token;

    [Fact]
    public async Task A_request_starts_an_orchestration_that_hears_events_and_continues_as_new()
    {
        await using var app = await LocalApp.StartAsync(await journal.OptionsAsync());
        using var http = new HttpClient { BaseAddress = app.BaseUrl };

        var answer = await http.PostAsync("samples/a%20b", null);
        Assert.Equal((HttpStatusCode.Created, "a b"), (answer.StatusCode, await answer.Content.ReadAsStringAsync()));
        Assert.Equal("begin a b", await journal.NextAsync());
        await app.Durable.RaiseEventAsync("a b", "nudge", "你好");
        Assert.Equal("你好 0", await journal.NextAsync());
        await app.Durable.RaiseEventAsync("a b", "nudge", "stop");

        var done = await app.Durable.WaitForInstanceCompletionAsync("a b", getInputsAndOutputs: true, Patience);
        Assert.Equal(("STOP", "round 1 of version 1.0"), (done.ReadOutputAs<string>(), done.ReadCustomStatusAs<string>()));
        var history = await app.HistoryAsync("a b");
        Assert.Equal("Note", Assert.Single(history.OfType<TaskScheduledEvent>()).Name);
        Assert.Equal(3, Math.Round((history.OfType<TimerCreatedEvent>().Single().FireAt - DateTime.UtcNow).TotalDays));
    }

    [Fact]
    public async Task A_child_hears_its_own_events_and_answers_its_parent_after_continuing_as_new()
    {
        await using var app = await LocalApp.StartAsync(await journal.OptionsAsync());

        await app.Durable.ScheduleNewOrchestrationInstanceAsync("Parent", new StartOrchestrationOptions("p"));
        Assert.Equal("woke 0", await journal.NextAsync());
        await app.Durable.WaitForInstanceStartAsync("p:child", Patience);
        await app.Durable.RaiseEventAsync("p:child", "nudge", "again");
        Assert.Equal("again 0", await journal.NextAsync());
        await app.Durable.RaiseEventAsync("p:child", "nudge", "stop");

        Assert.Equal("STOP", (await app.Durable.WaitForInstanceCompletionAsync("p", getInputsAndOutputs: true, Patience)).ReadOutputAs<string>());
        Assert.Equal("round 1 of version 1.0", (await app.Durable.GetInstanceAsync("p:child", getInputsAndOutputs: true)).ReadCustomStatusAs<string>());
    }

    [Fact]
    public async Task Only_the_functions_routes_and_methods_are_served()
    {
        await using var app = await LocalApp.StartAsync(await journal.OptionsAsync());
        using var http = new HttpClient { BaseAddress = app.BaseUrl, DefaultRequestHeaders = { ExpectContinue = true } };

        Assert.Equal("home /", await http.GetStringAsync(""));
        Assert.Equal(HttpStatusCode.NotFound, (await http.GetAsync("other")).StatusCode);
        Assert.Equal(HttpStatusCode.NotFound, (await http.GetAsync("samples/a")).StatusCode);
        Assert.Equal(HttpStatusCode.NoContent, (await http.PostAsync("", null)).StatusCode);
        Assert.Equal(HttpStatusCode.Created, (await http.PostAsync("samples/a", new ByteArrayContent(new byte[104_857_600]))).StatusCode);
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, (await http.PostAsync("samples/b", new ByteArrayContent(new byte[104_857_601]))).StatusCode);
    }

    [Fact]
    public async Task The_client_fails_as_it_does_under_the_Functions_host()
    {
        await using var app = await LocalApp.StartAsync(await journal.OptionsAsync());
        Task Start(string id, string name = "Listen") =>
            app.Durable.ScheduleNewOrchestrationInstanceAsync(name, new SampleInput(""), new StartOrchestrationOptions(id));

        await Assert.ThrowsAsync<RpcException>(() => app.Durable.RaiseEventAsync("a", "nudge"));
        await Assert.ThrowsAsync<RpcException>(() => Start("a/b"));
        await Assert.ThrowsAsync<RpcException>(() => Start("a", "Note"));
        await Start("a");
        await Assert.ThrowsAsync<OrchestrationAlreadyExistsException>(() => Start("a"));
        await app.Durable.WaitForInstanceStartAsync("a", Patience);
        await app.Durable.TerminateInstanceAsync("a");
        Assert.Equal(OrchestrationRuntimeStatus.Terminated, (await app.Durable.WaitForInstanceCompletionAsync("a", Patience)).RuntimeStatus);
        await Assert.ThrowsAsync<RpcException>(() => app.Durable.RaiseEventAsync("a", "nudge"));

        await Start("a");
        await app.Durable.RaiseEventAsync("a", "nudge", "stop");
        Assert.Equal(OrchestrationRuntimeStatus.Completed, (await app.Durable.WaitForInstanceCompletionAsync("a", Patience)).RuntimeStatus);
        Assert.Equal(1, (await app.Durable.PurgeInstanceAsync("a")).PurgedInstanceCount);
        Assert.Null(await app.Durable.GetInstanceAsync("a"));
    }

    [Theory]
    [InlineData(2, OrchestrationRuntimeStatus.Completed)]
    [InlineData(3, OrchestrationRuntimeStatus.Failed)]
    public async Task An_activity_is_tried_as_often_as_its_policy_says(int failures, OrchestrationRuntimeStatus status)
    {
        await using var app = await LocalApp.StartAsync(await journal.OptionsAsync());
        journal.FailuresLeft = failures;

        var id = await app.Durable.ScheduleNewOrchestrationInstanceAsync("Sleep", 0);

        var done = await app.Durable.WaitForInstanceCompletionAsync(id, getInputsAndOutputs: true, Patience);
        Assert.Equal(status, done.RuntimeStatus);
        Assert.Equal(status == OrchestrationRuntimeStatus.Failed, done.FailureDetails?.ErrorMessage.Contains("Not yet.", StringComparison.Ordinal) == true);
    }

    [Fact]
    public async Task A_timer_set_before_a_restart_fires_after_it()
    {
        var options = await journal.OptionsAsync();
        await using (var first = await LocalApp.StartAsync(options))
        {
            await first.Durable.WaitForInstanceStartAsync(await first.Durable.ScheduleNewOrchestrationInstanceAsync("Sleep", 2), Patience);
            options = options with { Port = first.BaseUrl.Port };
        }

        await using var second = await LocalApp.StartAsync(options);

        Assert.Equal("woke 0", await journal.NextAsync());
    }

    [Fact]
    public async Task A_clean_stop_under_load_leaves_no_message_hidden()
    {
        var options = await journal.OptionsAsync();
        await using (var app = await LocalApp.StartAsync(options))
        {
            await Task.WhenAll(Enumerable.Range(0, 20).Select(i => app.Durable.ScheduleNewOrchestrationInstanceAsync("Sleep", 0)));
        }

        foreach (var name in new[] { "-control-00", "-workitems" })
        {
            var queue = new Azure.Storage.Queues.QueueClient(options.Storage, options.HubName + name);
            Assert.Equal((await queue.GetPropertiesAsync()).Value.ApproximateMessagesCount, (await queue.PeekMessagesAsync(32)).Value.Length);
        }
    }

    [Fact]
    public async Task A_deleted_hub_forgets_its_orchestrations_and_takes_new_ones()
    {
        await using var app = await LocalApp.StartAsync(await journal.OptionsAsync());
        await app.Durable.ScheduleNewOrchestrationInstanceAsync("Listen", new SampleInput(""), new StartOrchestrationOptions("a"));

        await app.DeleteTaskHubAsync();

        Assert.Null(await app.Durable.GetInstanceAsync("a"));
        await app.Durable.ScheduleNewOrchestrationInstanceAsync("Sleep", 0, new StartOrchestrationOptions("a"));
        Assert.Equal("woke 0", await journal.NextAsync());
    }

    [Fact]
    public async Task Timer_functions_run_when_asked()
    {
        await using var app = await LocalApp.StartAsync(await journal.OptionsAsync());

        await app.RunTimerAsync("Tick");

        Assert.Equal("tick False True", await journal.NextAsync());
    }

    [Fact]
    public async Task Timer_functions_catch_up_at_the_start_and_then_keep_their_schedule()
    {
        await using var app = await LocalApp.StartAsync(await journal.OptionsAsync() with { RunTimers = true });

        Assert.Equal(["tick True True", "tick False True"], [await journal.NextAsync(), await journal.NextAsync()]);
    }

    [Fact]
    public async Task A_taken_port_is_refused()
    {
        using var taken = Loopback.Listen(0);

        var refusal = await Assert.ThrowsAsync<RefusedException>(() => LocalApp.StartAsync(new() { Port = Loopback.AddressOf(taken).Port }));

        Assert.Equal("port-taken", Assert.Single(refusal.Problems).Code);
    }

    [Fact]
    public void The_clock_runs_on_from_where_it_was_moved()
    {
        var (clock, instant) = (new MovableClock(), new DateTimeOffset(2022, 3, 1, 0, 0, 0, TimeSpan.FromHours(8)));

        clock.MoveTo(instant);
        Thread.Sleep(20);

        Assert.InRange(clock.GetUtcNow(), instant.AddMilliseconds(1), instant.AddHours(1));
    }
}
