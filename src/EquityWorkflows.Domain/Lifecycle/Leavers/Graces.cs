namespace EquityWorkflows.Domain;

/// <summary>The plan's <c>keeps-cleared-months</c>: a leaver has some time to take what the board had already approved.</summary>
internal static class Graces
{
    /// <summary>
    /// With six months, someone who leaves on 2025-03-01 keeps their 5,000 approved shares through 2025-09-01, or until the window closes. Null where
    /// the rule gives no time, or the treatment would take nothing that is approved.
    /// </summary>
    public static Grace? Of(Plan plan, IReadOnlyList<string> ids, DateOnly on, Treated treated, LeaverReason reason)
    {
        if (plan.Terms.RuleFor(reason).KeepsClearedMonths is not { } months)
        {
            return null;
        }

        var lots =
            from grant in plan.Grants
            from holding in ids.Select(grant.Holdings.Find).OfType<Holding>()
            from lot in holding.Lots
            where lot.Cleared > 0 && treated.Treatment.TakesApproved(holding, lot.Tranche)
            select (grant.Id, holding.Person, lot.Tranche);
        return lots.ToImmutableList() is [_, ..] spared ? new(treated.Departure, on.AddMonths(months), treated.Treatment.PriceBasis(), spared) : null;
    }

    /// <summary>What the leaver has not yet taken.</summary>
    public static long Left(this Grace grace, Plan plan) => grace.Lots.Sum(own => plan.Grant(own.Grant).Holdings.Of(own.Person).Lot(own.Tranche).Cleared);

    public static IEnumerable<GraceEnded> Ends(Plan plan) =>
        plan.Graces.Where(grace => grace.Left(plan) > 0).Select(grace => new GraceEnded(plan.Id, grace.Departure, grace.LastDay.AddDays(1)));
}

/// <summary>Recorded by time, on the day after a leaver's last.</summary>
[Named("离职后的办理期限已届满", "A leaver's time ran out")]
public sealed record GraceEnded(string Plan, string Departure, DateOnly On) : LedgerEvent, IPlanEvent, IDated
{
    internal override PartOfDay? When => PartOfDay.Lapse;

    internal override Company Apply(Company company, Entry entry)
    {
        var plan = company.Plan(Plan);
        Refuse.UnlessStill(Graces.Ends(plan).Contains(this));
        var grace = plan.Graces.First(own => own.Departure == Departure);
        foreach (var (id, person, tranche) in grace.Lots)
        {
            var forfeiture = Forfeiture.Of(plan.Grant(id), Cause.Departure, grace.Basis, new(On, entry.Number));
            plan = plan.With(plan.Grant(id).With(person, holding => forfeiture.Take(holding, tranche, Bucket.Cleared, holding.Lot(tranche).Cleared)));
        }

        return DepartureEffects.AskTheBoard(company, company.With(plan with { Graces = plan.Graces.Remove(grace) }), entry);
    }
}
