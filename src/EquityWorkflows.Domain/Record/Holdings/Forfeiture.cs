namespace EquityWorkflows.Domain;

/// <summary>One reason for shares to leave a holding unreleased, and where they go.</summary>
internal readonly record struct Forfeiture(Bucket To, Cause Cause, RepurchaseBasis Basis, Stamp Stamp)
{
    /// <summary><see cref="TakeAll"/> leaves what the board has approved.</summary>
    public bool SparesCleared { get; init; }

    /// <summary>Before registration nothing was issued, so it is waived. After it type 1 stock is bought back, and the rest is cancelled.</summary>
    public static Forfeiture Of(Grant grant, Cause cause, RepurchaseBasis basis, Stamp stamp)
    {
        var to = grant switch
        {
            { Registers: true, RegisteredOn: null } => Bucket.Waived,
            { Instrument: Instrument.Type1 } => Bucket.Repurchasing,
            _ => Bucket.Cancelled,
        };
        return new(to, cause, basis, stamp);
    }

    public Holding Take(Holding holding, string tranche, Bucket from, long shares)
    {
        if (shares == 0)
        {
            return holding;
        }

        var kind = To == Bucket.Waived ? MovementKind.Waived : MovementKind.Forfeited;
        var moved = holding.Move(new(Stamp, kind, tranche, from, To, shares, Cause) { Basis = Basis });
        return To == Bucket.Repurchasing ? moved with { Forfeits = moved.Forfeits.Add(new(tranche, Cause, Basis, shares, moved.Movements[^1].Stamp)) } : moved;
    }

    public Holding TakeAll(Holding holding, Func<string, bool> tranches)
    {
        foreach (var lot in holding.Lots.Where(l => tranches(l.Tranche)))
        {
            holding = Take(Take(holding, lot.Tranche, Bucket.Locked, lot.Locked), lot.Tranche, Bucket.Cleared, SparesCleared ? 0 : lot.Cleared);
        }

        return holding;
    }

    /// <summary>Leaves <paramref name="locked"/> shares, cut by the plan's percentages, though never more in a tranche than it had.</summary>
    public Holding Leave(Holding holding, long locked, TrancheCutter cut)
    {
        var open = holding.Lots.Where(l => l.Locked > 0).ToList();
        var parts = cut(locked, open.ConvertAll(l => l.Tranche));
        var toTake = holding.Locked - locked;
        foreach (var (i, lot) in open.Index())
        {
            var taken = Math.Clamp(lot.Locked - parts[i], 0, toTake);
            holding = Take(holding, lot.Tranche, Bucket.Locked, taken);
            toTake -= taken;
        }

        return holding;
    }
}
