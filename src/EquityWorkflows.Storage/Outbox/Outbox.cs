using Azure;
using Azure.Data.Tables;

namespace EquityWorkflows.Storage;

/// <summary>Letters taken for sending, and those seen waiting, the taken included. If more are due, some of them are among these.</summary>
public sealed record Claim(IReadOnlyList<Letter> Taken, IReadOnlyList<Letter> Waiting);

/// <param name="Count">Up to a thousand; a bundle not yet unpacked counts as one.</param>
/// <param name="DueSince">When the first of them was to be tried.</param>
public sealed record Backlog(int Count, DateTimeOffset? DueSince);

/// <summary>Mail waits in its company's partition, written with the commit that causes it. A letter is sent at least once.</summary>
public sealed class Outbox(StorageAccount account)
{
    /// <summary>The partition for mail that belongs to no company. No company can have this id.</summary>
    public const string SignIns = "_sign-in";

    private const int MostTaken = 50,
        LookAhead = 16,
        MostRead = 1000;

    /// <summary>How long a letter is left to the sender that took it.</summary>
    private static readonly TimeSpan Lease = TimeSpan.FromMinutes(3);

    private readonly OverflowBundles bundles = new(account);

    public Task AddAsync(string company, Notice notice, DateTimeOffset now, CancellationToken cancel = default) =>
        account.Ledger.UpsertEntityAsync(
            new Letter(Guid.NewGuid().ToString("N"), notice, LetterStatus.Waiting, now, now).ToRow(company),
            TableUpdateMode.Replace,
            cancel
        );

    /// <summary>Takes letters that are due, in one conditional write, so that two senders do not take the same.</summary>
    public Task<Claim> ClaimAsync(string company, DateTimeOffset now, CancellationToken cancel = default) => ClaimAsync(company, now, MostTaken, cancel);

    /// <param name="most">Up to 50.</param>
    public async Task<Claim> ClaimAsync(string company, DateTimeOffset now, int most, CancellationToken cancel = default)
    {
        var rows = await PendingAsync(company, now, most + LookAhead, cancel);
        while (rows.FindAll(IsBundle) is { Count: > 0 } packed)
        {
            // New addresses first: until they are in the directory, their owners cannot sign in.
            foreach (var bundle in packed.OrderByDescending(row => row.RowKey.StartsWith(Letter.Newcomers, StringComparison.Ordinal)))
            {
                await bundles.UnpackAsync(bundle, now, cancel);
            }

            rows = await PendingAsync(company, now, most + LookAhead, cancel);
        }

        return await TakeAsync(company, rows, now, most, cancel);
    }

    /// <summary>Takes only urgent letters, however many others stand before them.</summary>
    public async Task<Claim> ClaimUrgentAsync(string company, DateTimeOffset now, int most, CancellationToken cancel = default)
    {
        var range = TableClient.CreateQueryFilter($"PartitionKey eq {company} and RowKey ge {Letter.Waiting} and RowKey lt {Letter.End}");
        var urgent = account.Ledger.QueryAsync<TableEntity>($"{range} and {Letter.UrgentColumn} eq true", cancellationToken: cancel);
        return await TakeAsync(company, await urgent.Take(MostRead).ToListAsync(cancel), now, most, cancel);
    }

    /// <summary>Records what became of letters. With <paramref name="keep"/> off, those that are finished leave no trace.</summary>
    public async Task SettleAsync(string company, IReadOnlyList<Letter> letters, bool keep = true, CancellationToken cancel = default)
    {
        IEnumerable<TableTransactionAction> Actions(Letter letter) =>
            [
                .. keep || letter.Status == LetterStatus.Waiting
                    ? [new(TableTransactionActionType.UpsertReplace, letter.ToRow(company))]
                    : Array.Empty<TableTransactionAction>(),
                .. letter.Status == LetterStatus.Waiting
                    ? Array.Empty<TableTransactionAction>()
                    : [new(TableTransactionActionType.Delete, new TableEntity(company, Letter.Waiting + letter.Id), ETag.All)],
            ];
        try
        {
            await (letters.Count == 0 ? Task.CompletedTask : account.Ledger.SubmitTransactionAsync(letters.SelectMany(Actions), cancel));
        }
        catch (RequestFailedException failure) when (failure.IsConflict())
        {
            // One was settled already, which fails the whole batch.
            foreach (var letter in letters.Count > 1 ? letters : [])
            {
                await SettleAsync(company, [letter], keep, cancel);
            }
        }
    }

    /// <summary>How many letters wait, up to a thousand; a bundle not yet unpacked counts as one.</summary>
    public async Task<int> CountWaitingAsync(string company, CancellationToken cancel = default) => (await BacklogAsync(company, cancel)).Count;

    public async Task<Backlog> BacklogAsync(string company, CancellationToken cancel = default)
    {
        var rows = await account.Ledger.RangeAsync(company, Letter.Bundle, Letter.End, cancel).Take(MostRead).ToListAsync(cancel);
        return new(rows.Count, rows.Min(row => IsBundle(row) ? row.Timestamp : Letter.From(row).NextAt));
    }

