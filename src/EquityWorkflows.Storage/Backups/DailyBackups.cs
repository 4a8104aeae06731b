using System.Globalization;
using System.Security.Cryptography;
using Azure.Data.Tables;
using Azure.Storage.Blobs.Models;

namespace EquityWorkflows.Storage;

/// <param name="Name">Of its blob.</param>
public sealed record DailyBackup(string Company, DateTimeOffset At, string Name, long Entries, string Hash);

/// <summary>What the last round of backups left.</summary>
/// <param name="Oldest">The oldest of the companies' latest backups. Null while there is none.</param>
/// <param name="Failed">Companies that still lack the day's.</param>
public sealed record BackupReport(DateTimeOffset At, DateTimeOffset? Oldest, int Failed);

/// <summary>The backups that the app takes by itself. Each is a new blob, in the format of <see cref="Backups"/>.</summary>
public sealed class DailyBackups(StorageAccount account, TimeProvider clock)
{
    public const int DaysKept = 35,
        DaysThatAnUploadWaits = 7;

    internal const string Partition = "backups";

    private readonly ContentStore content = new(account);

    /// <summary>
    /// It counts only once it has been replayed from its own file, and read back whole. It names every blob that the record needs, so the old
    /// ones that it does not name are abandoned uploads, and go.
    /// </summary>
    public async Task<DailyBackup> TakeAsync(string company, CancellationToken cancel = default)
    {
        var now = clock.GetUtcNow();

        // Listed before the record is read: whatever a later entry names has been renewed by then.
        var untouched = await content.UntouchedSinceAsync(company, now.AddDays(-DaysThatAnUploadWaits), cancel);
        await using var file = await new Backups(account, clock).ToTemporaryFileAsync(company, cancel);
        var contents = await BackupFile.ReadAsync(file);
        var name = $"{company}/{now.UtcDateTime.ToString("yyyy-MM-dd'T'HHmmss'Z'", CultureInfo.InvariantCulture)}.zip";
        await ShelveAsync(name, file, cancel);

        var taken = new DailyBackup(company, now, name, contents.Verified.Entries, contents.Verified.Hash);
        await account.Index.UpsertEntityAsync(new TableEntity(Partition, company) { ["Json"] = Json.Write(taken) }, TableUpdateMode.Replace, cancel);
        foreach (var (hash, version) in untouched.ExceptBy(contents.Blobs, blob => blob.Hash))
        {
            await content.DeleteUnlessRenewedAsync(company, hash, version, cancel);
        }

        return taken;
    }

    /// <summary>Each company's latest.</summary>
    public async Task<IReadOnlyList<DailyBackup>> LatestAsync(CancellationToken cancel = default) =>
        await account.Index.RangeAsync(Partition, "0", "~", cancel).Select(Read<DailyBackup>).ToListAsync(cancel);

    public async Task<DailyBackup?> LatestOfAsync(string company, CancellationToken cancel = default) =>
        await account.Index.FindAsync(Partition, company, cancel) is { } row ? Read<DailyBackup>(row) : null;

    /// <summary>Copies a company's newest backup out. It reads no table, so it works when only the backups' account is left.</summary>
    public async Task<Verified> CopyNewestAsync(string company, Stream output, CancellationToken cancel = default)
    {
        var names = await account.Shelf.ExistsAsync(cancel)
            ? await account.Shelf.GetBlobsAsync(BlobTraits.None, BlobStates.None, company + "/", cancel).Select(blob => blob.Name).ToListAsync(cancel)
            : [];
        var newest = names.Max(StringComparer.Ordinal)
            ?? throw new RefusedException("no-data", $"该账户中没有 {company} 的每日备份。", $"This account holds no daily backup of {company}.");
        await account.Shelf.GetBlobClient(newest).DownloadToAsync(output, cancel);
        return (await BackupFile.ReadAsync(output)).Verified;
    }

    /// <summary>An account of their own lets the app delete nothing, and has its own rule for this. A company's latest always stays.</summary>
    public async Task DeleteOldAsync(CancellationToken cancel = default)
    {
        if (!account.KeepsItsOwnBackups || !await account.Shelf.ExistsAsync(cancel))
        {
            return;
        }

        var (before, latest) = (clock.GetUtcNow().AddDays(-DaysKept), (await LatestAsync(cancel)).Select(backup => backup.Name).ToHashSet());
        await foreach (var blob in account.Shelf.GetBlobsAsync(cancellationToken: cancel))
        {
            if (blob.Properties.LastModified < before && !latest.Contains(blob.Name))
            {
                await account.Shelf.DeleteBlobIfExistsAsync(blob.Name, cancellationToken: cancel);
            }
        }
    }

    public Task ReportAsync(BackupReport report, CancellationToken cancel = default) =>
        account.Index.UpsertEntityAsync(new TableEntity("status", Partition) { ["Json"] = Json.Write(report) }, TableUpdateMode.Replace, cancel);

    public async Task<BackupReport?> LastReportAsync(CancellationToken cancel = default) =>
        await account.Index.FindAsync("status", Partition, cancel) is { } row ? Read<BackupReport>(row) : null;

    private static T Read<T>(TableEntity row) => Json.Read<T>(row.GetString("Json"));

    private async Task ShelveAsync(string name, Stream file, CancellationToken cancel)
    {
        if (!await account.Shelf.ExistsAsync(cancel))
        {
            await account.Shelf.CreateIfNotExistsAsync(cancellationToken: cancel);
        }

        var blob = account.Shelf.GetBlobClient(name);
        file.Position = 0;
        var written = await SHA256.HashDataAsync(file, cancel);
        file.Position = 0;
        await blob.UploadAsync(file, overwrite: false, cancel);
        await using var stored = await blob.OpenReadAsync(cancellationToken: cancel);
        if (!(await SHA256.HashDataAsync(stored, cancel)).SequenceEqual(written))
        {
            throw new InvalidDataException($"The backup {name} does not read back as it was written.");
        }
    }
}
