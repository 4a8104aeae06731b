namespace EquityWorkflows.Domain;

/// <summary>What in the ledger would give an undisclosed material event away.</summary>
public static class SecretEntries
{
    /// <summary>The entries that someone may read. A command that is kept from them goes with all that came with it.</summary>
    public static IEnumerable<Entry> ReadableBy(this CompanyRecord record, Access reader, DateOnly today)
    {
        if (reader.SeesInsideInformation)
        {
            return record.Entries;
        }

        var known = record.Company.WithoutInsideInformation(today).MaterialEvents;
        bool IsOfASecret(LedgerEvent happened) =>
            happened switch
            {
                MaterialEventRecorded recorded => !known.ContainsKey(recorded.Event.Id),
                MaterialEventDisclosed disclosed => !known.ContainsKey(disclosed.Event),
                _ => false,
            };

        var secret = record.Entries.Where(entry => IsOfASecret(entry.Event)).Select(entry => entry.Number).ToHashSet();
        var first = secret.DefaultIfEmpty(long.MaxValue).Min();
        secret.UnionWith(record.Entries.Where(entry => entry.Number > first && NamesABlackout(entry.Event)).Select(entry => entry.Number));
        var commands = record
            .Entries.Where(entry => secret.Contains(entry.Number) || (entry.Event is EntriesReversed reversal && reversal.Numbers.Any(secret.Contains)))
            .Select(entry => entry.CommandId)
            .ToHashSet();
        return record.Entries.Where(entry => !commands.Contains(entry.CommandId) && entry.Event is not (DigestsSent or DatesMoved { Secret: true }));
    }

    private static bool NamesABlackout(LedgerEvent happened) =>
        happened is DifferenceDecided decided && decided.Lines.Any(line => DifferenceLines.IsOfABlackout(line.Key()));
}
