namespace EquityWorkflows.Domain;

/// <summary>The legal limits, tested across all of a company's live plans.</summary>
public static class CompanyLimits
{
    public static IReadOnlyList<Finding> Check(Company company, Plan plan) => Limits.Check(plan.Terms, ContextOf(company, plan));

    /// <summary>The company's other plans count against an amendment only where it adds shares.</summary>
    internal static IReadOnlyList<Finding> CheckAmended(Company company, Plan plan, PlanTerms terms) =>
        Limits.Check(terms, terms.TotalShares() > plan.Terms.TotalShares() ? ContextOf(company, plan) with { Roster = [] } : null);

    internal static void RequirePeopleWithin(Company company, Plan plan) => RequireNoBreach(Limits.CheckPeople(plan.Terms, ContextOf(company, plan)));

    internal static void RequireNoBreach(IEnumerable<Finding> findings) =>
        RefusedException.ThrowIfAny(
            findings.Where(f => f.Severity == Severity.Breach).Select(f => new Problem(f.Rule, f.Message, f.Clause is null ? null : Text.Plain(f.Clause)))
        );

    private static LimitContext ContextOf(Company company, Plan plan)
    {
        var others = company.Plans.Values.Where(p => p.Id != plan.Id && p.Status == PlanStatus.Live).ToList();
        var recorded = company.ShareCapital.Where(c => plan.Terms.ShareCapital is null || c.Key >= plan.StartsOn).Select(c => (long?)c.Value).LastOrDefault();
        return new()
        {
            ShareCapital = recorded,
            OtherPlansShares = others.Sum(p => p.Pools.Sum(pool => pool.Shares) + p.Grants.Sum(g => g.Position().Granted - g.Position().Waived)),
            Roster = [.. Awards(company, plan)],
            HeldUnderOtherPlans = others.SelectMany(p => Awards(company, p)).AggregateBy(l => l.Id, 0L, (sum, l) => sum + l.Shares).ToDictionary(),
        };
    }

    // Those already granted were eligible then; what they have become since is a matter for the rules on leavers.
    private static IEnumerable<RosterLine> Awards(Company company, Plan plan) =>
        plan
            .Grants.SelectMany(g => g.Holdings)
            .Select(h => (h.Person, Position: h.Position()))
            .Select(h => new RosterLine(h.Person, company.Person(h.Person).Name, h.Position.Granted - h.Position.Waived))
            .Concat(plan.Pools.SelectMany(p => p.Roster));
}
