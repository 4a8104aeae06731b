namespace EquityWorkflows.Domain;

/// <summary>What one entry forfeited from one place in a holding, and could still give back.</summary>
/// <param name="Shares">Stock that waits to be repurchased goes on being adjusted, so its count is of today.</param>
internal sealed record ForfeitedLot(string Tranche, Bucket From, Bucket To, Cause Cause, RepurchaseBasis Basis, Stamp Stamp, DatedShares Shares)
{
    public bool IsByAGate => Cause is Cause.CompanyGate or Cause.UnitGate or Cause.PersonGate;

    /// <summary>The latest first.</summary>
    public static List<ForfeitedLot> In(Holding holding, DateOnly today, string? tranche = null)
    {
        var losses = holding
            .Movements.Where(m => m.Kind is MovementKind.Forfeited or MovementKind.Waived && (tranche ?? m.Tranche) == m.Tranche)
            .GroupBy(m => (m.Tranche, m.From, m.To, m.Cause, m.Basis, m.Stamp.Entry))
            .Select(same => Of(same.First(), same.Sum(m => m.Shares)))
            .Where(loss => loss.Shares.Count > 0)
            .Select(loss => loss.To == Bucket.Repurchasing ? loss with { Shares = new(holding.Forfeits.Where(loss.Made).Sum(f => f.Shares), today) } : loss);
        return [.. losses.Where(loss => loss.Shares.Count > 0).Reverse()];
    }

    /// <summary>Gives back up to <paramref name="most"/> of today's shares, because a step on record used them all the same.</summary>
    public Holding Restore(Holding holding, long most, ShareScale scale, DateOnly today)
    {
        var available = scale.On(today, Shares);
        var restored = Math.Min(most, available);
        var asLost = restored == available ? Shares.Count : Math.Min(scale.On(Shares.Day, new(restored, today)), Shares.Count);
        var stamp = Stamp with { On = today };
        var kind = To == Bucket.Waived ? MovementKind.Waived : MovementKind.Forfeited;
        holding = holding
            .Move(new(stamp, kind, Tranche, From, To, -asLost, Cause) { Basis = Basis })
            .Move(new(stamp, MovementKind.Adjusted, Tranche, Bucket.Outside, From, restored - asLost));
        foreach (var forfeit in holding.Forfeits.Where(Made))
        {
            var taken = Math.Min(asLost, forfeit.Shares);
            holding = holding with { Forfeits = holding.Forfeits.Replace(forfeit, forfeit with { Shares = forfeit.Shares - taken }) };
            asLost -= taken;
        }

        return holding with
        {
            Forfeits = holding.Forfeits.RemoveAll(f => f.Shares == 0),
        };
    }

    private static ForfeitedLot Of(Movement first, long shares) =>
        new(first.Tranche, first.From, first.To, first.Cause!.Value, first.Basis, first.Stamp, new(shares, first.Stamp.On));

    private bool Made(Forfeit forfeit) => (forfeit.Tranche, forfeit.Cause, forfeit.Stamp.Entry, forfeit.Repurchase) == (Tranche, Cause, Stamp.Entry, null);
}
