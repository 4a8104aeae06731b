namespace EquityWorkflows.Domain;

/// <summary>
/// Where an entry leaves another one without its basis. A fact about the company is always taken, and what disagrees with it becomes a
/// difference. A step under a plan is refused if a later step has already used the same shares or money.
/// </summary>
internal static class EntryConflicts
{
    private static readonly string[] AboutOrder =
    [
        LedgerRefusals.OvertakenCode,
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

    public static void RequireNone(Company before, CompanyRecord after, IEnumerable<LedgerEvent> added)
    {
        var entries = Between(before, after.Company, added).Select(number => after.Entries[(int)number - 1]);
        if (entries.FirstOrDefault(entry => entry.Actor != Context.System) is { } conflict)
        {
            var name = Names.Of(conflict.Event.GetType());
            throw Refuse.With(LedgerRefusals.Overtaken(conflict.Number, conflict.On, name));
        }
    }

    /// <summary>Whether a step was refused only for what had not yet happened on its day, or for what came after it.</summary>
    public static bool IsAboutOrder(RefusedException refusal) => AboutOrder.Contains(refusal.Problems[0].Code);

    private static IEnumerable<long> Overdrawn(Company company) => company.Mismatches.Where(mismatch => mismatch.Overdraws).Select(mismatch => mismatch.Entry);
}
