namespace EquityWorkflows.Domain;

/// <summary>An ex-date between a repurchase's resolution and its payment changes its shares and its price.</summary>
internal static class RepurchaseRevisions
{
    /// <summary>Of every repurchase that is neither paid nor cancelled on the ex-date.</summary>
    public static IReadOnlyList<RepurchaseRevision> Between(Plan before, Plan after, CorporateAction action)
    {
        RepurchaseLine Revised(string repurchase, RepurchaseLine line)
        {
            var (was, now) = (before.Grant(line.Grant), after.Grant(line.Grant));
            var formula = Formula.For(before, was, action);
            var shares = Held(was, repurchase, line) == line.Shares ? Held(now, repurchase, line) : formula.Shares(line.Shares);
            var price = line.Price == was.Price ? now.Price : formula.Price(line.Price);
            return line.Priced(shares, price, now.DividendsToDeduct, before.Terms.Repurchase.Interest);
        }

        var unpaid = before.Repurchases.Where(r => !r.Done.ContainsKey(RepurchaseStep.Paid) && !r.Done.ContainsKey(RepurchaseStep.Cancelled));
        return [.. unpaid.Select(r => new RepurchaseRevision(r.Id, [.. r.Lines.Select(line => Revised(r.Id, line))]))];
    }

    /// <summary>With the prices of <paramref name="stated"/> in place of those of <paramref name="ruled"/>.</summary>
    public static RepurchaseRevision At(
        this RepurchaseRevision revision,
        IReadOnlyList<GrantAdjustment> ruled,
        IReadOnlyList<GrantAdjustment> stated,
        InterestTerms terms
    )
    {
        RepurchaseLine Repriced(RepurchaseLine line)
        {
            var grant = ruled.Zip(stated).FirstOrDefault(pair => pair.First.Grant == line.Grant && pair.First.PriceAfter == line.Price).Second;
            return grant is null ? line : line.Priced(line.Shares, grant.PriceAfter, grant.DividendsToDeduct, terms);
        }

        return revision with
        {
            Lines = [.. revision.Lines.Select(Repriced)],
        };
    }

    private static long Held(Grant grant, string repurchase, RepurchaseLine line) =>
        grant.Holdings.Of(line.Person).Forfeits.Where(f => (f.Repurchase, f.Cause, f.Basis) == (repurchase, line.Cause, line.Basis)).Sum(f => f.Shares);
}
