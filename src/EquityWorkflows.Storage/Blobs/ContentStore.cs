using System.Security.Cryptography;
using Azure;
using Azure.Storage.Blobs;

namespace EquityWorkflows.Storage;

/// <summary>A company's blobs, each named by the SHA-256 of its bytes, so that writing one twice is harmless and damage shows.</summary>
public sealed class ContentStore(StorageAccount account)
{
    public static string HashOf(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    public async Task<string> PutAsync(string company, byte[] bytes, CancellationToken cancel = default)
    {
        var hash = HashOf(bytes);
        try
        {
            await Blob(company, hash).UploadAsync(new BinaryData(bytes), overwrite: false, cancel);
        }
        catch (RequestFailedException e) when (e.Status is 409 or 412)
        {
            // The same bytes are already there.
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

    private BlobClient Blob(string company, string hash) => account.Container.GetBlobClient($"{company}/{hash}");
}
