using Microsoft.DurableTask;

namespace EquityWorkflows.Functions;

/// <summary>
/// The lifecycle. An orchestrator holds no rule: it sleeps until a date or a nudge, and asks the ledger where things stand.
/// Instances outlive releases, so their names and the order of their calls are a stored format.
/// </summary>
internal static class Orchestrators
{
    /// <summary>Wakes on each leaving date.</summary>
    [Function(nameof(Plan))]
    public static async Task Plan([OrchestrationTrigger] TaskOrchestrationContext context)
    {
        var plan = new Lifecycle(context);
        await plan.WhileAsync(Stage.Draft);
        await plan.WhileAsync(Stage.Live);
    }

    /// <summary>Wakes the day after the deadline, wherever blackouts have moved it, and records a miss.</summary>
    [Function(nameof(GrantWindow))]
    public static async Task GrantWindow([OrchestrationTrigger] TaskOrchestrationContext context)
    {
        var sixtyDays = new Lifecycle(context);
        await sixtyDays.WhileAsync(Stage.AwaitingGrant);
        await sixtyDays.WhileAsync(Stage.AwaitingRegistration);
        await sixtyDays.WhileAsync(Stage.AwaitingAnnouncement);
    }

    /// <summary>Ends when the reserve is all granted, or lapses at 12 months.</summary>
    [Function(nameof(Reserve))]
    public static Task Reserve([OrchestrationTrigger] TaskOrchestrationContext context) => new Lifecycle(context).WhileAsync(Stage.Reserved);

    /// <summary>Wakes on the opening trading day, and the day after the closing one.</summary>
    [Function(nameof(Tranche))]
    public static async Task Tranche([OrchestrationTrigger] TaskOrchestrationContext context)
    {
        var tranche = new Lifecycle(context);
        await tranche.WhileAsync(Stage.Locked);
        await tranche.WhileAsync(Stage.AwaitingBoard);
        await tranche.WhileAsync(Stage.Releasing);
    }

    /// <summary>Ends with the last vote, a rejection, a change of figures or its expiry.</summary>
    [Function(nameof(Approval))]
    public static async Task Approval([OrchestrationTrigger] TaskOrchestrationContext context)
    {
        var approval = new Lifecycle(context);
        await approval.WhileAsync(Stage.Voting);
        await approval.WhileAsync(Stage.KeepingWorkbook);
    }

    [Function(nameof(Repurchase))]
    public static async Task Repurchase([OrchestrationTrigger] TaskOrchestrationContext context)
    {
        var repurchase = new Lifecycle(context);
        await repurchase.WhileAsync(Stage.AwaitingShareholders);
        await repurchase.WhileAsync(Stage.NotifyingCreditors);
        await repurchase.WhileAsync(Stage.AwaitingPayment);
        await repurchase.WhileAsync(Stage.AwaitingCancellation);
    }

    /// <summary>Wakes on each day that has something for a digest.</summary>
    [Function(nameof(Reminders))]
    public static Task Reminders([OrchestrationTrigger] TaskOrchestrationContext context) => new Lifecycle(context).WhileAsync(Stage.Reminding);

    /// <summary>Sends a company's mail. It never ends, since a nudge that met it ending would be lost.</summary>
    [Function(Nudges.PostOrchestrator)]
    public static Task Post([OrchestrationTrigger] TaskOrchestrationContext context) =>
        new Lifecycle(context, nameof(Activities.Deliver)).WhileAsync(Stage.Live);

    /// <summary>Ends at once. Its record tells the sweep that this task hub is not a new, empty one.</summary>
    [Function(nameof(HubMarker))]
    public static Task HubMarker([OrchestrationTrigger] TaskOrchestrationContext context) => Task.CompletedTask;
}
