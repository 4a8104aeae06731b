namespace EquityWorkflows.Domain;

/// <summary>What a person still has in one tranche.</summary>
/// <param name="Requested">The part of <paramref name="Cleared"/> that an option holder has asked to exercise.</param>
public readonly record struct Lot(string Tranche, long Locked = 0, long Cleared = 0, long Requested = 0)
{
    /// <summary>The part of <see cref="Cleared"/> that was held back for the review of an officer's term. It is the last to be released.</summary>
    internal long Kept { get; init; }

    /// <summary>The day on which that review was passed.</summary>
    internal DateOnly? ReviewedOn { get; init; }

    internal long Unreleased => Locked + Cleared;

    /// <summary>What is approved and cannot be taken until the holder's term has been reviewed.</summary>
    public long AwaitingReview() => ReviewedOn is null ? Kept : 0;

    /// <summary>What is approved and waits for nothing.</summary>
    public long Free() => Cleared - AwaitingReview();
}

/// <summary>Type 1 stock waiting to be bought back. <paramref name="Repurchase"/> is set once the board has resolved on it.</summary>
public sealed record Forfeit(string Tranche, Cause Cause, RepurchaseBasis Basis, long Shares, Stamp Stamp, string? Repurchase = null);

/// <summary>Splits a number of shares among the named tranches by the plan's percentages.</summary>
internal delegate long[] TrancheCutter(long shares, IReadOnlyList<string> tranches);

/// <summary>One person's part of one grant. Shares change only through <see cref="Move"/>, which also writes the journal.</summary>
public sealed record Holding(string Person, ImmutableArray<Lot> Lots)
{
    public ImmutableArray<Forfeit> Forfeits { get; init; } = [];

    public ImmutableArray<Movement> Movements { get; init; } = [];

    public Account Account { get; init; }

    public DateOnly? AcceptedOn { get; init; }

    /// <summary>The SHA-256 of the agreement as they accepted it. Null where it was signed outside the product.</summary>
    public string? AcceptedCopy { get; init; }

    /// <summary>The day from which the personal rating no longer counts. A later grant to someone who came back is rated again.</summary>
    internal DateOnly? UnratedSince { get; init; }

    /// <summary>The day of their latest request to exercise.</summary>
    internal DateOnly LastRequestOn { get; init; }

    /// <summary>Type 1 stock that was paid for before a bonus issue, in today's shares.</summary>
    internal long Prepaid { get; init; }

    public long Locked => Lots.Sum(l => l.Locked);

    /// <summary>What can still be released.</summary>
    public long Unreleased => Lots.Sum(l => l.Unreleased);

    public long Outstanding => Unreleased + Forfeits.Sum(f => f.Shares);

    /// <summary>An empty lot where the tranche is another class's.</summary>
    public Lot Lot(string tranche) => IndexOf(tranche) is >= 0 and var i ? Lots[i] : new(tranche);

    /// <summary>At the end of <paramref name="asOf"/>, in one tranche or in all.</summary>
    public Position Position(DateOnly? asOf = null, string? tranche = null)
    {
        Position position = default;
        foreach (var movement in Movements)
        {
            position = movement.Stamp.On > asOf || (tranche is not null && movement.Tranche != tranche) ? position : position.After(movement);
        }

        return position;
    }

    /// <summary>Rounding takes nothing from someone who had paid: 10,000 at 10.00 stay paid for as 15,000 at 6.67, though those would cost 50.00 more.</summary>
    internal long PaidFor(decimal price) => Math.Max(Account.Buys(Locked, price), Math.Min(Prepaid, Locked));

    internal Holding With(Lot lot) => this with { Lots = Lots.SetItem(IndexOf(lot.Tranche), lot) };

    /// <summary>A movement is dated no earlier than the tranche's last, such as a grant approved ahead of its day, so that no day shows a negative balance.</summary>
    internal Holding Move(Movement movement)
    {
        if (movement.Shares == 0)
        {
            return this;
        }

        var lot = Lot(movement.Tranche);
        var change = default(Position).After(movement);
        lot = lot with { Locked = lot.Locked + change.Locked, Cleared = lot.Cleared + change.Cleared };
        Refuse.UnlessStill(lot.Locked >= 0 && lot.Cleared >= 0 && IndexOf(lot.Tranche) >= 0);
        var on = movement.Stamp.On;
        foreach (var earlier in Movements)
        {
            on = earlier.Tranche == movement.Tranche ? ChinaTime.Later(on, earlier.Stamp.On) : on;
        }

        return this with
        {
            Lots = Lots.SetItem(IndexOf(lot.Tranche), lot with { Requested = Math.Min(lot.Requested, lot.Cleared), Kept = Math.Min(lot.Kept, lot.Cleared) }),
            Movements = Movements.Add(movement with { Stamp = movement.Stamp with { On = on } }),
        };
    }

    /// <summary>Makes the locked total <paramref name="locked"/>, cut anew among the tranches not yet decided.</summary>
    internal Holding Recut(long locked, TrancheCutter cut, MovementKind kind, Stamp stamp)
    {
        var open = Lots.Where(l => kind == MovementKind.Granted || l.Locked > 0).ToList();
        var parts = cut(locked, open.ConvertAll(l => l.Tranche));
        return open.Index()
            .Aggregate(this, (h, lot) => h.Move(new(stamp, kind, lot.Item.Tranche, Bucket.Outside, Bucket.Locked, parts[lot.Index] - lot.Item.Locked)));
    }

    private int IndexOf(string tranche)
    {
        for (var i = 0; i < Lots.Length; i++)
        {
            if (Lots[i].Tranche == tranche)
            {
                return i;
            }
        }

        return -1;
    }
}
