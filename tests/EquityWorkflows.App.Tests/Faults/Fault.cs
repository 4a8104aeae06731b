namespace EquityWorkflows.App.Tests;

internal enum Fault
{
    /// <summary>The host is killed just before one of its next writes.</summary>
    KillBeforeWrite,

    /// <summary>The host is killed when a write has taken effect, before it hears so.</summary>
    KillAfterWrite,

    RestartAzurite,

    /// <summary>A storage call fails in a way that the SDK does not retry.</summary>
    FailBeforeCall,

    FailAfterWrite,

    /// <summary>A write takes effect and its answer is lost, so the SDK sends it again.</summary>
    LoseAnswer,

    DelayBeforeCall,
    DelayAfterWrite,
    RepeatActivities,
    DropNudges,
    Mail429,
    Mail500,

    /// <summary>The same request goes to both hosts at once.</summary>
    RaceHosts,

    /// <summary>Both directors press their buttons at once, on different hosts.</summary>
    RaceApprovers,
}
