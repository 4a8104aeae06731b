using System.Collections.Immutable;
using System.Text;
using Azure.Data.Tables;

namespace EquityWorkflows.Storage;

/// <param name="Hash">Of the last commit.</param>
/// <param name="Commands">By command id.</param>
/// <param name="RowsDigest">Of the first <paramref name="Rows"/> rows as they are stored. Unlike the chain, it can be checked without their blobs.</param>
/// <param name="Bytes">Of the commits' JSON, which is the measure of how much memory the state takes and how long its replay does.</param>
internal sealed record LedgerState(CompanyRecord Record, string Hash, ImmutableDictionary<string, Commit> Commands, int Rows, string RowsDigest, long Bytes)
{
    private const int ReadAtOnce = 4;

    public bool WasDeleted { get; init; }

    public static LedgerState Empty(string company) => new(CompanyRecord.Empty(company), "", [], 0, "", 0);

    public static string DigestAfter(string digest, TableEntity row) =>
        ContentStore.HashOf(
            Encoding.UTF8.GetBytes($"{digest}\n{row.PartitionKey}\n{row.RowKey}\n{row["Format"]}\n{row["Hash"]}\n{row["Blob"]}\n{row["Json"]}")
        );

    /// <summary>Takes in one more commit. <see cref="Record"/> is left for the caller to bring up to it.</summary>
    public LedgerState After(TableEntity row, Commit commit, int bytes) =>
        new(Record, row.GetString("Hash"), Commands.SetItem(commit.Entries[0].CommandId, commit), Rows + 1, DigestAfter(RowsDigest, row), Bytes + bytes);

    /// <summary>The state after the next rows, each checked against the hash chain.</summary>
    public async Task<LedgerState> ReplayAsync(IEnumerable<TableEntity> rows, Func<TableEntity, Task<byte[]>> json)
    {
        var (state, entries) = (this, new List<Entry>());
        foreach (var chunk in rows.Chunk(ReadAtOnce))
        {
            foreach (var (row, bytes) in chunk.Zip(await Task.WhenAll(chunk.Select(json))))
            {
                var commit = Commit.Read(row, bytes, Record.Version + entries.Count + 1, state.Hash);
                entries.AddRange(commit.Entries);
                state = state.After(row, commit, bytes.Length);
            }
        }

        try
        {
            return entries.Count == 0 ? this : state with { Record = Record.Append(entries) };
        }
        catch (RefusedException refusal)
        {
            throw Damage.In(Record.Company.Id, $"记录无法重放（{refusal.Problems[0].Message.Zh}）", $"its entries do not replay ({refusal.Message})");
        }
    }
}
