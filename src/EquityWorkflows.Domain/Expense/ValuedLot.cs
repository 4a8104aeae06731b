namespace EquityWorkflows.Domain;

/// <summary>
/// Follows one person's tranche through its movements, in the shares that were valued: an adjustment changes how many real
/// shares they are, and never their value.
/// </summary>
/// <param name="valuedOn">The day of an amendment's added value; null for the grant's own.</param>
internal sealed class ValuedLot(Grant grant, Holding holding, string tranche, VestingOutlook outlook, DateOnly? valuedOn)
{
    private Stake locked,
        cleared;
    private bool valued = valuedOn is null;
    private int next;

    /// <summary>Expensed in full whatever time has passed: released, vested and then lost, or cancelled by the company.</summary>
    private decimal settled;

    /// <summary>The valued shares that have been unlocked, vested or exercised.</summary>
    public decimal Released { get; private set; }

    /// <summary>The valued shares that are expensed by the end of <paramref name="day"/>. Days must be asked for in order.</summary>
    public decimal Expensed(DateOnly day, decimal elapsed)
    {
        MoveTo(day);
        var expected = locked.Valued == 0 ? 0 : locked.Valued * outlook.Passing(holding.Person, day) * outlook.Staying(day);
        return ((expected + cleared.Valued) * elapsed) + settled;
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

    private void ValueIf(bool due)
    {
        if (due && !valued)
        {
            (valued, locked.Valued, cleared.Valued) = (true, locked.Shares, cleared.Shares);
        }
    }

    private void Apply(Movement movement)
    {
        var moved = movement.From switch
        {
            Bucket.Locked => locked.Take(movement.Shares),
            Bucket.Cleared => cleared.Take(movement.Shares),
            _ => movement.Kind == MovementKind.Granted && valued ? movement.Shares : 0,
        };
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
            default:
                settled += moved * Kept(movement);
                break;
        }
    }

    // CAS 11: failing a vesting condition reverses; a cancellation, which includes giving up by choice, accelerates; after vesting nothing reverses.
    private decimal Kept(Movement movement) =>
        movement switch
        {
            { To: Bucket.Waived } => 0,
            _ when grant.VoidOn is not null && grant.AnnouncedOn is null && grant.RegisteredOn is null => 0,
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
