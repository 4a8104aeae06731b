namespace EquityWorkflows.Domain;

/// <summary>What one person is paid for the shares of one grant that were forfeited for one cause.</summary>
/// <param name="Days">Of interest; 0 where the cause earns none.</param>
/// <param name="Deducted">Dividends received, where the plan takes them from the payment and not from the price.</param>
public sealed record RepurchaseLine(
    string Person,
    string Grant,
    Cause Cause,
    RepurchaseBasis Basis,
    long Shares,
    decimal Price,
    int Days,
    decimal Rate,
    decimal Principal,
    decimal Interest,
    decimal Deducted
) : IPersonLine
{
    public decimal Amount() => Principal + Interest - Deducted;

    /// <param name="end">The day to which interest runs.</param>
    internal static RepurchaseLine Of(
        Grant grant,
        Holding holding,
        (Cause Cause, RepurchaseBasis Basis) why,
        long shares,
        decimal price,
        DateOnly end,
        InterestTerms terms
    )
    {
        var earns = why.Basis == RepurchaseBasis.PriceWithInterest;
        var (days, rate) = earns ? Domain.Interest.Between(Domain.Interest.StartOf(grant, holding, terms), end, terms) : (0, 0);
        return new RepurchaseLine(holding.Person, grant.Id, why.Cause, why.Basis, 0, 0, days, rate, 0, 0, 0).Priced(
            shares,
            price,
            grant.DividendsToDeduct,
            terms
        );
    }

    /// <summary>Simple interest on the adjusted price: 3,000 at 5.28 for 413 days at 1.50% earns 268.85.</summary>
    internal RepurchaseLine Priced(long shares, decimal price, decimal dividends, InterestTerms terms) =>
        this with
        {
            Shares = shares,
            Price = price,
            Principal = Rounding.Fen(shares * price),
            Interest = Rounding.Fen(shares * price * Rate * Days / terms.DaysInYear),
            Deducted = Math.Min(Rounding.Fen(shares * dividends), Rounding.Fen(shares * price)),
        };
}

public static class Interest
{
    /// <summary>The first day counts and the last does not. The rate is that of the full years held.</summary>
    public static (int Days, decimal Rate) Between(DateOnly from, DateOnly to, InterestTerms terms) =>
        (Math.Max(to.DayNumber - from.DayNumber, 0), terms.Rates.Where(r => from.AddYears(r.FromYears) <= to).MaxBy(r => r.FromYears)?.Rate ?? 0);

    internal static DateOnly StartOf(Grant grant, Holding holding, InterestTerms terms) =>
        terms.From switch
        {
            InterestStart.Registration => grant.RegisteredOn,
            InterestStart.Payment => holding.Account.LastPaidOn,
            _ => null,
        } ?? grant.On;
}

/// <summary>A repurchase that a corporate action overtook between its resolution and its payment.</summary>
public sealed record RepurchaseRevision(string Repurchase, IReadOnlyList<RepurchaseLine> Lines)
{
    /// <summary>Of every repurchase that is unpaid on the ex-date.</summary>
    internal static IReadOnlyList<RepurchaseRevision> Between(Plan before, Plan after, CorporateAction action)
    {
        RepurchaseLine Revised(string repurchase, RepurchaseLine line)
        {
            var (was, now) = (before.Grant(line.Grant), after.Grant(line.Grant));
            var formula = Formula.For(before, was, action);
            long Held(Grant grant) =>
                grant.Holdings.Of(line.Person).Forfeits.Where(f => (f.Repurchase, f.Cause, f.Basis) == (repurchase, line.Cause, line.Basis)).Sum(f => f.Shares);
            var shares = Held(was) == line.Shares ? Held(now) : formula.Shares(line.Shares);
            var price = line.Price == was.Price ? now.Price : formula.Price(line.Price);
            return line.Priced(shares, price, now.DividendsToDeduct, before.Terms.Repurchase.Interest);
        }

        var unpaid = before.Repurchases.Where(r => !r.Done.ContainsKey(RepurchaseStep.Paid));
        return [.. unpaid.Select(r => new RepurchaseRevision(r.Id, [.. r.Lines.Select(line => Revised(r.Id, line))]))];
    }

    /// <summary>With the prices of <paramref name="stated"/> in place of those of <paramref name="ruled"/>.</summary>
    internal RepurchaseRevision At(IReadOnlyList<GrantAdjustment> ruled, IReadOnlyList<GrantAdjustment> stated, InterestTerms terms)
    {
        RepurchaseLine Repriced(RepurchaseLine line) =>
            ruled.Zip(stated).FirstOrDefault(g => g.First.Grant == line.Grant && g.First.PriceAfter == line.Price).Second is { } grant
                ? line.Priced(line.Shares, grant.PriceAfter, grant.DividendsToDeduct, terms)
                : line;
        return this with { Lines = [.. Lines.Select(Repriced)] };
    }
}
