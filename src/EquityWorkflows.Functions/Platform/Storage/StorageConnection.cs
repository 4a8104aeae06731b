using Azure.Core;
using Azure.Core.Pipeline;
using Azure.Data.Tables;
using Azure.Identity;
using Azure.Storage.Blobs;

namespace EquityWorkflows.Functions;

/// <summary>The account that the Functions host itself uses: a connection string, or endpoints and a managed identity.</summary>
internal sealed class StorageConnection
{
    public const string Setting = "AzureWebJobsStorage";

    private string? ConnectionString { get; init; }

    private Uri? Blobs { get; init; }

    private Uri? Tables { get; init; }

    private string? ClientId { get; init; }

    public static StorageConnection Read(SettingsReader reader)
    {
        if (reader.Optional(Setting) is not null || !reader.HasAnyUnder(Setting))
        {
            var expected = new Text("存储账户的连接字符串", "the connection string of a storage account with blobs and tables");
            return new() { ConnectionString = reader.Required(Setting, expected, IsConnectionString) };
        }

        // Only the Durable Task extension uses queues, but it cannot start without them.
        reader.Address(Setting + ":queueServiceUri");
        return new()
        {
            Blobs = reader.Address(Setting + ":blobServiceUri"),
            Tables = reader.Address(Setting + ":tableServiceUri"),
            ClientId = reader.Optional(Setting + ":clientId", new("托管标识的客户端 ID", "the client id of a managed identity"), id =>
                Guid.TryParse(id, out _)
            ),
        };
    }

    /// <param name="policies">Run around every attempt of every call.</param>
    public StorageAccount Open(string prefix, IReadOnlyList<HttpPipelinePolicy> policies)
    {
        var tableOptions = new TableClientOptions();
        var blobOptions = new BlobClientOptions();
        foreach (var policy in policies)
        {
            tableOptions.AddPolicy(policy, HttpPipelinePosition.PerRetry);
            blobOptions.AddPolicy(policy, HttpPipelinePosition.PerRetry);
        }

        if (ConnectionString is not null)
        {
            return new(new TableServiceClient(ConnectionString, tableOptions), new BlobServiceClient(ConnectionString, blobOptions), prefix);
        }

        var identity = new ManagedIdentityCredential(
            ClientId is null ? ManagedIdentityId.SystemAssigned : ManagedIdentityId.FromUserAssignedClientId(ClientId)
        );
        return new(new TableServiceClient(Tables, identity, tableOptions), new BlobServiceClient(Blobs, identity, blobOptions), prefix);
    }

    public static bool IsConnectionString(string text)
    {
        try
        {
            return new TableServiceClient(text).Uri is not null && new BlobServiceClient(text).Uri is not null;
        }
        catch (Exception e) when (e is FormatException or ArgumentException or InvalidOperationException)
        {
            return false;
        }
    }
}
