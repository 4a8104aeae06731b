using static EquityWorkflows.Domain.BookAccount;

namespace EquityWorkflows.Domain;

/// <summary>The entries of one grant other than its expense. Each is built from pairs of a debit and a credit.</summary>
internal sealed class GrantLegs(Company company, Plan plan, Grant grant)
{
    private readonly List<JournalLeg> legs = [];

    public List<JournalLeg> All()
    {
        PostSubscriptions();
        var releases = plan.Releases.FindAll(r => r.Grant == grant.Id);
        foreach (var issue in plan.Issues().Where(issue => issue.Grant.Id == grant.Id))
        {
            if (issue.Release is { } release)
            {
                Issue(issue, JournalKind.Issue, release.Lines.Sum(line => Rounding.Fen(line.Shares * release.Price)));
            }
            else
            {
                FollowLiability(issue);
            }
        }

        foreach (var payout in plan.DividendPayouts.Where(payout => payout.Grant == grant.Id))
        {
            Post(payout.On, JournalKind.DividendsPaidOut, DividendsPayable, Bank, payout.Lines.Sum(line => line.Amount));
        }

        if (!releases.IsEmpty && plan.Valuations.TryGetValue(grant.Id, out var valuation))
        {
            MoveReserveToPremium(valuation.AtThePriceOf(company, grant));
        }

        return legs;
    }

    private void PostSubscriptions()
    {
        foreach (var (day, yuan) in ByDay(plan.Payments.Where(p => p.Grant == grant.Id).SelectMany(p => p.Payments).Select(p => (p.On, p.Amount))))
        {
            Post(day, JournalKind.Payment, Bank, Subscriptions, yuan);
        }

        foreach (var refund in plan.Refunds.Where(r => r.Grant == grant.Id))
        {
            Post(refund.On, JournalKind.Refund, Subscriptions, Bank, refund.Refunds.Sum(r => r.Amount));
        }
    }

    /// <summary>The expense of shares that are released leaves the reserve in which it had built up.</summary>
    private void MoveReserveToPremium(ValuationRecorded valuation)
    {
        foreach (var (day, yuan) in ByDay(grant.Holdings.SelectMany(new GrantExpense(company, plan, grant, valuation).Released)))
        {
            Post(day, JournalKind.Transfer, OtherReserve, SharePremium, yuan);
        }
    }

    private static IEnumerable<KeyValuePair<DateOnly, decimal>> ByDay(IEnumerable<(DateOnly On, decimal Yuan)> amounts) =>
        amounts.AggregateBy(a => a.On, 0m, (sum, a) => sum + a.Yuan);

    // What treasury shares cost is not on record, so they leave at the price paid and finance moves the difference to the premium.
    private void Issue(ShareIssue issue, JournalKind kind, decimal paid)
    {
        var treasury = issue.FromTreasury == 0 ? 0 : Rounding.Fen(paid * issue.FromTreasury / issue.Shares);
        var capital = Rounding.Fen((issue.Shares - issue.FromTreasury) * plan.Terms.Par);
        Post(issue.On, kind, Subscriptions, TreasuryShares, treasury);
        Post(issue.On, kind, Subscriptions, ShareCapital, capital);
        Post(issue.On, kind, Subscriptions, SharePremium, paid - treasury - capital);
    }

    /// <summary>The liability is the outstanding shares at their repurchase price, so it ends at nothing when they are all unlocked or cancelled.</summary>
    private void FollowLiability(ShareIssue issue)
    {
        var (registered, liability) = (issue.On, new Liability(issue.Shares, grant.Holdings.Sum(h => h.Account.Applied)));
        Issue(issue, JournalKind.Grant, liability.Yuan);
        Post(registered, JournalKind.Liability, TreasuryShares, RepurchaseLiability, liability.Yuan);
        var (moved, prices, paidOff) = (SharesMovedSince(registered), PricesSince(registered), PayRepurchases());
        foreach (var day in moved.Keys.Select(key => key.On).Union(prices.Keys).Order())
        {
            liability.Shares += moved.GetValueOrDefault((day, MovementKind.Adjusted));
            if (prices.TryGetValue(day, out var price) || liability.Shares == 0)
            {
                Post(day, JournalKind.LiabilityAdjusted, RepurchaseLiability, TreasuryShares, liability.Remeasure(price));
            }

            Post(day, JournalKind.Unlock, RepurchaseLiability, TreasuryShares, liability.Take(moved.GetValueOrDefault((day, MovementKind.Released))));
            var cancelled = moved.GetValueOrDefault((day, MovementKind.Repurchased));
            Cancel(day, cancelled, liability.Take(cancelled), paidOff.GetValueOrDefault(day));
        }
    }

    private Dictionary<(DateOnly On, MovementKind Kind), long> SharesMovedSince(DateOnly registered) =>
        grant
            .Holdings.SelectMany(h => h.Movements)
            .Where(m => m.Stamp.On > registered && m.To != Bucket.Outside && !(m.From == Bucket.Outside && m.To == Bucket.Released))
            .AggregateBy(m => (m.Stamp.On, m.Kind), 0L, (sum, m) => sum + m.Shares)
            .ToDictionary();

    /// <summary>What a share would be bought back for after each ex-date.</summary>
    private Dictionary<DateOnly, decimal> PricesSince(DateOnly registered) =>
        plan
            .Distributions.Where(a => a.Key > registered)
            .SelectMany(a => a.Value.Grants.Where(g => g.Grant == grant.Id).Select(g => KeyValuePair.Create(a.Key, g.PriceAfter - g.DividendsToDeduct)))
            .ToDictionary();

    private void Cancel(DateOnly day, long shares, decimal carried, decimal paid)
    {
        var capital = Rounding.Fen(shares * plan.Terms.Par);
        Post(day, JournalKind.Cancellation, ShareCapital, TreasuryShares, capital);
        Post(day, JournalKind.Cancellation, SharePremium, TreasuryShares, carried - capital);

        // Less was paid than was carried where the market price was lower, or a published price stood.
        Post(day, JournalKind.Cancellation, RepurchaseLiability, SharePremium, carried - paid);
    }

    /// <returns>The liability that was paid off, by the day on which its shares were cancelled.</returns>
    private Dictionary<DateOnly, decimal> PayRepurchases()
    {
        Dictionary<DateOnly, decimal> settled = [];
        foreach (var repurchase in plan.Repurchases)
        {
            var lines = repurchase.Lines.Where(l => l.Grant == grant.Id).ToList();
            var principal = lines.Sum(l => l.Principal - l.Deducted);
            if (repurchase.DoneOn(RepurchaseStep.Paid) is { } paid)
            {
                Post(paid, JournalKind.RepurchasePaid, RepurchaseLiability, Bank, principal);
                Post(paid, JournalKind.RepurchasePaid, BookAccount.Interest, Bank, lines.Sum(l => l.Interest));

                // What a settlement shows to have been overpaid, or to be still owed, stays on the liability's account.
                Post(paid, JournalKind.RepurchasePaid, RepurchaseLiability, Bank, repurchase.Banked.GetValueOrDefault(grant.Id) - lines.Sum(l => l.Amount()));
            }

            if (repurchase.DoneOn(RepurchaseStep.Cancelled) is { } cancelled)
            {
                settled[cancelled] = settled.GetValueOrDefault(cancelled) + principal;
            }
        }

        return settled;
    }

    private void Post(DateOnly on, JournalKind kind, BookAccount debit, BookAccount credit, decimal yuan) =>
        legs.AddRange([new(on, plan.Id, grant.Id, kind, debit, yuan), new(on, plan.Id, grant.Id, kind, credit, -yuan)]);
}
