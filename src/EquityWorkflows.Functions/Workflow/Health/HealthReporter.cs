namespace EquityWorkflows.Functions;

/// <param name="Status"><c>ok</c>, <c>degraded</c> or <c>down</c>.</param>
/// <param name="Failed">Companies that the last sweep could not tend.</param>
/// <param name="Stuck">Orchestrations that are over 15 minutes late.</param>
internal sealed record HealthReport(
    string Status,
    bool Storage,
    DateTimeOffset? LastSweep,
    int? Failed,
    int? Stuck,
    int? MailBacklog,
    MailFaultReport? MailFault = null
)
{
    /// <summary>Of the company that has gone longest without one. Absent until the first is taken.</summary>
    public int? BackupAgeHours { get; init; }

    /// <summary>Companies that the last round could not back up.</summary>
    public int? FailedBackups { get; init; }

    internal bool BackupsAreBehind => FailedBackups > 0 || BackupAgeHours > 26;
}

internal sealed record MailFaultReport(MailFaultCause Cause, int? Status, string Advice);

/// <summary>How the installation is doing. Anyone may ask, so it gives counts and causes, and no name or time of any letter.</summary>
internal sealed class HealthReporter(DueIndex due, MailFaults mail, DailyBackups backups, TimeProvider clock)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5),
        SilentAfter = TimeSpan.FromMinutes(20);

    public async Task<HealthReport> ReadAsync()
    {
        using var limit = new CancellationTokenSource(Patience);
        try
        {
            var (sweep, fault) = (await due.LastSweepAsync(limit.Token), await mail.CurrentAsync(clock.GetUtcNow(), limit.Token));
            var well = sweep is { Failed: 0, Stuck: 0 } && !IsSilent(sweep.At) && fault is null;
            var mailFault = fault is null ? null : new MailFaultReport(fault.Cause, fault.Status, fault.Cause.Name().En);
            var backedUp = await backups.LastReportAsync(limit.Token);
            var report = new HealthReport("ok", true, sweep?.At, sweep?.Failed, sweep?.Stuck, sweep?.MailBacklog, mailFault)
            {
                BackupAgeHours = (int?)(clock.GetUtcNow() - backedUp?.Oldest)?.TotalHours,
                FailedBackups = backedUp?.Failed,
            };
            return well && !report.BackupsAreBehind ? report : report with { Status = "degraded" };
        }
        catch (Exception e) when (e is OperationCanceledException || Denied.ProblemsOf(e) is not null)
        {
            return new("down", false, null, null, null, null);
        }
    }

    /// <summary>What is wrong, for people. Empty where all is well.</summary>
    public IEnumerable<Text> Describe(HealthReport report)
    {
        if (!report.Storage)
        {
            yield return new("存储没有响应。", "Storage is not answering.");
            yield break;
        }

        if (report.MailFault is { } fault)
        {
            yield return fault.Cause.Name() + (fault.Status is { } status ? new Text($"（状态 {status}）", $" (Status {status}.)") : Text.Plain(""));
        }

        if (report.Stuck > 0)
        {
            yield return new(
                "有后台任务已延迟 15 分钟以上，邮件和提醒可能无法发出。如五分钟后仍未恢复，请管理员重启应用。",
                "Background work is over 15 minutes late, so mail and reminders may not go out. "
                    + "If this lasts five minutes more, the administrator should restart the app."
            );
        }

        if (report.Failed > 0)
        {
            yield return new("最近一次巡检有公司未能处理，原因见应用日志。", "The last sweep could not tend a company. The app's log says why.");
        }

        if (report.LastSweep is not { } at || IsSilent(at))
        {
            yield return new(
                "每五分钟一次的巡检最近没有运行。如果应用刚刚启动，这是正常的。",
                "The sweep, due every five minutes, has not run lately. That is normal if the app has only just started."
            );
        }
    }

    private bool IsSilent(DateTimeOffset lastSweep) => clock.GetUtcNow() - lastSweep >= SilentAfter;
}
