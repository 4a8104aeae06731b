using Azure.Data.Tables;

namespace EquityWorkflows.Storage;

/// <summary>Lists the companies, and those in which an address has ever had a place. It only helps to find them: access is decided from the ledger.</summary>
public sealed class PeopleDirectory(StorageAccount account)
{
    /// <summary>More newcomers than this are entered in the background, through the outbox.</summary>
    internal const int MostAtOnce = 8;

    private const string Companies = "companies";

    public async Task<IReadOnlyList<string>> CompaniesAsync(CancellationToken cancel = default) =>
        await account.Index.RangeAsync(Companies, "0", "~", cancel).Select(r => r.RowKey).ToListAsync(cancel);

    public async Task<IReadOnlyList<string>> CompaniesOfAsync(string email, CancellationToken cancel = default)
    {
        var key = Rows.KeyOf(email);
        return await account.Index.RangeAsync(PartitionOf(key), key + "|", key + "~", cancel).Select(r => r.RowKey[(key.Length + 1)..]).ToListAsync(cancel);
    }

    internal static IReadOnlyList<string> Newcomers(Company before, Company after)
    {
        static IEnumerable<string> Of(Company company, bool people) =>
            company.Members.Keys.Concat(people ? company.People.Values.Select(p => p.Email).OfType<string>() : []);
        var people = !ReferenceEquals(before.People, after.People);
        return [.. Of(after, people).Except(Of(before, people))];
    }

    internal Task AddCompanyAsync(string company, CancellationToken cancel) =>
        account.Index.UpsertEntityAsync(new TableEntity(Companies, company), TableUpdateMode.Replace, cancel);

    internal Task AddAsync(string company, IEnumerable<string> emails, CancellationToken cancel) =>
        Parallel.ForEachAsync(
            emails.Select(Rows.KeyOf).GroupBy(PartitionOf).SelectMany(g => g.Select(key => new TableEntity(g.Key, $"{key}|{company}")).Chunk(Rows.MostInBatch)),
            new ParallelOptions { MaxDegreeOfParallelism = 4, CancellationToken = cancel },
            async (rows, token) =>
                await account.Index.SubmitTransactionAsync(rows.Select(r => new TableTransactionAction(TableTransactionActionType.UpsertReplace, r)), token)
        );

    /// <summary>The company leaves the list last, so that a deletion that was cut off still shows there.</summary>
    internal async Task RemoveCompanyAsync(string company, CancellationToken cancel)
    {
        foreach (var partition in "0123456789abcdef".Select(digit => PartitionOf($"{digit}")))
        {
            var rows = account.Index.RangeAsync(partition, "0", "~", cancel).Where(row => row.RowKey.EndsWith("|" + company, StringComparison.Ordinal));
            foreach (var batch in (await rows.ToListAsync(cancel)).Chunk(Rows.MostInBatch))
            {
                await account.Index.SubmitTransactionAsync(batch.Select(row => new TableTransactionAction(TableTransactionActionType.Delete, row)), cancel);
            }
        }

        await account.Index.DeleteEntityAsync(Companies, company, cancellationToken: cancel);
    }

    private static string PartitionOf(string key) => $"people-{key[0]}";
}
