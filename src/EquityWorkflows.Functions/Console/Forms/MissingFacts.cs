namespace EquityWorkflows.Functions;

/// <summary>What the record is waiting for. Forms and templates start from these.</summary>
internal static class MissingFacts
{
    /// <summary>Every figure that any gate reads.</summary>
    public static IEnumerable<ResultKey> AllResults(Company company) => Needed(company.Plans.Values, int.MaxValue, new Dictionary<ResultKey, decimal>());

    /// <summary>The figures of past years without which a gate stays undecided.</summary>
    public static IEnumerable<ResultKey> Results(Company company, DateOnly today, Plan? draft = null) =>
        Needed(draft is null ? company.Plans.Values.Where(p => p.Status == PlanStatus.Live) : [draft], today.Year - 1, company.Results)
            .OrderBy(k => k.Peer, StringComparer.Ordinal)
            .ThenBy(k => k.Metric, StringComparer.Ordinal)
            .ThenBy(k => k.Year);

    public static IEnumerable<string> Units(Company company, Plan? plan) =>
        (plan?.People() ?? []).Select(p => company.Person(p).Unit).OfType<string>().Distinct().Where(unit => plan!.Terms.Ratings.Assesses(unit));

    public static IEnumerable<(RosterLine Person, decimal Due)> Payments(Company company, Grant grant) =>
        grant.Holdings.Select(h => (Person: company.Person(h.Person), Due: grant.Owed(h))).Where(o => o.Due > 0);

    /// <summary>The grant, registration and release days that have no close.</summary>
    public static IEnumerable<DateOnly> Closes(Company company, DateOnly today) =>
        company
            .Plans.Values.SelectMany(p => p.Grants.SelectMany(g => new[] { g.On, g.RegisteredOn ?? g.On }).Concat(p.Releases.Select(r => r.On)))
            .Select(company.Calendar.TradingDayOnOrBefore)
            .Where(day => day <= today && !company.Closes.ContainsKey(day))
            .Distinct()
            .Order();

    private static IEnumerable<ResultKey> Needed(IEnumerable<Plan> plans, int through, IReadOnlyDictionary<ResultKey, decimal> known) =>
        plans.SelectMany(plan => plan.Terms.Gates()).Where(own => own.Year <= through).SelectMany(own => own.Gate.Evaluate(own.Year, known).Missing).Distinct();
}
