using Microsoft.Extensions.Logging;

namespace EquityWorkflows.Functions;

/// <summary>Makes each failure of mail known: in the log, which an alert reads, and in storage, which <c>/health</c> reads. Neither gets an address.</summary>
internal sealed partial class MailAlarm(MailFaults faults, TimeProvider clock, ILogger<MailAlarm> logger)
{
    /// <summary>Another instance may have recorded a fault, but a mailing need not clear it once for each letter.</summary>
    private static readonly TimeSpan ClearedEvery = TimeSpan.FromSeconds(10);

    private long clearedAt;

    public Task RaiseAsync(string partition, MailFault fault, CancellationToken cancel)
    {
        LogFailure(logger, fault.Cause.Code(), fault.Status, partition, fault.Cause.Name().En);
        Volatile.Write(ref clearedAt, 0);
        return faults.RecordAsync(fault, clock.GetUtcNow(), cancel);
    }

    /// <summary>A letter got through.</summary>
    public async Task ClearAsync(bool afterFailing, CancellationToken cancel)
    {
        var last = Volatile.Read(ref clearedAt);
        if (afterFailing || last == 0 || clock.GetElapsedTime(last) > ClearedEvery)
        {
            Volatile.Write(ref clearedAt, clock.GetTimestamp());
            await faults.ServiceWorksAsync(cancel);
        }
    }

    [LoggerMessage(LogLevel.Warning, "Mail failed: {Cause}, status {Status}, for {Company}. {Advice}")]
    private static partial void LogFailure(ILogger logger, string cause, int? status, string company, string advice);
}
