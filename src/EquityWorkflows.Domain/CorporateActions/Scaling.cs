namespace EquityWorkflows.Domain;

/// <summary>Spreads a person's adjusted total over the places where their shares stand, so that the parts sum to it.</summary>
internal static class Scaling
{
    public static Holding Scale(Holding holding, AdjustedLine line, Cutter cut, Stamp stamp)
    {
        Refuse.UnlessStill(holding.Outstanding == line.Before);
        var (lots, forfeits) = (holding.Lots, holding.Forfeits);
        var parts = Rounding.Cut(line.After, [holding.Locked, .. lots.Select(l => l.Cleared), .. forfeits.Select(f => f.Shares)], ShareRounding.Down);
        Holding Add(Holding to, string tranche, Bucket bucket, long shares) =>
            to.Move(new(stamp, MovementKind.Adjusted, tranche, Bucket.Outside, bucket, shares));

        // Locked shares are cut anew by the plan's percentages, unless a waiver or a correction has left them in other proportions.
        var locked = lots.Where(l => l.Locked > 0).ToList();
        var ids = locked.ConvertAll(l => l.Tranche);
        var shares = cut(holding.Locked, ids).SequenceEqual(locked.Select(l => l.Locked))
            ? cut(parts[0], ids)
            : Rounding.Cut(parts[0], [.. locked.Select(l => (decimal)l.Locked)], ShareRounding.Down);
        foreach (var (i, lot) in locked.Index())
        {
            holding = Add(holding, lot.Tranche, Bucket.Locked, shares[i] - lot.Locked);
        }

        foreach (var (i, lot) in lots.Index().Where(l => l.Item.Cleared > 0))
        {
            holding = Add(holding, lot.Tranche, Bucket.Cleared, parts[1 + i] - lot.Cleared);
            holding = holding.With(holding.Lot(lot.Tranche) with { Requested = Rounding.Whole((decimal)lot.Requested * parts[1 + i] / lot.Cleared) });
        }

        foreach (var (i, forfeit) in forfeits.Index())
        {
            holding = Add(holding, forfeit.Tranche, Bucket.Repurchasing, parts[1 + lots.Length + i] - forfeit.Shares);
        }

        return holding with
        {
            Forfeits = [.. forfeits.Select((f, i) => f with { Shares = parts[1 + lots.Length + i] }).Where(f => f.Shares > 0)],
        };
    }
}
