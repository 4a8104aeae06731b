using System.Threading.Channels;
using EquityWorkflows.Cli;
using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask;
using Microsoft.DurableTask.Client;
using Microsoft.Extensions.DependencyInjection;

namespace EquityWorkflows.App.Tests;

internal sealed record SampleInput(string Word, int Round = 0);

/// <summary>What the sample functions did, in order.</summary>
internal sealed class SampleJournal
{
    private readonly Channel<string> lines = Channel.CreateUnbounded<string>();

    public int FailuresLeft { get; set; }

    public void Write(string line) => lines.Writer.TryWrite(line);

    public Task<string> NextAsync() => lines.Reader.ReadAsync().AsTask().WaitAsync(TimeSpan.FromMinutes(1));

    public async Task<LocalAppOptions> OptionsAsync() =>
        await TestStorage.NewAppOptionsAsync() with
        {
            FunctionTypes = [typeof(SampleFunctions)],
            ConfigureServices = services => services.AddSingleton(this),
        };
}

/// <summary>One function of each shape that the local host binds.</summary>
internal sealed class SampleFunctions(SampleJournal journal)
{
    [Function(nameof(Listen))]
    public static async Task<string> Listen([OrchestrationTrigger] TaskOrchestrationContext context)
    {
        var input = context.GetInput<SampleInput>();
        context.SetCustomStatus($"round {input.Round} of version {context.Version}");
        using var done = new CancellationTokenSource();
        var nudge = context.WaitForExternalEvent<string>("nudge");
        await Task.WhenAny(nudge, context.CreateTimer(context.CurrentUtcDateTime.AddYears(6), done.Token));
        done.Cancel();
        var heard = await nudge;
        var noted = await context.CallActivityAsync<string>(nameof(Note), input with { Word = heard });
        if (heard != "stop")
        {
            context.ContinueAsNew(input with { Round = input.Round + 1 });
        }

        return noted;
    }

    [Function(nameof(Sleep))]
    public static async Task Sleep([OrchestrationTrigger] TaskOrchestrationContext context)
    {
        await context.CreateTimer(context.CurrentUtcDateTime.AddSeconds(context.GetInput<int>()), CancellationToken.None);
        await context.CallActivityAsync<string>(nameof(Note), new SampleInput("woke"), TaskOptions.FromRetryPolicy(new(3, TimeSpan.FromMilliseconds(10))));
    }

    [Function(nameof(Parent))]
    public static async Task<string> Parent([OrchestrationTrigger] TaskOrchestrationContext context)
    {
        await context.CallSubOrchestratorAsync(nameof(Sleep), 0);
        return await context.CallSubOrchestratorAsync<string>(
            nameof(Listen),
            new SampleInput(""),
            new SubOrchestrationOptions { InstanceId = context.InstanceId + ":child" }
        );
    }

    [Function(nameof(Note))]
    public string Note([ActivityTrigger] SampleInput input)
    {
        if (journal.FailuresLeft-- > 0)
        {
            throw new InvalidOperationException("Not yet.");
        }

        journal.Write($"{input.Word} {input.Round}");
        return input.Word.ToUpperInvariant();
    }

    [Function(nameof(Begin))]
    public async Task<IResult> Begin(
        [HttpTrigger(AuthorizationLevel.Anonymous, "post", Route = "samples/{id}")] HttpRequest request,
        string id,
        [DurableClient] DurableTaskClient durable,
        CancellationToken cancel
    )
    {
        await request.Body.CopyToAsync(Stream.Null, cancel);
        journal.Write($"begin {id}");
        return Results.Text(await durable.ScheduleNewOrchestrationInstanceAsync(nameof(Listen), new SampleInput(""), new(id), cancel), statusCode: 201);
    }

    [Function(nameof(Home))]
    public static Task<IResult> Home([HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "{root:maxlength(0)?}")] HttpRequest request) =>
        Task.FromResult(Results.Text("home " + request.Path));

    [Function(nameof(Tick))]
    public async Task Tick([TimerTrigger("* * * * * *")] TimerInfo timer, [DurableClient] DurableTaskClient durable) =>
        journal.Write($"tick {timer.IsPastDue} {await durable.GetInstanceAsync("none") is null}");
}