    /// <summary>What waits, then what failed, then the latest of the rest.</summary>
    public async Task<IReadOnlyList<Letter>> ListAsync(string company, int most, CancellationToken cancel = default)
    {
        var failed = account.Ledger.QueryAsync<TableEntity>(
            TableClient.CreateQueryFilter(
                $"PartitionKey eq {company} and RowKey ge {Letter.Done} and RowKey lt {"N"} and (Status eq {"failed"} or Status eq {"bounced"})"
            ),
            most,
            cancellationToken: cancel
        );
        return await account
            .Ledger.RangeAsync(company, Letter.Waiting, Letter.End, cancel, most)
            .Take(most)
            .Concat(failed.Take(most))
            .Concat(account.Ledger.RangeAsync(company, Letter.Done, "N", cancel, most).Take(most))
            .Select(Letter.From)
            .DistinctBy(l => l.Id)
            .ToListAsync(cancel);
    }

    /// <summary>Every letter that was sent to one address, the latest first. It reads all the company's mail.</summary>
    public async Task<IReadOnlyList<Letter>> SentToAsync(string company, string email, CancellationToken cancel = default) =>
        await account
            .Ledger.RangeAsync(company, Letter.Done, "N", cancel)
            .Select(Letter.From)
            .Where(letter => letter.Notice.To == email && letter.Status != LetterStatus.Dropped)
            .ToListAsync(cancel);

    /// <summary>A letter that has finished, one way or another.</summary>
    public async Task<Letter?> FindAsync(string company, string id, CancellationToken cancel = default) =>
        Identifiers.IsSlug(company) && Identifiers.IsSlug(id) && await account.Ledger.FindAsync(company, Letter.Done + id, cancel) is { } row
            ? Letter.From(row)
            : null;

    public async Task<bool> IsWaitingAsync(string company, string id, CancellationToken cancel = default) =>
        Identifiers.IsSlug(company) && Identifiers.IsSlug(id) && await account.Ledger.FindAsync(company, Letter.Waiting + id, cancel) is not null;

    /// <summary>Writes a letter in the state given: as bounced, or as waiting to be sent again.</summary>
    public Task PutAsync(string company, Letter letter, CancellationToken cancel = default) =>
        account.Ledger.UpsertEntityAsync(letter.ToRow(company), TableUpdateMode.Replace, cancel);

    /// <summary>Those whose id is below <paramref name="id"/>, which were caused later, whether they wait or have finished.</summary>
    public async Task<IReadOnlyList<Letter>> LaterThanAsync(CompanyRecord record, string id, CancellationToken cancel = default)
    {
        var (company, commit) = (record.Company.Id, id.Split('-')[0]);
        if (commit == Letter.IdPrefixOf(FirstEntryOfLatestCommit(record)))
        {
            return [];
        }

        // A letter passes from waiting to finished, so they are read in that order.
        return await account
            .Ledger.RangeAsync(company, Letter.Waiting, Letter.Waiting + commit, cancel)
            .Concat(account.Ledger.RangeAsync(company, Letter.Done, Letter.Done + commit, cancel))
            .Select(Letter.From)
            .ToListAsync(cancel);
    }

    private static long FirstEntryOfLatestCommit(CompanyRecord record)
    {
        var (entries, first) = (record.Entries, record.Entries.Count - 1);
        while (first > 0 && entries[first - 1].CommandId == entries[^1].CommandId)
        {
            first--;
        }

        return entries[first].Number;
    }

    private static bool IsBundle(TableEntity row) => !Letter.IsLetter(row);

    /// <summary>Bundles, then letters, the latest first. It reads only as far as it must to find <paramref name="wanted"/> that are due.</summary>
    private async Task<List<TableEntity>> PendingAsync(string company, DateTimeOffset now, int wanted, CancellationToken cancel)
    {
        var rows = new List<TableEntity>();
        await foreach (var row in account.Ledger.RangeAsync(company, Letter.Bundle, Letter.End, cancel, perPage: wanted).Take(MostRead))
        {
            rows.Add(row);
            wanted -= IsBundle(row) || Letter.From(row).NextAt <= now ? 1 : 0;
            if (wanted == 0)
            {
                break;
            }
        }

        return rows;
    }

    /// <summary>A letter that has failed goes behind those not yet tried, in case the fault was its own.</summary>
    private async Task<Claim> TakeAsync(string company, IEnumerable<TableEntity> rows, DateTimeOffset now, int most, CancellationToken cancel)
    {
        var waiting = rows.Select(row => (row.ETag, Letter: Letter.From(row))).ToList();
        var taken = waiting
            .Where(w => w.Letter.NextAt <= now)
            .OrderByDescending(w => Letter.IsUrgent(w.Letter.Notice))
            .ThenBy(w => w.Letter.Attempts)
            .ThenBy(w => w.Letter.Notice.Kind == NoticeKind.Digest)
            .ThenBy(w => w.Letter.QueuedAt)
            .Take(most)
            .ToList();
        var leases = taken.ConvertAll(t => new TableTransactionAction(
            TableTransactionActionType.UpdateReplace,
            (t.Letter with { NextAt = now + Lease }).ToRow(company),
            t.ETag
        ));
        try
        {
            await (leases.Count == 0 ? Task.CompletedTask : account.Ledger.SubmitTransactionAsync(leases, cancel));
        }
        catch (RequestFailedException failure) when (failure.IsConflict())
        {
            taken = [];
        }

        return new(taken.ConvertAll(t => t.Letter), waiting.ConvertAll(w => w.Letter));
    }
}
