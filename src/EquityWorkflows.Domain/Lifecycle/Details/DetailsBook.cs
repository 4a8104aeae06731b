namespace EquityWorkflows.Domain;

/// <summary>Details with the name under which they were given. A roster can pass an id to somebody else, who inherits nothing.</summary>
public sealed record KeptDetails(string Name, PersonalDetails Details);

/// <summary>The details of a company's people, as one reader may see them.</summary>
/// <param name="kept">The latest last.</param>
/// <param name="inFull">Otherwise they are masked.</param>
public sealed class DetailsBook(Company company, IReadOnlyList<KeptDetails> kept, bool inFull)
{
    private readonly Lazy<ILookup<string, KeptDetails>> byIdentity = new(() =>
        kept.Where(own => IsStillTheirs(company, own)).ToLookup(own => company.Identity(own.Details.Person))
    );

    private readonly Lazy<HashSet<string>> inherited = new(() =>
        [.. company.Departures.Values.Where(known => known.Inherited && !known.IdPassedOn).Select(known => company.Identity(known.Departure.Person))]
    );

    public static DetailsBook Empty { get; } = new(new(""), [], inFull: false);

    public bool InFull => inFull;

    /// <summary>Given by people who are no longer on record, or whose id has gone to another name. No list uses them.</summary>
    public IReadOnlyList<KeptDetails> Strays => [.. kept.Where(own => !IsStillTheirs(company, own))];

    /// <summary>For someone whose two records were merged, those of both, and none where they disagree.</summary>
    public PersonalDetails Of(string person) => inFull ? Whole(person) : Whole(person).Masked();

    public bool HasAny(string person) => kept.Any(own => company.Identity(own.Details.Person) == company.Identity(person));

    /// <summary>The book with these details checked and added. One that is left blank stays as it was.</summary>
    public IReadOnlyList<KeptDetails> With(IReadOnlyList<PersonalDetails> given)
    {
        Refuse.IfRepeated(given.Select(details => company.Identity(company.Person(details.Person).Id)));
        var exchange = company.Listing?.ListedOn() ?? company.Plans.Values.Select(company.ExchangeOf).FirstOrDefault(known => known is not null);
        var all = given.Select(details => Over(Whole(details.Person), DetailsRules.Tidy(details))).ToList();
        IEnumerable<Problem> Faults(PersonalDetails details) =>
            IsAtOdds(details.Person) ? [DetailsRefusals.RecordsAtOdds] : DetailsRules.Faults(details, exchange, company.Day);
        Refuse.IfAny(all.SelectMany(details => Faults(details).Select(fault => fault.At(company.Who(details.Person)))));
        var changed = all.FindAll(details => details != Whole(details.Person));
        var replaced = changed.SelectMany(details => RecordsOf(details.Person)).ToHashSet();
        return [.. kept.Where(own => !replaced.Contains(own)), .. changed.SelectMany(Rewritten)];
    }

    public IReadOnlyList<KeptDetails> Without(string person) => [.. kept.Where(own => company.Identity(own.Details.Person) != company.Identity(person))];

    /// <summary>The details stay those of the person who died. Whoever signs in for them is an heir, and gives none.</summary>
    public bool IsInherited(string person) => inherited.Value.Contains(company.Identity(person));

    /// <summary>Their merged records name two documents or two accounts.</summary>
    internal bool IsAtOdds(string person)
    {
        bool Differ(Func<PersonalDetails, string?> detail) => RecordsOf(person).Select(own => detail(own.Details)).OfType<string>().Distinct().Skip(1).Any();
        return Differ(own => own.DocumentNumber) || Differ(own => own.SecuritiesAccount);
    }

    /// <summary>Whether a column of a list would be empty for a person, also where a mask hides that.</summary>
    internal bool Lacks(string person, ListField field) =>
        field switch
        {
            ListField.DocumentKind or ListField.DocumentNumber => Whole(person).DocumentNumber is null,
            ListField.SecuritiesAccount => Whole(person).SecuritiesAccount is null,
            ListField.Custodian => Whole(person).Custodian is null,
            ListField.Nationality => Whole(person).KnownNationality is null,
            _ => false,
        };

    /// <summary>Those of these people who share a document or an account with somebody else, who may be the same person or a slip.</summary>
    internal HashSet<string> Sharing(IEnumerable<string> people, Func<PersonalDetails, string?> detail)
    {
        var owners = byIdentity.Value.Select(own => detail(Whole(own.Key))).OfType<string>().CountBy(value => value).ToDictionary();
        return [.. people.Where(person => detail(Whole(person)) is { } value && owners[value] > 1)];
    }

    private static bool IsStillTheirs(Company company, KeptDetails own) =>
        company.People.GetValueOrDefault(own.Details.Person)?.Name is { } name && (name == own.Name || company.WasNamed(own.Details.Person, own.Name));

    private static PersonalDetails Over(PersonalDetails old, PersonalDetails fresh) =>
        new(
            old.Person,
            fresh.DocumentKind ?? old.DocumentKind,
            fresh.DocumentNumber ?? old.DocumentNumber,
            fresh.SecuritiesAccount ?? old.SecuritiesAccount,
            fresh.Custodian ?? old.Custodian,
            fresh.Nationality ?? old.Nationality
        );

    /// <summary>What of <paramref name="details"/> differs from <paramref name="other"/>, or with <paramref name="same"/> what does not.</summary>
    private static PersonalDetails Against(PersonalDetails details, PersonalDetails other, bool same)
    {
        string? Only(Func<PersonalDetails, string?> detail) => (detail(details) == detail(other)) == same ? detail(details) : null;
        var isDocument = ((details.DocumentKind, details.DocumentNumber) == (other.DocumentKind, other.DocumentNumber)) == same;
        return new(
            details.Person,
            isDocument ? details.DocumentKind : null,
            isDocument ? details.DocumentNumber : null,
            Only(own => own.SecuritiesAccount),
            Only(own => own.Custodian),
            Only(own => own.Nationality)
        );
    }

    /// <summary>Each id keeps only what was given under it and still holds, so reversing a merge leaves nobody with the other's details.</summary>
    private IEnumerable<KeptDetails> Rewritten(PersonalDetails now)
    {
        var records = RecordsOf(now.Person)
            .Select(own => own with { Details = Against(own.Details, now, same: true) })
            .ToLookup(own => own.Details.Person == now.Person);
        var name = company.NamesBeforeMerging.GetValueOrDefault(now.Person) ?? company.Person(now.Person).Name;
        var own = records[true].Select(own => own.Details).Append(Against(now, Whole(now.Person), same: false)).Aggregate(Over);
        return [.. records[false], new(name, own)];
    }

    private IEnumerable<KeptDetails> RecordsOf(string person) => byIdentity.Value[company.Identity(person)];

    private PersonalDetails Whole(string person) =>
        IsAtOdds(person) ? new(person) : RecordsOf(person).Select(own => own.Details).Aggregate(new PersonalDetails(person), Over);
}
