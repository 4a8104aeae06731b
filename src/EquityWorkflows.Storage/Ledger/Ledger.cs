using Azure;
using Azure.Data.Tables;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace EquityWorkflows.Storage;

/// <summary>What a write did. <paramref name="Repeated"/> means that the command's id was already there, and these are its entries from then.</summary>
public sealed record Written(CompanyRecord Before, CompanyRecord After, IReadOnlyList<Entry> Entries, bool Posted, bool Repeated = false);

/// <summary>One append-only stream per company. State is kept in memory, and every use first reads the rows added since.</summary>
public sealed class Ledger(StorageAccount account, TimeProvider clock, ILogger<Ledger> logger)
{
    private const int MostAttempts = 12;

    private readonly Payloads payloads = new(new(account));
    private readonly SnapshotKeeper snapshots = new(account, logger);
    private readonly OverflowBundles bundles = new(account);
    private readonly DueIndex due = new(account);
    private readonly PeopleDirectory directory = new(account);

    public Ledger(StorageAccount account, TimeProvider clock)
        : this(account, clock, NullLogger<Ledger>.Instance) { }

    internal LedgerCache Cache { get; init; } = new(LedgerCache.UsualBudget);

    /// <summary>Writes now the snapshots that would follow within seconds.</summary>
    internal Task FlushSnapshotsAsync() => snapshots.FlushAsync();

    /// <summary>An empty record where there is no such company.</summary>
    public async Task<CompanyRecord> ReadAsync(string company, CancellationToken cancel = default)
    {
        if (!Identifiers.IsSlug(company))
        {
            return CompanyRecord.Empty(company);
        }

        return (await LatestAsync(Cache.SlotOf(company), cancel)).Record;
    }

    /// <summary>
    /// Decides on the latest state and appends in one conditional write, with the mail that it causes. If another writer came first, it decides
    /// again.
    /// </summary>
    /// <param name="request">The command's fingerprint.</param>
    public async Task<Written> WriteAsync(
        string company,
        string commandId,
        string? request,
        Func<CompanyRecord, Decision> decide,
        CancellationToken cancel = default
    )
    {
        var slot = Cache.SlotOf(company);
        await slot.Writer.WaitAsync(cancel);
        try
        {
            CompanyRecord? tried = null;
            DateTimeOffset? triedAt = null;
            for (var attempt = 1; ; attempt++)
            {
                var state = Identifiers.IsSlug(company) ? await LatestAsync(slot, cancel) : slot.State;
                if (state.Commands.TryGetValue(commandId, out var earlier))
                {
                    // It is this call's own if only the answer to its write was lost.
                    return earlier.Request == request
                        ? new(tried ?? state.Record, state.Record, earlier.Entries, Posted: true, Repeated: earlier.Entries[0].RecordedAt != triedAt)
                        : throw new RefusedException(
                            "idempotency-key-reused",
                            "该幂等键已用于另一个请求。",
                            "This idempotency key was used for a different request."
                        );
                }

                var decision = decide(tried = state.Record);
                if (decision.Entries.Count == 0)
                {
                    return new(tried, tried, [], Posted: false);
                }

                if (state.WasDeleted)
                {
                    throw new RefusedException(
                        "company-exists",
                        $"代号“{company}”属于一家已删除的公司，不能再用。",
                        $"The id \"{company}\" was a deleted company's, and cannot be used again."
                    );
                }

                try
                {
                    triedAt = decision.Entries[0].RecordedAt;
                    var (after, posted) = await AppendAsync(state, new(Commit.CurrentFormat, request, decision.Entries), decision, cancel);
                    Cache.Keep(slot, after);
                    snapshots.Renew(slot);
                    return new(tried, after.Record, decision.Entries, posted);
                }
                catch (RequestFailedException failure) when (failure.Status is 409 or 412 && attempt < MostAttempts)
                {
                    await Task.Delay(Random.Shared.Next(10 * attempt), cancel);
                }
            }
        }
        finally
        {
            slot.Writer.Release();
        }
    }

