namespace EquityWorkflows.Domain;

/// <summary>
/// Where an entry leaves another one without its basis. A fact about the company is always taken, and what disagrees with it becomes a
/// difference. A step under a plan is refused if a later step has already used the same shares or money.
/// </summary>
internal static class EntryConflicts
{
    private static readonly string[] AboutOrder =
    [
        "not-found",
        "not-registered",
        "tranche-not-approved",
        "step-not-needed",
        "nothing-to-repurchase",
        "nothing-to-decide",
    ];

    /// <summary>The entries that stood in <paramref name="before"/> and cannot stand in <paramref name="after"/>, oldest first.</summary>
    public static IEnumerable<long> Between(Company before, Company after, IEnumerable<LedgerEvent> changed)
    {
        var isStep = changed.Any(happened => happened is IPlanEvent and not (DifferenceDecided or DepartureDecided or DraftRecorded or DraftStepRecorded));
        return after.EntriesWithoutBasis.Except(before.EntriesWithoutBasis).Concat(isStep ? Overdrawn(after).Except(Overdrawn(before)) : []).Order();
    }

    public static void RequireNone(Company before, CompanyRecord after, IReadOnlyList<LedgerEvent> added)
    {
        var later = Between(before, after.Company, added)
            .Select(number => after.Entries[(int)number - 1])
            .Where(entry => entry.Actor != Context.System)
            .ToList();
        var ofAnotherKind = later.Find(entry => !added.Any(own => KindOf(own, after.Company) == KindOf(entry.Event, before)));
        if ((ofAnotherKind ?? later.FirstOrDefault()) is { } conflict)
        {
            var problem = LedgerRefusals.Overtaken(conflict.Number, conflict.On, Names.Of(conflict.Event.GetType()));
            throw new RefusedException([problem]) { IsForALaterBatch = ofAnotherKind is null };
        }
    }

    /// <summary>Whether a step was refused only for what had not yet happened on its day, or for a later batch of the same step.</summary>
    public static bool IsAboutOrder(RefusedException refusal) => refusal.IsForALaterBatch || AboutOrder.Contains(refusal.Problems[0].Code);

    private static Type KindOf(LedgerEvent step, Company company) =>
        step switch
        {
            ApprovalRequested request => request.Figures.GetType(),
            ApprovalGranted granted when company.Approvals.TryGetValue(granted.Approval, out var approval) => approval.Figures.GetType(),
            _ => step.GetType(),
        };

    private static IEnumerable<long> Overdrawn(Company company) => company.Mismatches.Where(mismatch => mismatch.Overdraws).Select(mismatch => mismatch.Entry);
}
