namespace EquityWorkflows.Domain;

/// <summary>All that time alone will bring about, each an <see cref="IDated"/> event. Time opens work and records what lapsed by law; it never releases a share.</summary>
internal static class DueEvents
{
    /// <summary>The earliest that is due by the end of <paramref name="day"/>.</summary>
    public static LedgerEvent? First(Company company, DateOnly day) =>
        Of(company).Where(due => ((IDated)due).On <= day).MinBy(due => new TimePoint(((IDated)due).On, due.When ?? PartOfDay.Distribution).Rank);

    private static IEnumerable<LedgerEvent> Of(Company company) =>
        [
            .. company.Actions.Keys.Where(exDate => exDate > company.Day).Take(1).Select(exDate => new ExDateReached(exDate)),
            .. Departures.Next(company) is { } departures ? [departures] : Array.Empty<LedgerEvent>(),
            .. company.Plans.Values.SelectMany(Graces.Ends),
            .. company.Approvals.Values.Where(a => a.Status == ApprovalStatus.Open).Select(ApprovalClosed.Expiry),
            .. company.Plans.Values.SelectMany(plan => new LedgerEvent?[] { GrantWindow.Miss(company, plan), Reserve.Lapse(plan) }).OfType<LedgerEvent>(),
            .. company
                .Plans.Values.SelectMany(plan => plan.Grants.SelectMany(g => g.Tranches.Select(t => TrancheWindows.Next(company, plan, g, t))))
                .OfType<LedgerEvent>(),
        ];
}
