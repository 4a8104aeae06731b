namespace EquityWorkflows.Domain;

/// <summary>
/// What a leaver's treatment does to their shares. <see cref="Departures.RuleFor"/> finds the treatments that the plan's <c>leavers</c> give
/// for the reason. A single one applies on the day of leaving; among several, or for the size of a reduction, the committee chooses, and its
/// choice counts from that day too. What is already released is never touched.
/// </summary>
public static class Treatments
{
    /// <summary>
    /// Of three tranches of 3,000, 3,000 and 4,000, <c>NextTrancheOnly</c> keeps the first 3,000, a reduction to half keeps 1,500, 1,500 and
    /// 2,000, and the forfeits keep nothing. A reduction leaves alone what the board has approved. Forfeited type 1 stock is bought back at <see
    /// cref="PriceBasis"/>; the rest is cancelled.
    /// </summary>
    private static Holding Treat(Plan plan, Grant grant, Holding holding, Treated treated, Stamp stamp, bool sparesCleared)
    {
        var forfeiture = Forfeiture.Of(grant, Cause.Departure, treated.Treatment.PriceBasis(), stamp) with { SparesCleared = sparesCleared };

        return treated.Treatment switch
        {
            Treatment.Continue or Treatment.ContinueWithoutRating => holding,
            Treatment.Reduce => forfeiture.Leave(holding, Rounding.Whole(holding.Locked * (treated.Keep ?? 0)), plan.CutterFor(grant)),
            Treatment.NextTrancheOnly => forfeiture.TakeAll(holding, tranche => tranche != NextOf(holding)),
            // Forfeit, ForfeitWithInterest and ForfeitAtLowerOfMarket differ only in their price.
            _ => forfeiture.TakeAll(holding, _ => true),
        };
    }

    /// <summary>The first tranche with anything unreleased, even one that the board has approved ("cleared").</summary>
    private static string? NextOf(Holding holding) => holding.Lots.Where(lot => lot.Unreleased > 0).Select(lot => lot.Tranche).FirstOrDefault();

    /// <summary>Whether it would take what the board has approved in a tranche.</summary>
    internal static bool TakesApproved(this Treatment treatment, Holding holding, string tranche) =>
        treatment.ForfeitsAll() || (treatment == Treatment.NextTrancheOnly && tranche != NextOf(holding));

    /// <summary>What type 1 stock is bought back at, also where only part of it is.</summary>
    internal static RepurchaseBasis PriceBasis(this Treatment treatment) =>
        treatment switch
        {
            Treatment.Forfeit or Treatment.Reduce => RepurchaseBasis.Price,
            Treatment.ForfeitAtLowerOfMarket => RepurchaseBasis.LowerOfMarket,
            // ForfeitWithInterest, and the later tranches under NextTrancheOnly.
            _ => RepurchaseBasis.PriceWithInterest,
        };

    /// <summary>Null for a treatment that does not forfeit everything.</summary>
    public static RepurchaseBasis? Basis(this Treatment treatment) => treatment.ForfeitsAll() ? treatment.PriceBasis() : null;

    /// <summary>Treats the person in each of the plan's grants and rosters. Two treatments also stop their personal rating from counting.</summary>
    /// <param name="ids">All the ids of one person.</param>
    internal static Plan Apply(Plan plan, IReadOnlyList<string> ids, DateOnly on, Treated treated, LeaverReason reason)
    {
        var grace = Graces.Of(plan, ids, on, treated, reason);
        var isUnrated = treated.Treatment is Treatment.ContinueWithoutRating or Treatment.NextTrancheOnly;
        Grant InGrant(Grant grant)
        {
            foreach (var id in ids.Where(id => grant.Holdings.Find(id) is not null))
            {
                var holding = grant.Holdings.Of(id);
                holding = isUnrated ? holding with { UnratedSince = holding.UnratedSince ?? on } : holding;
                holding = Treat(plan, grant, holding, treated, new(on, treated.Entry), sparesCleared: grace is not null);
                grant = grant.With(id, _ => holding);
            }

            return grant;
        }

        var newlyUnrated = ids.Where(id => isUnrated && !plan.Unrated.ContainsKey(id));
        return plan with
        {
            Treated = plan.Treated.Add(treated),
            Graces = grace is null ? plan.Graces : plan.Graces.Add(grace),
            Unrated = plan.Unrated.AddRange(newlyUnrated.Select(id => KeyValuePair.Create(id, on))),
            Pools = plan.Pools.ConvertAll(pool => StrikeOff(pool, ids, treated)),
            Grants = plan.Grants.ConvertAll(InGrant),
        };
    }

    /// <summary>Takes a leaver off a roster that is not yet granted, or reduces their line.</summary>
    internal static Pool StrikeOff(Pool pool, IReadOnlyList<string> ids, Treated treated)
    {
        var own = pool.Roster.Where(line => ids.Contains(line.Id)).ToList();
        if (treated.Treatment == Treatment.Continue || own.Count == 0)
        {
            return pool;
        }

        if (treated.Treatment == Treatment.ContinueWithoutRating)
        {
            return pool with { Unrated = pool.Unrated.AddRange(ids) };
        }

        RosterLine Reduced(RosterLine line) => ids.Contains(line.Id) ? line with { Shares = Rounding.Whole(line.Shares * (treated.Keep ?? 0)) } : line;

        return pool.WithRoster([.. pool.Roster.Select(Reduced).Where(line => line.Shares > 0)]) with
        {
            LeaversStruckOff = pool.LeaversStruckOff.Add(treated),
            SharesBeforeLeaving = pool.SharesBeforeLeaving.SetItems(own.Select(line => KeyValuePair.Create(line.Id, line.Shares))),
        };
    }
}
