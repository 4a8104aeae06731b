using Azure.Data.Tables;
using Azure.Storage.Blobs;

namespace EquityWorkflows.Storage;

/// <summary>The product's tables and container. <paramref name="prefix"/> keeps several installations apart in one account.</summary>
public sealed class StorageAccount(TableServiceClient tables, BlobServiceClient blobs, string prefix)
{
    /// <summary>One partition per company: its commits and its outbox.</summary>
    internal TableClient Ledger { get; } = tables.GetTableClient(prefix + "ledger");

    /// <summary>What spans companies: their list, when each is next due, and who may sign in where.</summary>
    internal TableClient Index { get; } = tables.GetTableClient(prefix + "index");

    internal TableClient Credentials { get; } = tables.GetTableClient(prefix + "credentials");

    internal BlobContainerClient Container { get; } = blobs.GetBlobContainerClient(prefix + "-record");

    /// <summary>The daily backups, which on Azure are in an account of their own.</summary>
    internal BlobContainerClient Shelf { get; private init; } = blobs.GetBlobContainerClient(prefix + "-backups");

    internal bool KeepsItsOwnBackups { get; private init; } = true;

    /// <summary>Where ASP.NET Core Data Protection keeps its keys.</summary>
    public BlobClient KeyRing => Container.GetBlobClient("_keys/data-protection.xml");

    /// <summary>The same account, with its daily backups in another.</summary>
    public StorageAccount BackedUpTo(BlobServiceClient other) =>
        new(tables, blobs, prefix) { Shelf = other.GetBlobContainerClient(Shelf.Name), KeepsItsOwnBackups = false };

    public Task CreateIfMissingAsync(CancellationToken cancel = default) =>
        Task.WhenAll(
            Ledger.CreateIfNotExistsAsync(cancel),
            Index.CreateIfNotExistsAsync(cancel),
            Credentials.CreateIfNotExistsAsync(cancel),
            Container.CreateIfNotExistsAsync(cancellationToken: cancel)
        );
}
