using Azure;
using Azure.Data.Tables;

namespace EquityWorkflows.Storage;

/// <summary>What a write did. <paramref name="Repeated"/> means that the command's id was already there, and these are its entries from then.</summary>
public sealed record Written(CompanyRecord Before, CompanyRecord After, IReadOnlyList<Entry> Entries, bool Posted, bool Repeated = false);

/// <summary>One append-only stream per company. State is kept in memory, and every use first reads the rows added since.</summary>
public sealed class Ledger(StorageAccount account, TimeProvider clock)
{
    private const int MostAttempts = 12;

    private readonly Payloads payloads = new(new(account));
    private readonly LedgerCache cache = new();
    private readonly DueIndex due = new(account);
    private readonly PeopleDirectory directory = new(account);

    /// <summary>An empty record where there is no such company.</summary>
    public async Task<CompanyRecord> ReadAsync(string company, CancellationToken cancel = default)
    {
        if (!Identifiers.IsSlug(company))
        {
            return CompanyRecord.Empty(company);
        }

        var slot = cache.SlotOf(company);
        return slot.Keep(await CatchUpAsync(slot.State, cancel)).Record;
    }

    /// <summary>Decides on the latest state and appends in one conditional write, with the mail that it causes. If another writer came first, it decides again.</summary>
    /// <param name="request">The command's fingerprint.</param>
    public async Task<Written> WriteAsync(
        string company,
        string commandId,
        string? request,
        Func<CompanyRecord, Decision> decide,
        CancellationToken cancel = default
    )
    {
        var slot = cache.SlotOf(company);
        await slot.Writer.WaitAsync(cancel);
        try
        {
            CompanyRecord? tried = null;
            for (var attempt = 1; ; attempt++)
            {
                var state = Identifiers.IsSlug(company) ? slot.Keep(await CatchUpAsync(slot.State, cancel)) : slot.State;
                if (state.Commands.TryGetValue(commandId, out var earlier))
                {
                    return earlier.Request == request
                        ? new(tried ?? state.Record, state.Record, earlier.Entries, Posted: true, Repeated: tried is null)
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

                try
                {
                    var (after, posted) = await AppendAsync(state, new(Commit.CurrentFormat, request, decision.Entries), decision, cancel);
                    return new(tried, slot.Keep(after).Record, decision.Entries, posted);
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

    private async Task<LedgerState> CatchUpAsync(LedgerState state, CancellationToken cancel)
    {
        var rows = await account.Ledger.RangeAsync(state.Record.Company.Id, Commit.KeyOf(state.Record.Version + 1), Commit.End, cancel).ToListAsync(cancel);
        return await state.ReplayAsync(rows, row => payloads.GetAsync(row, cancel));
    }

    // What the commit needs elsewhere is written before it, so that a crash in between leaves something unused and nothing missing.
    private async Task<(LedgerState State, bool Posted)> AppendAsync(LedgerState state, Commit commit, Decision decision, CancellationToken cancel)
    {
        var (company, first, now) = (state.Record.Company.Id, commit.Entries[0].Number, clock.GetUtcNow());
        var json = Payloads.Write(commit);
        var hash = Commit.Chain(state.Hash, json);
        var newcomers = PeopleDirectory.Newcomers(state.Record.Company, decision.After.Company);
        var few = newcomers.Count <= PeopleDirectory.MostAtOnce;
        var row = payloads.PutAsync(new(company, Commit.KeyOf(first)) { ["Format"] = commit.Format, ["Hash"] = hash }, json, cancel);
        var post = Outbox.RowsAsync(payloads, company, first, decision.Notices, few ? [] : newcomers, now, cancel);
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

        return (state.After([commit], decision.After, hash), rows.Count > 1);
    }
}
