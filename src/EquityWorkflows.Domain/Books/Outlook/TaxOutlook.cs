namespace EquityWorkflows.Domain;

/// <param name="IsExpected">The release has yet to happen, so the line is an estimate.</param>
/// <param name="IsPastTheRelief">It is estimated by today's rules, though they end before its day.</param>
public sealed record OwnTax(TaxLine Line, bool IsExpected, bool IsPastTheRelief);

/// <summary>One person's tax: on what has been released, and on the rest if it is all released as soon as it can be, at the last close.</summary>
public static class TaxOutlook
{
    public static IReadOnlyList<OwnTax> Of(Company company, string person, DateOnly today)
    {
        var ids = company.IdsOf(person).ToHashSet();
        var past = IncomeTax.Releases(company).Select(release => release.On.Year).Distinct().Order().SelectMany(year => IncomeTax.Of(company, year, ids));
        return
        [
            .. past.Select(line => new OwnTax(line, false, false)),
            .. LastClose.Of(company, today) is { } close ? Expected(company, ids, today, close) : [],
        ];
    }

    /// <summary>The same rules are run on a company in which those releases have happened, so a year's earlier income counts.</summary>
    private static IEnumerable<OwnTax> Expected(Company known, HashSet<string> ids, DateOnly today, LastClose close)
    {
        var waiting = known.Plans.Values.SelectMany(plan =>
            plan.Grants.Where(grant => grant is { Registers: true, RegisteredOn: null }).Select(grant => (plan.Id, grant))
        );
        var company = waiting.Aggregate(known, (state, own) => AsIfRegistered(state, own.Id, own.grant, ids, today, close));
        var coming = company.Plans.Values.SelectMany(plan => Coming(company, plan, ids, today)).ToList();
        var years = coming.Select(release => release.On.Year).Distinct().Order().ToList();
        var supposed = coming.Aggregate(company, (state, release) => state.With(release.Plan, plan => plan with { Releases = plan.Releases.Add(release) })) with
        {
            Closes = company.Closes.SetItems(coming.Select(release => KeyValuePair.Create(release.On, close.PerShare))),
            TaxRulesFrom = years.ToImmutableSortedDictionary(year => year, year => company.TaxRulesIn(year) with { ReliefEnds = DateOnly.MaxValue }),
        };
        return years
            .SelectMany(year => IncomeTax.Of(supposed, year, ids))
            .Where(line => coming.Exists(release => ReferenceEquals(release, line.Release)))
            .Select(line => new OwnTax(line, true, line.Release.On > company.TaxRulesIn(line.Release.On.Year).ReliefEnds));
    }

    /// <summary>Windows may run from the registration, and type 1 stock is taxed on that day's close and on what was paid for it.</summary>
    private static Company AsIfRegistered(Company company, string plan, Grant grant, HashSet<string> ids, DateOnly today, LastClose close)
    {
        var day = company.Calendar.TradingDayOnOrAfter(ChinaTime.Later(grant.On, today));
        Holding Paid(Holding holding) => holding with { Account = new(Applied: Rounding.Fen(holding.Locked * grant.Price)) };
        var paid = ids.Where(id => grant.Holdings.Find(id) is not null).Aggregate(grant, (state, id) => state.With(id, Paid));
        return company.With(plan, own => own.With(paid with { RegisteredOn = day })) with { Closes = company.Closes.SetItem(day, close.PerShare) };
    }

    private static IEnumerable<Released> Coming(Company company, Plan plan, HashSet<string> ids, DateOnly today) =>
        from grant in plan.Grants
        from holding in ids.Select(grant.Holdings.Find).OfType<Holding>()
        from own in Prospect.Of(company, plan, grant, holding)
        where own.From is not null
        let day = company.Calendar.TradingDayOnOrAfter(ChinaTime.Later(own.From!.Value, today))
        select new Released(plan.Id, grant.Id, own.Lot.Tranche, day, grant.Price, [new(holding.Person, own.Shares)]);
}
