namespace EquityWorkflows.Domain;

/// <summary>
/// Simple interest on a repurchase, by the plan's <c>repurchase.interest</c>. 管理办法 art. 26 allows at most the grant price plus deposit
/// interest. Only shares whose basis is <see cref="RepurchaseBasis.PriceWithInterest"/> earn it; see <see cref="RepurchasePrice"/>.
/// By default it runs from the registration to the board's resolution, over 365 days, at 1.50%, or 2.10% after two full years, or 2.75% after
/// three.
/// </summary>
public static class Interest
{
    /// <summary>
    /// The first day counts and the last does not. The rate for the full years held applies to all the days: by default 1.50% from 2022-06-20 to
    /// 2024-06-19, which is 730 days, and 2.10% to a day later.
    /// </summary>
    public static (int Days, decimal Rate) Between(DateOnly from, DateOnly to, InterestTerms terms)
    {
        var reached = terms.Rates.Where(step => from.AddYears(step.FromYears) <= to);
        return (Math.Max(to.DayNumber - from.DayNumber, 0), reached.MaxBy(step => step.FromYears)?.Rate ?? 0);
    }

    /// <summary>On the adjusted price, to the fen for each person: 3,000 shares at 5.28 for 413 days at 1.50% earn 268.85.</summary>
    internal static decimal On(long shares, decimal price, int days, decimal rate, InterestTerms terms) =>
        Rounding.Fen(shares * price * rate * days / terms.DaysInYear);

    /// <summary>It runs from the registration, the holder's last payment before it or the grant, as the plan says.</summary>
    internal static DateOnly StartOf(Grant grant, Holding holding, InterestTerms terms) =>
        terms.From switch
        {
            InterestStart.Registration => grant.RegisteredOn ?? grant.On,
            InterestStart.Payment => holding.Account.SubscribedOn ?? holding.Account.LastPaidOn ?? grant.On,
            _ => grant.On,
        };

    /// <summary>It runs to the board's resolution or, where the plan says so, to a day that the proposal states.</summary>
    internal static DateOnly EndOf(DateOnly resolvedOn, DateOnly? stated) => stated ?? resolvedOn;

    /// <param name="isEarned">Whether any of the shares earn interest.</param>
    internal static void RequireEndAsPlanned(DateOnly resolvedOn, DateOnly? stated, bool isEarned, InterestTerms terms)
    {
        Refuse.If(terms.To == InterestEnd.Stated && isEarned && stated is null, RepurchaseRefusals.InterestEndNeeded);
        Refuse.If(terms.To == InterestEnd.Resolution && EndOf(resolvedOn, stated) != resolvedOn, RepurchaseRefusals.InterestEndIsFixed);
    }
}
