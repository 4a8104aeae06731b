namespace EquityWorkflows.Domain;

/// <summary>Takes a wrong entry out of effect. The entry stays in the ledger.</summary>
[Named("冲销记录", "Reverse an entry")]
public sealed record ReverseEntry(long Entry, string Reason) : Command, IMovesDates
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context) => [new EntriesReversed([Entry], Reason)];
}

/// <param name="Reason">Null where the product undoes an entry of its own, because a fact learnt late came before it.</param>
[Named("记录已冲销", "Entries reversed")]
public sealed record EntriesReversed(IReadOnlyList<long> Numbers, string? Reason) : LedgerEvent, IPermanent
{
    internal override Company Apply(Company company, Entry entry) => company;
}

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
            var entry = standing.Find(e => e.Number == number)
                ?? throw Refuse.With("not-found", $"第 {number} 条记录不存在或已冲销。", $"Entry {number} does not exist or is already reversed.");
            Refuse.If(entry.Event is IPermanent, "not-reversible", $"第 {number} 条记录不能冲销。", $"Entry {number} cannot be reversed.");
            if (
                entry.Event is PlanAmended amended
                && standing.FindLast(e => e.Event is ApprovalGranted or PlanAmended && ((IPlanEvent)e.Event).Plan == amended.Plan) is { } later
                && later.Number > number
            )
            {
                throw HasDependent(later);
            }

            numbers.UnionWith(WithItsApproval(standing, entry));
        }

        while (FirstToFail(record.Company.Id, standing.Where(e => !numbers.Contains(e.Number))) is { } dependent)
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
        };
    }

    private static RefusedException HasDependent(Entry dependent)
    {
        var name = Names.Of(dependent.Event.GetType());
        return Refuse.With(
            "entry-has-dependents",
            $"第 {dependent.Number} 条记录（{name.Zh}）以此为依据，请先冲销该条。",
            $"Entry {dependent.Number} ({name.En}) rests on this one. Reverse that entry first."
        );
    }

    private static bool WasNeverApproved(Company company, Entry entry) =>
        entry.Event is IApprovalEvent part && company.Approval(part.Approval).Status != ApprovalStatus.Approved;

    private static IEnumerable<long> WithItsApproval(List<Entry> standing, Entry entry) =>
        entry.Event is IApprovalEvent part ? standing.Where(e => (e.Event as IApprovalEvent)?.Approval == part.Approval).Select(e => e.Number) : [entry.Number];

    private static Entry? FirstToFail(string id, IEnumerable<Entry> entries)
    {
        var company = new Company(id);
        foreach (var entry in entries)
        {
            try
            {
                company = entry.Event.Apply(company, entry);
            }
            catch (RefusedException)
            {
                return entry;
            }
        }

        return null;
    }
}
