using Azure.Data.Tables;
using Azure.Storage.Blobs;
using EquityWorkflows.Cli;
using EquityWorkflows.Storage;

namespace EquityWorkflows.App.Tests;

/// <summary>One Azurite for the whole test run, which ends with the test process. Each test gets tables and a task hub of its own.</summary>
internal static class TestStorage
{
    private static readonly Lazy<Task<Azurite>> Shared = new(() => Task.Run(() => Azurite.StartAsync(folder: null)));

    public static async Task<string> ConnectionStringAsync() => (await Shared.Value).ConnectionString;

    public static string NewPrefix() => "t" + Guid.NewGuid().ToString("N")[..12];

    /// <summary>Timer functions run only when asked. Starting an app twice from the same options is a restart.</summary>
    public static async Task<LocalAppOptions> NewAppOptionsAsync()
    {
        var prefix = NewPrefix();
        return new()
        {
            Storage = await ConnectionStringAsync(),
            StoragePrefix = prefix,
            HubName = prefix + "hub",
            RunTimers = false,
        };
    }

    public static async Task<StorageAccount> NewAccountAsync(string prefix = null)
    {
        var connection = await ConnectionStringAsync();
        var account = new StorageAccount(new TableServiceClient(connection), new BlobServiceClient(connection), prefix ?? NewPrefix());
        await account.CreateIfMissingAsync();
        return account;
    }
}
