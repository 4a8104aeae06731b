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

    /// <summary>A connection string, or a blob endpoint for the managed identity.</summary>
    private string? Backups { get; set; }

    /// <summary>The app's own, and never a chain of credentials that would try other sources.</summary>
    public TokenCredential Identity =>
        new ManagedIdentityCredential(ClientId is null ? ManagedIdentityId.SystemAssigned : ManagedIdentityId.FromUserAssignedClientId(ClientId));

    public static StorageConnection Read(SettingsReader reader)
    {
        var connection = ReadAccount(reader);
        connection.Backups = reader.Optional(
            "Equity:BackupStorage",
            new("存储账户的 https Blob 终结点或连接字符串", "a storage account's https blob endpoint, or its connection string"),
            text => IsEndpoint(text) || IsConnectionString(text)
        );
        return connection;
    }

    private static bool IsEndpoint(string text) => Uri.TryCreate(text, UriKind.Absolute, out var address) && address.Scheme == Uri.UriSchemeHttps;

    private static StorageConnection ReadAccount(SettingsReader reader)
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

        var identity = new Lazy<TokenCredential>(() => Identity);
        StorageAccount account = ConnectionString is null
            ? new(new TableServiceClient(Tables, identity.Value, tableOptions), new BlobServiceClient(Blobs, identity.Value, blobOptions), prefix)
            : new(new TableServiceClient(ConnectionString, tableOptions), new BlobServiceClient(ConnectionString, blobOptions), prefix);
        return Backups is null
            ? account
            : account.BackedUpTo(IsEndpoint(Backups) ? new(new Uri(Backups), identity.Value, blobOptions) : new(Backups, blobOptions));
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
