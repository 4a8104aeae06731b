namespace EquityWorkflows.Domain;

/// <param name="Shares">Not rounded: a draft spreads the grant by its percentages.</param>
public sealed record ForecastTranche(string Tranche, int Months, decimal Shares, decimal UnitValue)
{
    /// <summary>Set on the directors' and officers' part of a tranche, where that has a value of its own.</summary>
    public bool? OfOfficers { get; init; }
}

/// <summary>The expense that a draft plan prints for one first grant, in yuan, if every share vests. The years add up to the total.</summary>
public sealed record ExpenseForecast(string Grant, DateOnly GrantOn, IReadOnlyList<ForecastTranche> Tranches, ImmutableSortedDictionary<int, decimal> Years)
{
    public decimal Total => Years.Values.Sum();

    /// <summary>Every first grant must have a valuation. The reserve is valued only when it is granted.</summary>
    public static IReadOnlyList<ExpenseForecast> Of(PlanTerms terms)
    {
        Refuse.IfAny(terms.Grants.Select(grant => Lack(grant)?.At($"grants.{grant.Id}.valuation")));
        return [.. terms.Grants.Select(g => Of(g, g.Valuation!, g.Valuation!.GrantOn!.Value))];
    }

    /// <summary>What a grant's announcement prints: the shares as granted, at the value on record. Null until there is one.</summary>
    internal static ExpenseForecast? OfGranted(Company company, Plan plan, Grant grant)
    {
        if (plan.Valuations.GetValueOrDefault(grant.Id)?.AtThePriceOf(company, grant) is not { } valuation)
        {
            return null;
        }

        var officers = grant.Holdings.Where(holding => company.PersonOn(holding.Person, grant.On).IsOfficer()).ToList();
        IEnumerable<ForecastTranche> AsGranted(TrancheValue value) =>
            Valued(
                value,
                grant.Position(tranche: value.Tranche).Granted,
                value.OfficerValue is null ? 0 : officers.Sum(holding => holding.Position(tranche: value.Tranche).Granted)
            );
        return Spread(grant.Id, grant.On, [.. valuation.Tranches.SelectMany(AsGranted)], valuation.FirstMonth);
    }

    private static Problem? Lack(GrantTerms grant) =>
        grant.Valuation switch
        {
            null => ExpenseRefusals.NoValuation,
            { GrantOn: null } => ExpenseRefusals.NoAssumedDate,
            { Lock: { OfficersOnly: true, OfficerShares: null } } => ExpenseRefusals.NoOfficerShares,
            { ClassShares: null } when grant.Schedules.DistinctBy(schedule => schedule.Class).Count() > 1 => ExpenseRefusals.NoClassShares,
            _ => null,
        };

    private static ExpenseForecast Of(GrantTerms grant, Valuation valuation, DateOnly on) =>
        Spread(grant.Id, on, TranchesOf(grant, valuation, on), valuation.FirstMonth);

    private static ExpenseForecast Spread(string grant, DateOnly on, List<ForecastTranche> tranches, FirstMonth firstMonth)
    {
        decimal Through(int year) =>
            Rounding.Fen(tranches.Sum(t => t.Shares * t.UnitValue * new ServicePeriod(on, t.Months, firstMonth).Elapsed(new(year, 12, 31))));

        var lastYear = on.AddMonths(tranches.Max(t => t.Months)).Year;
        var years = Enumerable.Range(on.Year, lastYear - on.Year + 1).Select(year => KeyValuePair.Create(year, Through(year) - Through(year - 1)));
        return new(grant, on, tranches, years.Where(year => year.Value != 0).ToImmutableSortedDictionary());
    }

    /// <summary>Each class follows the first of its schedules that the assumed date allows.</summary>
    private static List<ForecastTranche> TranchesOf(GrantTerms grant, Valuation valuation, DateOnly on)
    {
        var followed = grant.Schedules.Where(schedule => Allows(schedule, on)).DistinctBy(schedule => schedule.Class).ToList();
        Refuse.If(followed.Count == 0, ExpenseRefusals.NoScheduleOn(on));
        var all = grant.Schedules.SelectMany(schedule => schedule.Tranches.Select((terms, i) => (schedule, schedule.TrancheId(i), terms)));
        var tranches = new List<ForecastTranche>();
        foreach (var (index, (schedule, id, terms)) in all.Index())
        {
            if (followed.Contains(schedule))
            {
                var shares = valuation.ClassShares?.GetValueOrDefault(schedule.Class ?? "") ?? grant.Shares;
                var theirs = (decimal)(valuation.Lock?.OfficerShares ?? 0) * shares / grant.Shares;
                tranches.AddRange(Valued(FairValue.ValueOf(id, valuation, grant.Price, index, terms.Opens), shares * terms.Share, theirs * terms.Share));
            }
        }

        return tranches;
    }

    /// <summary>A third of 30,000 is 10,000, and not a hair less.</summary>
    private static IEnumerable<ForecastTranche> Valued(TrancheValue value, decimal shares, decimal officers)
    {
        yield return new(value.Tranche, value.Months, Math.Round(shares - officers, 12), value.UnitValue);
        if (value.OfficerValue is { } theirs)
        {
            yield return new(value.Tranche, value.Months, Math.Round(officers, 12), theirs) { OfOfficers = true };
        }
    }

    /// <summary>A draft does not know the day of the third-quarter report, so it takes the last one possible, 31 October.</summary>
    private static bool Allows(Schedule schedule, DateOnly on) =>
        !(on > schedule.GrantedBy) && !(schedule.GrantedBeforeThirdQuarterOf is { } year && on >= new DateOnly(year, 10, 31));
}
