using System.Text;
using System.Text.Json;
using Azure.Data.Tables;

namespace EquityWorkflows.Storage;

/// <summary>The entries of one decision, stored as one row so that they are written whole or not at all.</summary>
/// <param name="Request">The fingerprint of the command, which tells a repeat from another use of the same id.</param>
internal sealed record Commit(int Format, string? Request, IReadOnlyList<Entry> Entries)
{
    public const int CurrentFormat = 1;
    public const string Prefix = "E",
        End = "F";

    /// <summary>The one row that a deleted company leaves. It sorts after every commit, so an instance meets it whatever it has in memory.</summary>
    public const string Tombstone = Prefix + "~";

    /// <summary>The hash vouches that we wrote it, so the reader is spared its look-ahead for type names and its search for repeated fields.</summary>
    private static readonly JsonSerializerOptions AsWritten = new(Json.Options) { AllowOutOfOrderMetadataProperties = false, AllowDuplicateProperties = true };

    /// <summary>A row is keyed by its first entry's number, so of two writers only one can add the next.</summary>
    public static string KeyOf(long first) => $"{Prefix}{first:D10}";

    /// <summary>Each row's hash covers its JSON and the hash of the row before.</summary>
    public static string Chain(string previous, byte[] json) => ContentStore.HashOf(Encoding.UTF8.GetBytes($"{previous}\n{ContentStore.HashOf(json)}"));

    public static Commit Read(TableEntity row, byte[] json, long expected, string previous)
    {
        var company = row.PartitionKey;
        if (row.RowKey != KeyOf(expected))
        {
            throw Damage.In(company, $"缺少第 {expected} 条记录", $"entry {expected} is missing");
        }

        if (row.GetInt32("Format") > CurrentFormat)
        {
            throw Damage.Newer(company, expected);
        }

        if (row.GetString("Hash") != Chain(previous, json))
        {
            throw Damage.In(company, $"第 {expected} 条记录与哈希链不符", $"entry {expected} does not match the hash chain");
        }

        try
        {
            return JsonSerializer.Deserialize<Commit>(json, AsWritten)!;
        }
        catch (JsonException)
        {
            // The hash holds, so this is what was written: by a release that knows an event or a field that this one does not.
            throw Damage.Newer(company, expected);
        }
    }
}
