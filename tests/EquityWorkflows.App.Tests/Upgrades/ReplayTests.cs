using DurableTask.Core;
using DurableTask.Core.Command;
using DurableTask.Core.History;
using EquityWorkflows.Cli;
using Microsoft.Azure.Functions.Worker;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace EquityWorkflows.App.Tests;

public class ReplayTests
{
    private static readonly IReadOnlyList<FunctionMethod> Functions = FunctionMethod.FindIn(new LocalAppOptions().FunctionTypes);

    public static TheoryData<string, string> Histories
    {
        get
        {
            var data = new TheoryData<string, string>();
            StoredRelease
                .All.SelectMany(release => release.Histories.Select(file => (release.Name, File: Path.GetFileName(file))))
                .ToList()
                .ForEach(h => data.Add(h.Name, h.File));
            return data;
        }
    }

    [Fact]
    public void Every_orchestrator_has_a_recorded_history() =>
        Assert.Equal(
            Functions.Where(function => function.Trigger is OrchestrationTriggerAttribute).Select(function => function.Name).Order(),
            StoredRelease
                .All.SelectMany(release => release.Histories)
                .Select(file => Read(file).OfType<ExecutionStartedEvent>().Single().Name)
                .Distinct()
                .Order()
        );

    [Theory]
    [MemberData(nameof(Histories))]
    public void Todays_code_does_at_each_turn_what_the_history_says_was_done(string release, string file)
    {
        var history = Read(Path.Combine(new StoredRelease(release).Folder, "histories", file));
        var starts = history.Index().Where(e => e.Item is OrchestratorStartedEvent).Select(e => e.Index).ToList();

        Assert.NotEmpty(starts);
        foreach (var (start, end) in starts.Zip(starts.Skip(1).Append(history.Count)))
        {
            var turn = history[start..end];
            var state = new OrchestrationRuntimeState(history[..start]);
            turn.Where(e => Done(e) is null && e is not OrchestratorCompletedEvent).ToList().ForEach(state.AddEvent);
            INameVersionObjectManager<TaskOrchestration> orchestrators = new DurableFunctions(
                Functions,
                new ServiceCollection().BuildServiceProvider(),
                NullLoggerFactory.Instance,
                default
            );

            var result = new TaskOrchestrationExecutor(
                state,
                orchestrators.GetObject(state.Name, state.Version),
                BehaviorOnContinueAsNew.Carryover,
                ErrorPropagationMode.UseFailureDetails
            ).Execute();

            Assert.Equal(turn.Select(Done).OfType<string>(), result.Actions.Select(Asked));
        }
    }

    private static List<HistoryEvent> Read(string file) => [.. OrchestrationHistory.Parse(File.ReadAllText(file))];

    private static string Done(HistoryEvent happened) =>
        happened switch
        {
            TaskScheduledEvent call => $"{call.EventId} calls {call.Name}",
            TimerCreatedEvent timer => $"{timer.EventId} sleeps until {timer.FireAt.ToUniversalTime():s}",
            ExecutionCompletedEvent end => $"ends {end.OrchestrationStatus}",
            _ => null,
        };

    private static string Asked(OrchestratorAction action) =>
        action switch
        {
            ScheduleTaskOrchestratorAction call => $"{call.Id} calls {call.Name}",
            CreateTimerOrchestratorAction timer => $"{timer.Id} sleeps until {timer.FireAt.ToUniversalTime():s}",
            OrchestrationCompleteOrchestratorAction end => $"ends {end.OrchestrationStatus}{end.FailureDetails?.ErrorMessage}",
            _ => $"{action.OrchestratorActionType}",
        };
}
