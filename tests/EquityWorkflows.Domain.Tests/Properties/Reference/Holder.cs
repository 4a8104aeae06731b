namespace EquityWorkflows.Domain.Tests.Reference;

/// <summary>One person's part of one tranche. Values are in the shares that were granted, which a distribution does not change.</summary>
internal sealed class Slice
{
    public long Locked { get; set; }
    public long Cleared { get; set; }
    public long Requested { get; set; }
    public decimal LockedValue { get; set; }
    public decimal ClearedValue { get; set; }

    /// <summary>Expensed for good.</summary>
    public decimal Earned { get; set; }

    /// <summary>The part that the board released.</summary>
    public decimal? Passed { get; set; }
}

/// <summary>Stock that goes back to the company for one cause.</summary>
internal sealed class Buyback(string cause, bool earnsInterest)
{
    public string Cause => cause;
    public bool EarnsInterest => earnsInterest;
    public long Shares { get; set; }
    public DateOnly? Resolved { get; set; }
    public bool Paid { get; set; }
}

/// <summary>One person under one grant, by the rules of the filings.</summary>
internal sealed class Holder
{
    private readonly Part part;

    public Holder(string person, Part part, long shares)
    {
        (Person, this.part) = (person, part);
        Slices = [.. Cut(shares, part.Cuts).Select(n => new Slice { Locked = n, LockedValue = n })];
    }

    public string Person { get; }
    public Slice[] Slices { get; }
    public List<Buyback> Buybacks { get; } = [];
    public bool Registered { get; set; }
    public long RegisteredShares { get; set; }
    public long Released { get; set; }
    public long Gone { get; set; }
    public decimal Paid { get; set; }
    public decimal Spent { get; set; }

    public long Locked => Slices.Sum(s => s.Locked);

    public long Outstanding => Slices.Sum(s => s.Locked + s.Cleared) + Buybacks.Sum(b => b.Shares);

    public static long Down(decimal shares) => (long)Math.Floor(Math.Round(shares, 12));

    public static decimal Fen(decimal yuan) => Math.Round(yuan, 2, MidpointRounding.AwayFromZero);

    /// <summary>Cumulatively and rounded down, so that the parts sum to the whole.</summary>
    public static long[] Cut(long shares, decimal[] weights)
    {
        long Through(int count) => Down(shares * weights.Take(count).Sum() / weights.Sum());
        return [.. weights.Select((_, i) => Through(i + 1) - Through(i))];
    }

    /// <param name="kept">The part of their value that stays expensed.</param>
    public void LoseLocked(Slice slice, long shares, string cause, bool interest, decimal kept = 0)
    {
        var value = shares == 0 ? 0 : slice.LockedValue * shares / slice.Locked;
        (slice.Locked, slice.LockedValue) = (slice.Locked - shares, slice.LockedValue - value);
        Lose(slice, shares, value * kept, cause, interest);
    }

    public void LoseAll(Slice slice, string cause, bool interest, decimal lockedKept, decimal clearedKept)
    {
        LoseLocked(slice, slice.Locked, cause, interest, lockedKept);
        Lose(slice, slice.Cleared, slice.ClearedValue * clearedKept, cause, interest);
        (slice.Cleared, slice.Requested, slice.ClearedValue) = (0, 0, 0);
    }

    /// <summary>What is kept is cut by the plan's percentages, and no tranche grows.</summary>
    public void Reduce(decimal keep)
    {
        var (open, kept) = (Slices.Where(s => s.Locked > 0).ToList(), Down(Locked * keep));
        var (parts, toLose) = (Cut(kept, Weights()), Locked - kept);
        foreach (var (i, slice) in open.Index())
        {
            var lost = Math.Clamp(slice.Locked - parts[i], 0, toLose);
            LoseLocked(slice, lost, "leaver", interest: false);
            toLose -= lost;
        }
    }

    /// <summary>The person's total is rounded down. So is each approved or forfeited number, and the odd shares stay locked where they can.</summary>
    public void Scale(decimal over, decimal under)
    {
        long Scaled(long shares) => Down(shares * over / under);
        var (total, open, weights) = (Scaled(Outstanding), Slices.Where(s => s.Locked > 0).ToList(), Weights());
        var (cleared, wasLocked) = (Slices.Where(s => s.Cleared > 0).Select(s => (Slice: s, s.Cleared)).ToList(), Locked);
        var last = Buybacks.LastOrDefault(b => b.Resolved is null) ?? (cleared.Count == 0 ? Buybacks.LastOrDefault() : null);
        cleared.ForEach(c => c.Slice.Cleared = Scaled(c.Cleared));
        Buybacks.ForEach(b => b.Shares = Scaled(b.Shares));
        var rest = total - Slices.Sum(s => s.Cleared) - Buybacks.Sum(b => b.Shares);
        if (open.Count > 0)
        {
            var asPlanned = Cut(wasLocked, weights).SequenceEqual(open.Select(s => s.Locked));
            var parts = Cut(rest, asPlanned ? weights : [.. open.Select(s => (decimal)s.Locked)]);
            open.Index().ToList().ForEach(s => s.Item.Locked = parts[s.Index]);
        }
        else if (last is not null)
        {
            last.Shares += rest;
        }
        else if (cleared.Count > 0)
        {
            cleared[^1].Slice.Cleared += rest;
        }

        cleared.ForEach(c => c.Slice.Requested = Down((decimal)c.Slice.Requested * c.Slice.Cleared / c.Cleared));
        cleared.ForEach(c => c.Slice.ClearedValue = c.Slice.Cleared == 0 ? 0 : c.Slice.ClearedValue);
        Buybacks.RemoveAll(b => b.Shares == 0);
    }

    private decimal[] Weights() => [.. part.Cuts.Where((_, i) => Slices[i].Locked > 0)];

    private void Lose(Slice slice, long shares, decimal earned, string cause, bool interest)
    {
        slice.Earned += earned;
        if (shares > 0 && part.Kind == Kind.Stock && Registered)
        {
            var same = Buybacks.Find(b => (b.Cause, b.EarnsInterest, b.Resolved) == (cause, interest, null)) ?? new(cause, interest);
            same.Shares += shares;
            Buybacks.Remove(same);
            Buybacks.Add(same);
        }
        else
        {
            Gone += shares;
        }
    }
}
