using Microsoft.Extensions.Logging;

namespace EquityWorkflows.Functions;

/// <summary>Backs each company up once in every day of China's calendar, and deletes what has expired. A round that is cut off goes on in the next.</summary>
internal sealed partial class HousekeepingFunctions(
    DailyBackups backups,
    PeopleDirectory directory,
    Credentials credentials,
    TimeProvider clock,
    ILogger<HousekeepingFunctions> logger
)
{
    [Function(nameof(Housekeeping))]
    public async Task Housekeeping([TimerTrigger("0 2-59/10 * * * *")] TimerInfo timer, CancellationToken cancel)
    {
        var now = clock.GetUtcNow();
        bool IsOfToday(DateTimeOffset? at) => at is { } known && ChinaTime.DateOf(known) == ChinaTime.DateOf(now);
        var (companies, latest) = (await directory.CompaniesAsync(cancel), (await backups.LatestAsync(cancel)).ToDictionary(own => own.Company, own => own.At));
        var failed = 0;
        foreach (var company in companies.Where(id => !latest.TryGetValue(id, out var at) || !IsOfToday(at)).OrderBy(latest.GetValueOrDefault).ToList())
        {
            try
            {
                latest[company] = (await backups.TakeAsync(company, cancel)).At;
            }
            catch (RefusedException refusal) when (refusal.Problems[0].Code == "company-not-found")
            {
                // It is listed just before its first entry, and until the end of its deletion.
            }
            catch (Exception e) when (!cancel.IsCancellationRequested)
            {
                failed++;
                LogFailure(logger, e, company);
            }
        }

        if (!IsOfToday((await backups.LastReportAsync(cancel))?.At))
        {
            await credentials.PurgeAsync(now, cancel);
            await backups.DeleteOldAsync(cancel);
        }

        await backups.ReportAsync(new(now, companies.Where(latest.ContainsKey).Min(id => (DateTimeOffset?)latest[id]), failed), cancel);
        LogRound(logger, companies.Count, failed);
    }

    [LoggerMessage(LogLevel.Error, "{Company} could not be backed up")]
    private static partial void LogFailure(ILogger logger, Exception exception, string company);

    /// <summary>An alert reads this line.</summary>
    [LoggerMessage(LogLevel.Information, "Backups checked: {Companies} companies, {Failed} failed")]
    private static partial void LogRound(ILogger logger, int companies, int failed);
}
