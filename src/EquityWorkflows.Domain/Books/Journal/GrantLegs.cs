using static EquityWorkflows.Domain.BookAccount;

namespace EquityWorkflows.Domain;

/// <summary>The entries of one grant other than its expense. Each is built from pairs of a debit and a credit.</summary>
internal sealed class GrantLegs(Company company, Plan plan, Grant grant)
{
    private readonly List<Leg> legs = [];

    public List<Leg> All()
    {
        foreach (var (day, yuan) in ByDay(plan.Payments.Where(p => p.Grant == grant.Id).SelectMany(p => p.Payments).Select(p => (p.On, p.Amount))))
        {
            Post(day, JournalKind.Payment, Bank, Subscriptions, yuan);
        }

        foreach (var refund in plan.Refunds.Where(r => r.Grant == grant.Id))
        {
            Post(refund.On, JournalKind.Refund, Subscriptions, Bank, refund.Refunds.Sum(r => r.Amount));
        }

        var releases = plan.Releases.FindAll(r => r.Grant == grant.Id);
        if (grant.Instrument != Instrument.Type1)
        {
            releases.ForEach(r => Issue(r.On, JournalKind.Issue, r.Total(), r.Lines.Sum(l => Rounding.Fen(l.Shares * r.Price))));
        }
        else if (grant.RegisteredOn is { } registered)
        {
            FollowLiability(registered);
        }

        foreach (var payout in plan.DividendPayouts.Where(payout => payout.Grant == grant.Id))
        {
            Post(payout.On, JournalKind.DividendsPaidOut, DividendsPayable, Bank, payout.Lines.Sum(line => line.Amount));
        }

        if (!releases.IsEmpty && plan.Valuations.TryGetValue(grant.Id, out var valuation))
        {
            foreach (var (day, yuan) in ByDay(grant.Holdings.SelectMany(new GrantExpense(company, plan, grant, valuation).Released)))
            {
                Post(day, JournalKind.Transfer, OtherReserve, SharePremium, yuan);
            }
        }

        return legs;
    }

    private static IEnumerable<KeyValuePair<DateOnly, decimal>> ByDay(IEnumerable<(DateOnly On, decimal Yuan)> amounts) =>
        amounts.AggregateBy(a => a.On, 0m, (sum, a) => sum + a.Yuan);

    // What treasury shares cost is not on record, so they leave at the price paid and finance moves the difference to the premium.
    private void Issue(DateOnly on, JournalKind kind, long shares, decimal paid)
    {
        var fromTreasury = plan.Terms.For(grant.Instrument).Source == ShareSource.Treasury;
        var capital = fromTreasury ? paid : Rounding.Fen(shares * plan.Terms.Par);
        Post(on, kind, Subscriptions, fromTreasury ? TreasuryShares : ShareCapital, capital);
        Post(on, kind, Subscriptions, SharePremium, paid - capital);
    }

    // The liability is the outstanding shares at their repurchase price, so it ends at nothing when they are all unlocked or cancelled.
    private void FollowLiability(DateOnly registered)
    {
        var (shares, liability) = (grant.Position(registered).Outstanding, grant.Holdings.Sum(h => h.Account.Applied));
        Issue(registered, JournalKind.Grant, shares, liability);
        Post(registered, JournalKind.Liability, TreasuryShares, RepurchaseLiability, liability);

        var moved = grant
            .Holdings.SelectMany(h => h.Movements)
            .Where(m => m.Stamp.On > registered && m.To != Bucket.Outside && !(m.From == Bucket.Outside && m.To == Bucket.Released))
            .AggregateBy(m => (m.Stamp.On, m.Kind), 0L, (sum, m) => sum + m.Shares)
            .ToDictionary();
        var prices = plan
            .Distributions.Where(a => a.Key > registered)
            .SelectMany(a => a.Value.Grants.Where(g => g.Grant == grant.Id).Select(g => KeyValuePair.Create(a.Key, g.PriceAfter - g.DividendsToDeduct)))
            .ToDictionary();
        var settled = PayRepurchases();
        foreach (var day in moved.Keys.Select(k => k.On).Union(prices.Keys).Order())
        {
            decimal Carried(long leaving)
            {
                var part =
                    leaving == 0 ? 0
                    : leaving >= shares ? liability
                    : Rounding.Fen(liability * leaving / shares);
                (shares, liability) = (shares - leaving, liability - part);
                return part;
            }

            shares += moved.GetValueOrDefault((day, MovementKind.Adjusted));
            if (prices.TryGetValue(day, out var price) || shares == 0)
            {
                var remeasured = Rounding.Fen(shares * Math.Max(price, 0));
                Post(day, JournalKind.LiabilityAdjusted, RepurchaseLiability, TreasuryShares, liability - remeasured);
                liability = remeasured;
            }

            Post(day, JournalKind.Unlock, RepurchaseLiability, TreasuryShares, Carried(moved.GetValueOrDefault((day, MovementKind.Released))));
            var cancelled = moved.GetValueOrDefault((day, MovementKind.Repurchased));
            var (carried, capital) = (Carried(cancelled), Rounding.Fen(cancelled * plan.Terms.Par));
            Post(day, JournalKind.Cancellation, ShareCapital, TreasuryShares, capital);
            Post(day, JournalKind.Cancellation, SharePremium, TreasuryShares, carried - capital);

            // Less was paid than was carried where the market price was lower, or a published price stood.
            Post(day, JournalKind.Cancellation, RepurchaseLiability, SharePremium, carried - settled.GetValueOrDefault(day));
        }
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
