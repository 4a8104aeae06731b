namespace EquityWorkflows.Domain;

/// <summary>A company's entries, and the state that those not reversed add up to.</summary>
public sealed record CompanyRecord(ImmutableList<Entry> Entries, ImmutableHashSet<long> Reversed, Company Company)
{
    public long Version => Entries.Count;

    public static CompanyRecord Empty(string id) => new([], [], new Company(id));

    public IEnumerable<Entry> Standing() => Entries.Where(e => !Reversed.Contains(e.Number));

    public CompanyRecord Append(IReadOnlyList<Entry> entries)
    {
        var reversed = Reversed.Union(entries.Select(e => e.Event).OfType<EntriesReversed>().SelectMany(r => r.Numbers));
        var next = this with { Entries = Entries.AddRange(entries), Reversed = reversed };
        var company = Entries.IsEmpty ? null : Company;
        foreach (var entry in entries)
        {
            company = company is null ? null : Timeline.Extend(company, entry);
        }

        return next with { Company = company ?? Timeline.Replay(next) };
    }

    /// <summary>The company at the end of a day, on all that is known now.</summary>
    public Company On(DateOnly day) => Company.Reached.Day <= day ? Company : Timeline.Replay(this, day);
}
