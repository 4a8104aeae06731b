namespace EquityWorkflows.Domain;

/// <summary>Spreads a person's adjusted total over the places where their shares stand, so that the parts sum to it.</summary>
internal static class Scaling
{
    public static Holding Scale(Holding holding, Formula formula, Cutter cut, Stamp stamp)
    {
        var (lots, forfeits) = (holding.Lots, holding.Forfeits);
        var parts = Parts(holding, formula);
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

    /// <summary>
    /// The locked shares, then each tranche's approved shares, then each forfeit. What is approved or to be repurchased is rounded down on its
    /// own, so 601 become 841 after a bonus of 0.4. The odd shares of the person's total go to what is furthest from being paid out.
    /// </summary>
    private static long[] Parts(Holding holding, Formula formula)
    {
        var first = 1 + holding.Lots.Length;
        long[] before = [holding.Locked, .. holding.Lots.Select(l => l.Cleared), .. holding.Forfeits.Select(f => f.Shares)];
        var after = Array.ConvertAll(before, formula.Shares);
        foreach (var line in holding.Forfeits.Index().GroupBy(f => (f.Item.Repurchase, f.Item.Cause, f.Item.Basis), f => first + f.Index))
        {
            var spread = Rounding.Cut(formula.Shares(line.Sum(i => before[i])), [.. line.Select(i => (decimal)before[i])], ShareRounding.Down);
            line.Index().ToList().ForEach(place => after[place.Item] = spread[place.Index]);
        }

        bool IsResolved(int i) => i >= first && holding.Forfeits[i - first].Repurchase is not null;
        var odd = before[0] > 0 ? 0 : Enumerable.Range(0, before.Length).Where(i => before[i] > 0).OrderBy(i => !IsResolved(i)).Last();
        after[odd] += formula.Shares(holding.Outstanding) - after.Sum();
        return after;
    }
}
