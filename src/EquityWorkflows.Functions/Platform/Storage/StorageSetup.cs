using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.Hosting;

namespace EquityWorkflows.Functions;

/// <summary>Creates the tables, the container and the first key before any other hosted service starts, Data Protection's among them.</summary>
internal sealed class StorageSetup(StorageAccount account, IDataProtectionProvider protection, Settings settings, KeyRingCipher cipher)
    : IHostedLifecycleService
{
    public async Task StartingAsync(CancellationToken cancellationToken)
    {
        await account.CreateIfMissingAsync(cancellationToken);
        await (settings.KeyRingKey is null ? Task.CompletedTask : KeyRingUpgrade.EncryptAsync(account, cipher, cancellationToken));
        await new KeyRingLock(account).OpenInTurnAsync(() => protection.CreateProtector(nameof(StorageSetup)).Protect(""), cancellationToken);
    }

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StartedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppedAsync(CancellationToken cancellationToken) => Task.CompletedTask;
}
