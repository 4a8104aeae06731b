namespace EquityWorkflows.Domain;

/// <summary>
/// Sets what a board resolved to pay, or what was paid, beside what each person's forfeits of that day are worth. Amounts that were paid stand
/// until someone settles the difference.
/// </summary>
internal sealed class RepurchaseReconciliation(Company company, Approval approval, Entry entry)
{
    private readonly ProposeRepurchase proposal = (ProposeRepurchase)approval.Proposal;
    private readonly InterestTerms terms = company.Plan(approval.Plan).Terms.Repurchase.Interest;
    private readonly List<DifferenceLine> mismatches = [];
    private Plan plan = company.Plan(approval.Plan);
    private bool overdraws = Adjustments.IsMissingUnder(company, company.Plan(approval.Plan), entry);

    public Mismatch Mismatch() => new(approval.Id, entry.Number, mismatches, overdraws);

    /// <summary>Marks the forfeits that the resolution covers, and gives the lines that now stand.</summary>
    public (Plan Plan, IReadOnlyList<RepurchaseLine> Lines) Resolve(RepurchaseFigures figures)
    {
        var published = Adjustments.PublishedPriceHolds(company, approval) ? proposal.Published?.Price : null;
        return Each(figures.Lines, (grant, holding, approved) => Resolve(grant, holding, approved, published ?? grant.Price));
    }

    /// <param name="paid">As they stood when the payment was recorded.</param>
    public (Plan Plan, IReadOnlyList<RepurchaseLine> Lines) Pay(Repurchase repurchase, IReadOnlyList<RepurchaseLine> paid)
    {
        var due = repurchase.Lines.ToLookup(line => (line.Grant, line.Person));
        return Each(paid, (grant, holding, own) => Pay(grant, holding, own, [.. due[(grant.Id, holding.Person)]]));
    }

    /// <summary>A line covers its own shares in the unit of the facts. What has been forfeited besides waits for another resolution.</summary>
    private (Holding, List<RepurchaseLine>) Resolve(Grant grant, Holding holding, List<RepurchaseLine> approved, decimal price)
    {
        var unit = GrowthSinceCounting(grant);
        var repriced = unit != 1 || approved.Any(line => line.Price != proposal.PriceFor(line.Basis, price));
        var claimed = approved.Aggregate(holding, (h, line) => Claim(h, Covered(h, line, unit), f => IsFor(f, line)));
        claimed = Claim(claimed, Lacking(grant, claimed, approved, unit), _ => true);
        var ruled = LinesFor(grant, claimed, price);
        var decision = Agree(approved, ruled) ? null : Raise(approved, ruled);
        return (decision, repriced) switch
        {
            (DifferenceDecision.Settle, _) or (null, true) => (claimed, ruled),
            (_, true) => (claimed, approved),
            _ => (Cover(grant, claimed, approved), approved),
        };
    }

    /// <summary>Each holding is rounded on its own, so a line in another unit takes its cause's odd shares too.</summary>
    private static long Covered(Holding holding, RepurchaseLine line, decimal unit)
    {
        var (counted, waiting) = (InUnit(line.Shares, unit), holding.Forfeits.Where(f => f.Repurchase is null && IsFor(f, line)).ToList());
        var odd = unit == 1 ? 0 : (waiting.Count * (unit + 2)) + (counted / 1000);
        return waiting.Sum(f => f.Shares) <= counted + odd ? long.MaxValue : counted;
    }

    private static long InUnit(long shares, decimal unit) => Rounding.Whole(Math.Round(shares * unit, 4));

    private List<RepurchaseLine> LinesFor(Grant grant, Holding holding, decimal price)
    {
        var end = Interest.EndOf(proposal.On, proposal.InterestTo);
        var byCause = Claimed(holding).GroupBy(f => (f.Cause, f.Basis), f => f.Shares);
        return [.. byCause.Select(own => RepurchasePrice.LineFor(grant, holding, own.Key, own.Sum(), proposal.PriceFor(own.Key.Basis, price), end, terms))];
    }

    /// <summary>Shares that were paid for at the right price are the company's, even if a later fact says that they were not due.</summary>
    private (Holding, List<RepurchaseLine>) Pay(Grant grant, Holding holding, List<RepurchaseLine> paid, List<RepurchaseLine> ruled)
    {
        var isSettled = !Agree(paid, ruled) && Raise(paid, ruled) == DifferenceDecision.Settle;
        var repriced = ruled.Count > 0 && paid.Any(line => ruled.All(other => other.Price != line.Price));
        if (!repriced && paid.Sum(line => line.Shares) > ruled.Sum(line => line.Shares))
        {
            return (Cover(grant, holding, paid), paid);
        }

        return (holding, isSettled ? ruled : paid);
    }

    private static bool IsFor(Forfeit forfeit, RepurchaseLine line) => (forfeit.Cause, forfeit.Basis) == (line.Cause, line.Basis);

    private static bool Agree(List<RepurchaseLine> a, List<RepurchaseLine> b) =>
        a.Sum(l => l.Shares) == b.Sum(l => l.Shares) && a.Sum(l => l.Amount()) == b.Sum(l => l.Amount());

    /// <summary>What one of the counted shares is on the facts. A price that the market capped does not show it.</summary>
    private decimal GrowthSinceCounting(Grant grant) => ExDates.GrowthSince(approval.Growth?.GetValueOrDefault(grant.Id), entry, company, plan, grant);

