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
        return [.. past.Select(line => new OwnTax(line, false, false)), .. Expected(company, ids, today)];
    }

    /// <summary>The same rules are run on a company in which those releases have happened, so a year's earlier income counts.</summary>
    private static IEnumerable<OwnTax> Expected(Company company, HashSet<string> ids, DateOnly today)
    {
        var coming = company.Plans.Values.SelectMany(plan => Coming(company, plan, ids, today)).ToList();
        if (coming.Count == 0 || LastClose.Of(company, today) is not { } close)
        {
            return [];
        }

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

    /// <summary>Type 1 stock is taxed on the close of its registration too, so it has no estimate before that.</summary>
    private static IEnumerable<Released> Coming(Company company, Plan plan, HashSet<string> ids, DateOnly today) =>
        from grant in plan.Grants
        where grant.Instrument != Instrument.Type1 || grant.RegisteredOn is not null
        from holding in ids.Select(grant.Holdings.Find).OfType<Holding>()
        from lot in holding.Lots
        let window = plan.Window(grant, grant.Tranche(lot.Tranche), company.Calendar)
        where lot.Unreleased > 0 && window is not null
        let day = company.Calendar.TradingDayOnOrAfter(ChinaTime.Later(window.Opens, today))
        select new Released(plan.Id, grant.Id, lot.Tranche, day, grant.Price, [new(holding.Person, lot.Unreleased)]);
}
