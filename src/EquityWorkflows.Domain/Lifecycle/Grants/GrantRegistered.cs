using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <summary>Shares that the registrar entered were issued, whatever is learnt later. Someone who had left by then forfeits them as registered.</summary>
/// <param name="Reduced">Those who paid for less than their grant, with what they keep.</param>
[Named("授予登记已完成", "Grant registered")]
public sealed record GrantRegistered(string Plan, string Grant, DateOnly On, long Shares, decimal Price, IReadOnlyList<PersonShares> Reduced)
    : LedgerEvent,
        IPlanEvent,
        IDated
{
    /// <summary>What each of those held before. Null in earlier releases' entries.</summary>
    [JsonInclude]
    internal IReadOnlyList<PersonShares>? ReducedFrom { get; init; }

    internal override PartOfDay? When => PartOfDay.Step;

    internal override Company Apply(Company company, Entry entry)
    {
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        Refuse.UnlessStill(grant.RegisteredOn is null);
        var scale = ShareScale.Of(company, plan, grant);
        var overridden = Overridden(grant, entry);
        grant = overridden.Aggregate(grant, (g, lost) => g.With(lost.Person, h => lost.Loss.Restore(h, long.MaxValue, scale, On)));
        grant = RegisteredAsPaid(plan, grant, entry);
        var overdraws = grant.Price == Price && (grant.Position().Locked != Shares || grant.Holdings.Any(h => h.Account.Credit < 0));
        List<DifferenceLine> lines = [.. Disagreements(company, plan, grant)];
        foreach (var own in overridden.GroupBy(lost => lost.Person, lost => lost.Loss))
        {
            var registered = grant.Holdings.Of(own.Key).Locked;
            grant = grant.With(own.Key, holding => own.Aggregate(holding, (h, loss) => ForfeitAgain(grant, h, loss, scale)));
            var keeps = grant.Holdings.Of(own.Key).Locked;
            if (keeps < registered)
            {
                lines.Add(DifferenceLines.Of(own.Key, registered, keeps, own.First()));
            }
        }

        return company.With(plan.With(grant)).WithMismatch(new(grant.Approval, entry.Number, lines, overdraws));
    }

    /// <summary>What was not paid for is waived, and the money for the rest is spent. If both the price and the holding have changed since, the money says how much that is.</summary>
    private Grant RegisteredAsPaid(Plan plan, Grant grant, Entry entry)
    {
        var waiver = Forfeiture.Of(grant, Cause.Waiver, RepurchaseBasis.Price, new(On, entry.Number));
        var cut = plan.CutterFor(grant);
        var unchanged = (ReducedFrom ?? []).Where(was => grant.Holdings.Find(was.Person)?.Locked == was.Shares).Select(was => was.Person).ToHashSet();
        Holding Reduce(Holding holding, PersonShares line)
        {
            var keeps = grant.Price == Price || unchanged.Contains(line.Person) ? line.Shares : holding.PaidFor(grant.Price);
            return keeps < holding.Locked ? waiver.Leave(holding, keeps, cut) : holding;
        }

        var registered = grant.With(Reduced, Reduce) with { RegisteredOn = On };
        return grant.Instrument == Instrument.Type1 ? registered.WithEach(holding => Spend(holding, grant.Price)) : registered;
    }

    private static Holding Spend(Holding holding, decimal price)
    {
        var cost = Rounding.Fen(holding.Locked * price);
        return holding with { Account = holding.Account.Spend(holding.Locked <= holding.Prepaid ? Math.Min(cost, holding.Account.Credit) : cost) };
    }

    /// <summary>What was waived by a fact learnt after this entry, and by any other leaver whom the registrar's total must have included.</summary>
    private List<(string Person, ForfeitedLot Loss)> Overridden(Grant grant, Entry entry)
    {
        if (grant.Position().Waived == 0)
        {
            return [];
        }

        var kept = Reduced.ToDictionary(line => line.Person, line => line.Shares);
        var missing = grant.Price == Price ? Shares - grant.Holdings.Sum(h => kept.GetValueOrDefault(h.Person, h.Locked)) : 0;
        var losses = grant.Holdings.SelectMany(h => ForfeitedLot.In(h, On).Select(loss => (h.Person, Loss: loss)));
        var overridden = new List<(string, ForfeitedLot)>();
        foreach (var same in losses.GroupBy(lost => (lost.Person, lost.Loss.Stamp.Entry, lost.Loss.Cause)).OrderByDescending(same => same.Key.Entry))
        {
            var shares = kept.ContainsKey(same.Key.Person) ? 0 : same.Sum(lost => lost.Loss.Shares.Count);
            if (same.Key.Entry > entry.Number || (same.Key.Cause != Cause.Waiver && missing > 0 && shares <= missing))
            {
                overridden.AddRange(same);
                missing -= shares;
            }
        }

        return overridden;
    }

    private Holding ForfeitAgain(Grant grant, Holding holding, ForfeitedLot loss, ShareScale scale)
    {
        var (locked, lost) = (holding.Lot(loss.Tranche).Locked, scale.On(On, loss.Shares));
        return Forfeiture.Of(grant, loss.Cause, loss.Basis, loss.Stamp with { On = On }).Take(holding, loss.Tranche, Bucket.Locked, Math.Min(locked, lost));
    }

    // Where the grant itself was settled at other figures, this is part of that settlement.
    private IEnumerable<DifferenceLine> Disagreements(Company company, Plan plan, Grant grant)
    {
        if (
            company.Mismatches.Any(mismatch =>
                mismatch.Approval == grant.Approval
                && mismatch.Lines.Any(l => l.Cause is null && company.DecisionOn(mismatch.Approval, l) == DifferenceDecision.Settle)
            )
        )
        {
            yield break;
        }

        var name = plan.NameOf(grant) + GrantWords.AsRegistered;
        if (grant.Position().Locked != Shares)
        {
            yield return DifferenceLines.Shares(name, Shares, grant.Position().Locked);
        }

        if (grant.Instrument == Instrument.Type1 && grant.Price != Price)
        {
            yield return DifferenceLines.Price(name, Price, grant.Price);
        }
    }
}
