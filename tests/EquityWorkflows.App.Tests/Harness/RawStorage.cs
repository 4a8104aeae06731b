using Azure.Data.Tables;
using Azure.Storage.Blobs;
using EquityWorkflows.Cli;

namespace EquityWorkflows.App.Tests;

/// <summary>An installation's rows and blobs, reached as anyone with the account's key could.</summary>
internal sealed class RawStorage(LocalAppOptions options)
{
    public TableClient Ledger { get; } = new(options.Storage, options.StoragePrefix + "ledger");

    public BlobContainerClient Blobs { get; } = new(options.Storage, options.StoragePrefix + "-record");

    public List<TableEntity> Commits(string company) => [.. Ledger.Query<TableEntity>(row => row.PartitionKey == company).Where(row => row.RowKey[0] == 'E')];

    /// <summary>Changes a name in the company's first entry.</summary>
    public async Task ForgeAsync(string company)
    {
        var row = Commits(company)[0];
        row["Json"] = row.GetString("Json").Replace("admin@", "thief@", StringComparison.Ordinal);
        await Ledger.UpsertEntityAsync(row, TableUpdateMode.Replace);
    }
}
