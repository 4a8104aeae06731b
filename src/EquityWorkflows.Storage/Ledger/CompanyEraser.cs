using Azure.Data.Tables;
using Azure.Storage.Blobs.Models;

namespace EquityWorkflows.Storage;

/// <summary>Deletes all that is stored of a company but its backups, which expire. If it is cut off, it can be run again.</summary>
public sealed class CompanyEraser(StorageAccount account, Ledger ledger)
{
    /// <summary>Only a company that its own operators have closed.</summary>
    public async Task EraseAsync(string company, CancellationToken cancel = default)
    {
        var isClosed = (await ledger.ReadAsync(company, cancel)).Company.ClosedOn is not null;
        if (!isClosed && !(Identifiers.IsSlug(company) && await account.Ledger.FindAsync(company, Commit.Tombstone, cancel) is not null))
        {
            throw new RefusedException(
                "company-not-closed",
                "须先由该公司的董秘办关闭，才能删除。",
                "A company can be deleted only once its operators have closed it."
            );
        }

        await account.Ledger.UpsertEntityAsync(new TableEntity(company, Commit.Tombstone), TableUpdateMode.Replace, cancel);
        var rows = await account.Ledger.RangeAsync(company, "0", "~", cancel).Select(row => row.RowKey).ToListAsync(cancel);
        foreach (var batch in rows.Where(key => key != Commit.Tombstone).Chunk(Rows.MostInBatch))
        {
            var deletions = batch.Select(key => new TableTransactionAction(TableTransactionActionType.Delete, new TableEntity(company, key), Azure.ETag.All));
            await account.Ledger.SubmitTransactionAsync(deletions, cancel);
        }

        foreach (var folder in new[] { company + "/", PersonalStore.RootOf(company), DraftStore.RootOf(company) })
        {
            await Parallel.ForEachAsync(account.Container.GetBlobsAsync(BlobTraits.None, BlobStates.None, folder, cancel), cancel, async (blob, token) =>
                await account.Container.DeleteBlobIfExistsAsync(blob.Name, cancellationToken: token)
            );
        }

        await account.Container.DeleteBlobIfExistsAsync(Snapshots.NameOf(company), cancellationToken: cancel);
        await account.Index.DeleteEntityAsync(DailyBackups.Partition, company, cancellationToken: cancel);
        await new PeopleDirectory(account).RemoveCompanyAsync(company, cancel);
    }
}
