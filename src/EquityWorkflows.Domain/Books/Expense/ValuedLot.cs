namespace EquityWorkflows.Domain;

/// <summary>
/// Follows one person's tranche through its movements, in the shares that were valued: an adjustment changes how many real
/// shares they are, and never their value.
/// </summary>
/// <param name="valuedOn">The day of an amendment's added value; null for the grant's own.</param>
internal sealed class ValuedLot(Grant grant, Holding holding, string tranche, VestingOutlook outlook, DateOnly? valuedOn)
{
    private Stake locked,
        cleared,
        lost;
    private bool valued = valuedOn is null;
    private int next;

    /// <summary>Expensed in full whatever time has passed: released, vested and then lost, or cancelled by the company.</summary>
    private decimal settled;

    /// <summary>The part of the last forfeiture that stayed expensed, in case a step on record overrides it.</summary>
    private decimal lastKept;

    /// <summary>Forfeited to a market condition alone. It is expensed as if it had passed, unless the holder leaves early.</summary>
    private decimal despiteTheMarket;

    /// <summary>The valued shares that have been unlocked, vested or exercised.</summary>
    public decimal Released { get; private set; }

    /// <summary>The valued shares that are expensed by the end of <paramref name="day"/>. Days must be asked for in order.</summary>
    public decimal Expensed(DateOnly day, decimal elapsed)
    {
        MoveTo(day);
        var expected = locked.Valued == 0 ? 0 : locked.Valued * outlook.Passing(holding.Person, day) * outlook.Staying(day);
        var serving = despiteTheMarket == 0 || outlook.LeftEarly(holding.Person) <= day ? 0 : despiteTheMarket;
        var approved = HasLeftUnvested(day) ? 0 : cleared.Valued;
        return ((expected + approved + serving) * elapsed) + settled;
    }

    public void MoveTo(DateOnly day)
    {
        for (; next < holding.Movements.Length; next++)
        {
            if (holding.Movements[next] is var movement && movement.Tranche != tranche)
            {
                continue;
            }

            if (movement.Stamp.On > day)
            {
                break;
            }

            ValueIf(movement.Stamp.On > valuedOn);
            Apply(movement);
        }

        ValueIf(day >= valuedOn);
    }

    /// <summary>They left before the vesting date, and keep their shares only until the committee has chosen the price.</summary>
    private bool HasLeftUnvested(DateOnly day) => outlook.IsBoundToForfeit(holding.Person, ChinaTime.Earlier(day, outlook.OpensOn.AddDays(-1)));

    private void ValueIf(bool due)
    {
        if (due && !valued)
        {
            (valued, locked.Valued, cleared.Valued) = (true, locked.Shares, cleared.Shares);
        }
    }

    private void Apply(Movement movement)
    {
        if (movement is { Shares: < 0, From: not Bucket.Outside })
        {
            Restore(movement);
            return;
        }

        var moved = movement.From switch
        {
            Bucket.Locked => locked.Take(movement.Shares),
            Bucket.Cleared => cleared.Take(movement.Shares),
            _ => movement.Kind == MovementKind.Granted && valued ? movement.Shares : 0,
        };
        Receive(movement, moved);
    }

    /// <param name="moved">The valued shares that the movement's real ones stand for.</param>
    private void Receive(Movement movement, decimal moved)
    {
        switch (movement.To)
        {
            case Bucket.Locked:
                locked.Add(movement.Shares, moved);
                break;
            case Bucket.Cleared:
                cleared.Add(movement.Shares, moved);
                break;
            case Bucket.Released:
                (settled, Released) = (settled + moved, Released + moved);
                break;
            case Bucket.Cancelled when movement.From == Bucket.Repurchasing:
                lost.Take(movement.Shares);
                break;
            default:
                lost.Add(movement.Shares, moved);
                lastKept = movement.From is Bucket.Locked or Bucket.Cleared ? Kept(movement) : lastKept;
                settled += moved * lastKept;
                despiteTheMarket += movement is { Cause: Cause.CompanyGate, From: Bucket.Locked } ? moved * outlook.DespiteTheMarket(holding.Person) : 0;
                break;
        }
    }

    private void Restore(Movement movement)
    {
        var back = lost.Take(-movement.Shares);
        settled -= back * lastKept;
        ref var stake = ref movement.From == Bucket.Locked ? ref locked : ref cleared;
        stake.Add(-movement.Shares, back);
    }

    // CAS 11: failing a vesting condition reverses; a cancellation, which includes giving up by choice, accelerates; after vesting nothing reverses.
    private decimal Kept(Movement movement) =>
        movement switch
        {
            { To: Bucket.Waived } => 0,
            _ when grant is { Missed: true, RegisteredOn: null } => 0,
            _ when HasLeftUnvested(movement.Stamp.On) => 0,
            { Cause: Cause.PlanEnded } when outlook.IsDisqualified => movement.From == Bucket.Cleared && movement.Stamp.On >= outlook.OpensOn ? 1 : 0,
            { Cause: Cause.CompanyGate or Cause.UnitGate or Cause.PersonGate } => 0,
            { From: Bucket.Cleared } => movement.Cause == Cause.Departure && movement.Stamp.On < outlook.OpensOn ? 0 : 1,
            { Cause: Cause.BoardCancelled or Cause.PlanEnded or Cause.Waiver or Cause.WindowClosed } => outlook.Passing(holding.Person, movement.Stamp.On),
            _ => 0,
        };

    private struct Stake
    {
        public long Shares;
        public decimal Valued;

        public void Add(long shares, decimal valued) => (Shares, Valued) = (Shares + shares, Shares + shares == 0 ? 0 : Valued + valued);

        public decimal Take(long shares)
        {
            var taken = shares >= Shares ? Valued : Valued * shares / Shares;
            (Shares, Valued) = (Shares - shares, Valued - taken);
            return taken;
        }
    }
}
