namespace EquityWorkflows.Domain;

internal static class Rosters
{
    public static string ListOf(string plan, string part) => $"{plan}/{part}";

    /// <summary>A change to a part's roster counts from the day on which it was typed, unless it describes the draft or a grant has used it by then.</summary>
    public static Moment MomentOf(Company known, string plan, string part, Entry entry, Func<Company, Company> apply)
    {
        var time = known.Plans.GetValueOrDefault(plan)?.TimeOf(entry, mayBeTheDrafts: part != ReserveTerms.Id) ?? TimePoint.EndOf(entry.On);
        return new(time, entry.Number, apply) { OrderedWithin = ListOf(plan, part), HasNoDayOfItsOwn = true };
    }

    /// <summary>Those whom the company knows from this part's roster and from nothing else.</summary>
    public static HashSet<string> OnlyOn(Company company, string plan, string part)
    {
        var pool = company.Plan(plan).Pools.Find(p => p.Id == part);
        var people = (pool?.Roster ?? []).Select(line => line.Id).ToHashSet();
        if (people.Count > 0)
        {
            var without = company.With(plan, p => p.With(pool! with { Roster = [] }));
            people.ExceptWith(without.Plans.Values.SelectMany(p => p.People()));
            people.ExceptWith(company.Departures.Values.Select(d => d.Departure.Person));
            people.ExceptWith(company.Merges.SelectMany(merge => new[] { merge.Key, merge.Value.Into }));
        }

        return people;
    }

    /// <summary>Whether a merge, another part or an earlier round of the reserve has this id.</summary>
    public static bool IsKnownBeyond(Company company, string plan, string part, string id) =>
        company.IdsOf(id).Skip(1).Any()
        || company.Plans.Values.Any(p =>
            p.Grants.Any(grant => (p.Id != plan || grant.Part != part || part == ReserveTerms.Id) && grant.Holdings.Find(id) is not null)
            || p.Pools.Any(pool => (p.Id != plan || pool.Id != part) && pool.Roster.Any(line => line.Id == id))
        );
}