    /// <summary>Reviews each person's lines under each grant.</summary>
    private (Plan, IReadOnlyList<RepurchaseLine>) Each(
        IReadOnlyList<RepurchaseLine> lines,
        Func<Grant, Holding, List<RepurchaseLine>, (Holding, List<RepurchaseLine>)> review
    )
    {
        var standing = new List<RepurchaseLine>();
        foreach (var ofGrant in lines.GroupBy(line => line.Grant))
        {
            var grant = plan.Grant(ofGrant.Key);
            var holdings = grant.Holdings.With(
                ofGrant.GroupBy(line => line.Person),
                own => own.Key,
                (holding, own) =>
                {
                    var (after, stands) = review(grant, holding, [.. own]);
                    standing.AddRange(stands);
                    return after;
                }
            );
            plan = plan.With(grant with { Holdings = holdings });
        }

        return (plan, standing.SequenceEqual(lines) ? lines : standing);
    }

    private IEnumerable<Forfeit> Claimed(Holding holding) => holding.Forfeits.Where(f => f.Repurchase == approval.Id);

    /// <summary>
    /// What a person's lines still need from forfeits of other causes: 10,000 that were counted before a bonus of 0.25 need 12,500. An earlier
    /// release kept no unit, so its lines take none once the price has changed and their own cause has any.
    /// </summary>
    private long Lacking(Grant grant, Holding holding, List<RepurchaseLine> lines, decimal unit)
    {
        var claimed = Claimed(holding).Sum(f => f.Shares);
        var isInDoubt = approval.Growth is null && claimed > 0 && lines.Any(line => line.Price != proposal.PriceFor(line.Basis, grant.Price));
        return isInDoubt ? 0 : InUnit(lines.Sum(line => line.Shares), unit) - claimed;
    }

    /// <summary>Marks up to <paramref name="most"/> of the shares that wait for a resolution.</summary>
    private Holding Claim(Holding holding, long most, Func<Forfeit, bool> which)
    {
        var forfeits = new List<Forfeit>();
        foreach (var forfeit in holding.Forfeits)
        {
            var taken = forfeit.Repurchase is null && which(forfeit) ? Math.Clamp(most, 0, forfeit.Shares) : 0;
            forfeits.AddRange([forfeit with { Shares = taken, Repurchase = approval.Id }, forfeit with { Shares = forfeit.Shares - taken }]);
            most -= taken;
        }

        return holding with
        {
            Forfeits = [.. forfeits.Where(f => f.Shares > 0)],
        };
    }

    /// <summary>Makes the holding bear these lines out: any shares that it lacks are forfeited, and each forfeit takes its line's cause.</summary>
    private Holding Cover(Grant grant, Holding holding, List<RepurchaseLine> lines)
    {
        if (lines.TrueForAll(line => Claimed(holding).Where(f => IsFor(f, line)).Sum(f => f.Shares) == line.Shares))
        {
            return holding;
        }

        var lacking = lines.Sum(line => line.Shares) - Claimed(holding).Sum(f => f.Shares);
        overdraws |= lacking > 0;
        var forfeiture = Forfeiture.Of(grant, lines[0].Cause, lines[0].Basis, new(entry.On, entry.Number));
        var places = holding
            .Lots.Select(l => (l.Tranche, Bucket.Cleared, l.Cleared))
            .Concat(holding.Lots.Reverse().Select(l => (l.Tranche, Bucket.Locked, l.Locked)));
        foreach (var (tranche, bucket, held) in places)
        {
            var taken = Math.Clamp(lacking, 0, held);
            holding = Claim(forfeiture.Take(holding, tranche, bucket, taken), taken, f => f.Stamp.Entry == entry.Number);
            lacking -= taken;
        }

        return WithCausesOf(holding, lines);
    }

    private Holding WithCausesOf(Holding holding, List<RepurchaseLine> lines)
    {
        var (unassigned, assigned) = (new Stack<Forfeit>(Claimed(holding).Reverse()), new List<Forfeit>());
        foreach (var line in lines)
        {
            for (var wanted = line.Shares; wanted > 0 && unassigned.TryPop(out var next); wanted -= assigned[^1].Shares)
            {
                assigned.Add(next with { Cause = line.Cause, Basis = line.Basis, Shares = Math.Min(wanted, next.Shares) });
                if (next.Shares > wanted)
                {
                    unassigned.Push(next with { Shares = next.Shares - wanted });
                }
            }
        }

        return holding with
        {
            Forfeits = [.. assigned, .. unassigned, .. holding.Forfeits.Where(f => f.Repurchase != approval.Id)],
        };
    }

    private DifferenceDecision? Raise(List<RepurchaseLine> stated, List<RepurchaseLine> ruled)
    {
        var (was, now) = (Show.Money(stated.Sum(l => l.Amount())), Show.Money(ruled.Sum(l => l.Amount())));
        var what = was == now ? RepurchaseWords.SamePayment(now) : RepurchaseWords.PaymentWas(was, now);
        mismatches.Add(new(what, stated[0].Person, stated.Sum(l => l.Shares), ruled.Sum(l => l.Shares)));
        return company.DecisionOn(approval.Id, mismatches[^1]);
    }
}
