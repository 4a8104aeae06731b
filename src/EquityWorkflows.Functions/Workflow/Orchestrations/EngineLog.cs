using Microsoft.Extensions.Logging;

namespace EquityWorkflows.Functions;

/// <summary>Lines that the alerts read. None carries an exception, which would send it to another table of the workspace.</summary>
internal static partial class EngineLog
{
    [LoggerMessage(LogLevel.Information, "Sweep finished: {Companies} due, {Failed} failed, {MailBacklog} waiting mail, {Stuck} stuck")]
    public static partial void SweepFinished(ILogger logger, int companies, int failed, int mailBacklog, int stuck);

    [LoggerMessage(LogLevel.Error, "Orchestration failed: {Orchestrator} of {Company}")]
    public static partial void Failed(ILogger logger, string orchestrator, string company);

    [LoggerMessage(LogLevel.Information, "Orchestration late: {Orchestrator} of {Company}")]
    public static partial void Late(ILogger logger, string orchestrator, string company);
}
