namespace EquityWorkflows.Domain;

/// <summary>Spreads a person's adjusted total over the places where their shares stand, so that the parts sum to it.</summary>
internal static class HoldingAdjustment
{
    public static Holding Apply(Holding holding, Formula formula, TrancheCutter cut, Stamp stamp)
    {
        var (lots, forfeits) = (holding.Lots, holding.Forfeits);
        var parts = Parts(holding, formula);
        var (cleared, forfeited) = (parts[1..(1 + lots.Length)], parts[(1 + lots.Length)..]);
        holding = WithLocked(holding, parts[0], cut, stamp);
        foreach (var (i, lot) in lots.Index().Where(l => l.Item.Cleared > 0))
        {
            holding = Add(holding, lot.Tranche, Bucket.Cleared, cleared[i] - lot.Cleared, stamp);
            long Scaled(long part) => Rounding.Whole((decimal)part * cleared[i] / lot.Cleared);
            var kept = lot.Kept == 0 ? 0 : cleared[i] - Scaled(lot.Cleared - lot.Kept);
            holding = holding.With(holding.Lot(lot.Tranche) with { Requested = Scaled(lot.Requested), Kept = kept });
        }

        foreach (var (i, forfeit) in forfeits.Index())
        {
            holding = Add(holding, forfeit.Tranche, Bucket.Repurchasing, forfeited[i] - forfeit.Shares, stamp);
        }

        return holding with
        {
            Forfeits = [.. forfeits.Select((f, i) => f with { Shares = forfeited[i] }).Where(f => f.Shares > 0)],
        };
    }

    /// <summary>Locked shares are cut anew by the plan's percentages, unless a waiver or a correction has left them in other proportions.</summary>
    private static Holding WithLocked(Holding holding, long total, TrancheCutter cut, Stamp stamp)
    {
        var locked = holding.Lots.Where(lot => lot.Locked > 0).ToList();
        var ids = locked.ConvertAll(lot => lot.Tranche);
        var followsThePlan = cut(holding.Locked, ids).SequenceEqual(locked.Select(lot => lot.Locked));
        var shares = followsThePlan ? cut(total, ids) : Rounding.Cut(total, [.. locked.Select(lot => (decimal)lot.Locked)], ShareRounding.Down);
        foreach (var (i, lot) in locked.Index())
        {
            holding = Add(holding, lot.Tranche, Bucket.Locked, shares[i] - lot.Locked, stamp);
        }

        return holding;
    }

    private static Holding Add(Holding holding, string tranche, Bucket bucket, long shares, Stamp stamp) =>
        holding.Move(new(stamp, MovementKind.Adjusted, tranche, Bucket.Outside, bucket, shares));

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
            foreach (var (nth, i) in line.Index())
            {
                after[i] = spread[nth];
            }
        }

        bool IsResolved(int i) => i >= first && holding.Forfeits[i - first].Repurchase is not null;
        var odd = before[0] > 0 ? 0 : Enumerable.Range(0, before.Length).Where(i => before[i] > 0).OrderBy(i => !IsResolved(i)).Last();
        after[odd] += formula.Shares(holding.Outstanding) - after.Sum();
        return after;
    }
}
