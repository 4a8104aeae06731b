using Azure;
using Azure.Data.Tables;

namespace EquityWorkflows.Storage;

/// <summary>A batch holds only 100 rows, so a commit's many letters, or many new addresses, travel as one row and are unpacked later.</summary>
internal sealed class OverflowBundles(StorageAccount account)
{
    private const int MostInCommit = 20,
        UnpackedAtOnce = 50;

    private const string EntryColumn = "Entry",
        UnpackedColumn = "Unpacked";

    private readonly Payloads payloads = new(new(account));

    /// <summary>The rows to write with a commit. Urgent letters stay out of the bundle, so that they need not wait for its unpacking.</summary>
    public async Task<IReadOnlyList<TableEntity>> PackAsync(
        string company,
        long entry,
        IReadOnlyList<Notice> notices,
        IReadOnlyList<string> newcomers,
        DateTimeOffset now,
        CancellationToken cancel
    )
    {
        List<Notice> loose = [.. notices.Count <= MostInCommit ? notices : notices.Where(Letter.IsUrgent).Take(MostInCommit)];
        List<Notice> bundled = [.. notices.Where(notice => !loose.Contains(notice))];
        List<TableEntity> rows = [.. loose.Select((notice, i) => Letter.New(entry, bundled.Count + i, notice, now).ToRow(company))];
        if (bundled.Count > 0)
        {
            rows.Add(await payloads.PutAsync(new(company, $"{Letter.Bundle}{entry:D10}") { [EntryColumn] = entry }, Payloads.Write(bundled), cancel));
        }

        if (newcomers.Count > 0)
        {
            rows.Add(await payloads.PutAsync(new(company, $"{Letter.Newcomers}{entry:D10}"), Payloads.Write(newcomers), cancel));
        }

        return rows;
    }

    public async Task UnpackAsync(TableEntity bundle, DateTimeOffset now, CancellationToken cancel)
    {
        if (bundle.GetInt64(EntryColumn) is not { } entry)
        {
            await new PeopleDirectory(account).AddAsync(bundle.PartitionKey, await payloads.GetAsync<List<string>>(bundle, cancel), cancel);
            await account.Ledger.DeleteEntityAsync(bundle.PartitionKey, bundle.RowKey, cancellationToken: cancel);
            return;
        }

        try
        {
            await UnpackLettersAsync(bundle, entry, now, cancel);
        }
        catch (RequestFailedException failure) when (failure.IsConflict())
        {
            // Another sender is unpacking it.
        }
    }

    /// <summary>Each batch also moves the bundle's count on, if nobody else has. So a slower sender cannot bring back a letter that has been sent.</summary>
    private async Task UnpackLettersAsync(TableEntity bundle, long entry, DateTimeOffset now, CancellationToken cancel)
    {
        var (company, version) = (bundle.PartitionKey, bundle.ETag);
        var notices = await payloads.GetAsync<List<Notice>>(bundle, cancel);
        foreach (var batch in notices.Index().Skip(bundle.GetInt32(UnpackedColumn) ?? 0).Chunk(UnpackedAtOnce))
        {
            var unpacked = batch[^1].Index + 1;
            var step = unpacked < notices.Count ? TableTransactionActionType.UpdateMerge : TableTransactionActionType.Delete;
            var letters = batch.Select(each => Letter.New(entry, each.Index, each.Item, now).ToRow(company));
            var answers = await account.Ledger.SubmitTransactionAsync(
                [
                    new(step, new TableEntity(company, bundle.RowKey) { [UnpackedColumn] = unpacked }, version),
                    .. letters.Select(row => new TableTransactionAction(TableTransactionActionType.UpsertReplace, row)),
                ],
                cancel
            );
            version = answers.Value[0].Headers.ETag ?? version;
        }
    }
}
