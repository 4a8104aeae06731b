using Azure.Data.Tables;
using Microsoft.Extensions.Logging;

namespace EquityWorkflows.Storage;

/// <summary>Decides when a snapshot is worth reading or writing. It writes in the background, and no fault of its own ever fails a request.</summary>
internal sealed partial class SnapshotKeeper(StorageAccount account, ILogger logger)
{
    /// <summary>A ledger with less JSON than this replays in about the time that fetching a snapshot takes.</summary>
    private const int WorthBytes = 256 << 10;

    /// <summary>Commands come in runs, and one snapshot serves for the whole run.</summary>
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(20);

    private readonly Snapshots snapshots = new(account);
    private readonly Lock guard = new();
    private readonly HashSet<LedgerCache.Slot> queued = [];
    private TaskCompletionSource hurry = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private Task writing = Task.CompletedTask;

    /// <summary>The state after the first so many of a company's <paramref name="rows"/>; null if they must all be replayed.</summary>
    public async Task<LedgerState?> ReadAsync(string company, IReadOnlyList<TableEntity> rows, CancellationToken cancel)
    {
        // A character is at most three bytes.
        var mayHaveOne = rows.Any(row => row.ContainsKey("Blob")) || rows.Sum(row => (long)(row.GetString("Json")?.Length ?? 0)) >= WorthBytes / 3;
        try
        {
            return mayHaveOne ? await snapshots.ReadAsync(company, rows, cancel) : null;
        }
        catch (Exception e) when (!cancel.IsCancellationRequested)
        {
            LogFailure(logger, e, company);
            return null;
        }
    }

    /// <summary>Has a snapshot written soon, if the company is large enough. They are written one at a time.</summary>
    public void Renew(LedgerCache.Slot slot)
    {
        lock (guard)
        {
            if (slot.State.Bytes >= WorthBytes && queued.Add(slot))
            {
                writing = WriteAsync(slot, Task.WhenAll(writing, Task.WhenAny(Task.Delay(Pause), hurry.Task)));
            }
        }
    }

    /// <summary>Writes those that are queued without waiting out their pause.</summary>
    public Task FlushAsync()
    {
        lock (guard)
        {
            hurry.SetResult();
            hurry = new(TaskCreationOptions.RunContinuationsAsynchronously);
            return writing;
        }
    }

    [LoggerMessage(LogLevel.Warning, "The snapshot of {Company} could not be read or written, so a cold instance replays its ledger")]
    private static partial void LogFailure(ILogger logger, Exception exception, string company);

    private async Task WriteAsync(LedgerCache.Slot slot, Task turn)
    {
        await turn;
        lock (guard)
        {
            queued.Remove(slot);
        }

        try
        {
            // A closed company may have been deleted during the pause.
            await (slot.State.Record.Company is { Exists: true, ClosedOn: null } ? snapshots.WriteAsync(slot.State) : Task.CompletedTask);
        }
        catch (Exception e)
        {
            LogFailure(logger, e, slot.Company);
        }
    }
}
