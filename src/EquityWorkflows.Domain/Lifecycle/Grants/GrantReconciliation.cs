namespace EquityWorkflows.Domain;

/// <summary>
/// Sets an approved grant beside the roster and the price of its day. A grant is a contract, so its figures stand until someone settles the
/// difference. Someone who had already left forfeits at once, unless the grant is kept.
/// </summary>
internal sealed class GrantReconciliation
{
    private readonly Company company;
    private readonly Approval approval;
    private readonly GrantFigures figures;
    private readonly Plan plan;
    private readonly Pool pool;
    private readonly Dictionary<string, long> listed;
    private readonly ILookup<string, Treated> struck;
    private readonly List<DifferenceLine> lines = [];
    private readonly List<(string Person, ForfeitedLot Loss, long Keeps)> leavers = [];
    private readonly long onTheRoster;
    private bool isOffTheRoster;

    public GrantReconciliation(Company company, Approval approval, GrantFigures figures)
    {
        (this.company, this.approval, this.figures, plan) = (company, approval, figures, company.Plan(approval.Plan));
        pool = plan.Pool(figures.Part);
        listed = pool.Roster.ToDictionary(line => line.Id, line => line.Shares);
        onTheRoster = figures.Lines.Sum(line => listed.GetValueOrDefault(line.Person.Id));
        struck = pool.LeaversStruckOff.ToLookup(treated => company.WhoLeft(treated.Departure));
    }

    public decimal Price()
    {
        if (pool.Price is not { } ruled || ruled == figures.Price || Adjustments.PublishedPriceHolds(company, approval))
        {
            return figures.Price;
        }

        return Raise(DifferenceLines.Price(GrantWords.ThisGrant, figures.Price, ruled)) == DifferenceDecision.Settle ? ruled : figures.Price;
    }

    /// <summary>
    /// Ticks the person off the roster and raises what differs. Gives what they are granted: as approved, unless a difference has been settled.
    /// </summary>
    public long Reconcile(RosterLine person)
    {
        var ruled = listed.Remove(person.Id, out var shares) ? shares : 0;
        RaiseIfDeferred(person);
        if (ruled == person.Shares || plan.End is not null)
        {
            return person.Shares;
        }

        var whole = pool.SharesBeforeLeaving.GetValueOrDefault(person.Id, person.Shares);
        if (struck[company.Identity(person.Id)].LastOrDefault() is { } treated && ruled < Math.Min(whole, person.Shares))
        {
            return SharesOfLeaver(person, treated, whole, keeps: ruled);
        }

        isOffTheRoster |= ruled == 0;
        return Raise(DifferenceLines.Of(person.Id, person.Shares, ruled, null)) == DifferenceDecision.Settle ? ruled : person.Shares;
    }

    public Grant WithoutLeavers(Grant grant, TrancheCutter cut) =>
        leavers.Aggregate(grant, (g, left) =>
            g.With(left.Person, h => Forfeiture.Of(g, Cause.Departure, left.Loss.Basis, left.Loss.Stamp).Leave(h, left.Keeps, cut))
        );

    /// <summary>Call it last: whoever is still on the roster then, and not deferred, was left out.</summary>
    public Mismatch Mismatch(Entry entry)
    {
        foreach (var person in pool.Roster.Where(l => listed.ContainsKey(l.Id) && !(OfficerSales.GrantableFrom(company, plan, l.Id) > figures.On)))
        {
            lines.Add(new(GrantWords.NotGranted, person.Id, 0, person.Shares));
        }

        if (plan.End is null && onTheRoster > pool.Shares)
        {
            var (shares, left) = (Show.Count(onTheRoster), Show.Count(pool.Shares));
            lines.Add(new(GrantWords.RosterTooLarge(shares, left, CountUnit.Of(figures.Instrument))));
        }

        if (plan.End is { } end)
        {
            lines.Add(new(GrantWords.PlanHadEnded(end.On)));
        }

        return new(approval.Id, entry.Number, lines, isOffTheRoster);
    }

    /// <summary>Their line is in the same shares as everyone's, though they forfeit it.</summary>
    /// <param name="whole">What the roster gave them before their leaving cut it.</param>
    private long SharesOfLeaver(RosterLine person, Treated treated, long whole, long keeps)
    {
        var isRecounted = whole != person.Shares && Raise(DifferenceLines.Of(person.Id, person.Shares, whole, null)) == DifferenceDecision.Settle;
        var stamp = new Stamp(company.Departures[treated.Departure].Departure.On, treated.Entry);
        var loss = new ForfeitedLot("", Bucket.Locked, Bucket.Waived, Cause.Departure, treated.Treatment.PriceBasis(), stamp, default);
        if (Raise(DifferenceLines.Of(person.Id, person.Shares, keeps, loss)) != DifferenceDecision.Keep)
        {
            leavers.Add((person.Id, loss, keeps));
        }

        return isRecounted ? whole : person.Shares;
    }

    private DifferenceDecision? Raise(DifferenceLine line)
    {
        lines.Add(line);
        return company.DecisionOn(approval.Id, line);
    }

    /// <summary>An officer's sale that was learnt after the grant.</summary>
    private void RaiseIfDeferred(RosterLine person)
    {
        if (OfficerSales.GrantableFrom(company, plan, person.Id) is { } from && from > figures.On)
        {
            Raise(new(GrantWords.SoldShares(from), person.Id, person.Shares, 0));
        }
    }
}
