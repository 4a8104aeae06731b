namespace EquityWorkflows.Domain;

/// <summary>For the history. A digest tells each reader of a move from what they last heard.</summary>
/// <param name="Secret">An undisclosed material event existed before or after, so only operators may see the entry.</param>
[Named("待办日期已变动", "Dates moved")]
public sealed record DatesMoved(IReadOnlyList<MovedDate> Dates, bool Secret) : LedgerEvent, IPermanent
{
    internal static DatesMoved? Between(Company before, Company after, DateOnly today)
    {
        var known = Agenda.Of(before, today).ToDictionary(o => o.Key, o => o.Due);
        var moved = Agenda
            .Of(after, today)
            .Where(o => o.AtStake is null && known.TryGetValue(o.Key, out var was) && was != o.Due)
            .Select(o => new MovedDate(o.Key, o.What, known[o.Key], o.Due))
            .ToList();
        return moved.Count == 0 ? null : new(moved, before.MaterialEvents.Values.Concat(after.MaterialEvents.Values).Any(e => e.IsSecretOn(today)));
    }

    internal override Company Apply(Company company, Entry entry) => company;
}
