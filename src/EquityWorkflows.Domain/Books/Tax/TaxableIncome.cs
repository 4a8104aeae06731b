namespace EquityWorkflows.Domain;

/// <summary>The income that one release gives each of its people.</summary>
internal sealed class TaxableIncome
{
    private readonly Grant grant;
    private readonly Released release;
    private readonly decimal growth = 1;

    /// <summary>What was paid for rights since the registration, for each of today's shares.</summary>
    private readonly decimal subscribed;

    public TaxableIncome(Company company, Released release)
    {
        var plan = company.Plan(release.Plan);
        (this.release, grant) = (release, plan.Grant(release.Grant));
        var days = ClosesNeeded(company, release);
        var closes = days.ConvertAll(day => company.Closes.TryGetValue(day, out var close) ? close : (decimal?)null);
        (Close, Missing) = (closes[0], days.FindAll(day => !company.Closes.ContainsKey(day)));
        if (grant.Instrument == Instrument.Type1)
        {
            foreach (var figures in plan.Distributions.Values.Where(d => d.Action.ExDate > grant.RegisteredOn && d.Action.ExDate <= release.On))
            {
                var formula = Formula.For(plan, grant, figures.Action);
                (growth, subscribed) = (growth * formula.Growth, (subscribed + formula.Subscribed) / formula.Growth);
            }

            RegistrationClose = closes[1] / (company.TaxRulesIn(release.On.Year).AdjustsRegistrationClose ? growth : 1);
        }
    }

    public decimal? Close { get; }

    public decimal? RegistrationClose { get; }

    public IReadOnlyList<DateOnly> Missing { get; }

    /// <summary>The day of the release, and for type 1 stock that of its registration.</summary>
    public static List<DateOnly> ClosesNeeded(Company company, Released release)
    {
        var grant = company.Plan(release.Plan).Grant(release.Grant);
        List<DateOnly> days = grant is { Instrument: Instrument.Type1, RegisteredOn: { } registered } ? [release.On, registered] : [release.On];
        return days.ConvertAll(company.Calendar.TradingDayOnOrBefore);
    }

    /// <summary>What the person paid for these shares. For type 1 stock that is their part of all that was paid, rights included, counted in today's shares.</summary>
    public decimal Cost(PersonShares line)
    {
        if (grant.Instrument == Instrument.Type1)
        {
            var holding = grant.Holdings.Of(line.Person);
            var registered = holding.Position(grant.RegisteredOn).Outstanding;
            if (registered > 0)
            {
                return Rounding.Fen((holding.Account.Applied * line.Shares / (registered * growth)) + (subscribed * line.Shares));
            }
        }

        return Rounding.Fen(line.Shares * release.Price);
    }

    /// <summary>For a whole holding of type 1 stock that is <paramref name="shares"/> today, with its rights.</summary>
    public decimal PaidInAll(Holding holding, long shares) => holding.Account.Applied + Rounding.Fen(subscribed * shares);

    /// <summary>
    /// What the shares are worth, less their cost. Type 1 stock is worth the mean of two closes: 3,000 bought at 7.68, with closes of 15.00 and
    /// 17.00, give 48,000 − 23,040 = 24,960. Never below zero, and null while a close is missing.
    /// </summary>
    public decimal? Income(PersonShares line, decimal cost)
    {
        var perShare = grant.Instrument == Instrument.Type1 ? (RegistrationClose + Close) / 2 : Close;
        return perShare * line.Shares is { } worth ? Math.Max(Rounding.Fen(worth) - cost, 0) : null;
    }
}
