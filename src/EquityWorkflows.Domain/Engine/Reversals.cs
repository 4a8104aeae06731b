namespace EquityWorkflows.Domain;

internal static class Reversals
{
    /// <summary>
    /// Widens a reversal to the rest of the same approval, and to what the product itself derived from the entry.
    /// If something that a person entered rests on it, that must be reversed first.
    /// </summary>
    public static EntriesReversed Complete(CompanyRecord record, EntriesReversed reversal)
    {
        var standing = record.Standing().ToList();
        var numbers = new SortedSet<long>();
        foreach (var number in reversal.Numbers)
        {
            var entry = standing.Find(e => e.Number == number) ?? throw Refuse.With(LedgerRefusals.NoSuchEntry(number));
            RequireReversible(standing, entry);
            numbers.UnionWith(WithItsApproval(standing, entry));
            numbers.UnionWith(entry.Event is RuleBroken flag ? WithItsApproval(standing, record.Entries[(int)flag.Step - 1]) : []);
        }

        numbers.UnionWith(standing.FindAll(e => e.Event is RuleBroken flag && numbers.Contains(flag.Step)).Select(e => e.Number));
        var asked = standing.Where(e => numbers.Contains(e.Number)).Select(e => e.Event).ToList();
        while (FirstToFail(record, numbers, asked) is { } dependent)
        {
            if (dependent.Actor != Context.System && !WasNeverApproved(record.Company, dependent))
            {
                throw HasDependent(dependent);
            }

            numbers.UnionWith(WithItsApproval(standing, dependent));
        }

        return reversal with
        {
            Numbers = [.. numbers],
            Return = asked.OfType<TaxFiled>().FirstOrDefault()?.AsReversed(record.Company),
        };
    }

    /// <summary>Undoes what the product recorded as time passed, where a fact learnt since shows that it never fell due.</summary>
    public static EntriesReversed? OfWhatIsNoLongerDue(CompanyRecord record)
    {
        var withoutBasis = record.Company.EntriesWithoutBasis.Order().Select(number => record.Entries[(int)number - 1]);
        List<long> own = [.. withoutBasis.Where(entry => entry.Actor == Context.System && entry.Event is not IPermanent).Select(entry => entry.Number)];
        return own.Count == 0 ? null : new(own, null);
    }

    /// <summary>Whatever was approved or amended after an amendment rests on its terms.</summary>
    private static void RequireReversible(List<Entry> standing, Entry entry)
    {
        Refuse.If(entry.Event is IPermanent, LedgerRefusals.NotReversible(entry.Number));
        if (entry.Event is not PlanAmended amended)
        {
            return;
        }

        var last = standing.FindLast(e => e.Event is ApprovalGranted or PlanAmended && ((IPlanEvent)e.Event).Plan == amended.Plan);
        if (last is not null && last.Number > entry.Number)
        {
            throw HasDependent(last);
        }
    }

    private static RefusedException HasDependent(Entry dependent) =>
        Refuse.With(LedgerRefusals.EntryHasDependents(dependent.Number, Names.Of(dependent.Event.GetType())));

    private static bool WasNeverApproved(Company company, Entry entry) =>
        entry.Event is IApprovalEvent part && company.Approval(part.Approval).Status != ApprovalStatus.Approved;

    private static IEnumerable<long> WithItsApproval(List<Entry> standing, Entry entry) =>
        entry.Event is IApprovalEvent part ? standing.Where(e => (e.Event as IApprovalEvent)?.Approval == part.Approval).Select(e => e.Number) : [entry.Number];

    private static Entry? FirstToFail(CompanyRecord record, IEnumerable<long> reversed, IEnumerable<LedgerEvent> asked)
    {
        var without = Timeline.Replay(record with { Reversed = record.Reversed.Union(reversed) });
        return EntryConflicts.Between(record.Company, without, asked).Select(number => record.Entries[(int)number - 1]).FirstOrDefault();
    }
}