    /// <summary>The state with every row that was there when the call began. Requests that come together share one replay.</summary>
    private async Task<LedgerState> LatestAsync(LedgerCache.Slot slot, CancellationToken cancel)
    {
        if (slot.State.Rows == 0)
        {
            using var first = await slot.TurnToReplayAsync(cancel);
            if (slot.State.Rows == 0)
            {
                return await LoadAsync(slot, cancel);
            }
        }

        var known = slot.State;
        var rows = await RowsAfterAsync(known, cancel);
        if (rows.Count == 0)
        {
            return known;
        }

        if (rows[^1].RowKey == Commit.Tombstone)
        {
            return Cache.Forget(slot);
        }

        using var turn = await slot.TurnToReplayAsync(cancel);
        var state = slot.State;
        return Cache.Keep(slot, await ReplayAsync(state, rows.Skip(state.Rows - known.Rows), cancel));
    }

    private async Task<LedgerState> LoadAsync(LedgerCache.Slot slot, CancellationToken cancel)
    {
        var empty = LedgerState.Empty(slot.Company);
        var rows = await RowsAfterAsync(empty, cancel);
        if (rows is [.., { RowKey: Commit.Tombstone }])
        {
            return Cache.Forget(slot);
        }

        var start = await snapshots.ReadAsync(slot.Company, rows, cancel) ?? empty;
        var state = Cache.Keep(slot, await ReplayAsync(start, rows.Skip(start.Rows), cancel));
        if (state.Rows > start.Rows)
        {
            snapshots.Renew(slot);
        }

        return state;
    }

    private async Task<List<TableEntity>> RowsAfterAsync(LedgerState state, CancellationToken cancel) =>
        await account.Ledger.RangeAsync(state.Record.Company.Id, Commit.KeyOf(state.Record.Version + 1), Commit.End, cancel).ToListAsync(cancel);

    private Task<LedgerState> ReplayAsync(LedgerState state, IEnumerable<TableEntity> rows, CancellationToken cancel) =>
        state.ReplayAsync(rows, row => payloads.GetAsync(row, cancel));

    // What the commit needs elsewhere is written before it, so that a crash in between leaves something unused and nothing missing.
    private async Task<(LedgerState State, bool Posted)> AppendAsync(LedgerState state, Commit commit, Decision decision, CancellationToken cancel)
    {
        var (company, first, now) = (state.Record.Company.Id, commit.Entries[0].Number, clock.GetUtcNow());
        var json = Payloads.Write(commit);
        var hash = Commit.Chain(state.Hash, json);
        var newcomers = PeopleDirectory.Newcomers(state.Record.Company, decision.After.Company);
        var few = newcomers.Count <= PeopleDirectory.MostAtOnce;
        var row = payloads.PutAsync(new(company, Commit.KeyOf(first)) { ["Format"] = commit.Format, ["Hash"] = hash }, json, cancel);
        var post = bundles.PackAsync(company, first, decision.Notices, few ? [] : newcomers, now, cancel);
        await Task.WhenAll(
            row,
            post,
            due.MarkChangedAsync(company, now, cancel),
            first == 1 ? directory.AddCompanyAsync(company, cancel) : Task.CompletedTask,
            directory.AddAsync(company, few ? newcomers : [], cancel)
        );
        List<TableEntity> rows = [await row, .. await post];
        if (rows.Count == 1)
        {
            await account.Ledger.AddEntityAsync(rows[0], cancel);
        }
        else
        {
            await account.Ledger.SubmitTransactionAsync(rows.Select(r => new TableTransactionAction(TableTransactionActionType.Add, r)), cancel);
        }

        return (state.After(rows[0], commit, json.Length) with { Record = decision.After }, rows.Count > 1);
    }
}
