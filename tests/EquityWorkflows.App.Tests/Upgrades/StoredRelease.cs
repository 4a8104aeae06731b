using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Azure.Data.Tables;
using EquityWorkflows.Cli;

namespace EquityWorkflows.App.Tests;

/// <summary>What one release left behind: its rows and blobs, its orchestrations' histories, and what it had answered and handed out. A folder is never edited.</summary>
internal sealed record StoredRelease(string Name)
{
    public const string Acme = "acme";

    private static readonly string Root = Repository.File("tests", "EquityWorkflows.App.Tests", "Upgrades", "Stored");
    private static readonly string[] Tables = ["ledger", "index", "credentials"];
    private static readonly JsonSerializerOptions Readable = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static IEnumerable<StoredRelease> All =>
        Directory.GetDirectories(Root).Order(StringComparer.Ordinal).Select(folder => new StoredRelease(Path.GetFileName(folder)));

    public static TheoryData<string> Recorded => [.. All.Select(release => release.Name)];

    public string Folder => Path.Combine(Root, Name);

    /// <summary>The day, an API token, an approver's link, and the API's answers by their paths.</summary>
    public JsonNode Known => JsonNode.Parse(File.ReadAllText(Path.Combine(Folder, "known.json")));

    public IEnumerable<string> Histories => Directory.GetFiles(Path.Combine(Folder, "histories"));

    public void Write(string name, IEnumerable<JsonNode> lines) =>
        Write(name, System.Text.Encoding.UTF8.GetBytes($"[\n{string.Join(",\n", lines.Select(line => line.ToJsonString(Readable)))}\n]\n"));

    public void Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(Folder, name)));
        File.WriteAllBytes(Path.Combine(Folder, name), bytes);
    }

    /// <summary>Each column is kept with its type.</summary>
    public async Task CopyFromAsync(LocalAppOptions options)
    {
        foreach (var table in Tables)
        {
            Write(
                table + ".json",
                new TableClient(options.Storage, options.StoragePrefix + table)
                    .Query<TableEntity>()
                    .Select(row => new JsonObject(
                        row.Where(column => column.Key is not ("odata.etag" or "Timestamp"))
                            .Select(column => KeyValuePair.Create($"{column.Key}:{column.Value.GetType().Name}", JsonSerializer.SerializeToNode(column.Value)))
                    ))
            );
        }

        var container = new RawStorage(options).Blobs;
        await foreach (var blob in container.GetBlobsAsync())
        {
            Write("blobs/" + blob.Name, (await container.GetBlobClient(blob.Name).DownloadContentAsync()).Value.Content.ToArray());
        }
    }

    /// <summary>Into tables and a container under the names that the release gave them.</summary>
    public async Task CopyToAsync(LocalAppOptions options)
    {
        foreach (var table in Tables)
        {
            var client = new TableClient(options.Storage, options.StoragePrefix + table);
            await client.CreateAsync();
            var rows = JsonNode
                .Parse(File.ReadAllText(Path.Combine(Folder, table + ".json")))
                .AsArray()
                .Select(row => new TableEntity(
                    row.AsObject()
                        .ToDictionary(
                            column => column.Key.Split(':')[0],
                            column => column.Value.Deserialize(Type.GetType("System." + column.Key.Split(':')[1], throwOnError: true))
                        )
                ));
            foreach (var batch in rows.GroupBy(row => row.PartitionKey).SelectMany(partition => partition.Chunk(50)))
            {
                await client.SubmitTransactionAsync(batch.Select(row => new TableTransactionAction(TableTransactionActionType.Add, row)));
            }
        }

        var (container, blobs) = (new RawStorage(options).Blobs, Path.Combine(Folder, "blobs"));
        await container.CreateAsync();
        foreach (var file in Directory.GetFiles(blobs, "*", SearchOption.AllDirectories))
        {
            await container.UploadBlobAsync(Path.GetRelativePath(blobs, file).Replace('\\', '/'), BinaryData.FromBytes(File.ReadAllBytes(file)));
        }
    }
}
