namespace EquityWorkflows.Domain;

/// <summary>The last close on record.</summary>
/// <param name="PerShare">The same close in today's shares, by the exchanges' formula for each ex-date since.</param>
public sealed record LastClose(DateOnly On, decimal Close, decimal PerShare)
{
    /// <summary>A close of 20.00, and then a dividend of 0.40 with a bonus of 0.4, is 14.00. Null while there is none.</summary>
    public static LastClose? Of(Company company, DateOnly today)
    {
        if (company.Closes.LastOrDefault(close => close.Key <= today) is not { Value: > 0 } last)
        {
            return null;
        }

        var since = company.Actions.Values.Select(known => known.Action).Where(action => action.ExDate > last.Key && action.ExDate <= today);
        return new(last.Key, last.Value, since.Aggregate(last.Value, After));
    }

    /// <summary>
    /// What is still to be released. A share not yet paid for counts less its price, and never below nothing. At 14.00, 1,000 registered shares are worth
    /// 14,000, and 1,000 options at 10.00 are worth 4,000.
    /// </summary>
    public decimal WorthOf(Company company, Plan plan, Grant grant, Holding holding)
    {
        var shares = Prospect.Of(company, plan, grant, holding).Sum(own => own.Shares);
        var isRegistered = grant is { Instrument: Instrument.Type1, RegisteredOn: not null };
        var paidFor = isRegistered ? shares : Math.Min(holding.Account.Buys(grant.Payable(holding), grant.Price), shares);
        return Rounding.Fen((paidFor * PerShare) + ((shares - paidFor) * Math.Max(PerShare - grant.Price, 0)));
    }

    private static decimal After(decimal close, CorporateAction action)
    {
        var (rights, subscribed) = action.Rights is { } issue ? (issue.Ratio, issue.Ratio * issue.Price) : (0, 0);
        var less = Math.Max(close - (action.DilutedDividend ?? action.Dividend), 0);
        return Rounding.Fen((less + subscribed) / (action.Consolidation ?? (1 + action.Bonus + rights)));
    }
}
