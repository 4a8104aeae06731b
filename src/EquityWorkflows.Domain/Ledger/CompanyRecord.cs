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
        return next with { Company = reversed.Count == Reversed.Count ? Fold(Company, entries) : Fold(new Company(Company.Id), next.Standing()) };
    }

    private static Company Fold(Company company, IEnumerable<Entry> entries) => entries.Aggregate(company, (state, entry) => entry.Event.Apply(state, entry));
}
