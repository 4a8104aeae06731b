using System.Globalization;
using Azure.Data.Tables;

namespace EquityWorkflows.Storage;

/// <summary>What the last sweep found.</summary>
/// <param name="Stuck">Processes that should have moved a while ago.</param>
public sealed record SweepReport(DateTimeOffset At, int Companies, int Failed, int Stuck, int MailBacklog);

/// <summary>The marks of one company that have come due.</summary>
public sealed record DueCompany(string Company, IReadOnlyList<string> Marks);

/// <summary>When each company next needs a look, keyed by time, so that a sweep reads only what is due.</summary>
public sealed class DueIndex(StorageAccount account)
{
    private const string Partition = "due";

    /// <summary>Written before every commit, and due a little after it, in case the writer dies before it has woken the orchestrations.</summary>
    public Task MarkChangedAsync(string company, DateTimeOffset now, CancellationToken cancel = default) => MarkAsync(company, now.AddMinutes(2), cancel);

    /// <summary>Returns the mark.</summary>
    public async Task<string> MarkAsync(string company, DateTimeOffset at, CancellationToken cancel = default)
    {
        var mark = $"{Minute(at)}|{company}";
        await account.Index.UpsertEntityAsync(new TableEntity(Partition, mark), TableUpdateMode.Replace, cancel);
        return mark;
    }

    /// <summary>Longest due first.</summary>
    public async Task<IReadOnlyList<DueCompany>> DueAsync(DateTimeOffset now, CancellationToken cancel = default) =>
        [
            .. (await account.Index.RangeAsync(Partition, "0", Minute(now) + "~", cancel).ToListAsync(cancel))
                .GroupBy(r => r.RowKey.Split('|')[1], r => r.RowKey)
                .Select(g => new DueCompany(g.Key, [.. g])),
        ];

    public Task ClearAsync(IEnumerable<string> marks, CancellationToken cancel = default) =>
        Task.WhenAll(marks.Select(mark => account.Index.DeleteEntityAsync(Partition, mark, cancellationToken: cancel)));

    public Task ReportAsync(SweepReport report, CancellationToken cancel = default) =>
        account.Index.UpsertEntityAsync(new TableEntity("status", "sweep") { ["Json"] = Json.Write(report) }, TableUpdateMode.Replace, cancel);

    public async Task<SweepReport?> LastSweepAsync(CancellationToken cancel = default) =>
        await account.Index.FindAsync("status", "sweep", cancel) is { } row ? Json.Read<SweepReport>(row.GetString("Json")) : null;

    private static string Minute(DateTimeOffset at) => at.UtcDateTime.ToString("yyyyMMddHHmm", CultureInfo.InvariantCulture);
}
