namespace EquityWorkflows.Domain;

/// <summary>
/// What the company pays for forfeited type 1 stock: shares × price, plus any <see cref="Interest"/>, less any dividends that the plan
/// deducts.
/// </summary>
internal static class RepurchasePrice
{
    /// <summary>The adjusted grant price, or the market's where the cause calls for the lower: 5.28 against a market of 4.90 is 4.90.</summary>
    public static decimal PerShare(RepurchaseBasis basis, decimal price, decimal? market) =>
        basis == RepurchaseBasis.LowerOfMarket ? Math.Min(price, market ?? price) : price;

    /// <param name="end">The day to which interest runs.</param>
    public static RepurchaseLine LineFor(
        Grant grant,
        Holding holding,
        (Cause Cause, RepurchaseBasis Basis) why,
        long shares,
        decimal price,
        DateOnly end,
        InterestTerms terms
    )
    {
        var (days, rate) = why.Basis == RepurchaseBasis.PriceWithInterest ? Interest.Between(Interest.StartOf(grant, holding, terms), end, terms) : (0, 0);
        var unpriced = new RepurchaseLine(holding.Person, grant.Id, why.Cause, why.Basis, 0, 0, days, rate, 0, 0, 0);
        return unpriced.Priced(shares, price, grant.DividendsToDeduct, terms);
    }

    /// <summary>The line for these shares at this price, with its days and rate as they were. Dividends never take more than the principal.</summary>
    public static RepurchaseLine Priced(this RepurchaseLine line, long shares, decimal price, decimal dividends, InterestTerms terms) =>
        line with
        {
            Shares = shares,
            Price = price,
            Principal = Rounding.Fen(shares * price),
            Interest = Interest.On(shares, price, line.Days, line.Rate, terms),
            Deducted = Math.Min(Rounding.Fen(shares * dividends), Rounding.Fen(shares * price)),
        };
}
