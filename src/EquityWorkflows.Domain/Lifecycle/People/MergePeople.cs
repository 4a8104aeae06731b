using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <summary>Two records are one person. Limits, leaving, tax and their page then cover both, for the past as well.</summary>
/// <param name="Person">The record whose name and address are kept. Posts and units follow their days, under either id.</param>
[Named("合并同一人的两条记录", "Merge two records of one person")]
public sealed record MergePeople(string Person, string Duplicate) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        Refuse.If(Person == Duplicate, PeopleRefusals.SamePerson);
        if (company.Identity(company.Person(Person).Id) == company.Identity(company.Person(Duplicate).Id))
        {
            return [];
        }

        var merged = new PeopleMerged(Person, Duplicate);
        return [merged with { Breaches = CompanyLimits.NewBreaches(company, context.StateWith([merged])) }];
    }
}

/// <summary>It holds the ids as they were given, since an earlier merge of either may yet be reversed.</summary>
[Named("两条记录已合并", "Records merged")]
public sealed record PeopleMerged(string Person, string Duplicate) : LedgerEvent
{
    [JsonInclude]
    internal Breaches? Breaches { get; init; }

    internal override bool ChangesThePast(Company company, Entry entry) => true;

    internal override Company Apply(Company company, Entry entry)
    {
        var (kept, duplicate) = (company.Identity(Person), company.Identity(Duplicate));
        Refuse.UnlessStill(kept != duplicate);
        return company with { Merges = company.Merges.SetItem(duplicate, new(kept, entry.Number)) };
    }

    internal override IEnumerable<Moment> Moments(Company known, Entry entry) => [Moment.Step(entry.On, entry, company => Join(company, entry))];

    // An heir's address outlasts the one on the kept record, unless that is an heir's too or was edited since.
    private Company Join(Company company, Entry entry)
    {
        var (kept, other) = (company.Person(Person), company.Person(Duplicate));
        var othersIds = company.IdsOf(Duplicate, mergedBy: entry.Number - 1);
        var deaths = company.Departures.Values.Where(known => known.Inherited).ToList();
        var keptIds = company.IdsOf(Person, mergedBy: entry.Number - 1).ToList();
        var editedBy = keptIds.Max(company.AddressEdits.GetValueOrDefault);
        var heirs =
            deaths.Exists(death => othersIds.Contains(death.HeirGivenUnder) && death.Entry > editedBy)
            && !deaths.Exists(death => keptIds.Contains(death.HeirGivenUnder));
        var joined = kept with { Email = heirs ? other.Email : kept.Email ?? other.Email, HiredOn = kept.HiredOn ?? other.HiredOn };
        var names = othersIds.Where(id => !company.NamesBeforeMerging.ContainsKey(id)).Select(id => KeyValuePair.Create(id, other.Name));
        return (company with { NamesBeforeMerging = company.NamesBeforeMerging.AddRange(names) })
            .With([joined], new(entry.On, entry.Number))
            .WithTask(Breaches?.Task(entry))
            .WithTask(Identities.Task(company, Person, entry, Text.InShort([.. RatedTwice(company, entry), .. LeftTwice(company, entry)])));
    }

    private IEnumerable<Text> RatedTwice(Company company, Entry entry) =>
        from plan in company.Plans.Values
        from year in plan.Assessments
        let ratings = company.IdsOf(Person, entry.Number).Select(year.Value.Ratings.GetValueOrDefault).OfType<Rating>()
        where ratings.DistinctBy(rating => (rating.Grade, rating.Score)).Skip(1).Any()
        select company.Who(Person) + PeopleWords.RatedTwice(year.Key);

    private IEnumerable<Text> LeftTwice(Company company, Entry entry)
    {
        IEnumerable<Departure> Of(string person) =>
            company.IdsOf(person, entry.Number - 1).Join(company.Departures.Values, id => id, known => known.Departure.Person, (_, known) => known.Departure);
        var earlier = new EarlierDepartures(company);
        var clashing = Of(Person).SelectMany(own => Of(Duplicate).Where(other => !own.IsTwinOf(other) && earlier.AreAtOdds(own, other)));
        return clashing.Select(other => company.Who(Person) + LeaverWords.AlsoOnRecord(other.On, other.Reason));
    }
}
