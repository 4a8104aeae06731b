using Azure.Data.Tables;

namespace EquityWorkflows.Storage;

/// <summary>A record that has been checked whole.</summary>
/// <param name="Hash">The end of the chain. Kept elsewhere, it shows whether entries were later cut from the end.</param>
public sealed record Verified(string Company, long Entries, int Blobs, string Hash);

/// <summary>One company's rows and the way to its blobs, in a storage account or in a backup.</summary>
/// <param name="Blob">Refuses one that is missing or altered.</param>
internal sealed record RecordCopy(string Company, IReadOnlyList<TableEntity> Rows, Func<string, Task<byte[]>> Blob)
{
    public IReadOnlyList<TableEntity> Commits { get; } = [.. Rows.Where(IsCommit)];

    public IEnumerable<TableEntity> Mail => Rows.Where(row => !IsCommit(row));

    public Task<byte[]> JsonAsync(TableEntity row) => Payloads.UnpackAsync(row, Blob);

    /// <summary>Checks the chain, replays the entries, and reads every blob that a row or an entry names.</summary>
    public async Task<(Company Company, IReadOnlyList<string> Blobs, Verified Verified)> VerifyAsync()
    {
        var state = await LedgerState.Empty(Company).ReplayAsync(Commits, JsonAsync);
        if (state.Record.Version == 0)
        {
            throw new RefusedException("company-not-found", $"没有公司 {Company}。", $"There is no company {Company}.");
        }

        var documents = state.Record.Entries.Select(e => e.Event).OfType<DocumentFiled>().Select(filed => filed.Document.Hash);
        List<string> blobs = [.. Rows.Select(row => row.GetString("Blob")).OfType<string>().Union(documents)];
        foreach (var hash in blobs)
        {
            await Blob(hash);
        }

        return (state.Record.Company, blobs, new(Company, state.Record.Version, blobs.Count, state.Hash));
    }

    private static bool IsCommit(TableEntity row) => row.RowKey.StartsWith(Commit.Prefix, StringComparison.Ordinal);
}
