namespace EquityWorkflows.Domain;

/// <summary>
/// Sets what a board resolved to pay, or what was paid, beside what each person's forfeits of that day are worth. Amounts that were paid stand
/// until someone settles the difference.
/// </summary>
internal sealed class RepurchaseReview(Company company, Approval approval, Entry entry)
{
    private readonly ProposeRepurchase proposal = (ProposeRepurchase)approval.Proposal;
    private readonly InterestTerms terms = company.Plan(approval.Plan).Terms.Repurchase.Interest;
    private readonly List<DifferenceLine> gaps = [];
    private Plan plan = company.Plan(approval.Plan);
    private bool overdraws = Adjustments.IsMissingUnder(company, company.Plan(approval.Plan), entry);

    public Gap Gap() => new(approval.Id, entry.Number, gaps, overdraws);

    /// <summary>Marks the forfeits that the resolution covers, and gives the lines that now stand.</summary>
    public (Plan Plan, IReadOnlyList<RepurchaseLine> Lines) Resolve(RepurchaseFigures figures)
    {
        var isPublished = Adjustments.PublishedPriceHolds(company, approval);
        return Each(figures.Lines, (grant, holding, approved) =>
        {
            var price = isPublished ? proposal.Published!.Price!.Value : grant.Price;
            var repriced = IsRescaled(grant) || approved.Any(line => line.Price != proposal.PriceFor(line.Basis, price));
            var claimed = approved.Aggregate(holding, (h, line) => Claim(h, repriced ? long.MaxValue : line.Shares, f => IsFor(f, line)));
            claimed = approved.Aggregate(claimed, (h, line) => Claim(h, Lacking(h, approved, line), _ => true));
            var ruled = Claimed(claimed)
                .GroupBy(f => (f.Cause, f.Basis))
                .Select(f =>
                    RepurchaseLine.Of(
                        grant,
                        claimed,
                        f.Key,
                        f.Sum(x => x.Shares),
                        proposal.PriceFor(f.Key.Basis, price),
                        proposal.InterestTo ?? proposal.On,
                        terms
                    )
                )
                .ToList();
            return (Agree(approved, ruled) ? null : Raise(approved, ruled), repriced) switch
            {
                (DifferenceDecision.Settle, _) or (null, true) => (claimed, ruled),
                (_, true) => (claimed, approved),
                _ => (Cover(grant, claimed, approved), approved),
            };
        });
    }

    /// <param name="paid">As they stood when the payment was recorded.</param>
    public (Plan Plan, IReadOnlyList<RepurchaseLine> Lines) Pay(Repurchase repurchase, IReadOnlyList<RepurchaseLine> paid)
    {
        var due = repurchase.Lines.ToLookup(line => (line.Grant, line.Person));
        return Each(paid, (grant, holding, own) =>
        {
            var ruled = due[(grant.Id, holding.Person)].ToList();
            var isSettled = !Agree(own, ruled) && Raise(own, ruled) == DifferenceDecision.Settle;
            var repriced = ruled.Count > 0 && own.Any(line => ruled.All(other => other.Price != line.Price));
            var boughtMore = !repriced && own.Sum(line => line.Shares) > ruled.Sum(line => line.Shares);
            return boughtMore ? (Cover(grant, holding, own), own) : (holding, isSettled ? ruled : own);
        });
    }

    private static bool IsFor(Forfeit forfeit, RepurchaseLine line) => (forfeit.Cause, forfeit.Basis) == (line.Cause, line.Basis);

    private static bool Agree(List<RepurchaseLine> a, List<RepurchaseLine> b) =>
        a.Sum(l => l.Shares) == b.Sum(l => l.Shares) && a.Sum(l => l.Amount()) == b.Sum(l => l.Amount());

    /// <summary>The shares were counted before a bonus issue was known. A price that the market capped does not show it.</summary>
    private bool IsRescaled(Grant grant) => ExDates.LearntAfter(entry, company, plan, grant).Any(action => action.ChangesQuantity());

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

    private long Lacking(Holding holding, List<RepurchaseLine> lines, RepurchaseLine line) =>
        Claimed(holding).Any(f => IsFor(f, line)) && line.Price != proposal.PriceFor(line.Basis, plan.Grant(line.Grant).Price)
            ? 0
            : Math.Min(
                line.Shares - Claimed(holding).Where(f => IsFor(f, line)).Sum(f => f.Shares),
                lines.Sum(l => l.Shares) - Claimed(holding).Sum(f => f.Shares)
            );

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
        gaps.Add(new(what, stated[0].Person, stated.Sum(l => l.Shares), ruled.Sum(l => l.Shares)));
        return company.DecisionOn(approval.Id, gaps[^1]);
    }
}
