using System.Collections.Immutable;
using Azure.Data.Tables;

namespace EquityWorkflows.Storage;

/// <param name="Hash">Of the last commit.</param>
/// <param name="Commands">By command id.</param>
internal sealed record LedgerState(CompanyRecord Record, string Hash, ImmutableDictionary<string, Commit> Commands)
{
    private const int ReadAtOnce = 4;

    public static LedgerState Empty(string company) => new(CompanyRecord.Empty(company), "", []);

    public LedgerState After(IEnumerable<Commit> commits, CompanyRecord record, string hash) =>
        new(record, hash, Commands.SetItems(commits.Select(c => KeyValuePair.Create(c.Entries[0].CommandId, c))));

    /// <summary>The state after the next rows, each checked against the hash chain.</summary>
    public async Task<LedgerState> ReplayAsync(IReadOnlyList<TableEntity> rows, Func<TableEntity, Task<byte[]>> json)
    {
        var (next, hash) = (Record.Version + 1, Hash);
        var commits = new List<Commit>();
        foreach (var chunk in rows.Chunk(ReadAtOnce))
        {
            foreach (var (row, bytes) in chunk.Zip(await Task.WhenAll(chunk.Select(json))))
            {
                commits.Add(Commit.Read(row, bytes, next, hash));
                (next, hash) = (next + commits[^1].Entries.Count, row.GetString("Hash"));
            }
        }

        try
        {
            return commits.Count == 0 ? this : After(commits, Record.Append([.. commits.SelectMany(c => c.Entries)]), hash);
        }
        catch (RefusedException refusal)
        {
            throw Damage.In(Record.Company.Id, $"记录无法重放（{refusal.Problems[0].Message.Zh}）", $"its entries do not replay ({refusal.Message})");
        }
    }
}
