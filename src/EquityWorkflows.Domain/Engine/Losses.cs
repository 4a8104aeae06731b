namespace EquityWorkflows.Domain;

/// <summary>How many more shares one state of a plan has lost than another.</summary>
internal static class Losses
{
    /// <summary>For two states with the same bonus issues, whose counts can be compared.</summary>
    public static long Between(Plan? was, Plan now) => Total(now) - Total(was);

    /// <summary>A bonus issue changes the count of a loss that both states have, so only the losses that <paramref name="was"/> lacks are counted.</summary>
    public static long OnlyIn(Plan now, Plan? was)
    {
        var known = (was is null ? [] : Each(was)).Select(loss => loss.Place).ToHashSet();
        return Each(now).Where(loss => !known.Contains(loss.Place)).Sum(loss => loss.Shares);
    }

    private static long Total(Plan? plan) =>
        plan is null
            ? 0
            : plan.Pools.Sum(pool => pool.Lapsed) + plan.Grants.Select(grant => grant.Position()).Sum(p => p.Repurchasing + p.Cancelled + p.Waived);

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
