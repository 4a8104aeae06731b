namespace EquityWorkflows.Domain;

public sealed record MovedDate(string Key, Text What, DateOnly? Was, DateOnly? Now)
{
    public Text Describe() => Was is { } was ? NoticeWords.DateMoved(was) : NoticeWords.DateFixed;
}

public sealed partial record Company
{
    /// <summary>By obligation: the moves that the next digest will tell of.</summary>
    internal ImmutableDictionary<string, MovedDate> Moved { get; init; } = [];
}

/// <param name="Secret">An undisclosed material event existed before or after, so only operators may see the entry.</param>
[Named("待办日期已变动", "Dates moved")]
public sealed record DatesMoved(IReadOnlyList<MovedDate> Dates, bool Secret) : LedgerEvent, IPermanent
{
    internal static DatesMoved? Between(Company before, Company after, DateOnly today)
    {
        var known = Agenda.Of(before, today).ToDictionary(o => o.Key, o => o.Due);
        var moved = Agenda
            .Of(after, today)
            .Where(o => known.TryGetValue(o.Key, out var was) && was != o.Due)
            .Select(o => new MovedDate(o.Key, o.What, known[o.Key], o.Due))
            .ToList();
        return moved.Count == 0 ? null : new(moved, before.MaterialEvents.Values.Concat(after.MaterialEvents.Values).Any(e => !(e.DisclosedOn <= today)));
    }

    internal override Company Apply(Company company, Entry entry) =>
        company with
        {
            Moved = company.Moved.SetItems(Dates.Select(d => KeyValuePair.Create(d.Key, d))),
        };
}
