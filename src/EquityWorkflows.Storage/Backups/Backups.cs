using Azure.Data.Tables;

namespace EquityWorkflows.Storage;

/// <summary>Checks, copies and restores one company's whole record. Sessions, tokens and keys belong to the installation, and stay behind.</summary>
public sealed class Backups(StorageAccount account, TimeProvider clock)
{
    private const int WrittenAtOnce = 16;

    private readonly ContentStore content = new(account);
    private readonly PersonalStore personal = new(account);

    public async Task<Verified> VerifyAsync(string company, CancellationToken cancel = default) =>
        (await (await OpenAsync(company, cancel)).VerifyAsync()).Verified;

    /// <summary>Safe while the app runs. A damaged record is refused.</summary>
    public async Task<Verified> WriteAsync(string company, Stream output, CancellationToken cancel = default) =>
        await BackupFile.WriteAsync(await OpenAsync(company, cancel), personal.AllAsync(company, cancel), output, clock.GetUtcNow());

    /// <summary>A backup may be larger than memory allows. The file is its owner's alone, and goes when it is closed.</summary>
    public async Task<Stream> ToTemporaryFileAsync(string company, CancellationToken cancel = default)
    {
        var file = new FileStream(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 1 << 16, FileOptions.DeleteOnClose);
        try
        {
            await WriteAsync(company, file, cancel);
            file.Position = 0;
            return file;
        }
        catch
        {
            await file.DisposeAsync();
            throw;
        }
    }

    /// <summary>Adds what is missing and mends what is damaged. Later entries are kept and a different history is refused, so it can be run again.</summary>
    public async Task<Verified> RestoreAsync(Stream input, CancellationToken cancel = default)
    {
        var (backup, company, blobs, verified, erasable) = await BackupFile.ReadAsync(input);
        var here = await OpenAsync(company.Id, cancel);
        var (missing, damaged) = await CompareAsync(backup, here);
        foreach (var hash in blobs)
        {
            await content.MendAsync(company.Id, await backup.Blob(hash), cancel);
        }

        var isNewer = here.Commits.Count > 0 && string.CompareOrdinal(here.Commits[^1].RowKey, backup.Commits[^1].RowKey) < 0;
        await personal.RestoreAsync(company.Id, erasable, isNewer, cancel);

        // Mail comes before the first commit, so that a second run sends nothing again.
        var mail = here.Commits.Count == 0 ? backup.Mail.Concat(Reissued(backup, company)) : Lacking(backup, here, isNewer);
        foreach (var rows in mail.Concat(damaged).Chunk(WrittenAtOnce))
        {
            await Task.WhenAll(rows.Select(row => account.Ledger.UpsertEntityAsync(row, TableUpdateMode.Replace, cancel)));
        }

        // Last first: until the gap closes the record is unreadable, so nobody can write on top of half of it.
        foreach (var row in Enumerable.Reverse(missing))
        {
            await account.Ledger.AddEntityAsync(row, cancel);
        }

        await account.Ledger.DeleteEntityAsync(company.Id, Commit.Tombstone, cancellationToken: cancel);
        var directory = new PeopleDirectory(account);
        await directory.AddAsync(company.Id, PeopleDirectory.Newcomers(new(company.Id), company), cancel);
        await directory.AddCompanyAsync(company.Id, cancel);
        await new DueIndex(account).MarkAsync(company.Id, clock.GetUtcNow(), cancel);
        return verified;
    }

    /// <summary>The letters that a newer backup has, and this account has in no state.</summary>
    private static IEnumerable<TableEntity> Lacking(RecordCopy backup, RecordCopy here, bool isNewer) =>
        isNewer ? backup.Mail.Where(Letter.IsLetter).ExceptBy(here.Mail.Select(row => row.RowKey[1..]), row => row.RowKey[1..]) : [];

    /// <summary>Links that were sent open only in the installation that made them, so those who have yet to vote get new ones.</summary>
    private IEnumerable<TableEntity> Reissued(RecordCopy backup, Company company) =>
        backup
            .Mail.Where(Letter.IsLetter)
            .Select(Letter.From)
            .Where(l => l.Status == LetterStatus.Sent && l.Notice.IsAwaitedIn(company))
            .DistinctBy(l => (l.Notice.Approval, l.Notice.To))
            .Select(l => (l with { Status = LetterStatus.Waiting, QueuedAt = clock.GetUtcNow(), NextAt = clock.GetUtcNow(), Attempts = 0 }).ToRow(company.Id));

    private static async Task<(List<TableEntity> Missing, List<TableEntity> Damaged)> CompareAsync(RecordCopy backup, RecordCopy here)
    {
        var present = here.Commits.ToDictionary(row => row.RowKey);
        var (missing, damaged, previous) = (new List<TableEntity>(), new List<TableEntity>(), "");
        foreach (var row in backup.Commits)
        {
            if (!present.TryGetValue(row.RowKey, out var other))
            {
                missing.Add(row);
            }
            else if (other.GetString("Hash") != row.GetString("Hash") && await FollowsAsync(here, other, previous))
            {
                var entry = row.RowKey[Commit.Prefix.Length..].TrimStart('0');
                throw new RefusedException(
                    "company-exists",
                    $"该存储账户已有公司 {backup.Company}，且自第 {entry} 条起的记录与备份不同。未作任何更改。",
                    $"This account has a company {backup.Company} whose record differs from the backup from entry {entry}. Nothing was changed."
                );
            }
            else if (row.Any(column => !Equals(other[column.Key], column.Value)) || other.ContainsKey("Blob") != row.ContainsKey("Blob"))
            {
                damaged.Add(row);
            }

            previous = row.GetString("Hash");
        }

        return (missing, damaged);
    }

    private static async Task<bool> FollowsAsync(RecordCopy copy, TableEntity row, string previous)
    {
        try
        {
            return row.GetString("Hash") == Commit.Chain(previous, await copy.JsonAsync(row));
        }
        catch (UnreadableRecordException)
        {
            // Its hash is not the backup's and its blob is gone. It may be another history, so it is left alone.
            return true;
        }
    }

    /// <summary>Commits are read before mail, so a letter that a commit caused is never left out.</summary>
    private async Task<RecordCopy> OpenAsync(string company, CancellationToken cancel)
    {
        var rows = Identifiers.IsSlug(company) ? await account.Ledger.RangeAsync(company, Commit.Prefix, Letter.End, cancel).ToListAsync(cancel) : [];
        return new(company, rows.FindAll(row => row.RowKey != Commit.Tombstone), hash => content.GetAsync(company, hash, cancel));
    }
}
