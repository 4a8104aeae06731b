using System.Security.Cryptography;
using Azure;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;

namespace EquityWorkflows.Storage;

/// <summary>A company's blobs, each named by the SHA-256 of its bytes, so that writing one twice is harmless and damage shows.</summary>
public sealed class ContentStore(StorageAccount account)
{
    public static string HashOf(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    public async Task<string> PutAsync(string company, byte[] bytes, CancellationToken cancel = default)
    {
        var hash = HashOf(bytes);
        while (!await TryAddAsync(Blob(company, hash), bytes, cancel) && !await TryRenewAsync(Blob(company, hash), cancel))
        {
            // It expired between the two calls.
        }

        return hash;
    }

    public async Task<byte[]> GetAsync(string company, string hash, CancellationToken cancel = default)
    {
        try
        {
            return Checked(company, hash, (await Blob(company, hash).DownloadContentAsync(cancel)).Value.Content.ToArray());
        }
        catch (RequestFailedException e) when (e.Status == 404)
        {
            return Checked(company, hash, null);
        }
    }

    internal static byte[] Checked(string company, string hash, byte[]? bytes) =>
        bytes is null ? throw Damage.In(company, $"缺少文件 {hash}", $"the blob {hash} is missing")
        : HashOf(bytes) == hash ? bytes
        : throw Damage.In(company, $"文件 {hash} 的内容已被改动", $"the blob {hash} has been altered");

    /// <summary>Writes over an altered blob too.</summary>
    internal Task MendAsync(string company, byte[] bytes, CancellationToken cancel) =>
        Blob(company, HashOf(bytes)).UploadAsync(new BinaryData(bytes), overwrite: true, cancel);

    /// <summary>Those that nobody has written or renewed since a moment.</summary>
    internal async Task<List<(string Hash, ETag Version)>> UntouchedSinceAsync(string company, DateTimeOffset since, CancellationToken cancel) =>
        await account
            .Container.GetBlobsAsync(BlobTraits.None, BlobStates.None, company + "/", cancel)
            .Where(blob => blob.Properties.LastModified < since)
            .Select(blob => (blob.Name[(company.Length + 1)..], blob.Properties.ETag!.Value))
            .ToListAsync(cancel);

    /// <summary>One that was renewed since it was listed is about to be used, and stays.</summary>
    internal async Task DeleteUnlessRenewedAsync(string company, string hash, ETag version, CancellationToken cancel)
    {
        try
        {
            await Blob(company, hash).DeleteAsync(conditions: new() { IfMatch = version }, cancellationToken: cancel);
        }
        catch (RequestFailedException renewed) when (renewed.IsConflict())
        {
            // Renewed, or deleted already.
        }
    }

    private static async Task<bool> TryAddAsync(BlobClient blob, byte[] bytes, CancellationToken cancel)
    {
        try
        {
            await blob.UploadAsync(new BinaryData(bytes), overwrite: false, cancel);
            return true;
        }
        catch (RequestFailedException e) when (e.Status is 409 or 412)
        {
            return false;
        }
    }

    /// <summary>The same bytes are there, perhaps as an abandoned upload. Touching them keeps them from expiring under the entry that will name them.</summary>
    private static async Task<bool> TryRenewAsync(BlobClient blob, CancellationToken cancel)
    {
        try
        {
            await blob.SetMetadataAsync(new Dictionary<string, string>(), cancellationToken: cancel);
            return true;
        }
        catch (RequestFailedException e) when (e.Status == 404)
        {
            return false;
        }
    }

    private BlobClient Blob(string company, string hash) => account.Container.GetBlobClient($"{company}/{hash}");
}
