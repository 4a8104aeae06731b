using Azure;
using Azure.Data.Tables;

namespace EquityWorkflows.Storage;

/// <summary>Letters taken for sending, and all that wait, those included.</summary>
public sealed record Claim(IReadOnlyList<Letter> Taken, IReadOnlyList<Letter> Waiting);

/// <summary>Mail waits in its company's partition, written with the commit that causes it. A letter is sent at least once.</summary>
public sealed class Outbox(StorageAccount account)
{
    /// <summary>The partition for mail that belongs to no company. No company can have this id.</summary>
    public const string SignIns = "_sign-in";

    private const int MostInCommit = 20,
        MostTaken = 50,
        MostRead = 1000;

    /// <summary>How long a letter is left to the sender that took it.</summary>
    private static readonly TimeSpan Lease = TimeSpan.FromMinutes(3);

    private readonly Payloads payloads = new(new(account));

    public Task AddAsync(string company, Notice notice, DateTimeOffset now, CancellationToken cancel = default) =>
        account.Ledger.UpsertEntityAsync(
            new Letter(Guid.NewGuid().ToString("N"), notice, LetterStatus.Waiting, now, now).ToRow(company),
            TableUpdateMode.Replace,
            cancel
        );

    /// <summary>Takes letters that are due, in one conditional write, so that two senders do not take the same.</summary>
    public async Task<Claim> ClaimAsync(string company, DateTimeOffset now, CancellationToken cancel = default)
    {
        var rows = await PendingAsync(company, cancel);
        while (rows.Where(r => !r.RowKey.StartsWith(Letter.Waiting, StringComparison.Ordinal)).ToList() is { Count: > 0 } bundles)
        {
            foreach (var bundle in bundles)
            {
                await UnpackAsync(bundle, now, cancel);
            }

            rows = await PendingAsync(company, cancel);
        }

        var waiting = rows.ConvertAll(r => (r.ETag, Letter: Letter.From(r)));
        var taken = waiting
            .Where(w => w.Letter.NextAt <= now)
            .OrderBy(w => w.Letter.Notice.Kind == NoticeKind.Digest)
            .ThenBy(w => w.Letter.QueuedAt)
            .Take(MostTaken)
            .ToList();
        try
        {
            if (taken.Count > 0)
            {
                await account.Ledger.SubmitTransactionAsync(
                    taken.Select(t => new TableTransactionAction(
                        TableTransactionActionType.UpdateReplace,
                        (t.Letter with { NextAt = now + Lease }).ToRow(company),
                        t.ETag
                    )),
                    cancel
                );
            }
        }
        catch (RequestFailedException failure) when (failure.IsConflict())
        {
            taken = [];
        }

        return new(taken.ConvertAll(t => t.Letter), waiting.ConvertAll(w => w.Letter));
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
    public async Task<int> CountWaitingAsync(string company, CancellationToken cancel = default) => (await PendingAsync(company, cancel)).Count;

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

    /// <summary>The rows to write with a commit. Many letters travel as one bundle, since a batch holds only 100 rows.</summary>
    internal static async Task<IReadOnlyList<TableEntity>> RowsAsync(
        Payloads payloads,
        string company,
        long entry,
        IReadOnlyList<Notice> notices,
        IReadOnlyList<string> newcomers,
        DateTimeOffset now,
        CancellationToken cancel
    ) =>
        [
            .. notices.Count <= MostInCommit
                ? notices.Select((notice, i) => Letter.New(entry, i, notice, now).ToRow(company))
                : [await payloads.PutAsync(new(company, $"{Letter.Bundle}{entry:D10}") { ["Entry"] = entry }, Payloads.Write(notices), cancel)],
            .. newcomers.Count == 0
                ? Array.Empty<TableEntity>()
                : [await payloads.PutAsync(new(company, $"{Letter.Newcomers}{entry:D10}"), Payloads.Write(newcomers), cancel)],
        ];

    private async Task<List<TableEntity>> PendingAsync(string company, CancellationToken cancel) =>
        await account.Ledger.RangeAsync(company, Letter.Bundle, Letter.End, cancel).Take(MostRead).ToListAsync(cancel);

    private async Task UnpackAsync(TableEntity bundle, DateTimeOffset now, CancellationToken cancel)
    {
        var company = bundle.PartitionKey;
        if (bundle.GetInt64("Entry") is { } entry)
        {
            var rows = (await payloads.GetAsync<List<Notice>>(bundle, cancel)).Select((notice, i) => Letter.New(entry, i, notice, now).ToRow(company));
            foreach (var batch in rows.Chunk(MostTaken))
            {
                await account.Ledger.SubmitTransactionAsync(batch.Select(r => new TableTransactionAction(TableTransactionActionType.UpsertReplace, r)), cancel);
            }
        }
        else
        {
            await new PeopleDirectory(account).AddAsync(company, await payloads.GetAsync<List<string>>(bundle, cancel), cancel);
        }

        await account.Ledger.DeleteEntityAsync(company, bundle.RowKey, cancellationToken: cancel);
    }
}
