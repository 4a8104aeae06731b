using System.IO.Compression;
using System.Text;
using System.Text.Json;
using Azure.Data.Tables;

namespace EquityWorkflows.Storage;

/// <summary>Keeps JSON in a row's <c>Json</c> column, or where it is too long in a gzipped blob that the <c>Blob</c> column names.</summary>
internal sealed class Payloads(ContentStore content)
{
    private const int MostInline = 30_000;

    public static byte[] Write<T>(T value) => JsonSerializer.SerializeToUtf8Bytes(value, Json.Options);

    public static bool FitsInline(byte[] json) => json.Length <= MostInline;

    public async Task<TableEntity> PutAsync(TableEntity row, byte[] json, CancellationToken cancel)
    {
        if (FitsInline(json))
        {
            row["Json"] = Encoding.UTF8.GetString(json);
            return row;
        }

        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest, leaveOpen: true))
        {
            gzip.Write(json);
        }

        row["Blob"] = await content.PutAsync(row.PartitionKey, packed.ToArray(), cancel);
        return row;
    }

    public Task<byte[]> GetAsync(TableEntity row, CancellationToken cancel) => UnpackAsync(row, hash => content.GetAsync(row.PartitionKey, hash, cancel));

    public static async Task<byte[]> UnpackAsync(TableEntity row, Func<string, Task<byte[]>> blob)
    {
        if (row.GetString("Blob") is not { } hash)
        {
            return Encoding.UTF8.GetBytes(row.GetString("Json") ?? "");
        }

        using var gzip = new GZipStream(new MemoryStream(await blob(hash)), CompressionMode.Decompress);
        using var json = new MemoryStream();
        gzip.CopyTo(json);
        return json.ToArray();
    }

    public async Task<T> GetAsync<T>(TableEntity row, CancellationToken cancel) => JsonSerializer.Deserialize<T>(await GetAsync(row, cancel), Json.Options)!;
}
