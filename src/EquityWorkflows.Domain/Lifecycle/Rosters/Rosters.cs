using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

internal static class Rosters
{
    public static string ListOf(string plan, string part) => $"{plan}/{part}";

    /// <summary>A change to a part's roster counts from the day on which it was typed, unless it describes the draft or a grant has used it by then.</summary>
    public static Moment MomentOf(Company known, string plan, string part, Entry entry, Func<Company, Company> apply)
    {
        var place = known.Plans.GetValueOrDefault(plan)?.PlaceOf(entry, mayBeTheDrafts: part != ReserveTerms.Id) ?? Place.EndOf(entry.On);
        return new(place, entry.Number, apply) { List = ListOf(plan, part), Floats = true };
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
}

[Named("激励对象名单已录入", "Roster set")]
public sealed record RosterSet(string Plan, string Part, IReadOnlyList<RosterLine> People) : LedgerEvent, IPlanEvent
{
    /// <summary>What an operator should check about who is who.</summary>
    public Text? Doubts { get; init; }

    [JsonInclude]
    internal IReadOnlyList<GivenAddress>? YieldsTo { get; init; }

    internal override Phase? When => Phase.Step;

    internal void RequireWithinLimits(Company company)
    {
        var after = Listed(company, long.MaxValue);
        var (listed, available) = (People.Sum(p => p.Shares), Available(after.Plan(Plan)));
        Refuse.If(listed > available, RosterRefusals.ExceedsPart(listed, available));
        CompanyLimits.RequirePeopleWithin(after, after.Plan(Plan));
    }

    internal override IEnumerable<Moment> Moments(Company known, Entry entry) => [Rosters.MomentOf(known, Plan, Part, entry, company => Apply(company, entry))];

    // Someone who was only on the list being replaced loses their access with it.
    internal override Company Apply(Company company, Entry entry)
    {
        var (dropped, before) = (Rosters.OnlyOn(company, Plan, Part), company.Plan(Plan));
        var replaced = dropped.ToList();
        dropped.ExceptWith(People.Select(line => line.Id));

        // A corrected list is no change of post.
        var after = Listed(company, entry.Number);
        after = after with { People = after.People.RemoveRange(dropped), FormerPosts = after.FormerPosts.RemoveRange(replaced) };
        after = before.End is null ? DepartureEffects.OnRoster(after, Plan, Part, entry) : after.With(before);
        var doubts = Doubts ?? Identities.Unraised(company, after.People.Values, People);
        return after.Oblige(doubts is { } about ? new Duty(DutyKind.CheckPeople, Plan, entry, about) : null);
    }

    // Until a draft or a vote is on record, the list may yet turn out to be the draft's, and so from before a consolidation.
    private long Available(Plan plan)
    {
        var drafted = plan.Distributions.Values.SelectMany(d => d.Pools).FirstOrDefault(change => change.Part == Part)?.SharesBefore ?? 0;
        return Math.Max(plan.Pool(Part).Shares, plan is { Draft: null, ApprovedOn: null } ? drafted : 0);
    }

    private Company Listed(Company company, long entry)
    {
        var inherited = company.Departures.Values.Where(known => known.Inherited).SelectMany(known => company.IdsOf(known.Departure.Person)).ToHashSet();
        RosterLine Merged(RosterLine line) =>
            company.People.TryGetValue(line.Id, out var known)
                ? line with
                {
                    Email = inherited.Contains(line.Id) ? known.Email : line.Email ?? known.Email,
                    Unit = line.Unit ?? known.Unit,
                    HiredOn = line.HiredOn ?? known.HiredOn,
                    Position = line.Position ?? known.Position,
                    Officer = line.Officer ?? ((line.Position ?? known.Position) == known.Position ? known.Officer : null),
                }
                : line;
        return company
            .With(Plan, p => p.With(p.Pool(Part) with { Roster = People, Struck = [], BeforeStriking = [], Unrated = [] }))
            .With(People.Select(Merged), new(company.Reached.Day, entry));
    }
}
