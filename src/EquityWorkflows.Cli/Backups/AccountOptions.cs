using System.CommandLine;
using Azure.Data.Tables;
using Azure.Identity;
using Azure.Storage.Blobs;
using EquityWorkflows.Functions;
using EquityWorkflows.Storage;

namespace EquityWorkflows.Cli;

/// <summary>Which storage a command works on: an account, or the folder of a stopped <c>equity serve</c>.</summary>
internal sealed class AccountOptions
{
    private readonly Option<string?> data = new("--data")
    {
        Description = $"The folder of a stopped equity serve; {ServeCommand.DefaultFolder} unless an account is given.",
        HelpName = "DIR",
    };

    private readonly Option<string?> storage = new("--storage")
    {
        Description = $"A connection string, or an account's blob endpoint to use with the sign-in of azd or az. Also read from {StorageConnection.Setting}.",
        HelpName = "ACCOUNT",
    };

    public AccountOptions(Command command)
    {
        command.Options.Add(data);
        command.Options.Add(storage);
        command.Validators.Add(result =>
        {
            if (result.GetValue(data) is not null && result.GetValue(storage) is not null)
            {
                result.AddError("Give --data or --storage, not both.");
            }
        });
    }

    /// <param name="create">The folder and the tables may be new.</param>
    public async Task<T> UseAsync<T>(ParseResult parsed, bool create, Func<StorageAccount, Task<T>> work, CancellationToken cancel)
    {
        var environment = new SettingsReader(new ConfigurationBuilder().AddEnvironmentVariables().Build());
        var prefix = Settings.ReadStoragePrefix(environment);
        RefusedException.ThrowIfAny(environment.Problems);
        if (parsed.GetValue(data) is null && (parsed.GetValue(storage) ?? environment.Optional(StorageConnection.Setting)) is { } address)
        {
            return await WorkAsync(address);
        }

        var folder = parsed.GetValue(data) ?? ServeCommand.DefaultFolder;
        if (!create && !Directory.Exists(Path.Combine(folder, "azurite")))
        {
            throw new RefusedException(
                "no-data",
                $"{folder} 中没有数据。请用 --data 或 --storage 指明位置。",
                $"There is no data in {folder}. Say where it is with --data or --storage."
            );
        }

        await using var claim = LocalSite.Claim(folder);
        await using var azurite = await Azurite.StartAsync(Path.Combine(folder, "azurite"), parsed.InvocationConfiguration.Error, cancel: cancel);
        return await WorkAsync(azurite.ConnectionString);

        async Task<T> WorkAsync(string where)
        {
            try
            {
                var account = Open(where, prefix);
                await (create ? account.CreateIfMissingAsync(cancel) : Task.CompletedTask);
                return await work(account);
            }
            catch (UnreadableRecordException damage)
            {
                throw new RefusedException([damage.Problem]);
            }
            catch (Exception e)
            {
                LocalSite.RefuseIfUnreachable(e);
                throw;
            }
        }
    }

    private static StorageAccount Open(string address, string prefix)
    {
        Loopback.BypassProxy();
        if (
            Uri.TryCreate(address, UriKind.Absolute, out var blobs)
            && blobs.Scheme == Uri.UriSchemeHttps
            && blobs.Host.Split('.', 3) is [var name, "blob", var cloud]
        )
        {
            // Shared keys are off in a deployed account, so it takes the operator's own sign-in.
            var person = new ChainedTokenCredential(new AzureDeveloperCliCredential(), new AzureCliCredential());
            return new(
                new TableServiceClient(new Uri($"https://{name}.table.{cloud}"), person),
                new BlobServiceClient(new Uri($"https://{blobs.Host}"), person),
                prefix
            );
        }

        return StorageConnection.IsConnectionString(address)
            ? new(new TableServiceClient(address), new BlobServiceClient(address), prefix)
            : throw new RefusedException(
                "invalid-storage",
                "--storage 须为连接字符串，或形如 https://ACCOUNT.blob.core.windows.net 的地址。",
                "--storage takes a connection string, or an address like https://ACCOUNT.blob.core.windows.net."
            );
    }
}
