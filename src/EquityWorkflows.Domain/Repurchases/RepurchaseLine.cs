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
    internal static IReadOnlyList<RepurchaseRevision> After(Plan before, AdjustmentFigures adjustment)
    {
        var unpaid = before.Repurchases.Where(r => !r.Done.ContainsKey(RepurchaseStep.Paid)).ToList();
        var after = unpaid.Count == 0 ? before : adjustment.Adjust(before, new(adjustment.Action.ExDate, 0));
        return unpaid.ConvertAll(repurchase => new RepurchaseRevision(
            repurchase.Id,
            [
                .. repurchase.Lines.Select(line =>
                {
                    var (was, now) = (before.Grant(line.Grant), after.Grant(line.Grant));
                    var price = line.Price == was.Price ? now.Price : ProposeAdjustment.FormulaFor(before, was, adjustment.Action).Price(line.Price);
                    var shares = now
                        .Holdings.Of(line.Person)
                        .Forfeits.Where(f => f.Repurchase == repurchase.Id && f.Cause == line.Cause && f.Basis == line.Basis)
                        .Sum(f => f.Shares);
                    return line.Priced(shares, price, now.DividendsToDeduct, before.Terms.Repurchase.Interest);
                }),
            ]
        ));
    }
}
