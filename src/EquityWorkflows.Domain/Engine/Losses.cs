namespace EquityWorkflows.Domain;

/// <summary>How many more shares one state of a plan has lost than another.</summary>
internal static class Losses
{
    /// <summary>For two states with the same bonus issues, whose counts can be compared. One holder's gain does not offset another's loss.</summary>
    public static long Between(Plan? was, Plan now) =>
        now.Pools.Sum(pool => Math.Max(pool.Lapsed - (was?.Pools.FirstOrDefault(own => own.Id == pool.Id)?.Lapsed ?? 0), 0))
        + now.Grants.Sum(grant => Between(was?.Grants.Find(own => own.Id == grant.Id), grant));

    /// <summary>A bonus issue changes the count of a loss that both states have, so only the losses that <paramref name="was"/> lacks are counted.</summary>
    public static long OnlyIn(Plan now, Plan? was)
    {
        var known = (was is null ? [] : Each(was)).Select(loss => loss.Place).ToHashSet();
        return Each(now).Where(loss => !known.Contains(loss.Place)).Sum(loss => loss.Shares);
    }

    /// <summary>What one day's leavers are bound to lose of today's holdings, once their day has come and the committee has chosen.</summary>
    public static long Coming(Company company, Plan plan, List<Departure> leavers, DateOnly today)
    {
        Plan Treat(Plan state, Departure left)
        {
            var (only, open) = (DepartureEffects.RulingOf(company, state, left).Treatment, state.Terms.RuleFor(left.Reason).Treatments);
            var certain = only ?? (open.All(choice => choice.ForfeitsAll()) ? open[0] : null);
            return certain is { } treatment
                ? Treatments.Apply(state, [.. company.IdsOf(left.Person)], left.On, new("", treatment, null, 0), left.Reason)
                : state;
        }

        var toCome = leavers.FindAll(left => left.On > today || plan.AwaitingCommittee.Any(id => company.Departures[id].Departure == left));
        var before = toCome.Aggregate(plan, (state, left) => WithoutWhatClosesFirst(company, state, left));
        return Between(before, toCome.Aggregate(before, Treat));
    }

    /// <summary>A window that closes before someone leaves has been released or has lapsed by then.</summary>
    private static Plan WithoutWhatClosesFirst(Company company, Plan plan, Departure left)
    {
        Grant Without(Grant grant, string person)
        {
            var lapse = Forfeiture.Of(grant, Cause.WindowClosed, RepurchaseBasis.Price, new(left.On, 0));
            bool ClosesFirst(string tranche) => plan.Window(grant, grant.Tranche(tranche), company.Calendar)?.Closes < left.On;
            return grant.Holdings.Find(person) is null ? grant : grant.With(person, holding => lapse.TakeAll(holding, ClosesFirst));
        }

        return plan with
        {
            Grants = plan.Grants.ConvertAll(grant => company.IdsOf(left.Person).Aggregate(grant, Without)),
        };
    }

    private static long Between(Grant? was, Grant now) =>
        ReferenceEquals(was, now) ? 0 : now.Holdings.Sum(holding => Math.Max(Lost(holding) - Lost(was?.Holdings.Find(holding.Person)), 0));

    private static long Lost(Holding? holding) => holding?.Position() is { } held ? held.Repurchasing + held.Cancelled + held.Waived : 0;

    private static IEnumerable<(Place Place, long Shares)> Each(Plan plan)
    {
        var ungranted = plan.Pools.Where(pool => pool.Lapsed > 0).Select(pool => (new Place(pool.Id), pool.Lapsed));
        var granted =
            from grant in plan.Grants
            from holding in grant.Holdings
            from movement in holding.Movements
            where movement.Kind is MovementKind.Forfeited or MovementKind.Waived
            select (new Place(grant.Id, holding.Person, movement.Tranche, movement.From), movement.Shares);
        return ungranted.Concat(granted);
    }

    private sealed record Place(string Part, string? Person = null, string? Tranche = null, Bucket? From = null);
}
