namespace EquityWorkflows.Domain;

/// <summary>
/// Carries out a recorded release on the holdings of its day. A distribution learnt since changes its unit, so 3,000 unlocked after a bonus of
/// 0.4 were 4,200. A forfeiture learnt since does not take back what the registrar has released. Either is a difference.
/// </summary>
internal sealed class ReleaseReconciliation
{
    private readonly Company company;
    private readonly Plan plan;
    private readonly Grant grant;
    private readonly Released recorded;
    private readonly Entry entry;
    private readonly string approval;
    private readonly bool repriced;

    /// <summary>What one of the recorded shares is on the facts.</summary>
    private readonly decimal unit;
    private readonly List<DifferenceLine> mismatches = [];
    private readonly Dictionary<string, long> changed = [];
    private bool overdraws;

    public ReleaseReconciliation(Company company, Plan plan, Grant grant, Released recorded, Entry entry)
    {
        (this.company, this.plan, this.grant, this.recorded, this.entry) = (company, plan, grant, recorded, entry);
        var approved = grant.Tranche(recorded.Tranche).Approval;
        Refuse.UnlessStill(approved is not null);
        (approval, repriced) = (approved, grant.Price != recorded.Price);
        unit = ExDates.GrowthSince(recorded.Growth, entry, company, plan, grant);
        var name = plan.NameOf(grant, grant.Tranche(recorded.Tranche)) + Text.Plain($" {recorded.On.Iso()}");
        var isKept = repriced && Pays && Raise(DifferenceLines.Price(name, recorded.Price, grant.Price)) == DifferenceDecision.Keep;
        Price = isKept ? recorded.Price : grant.Price;

        // An amendment that was recorded late can have moved the window.
        if (plan.Window(grant, grant.Tranche(recorded.Tranche), company.Calendar) is { } window && !window.Covers(recorded.On) && !IsOfWhatWasKept(window))
        {
            Raise(new(CorrectionWords.NowOutsideWindow(recorded.On, window)));
        }
    }

    public decimal Price { get; }

    /// <summary>As carried out.</summary>
    public IReadOnlyList<PersonShares> Lines =>
        changed.Count == 0
            ? recorded.Lines
            : [.. recorded.Lines.Select(l => l with { Shares = changed.GetValueOrDefault(l.Person, l.Shares) }).Where(l => l.Shares > 0)];

    private bool Pays => grant.Instrument != Instrument.Type1;

    private string Tranche => recorded.Tranche;

    public Mismatch Mismatch() => new(approval, entry.Number, mismatches, overdraws);

    public Holding Release(Holding holding, PersonShares line)
    {
        var (ready, shares) = (unit == 1 ? grant.Ready(holding, Tranche) : Recounted(holding, line.Shares), line.Shares);
        if (unit != 1 ? ready != shares : holding.Lot(Tranche).Cleared < shares)
        {
            (holding, shares) = Reconcile(holding, line.Shares, unit != 1 ? ready : holding.Lot(Tranche).Cleared);
            changed[line.Person] = shares;
        }
        else
        {
            overdraws |= ready < shares && !repriced;
        }

        var lot = holding.Lot(Tranche);
        if (lot.AwaitingReview() > 0 && shares > lot.Free())
        {
            Raise(new(CorrectionWords.NowKeptForReview, holding.Person, shares, lot.Free()));
        }

        holding = holding
            .With(lot with { Requested = Math.Max(lot.Requested - shares, 0) })
            .Move(new(new(recorded.On, entry.Number), MovementKind.Released, Tranche, Bucket.Cleared, Bucket.Released, shares, Price: Price));
        return Pays ? holding with { Account = holding.Account.Spend(Rounding.Fen(shares * Price)) } : holding;
    }

    /// <summary>Type 2 stock that has vested stays so even where the money no longer covers it, since the rest can be collected.</summary>
    private long Recounted(Holding holding, long stated)
    {
        var vested = grant.Instrument == Instrument.Type2 ? Math.Min(Rounding.Whole(Math.Round(stated * unit, 4)), holding.Lot(Tranche).Cleared) : 0;
        return Math.Max(grant.Ready(holding, Tranche), vested);
    }

    /// <summary>For a release that its day's holding does not bear out. Gives the holding, ready for it, and the shares that count as released.</summary>
    /// <param name="due">What the facts give for that day.</param>
    private (Holding Holding, long Shares) Reconcile(Holding holding, long stated, long due)
    {
        // An exercise was asked for as a number, which is of its own day.
        var done = grant.Instrument == Instrument.Option ? stated : Rounding.Whole(stated * unit);
        var cleared = holding.Lot(Tranche).Cleared;
        var losses = cleared < done ? ForfeitedLot.In(holding, recorded.On, Tranche).FindAll(loss => IsOverridden(loss, cleared)) : [];
        var decision = Raise(DifferenceLines.Of(holding.Person, losses.Count == 0 ? stated : done, due, losses.FirstOrDefault()));
        var isOnlyRecounted = unit != 1 && losses.Count == 0;
        if (isOnlyRecounted)
        {
            return (holding, decision == DifferenceDecision.Keep ? Math.Min(stated, cleared) : due);
        }

        overdraws |= losses.Count == 0;
        holding = MadeUpTo(done, holding, losses);
        return (holding, Math.Min(done, holding.Lot(Tranche).Cleared));
    }

    /// <summary>
    /// A release outlasts a forfeiture that was learnt after it, and one that left the person nothing, unless a gate or their own waiver did that.
    /// </summary>
    private bool IsOverridden(ForfeitedLot loss, long cleared) =>
        loss.Stamp.Entry > entry.Number || (cleared == 0 && !loss.IsByAGate && loss.Cause != Cause.Waiver);

    /// <summary>What the registrar released comes back out of those forfeitures, and then out of a later tranche.</summary>
    private Holding MadeUpTo(long done, Holding holding, List<ForfeitedLot> losses)
    {
        foreach (var loss in losses)
        {
            var lacking = Math.Max(done - holding.Lot(Tranche).Cleared, 0);
            holding = Clear(loss.Restore(holding, lacking, ShareScale.Of(company, plan, grant), recorded.On), holding);
        }

        return unit == 1 ? Borrow(holding, done - holding.Lot(Tranche).Cleared) : holding;
    }

    /// <summary>Approves what was restored to the locked shares.</summary>
    private Holding Clear(Holding restored, Holding before)
    {
        var shares = restored.Lot(Tranche).Locked - before.Lot(Tranche).Locked;
        return restored.Move(new(new(recorded.On, entry.Number), MovementKind.Cleared, Tranche, Bucket.Locked, Bucket.Cleared, shares));
    }

    /// <summary>An odd share that the registrar counted in this tranche comes out of the last one that is locked.</summary>
    private Holding Borrow(Holding holding, long shares)
    {
        var (stamp, last) = (new Stamp(recorded.On, entry.Number), holding.Lots.LastOrDefault(l => l.Locked > 0));
        var moved = Math.Clamp(shares, 0, last.Locked);
        return holding
            .Move(new(stamp, MovementKind.Adjusted, last.Tranche, Bucket.Outside, Bucket.Locked, -moved))
            .Move(new(stamp, MovementKind.Adjusted, Tranche, Bucket.Outside, Bucket.Cleared, moved));
    }

    private bool IsOfWhatWasKept(TrancheWindow window) =>
        recorded.On > window.Closes && recorded.Lines.All(line => grant.Holdings.Find(line.Person)?.Lot(Tranche).Kept > 0);

    private DifferenceDecision? Raise(DifferenceLine line)
    {
        mismatches.Add(line);
        return company.DecisionOn(approval, line);
    }
}
