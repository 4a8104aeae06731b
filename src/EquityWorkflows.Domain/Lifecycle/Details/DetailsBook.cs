namespace EquityWorkflows.Domain;

/// <summary>Details with the name under which they were given. A roster can pass an id to somebody else, who inherits nothing.</summary>
public sealed record KeptDetails(string Name, PersonalDetails Details);

/// <summary>The details of a company's people, as one reader may see them.</summary>
/// <param name="kept">The latest last.</param>
/// <param name="inFull">Otherwise they are masked.</param>
public sealed class DetailsBook(Company company, IReadOnlyList<KeptDetails> kept, bool inFull)
{
    private readonly Lazy<ILookup<string, PersonalDetails>> byIdentity = new(() =>
        kept.Where(own => IsStillTheirs(company, own)).ToLookup(own => company.Identity(own.Details.Person), own => own.Details)
    );

    public static DetailsBook Empty { get; } = new(new(""), [], inFull: false);

    public bool InFull => inFull;

    /// <summary>For someone whose two records were merged, the later of each detail.</summary>
    public PersonalDetails Of(string person) => inFull ? Whole(person) : Whole(person).Masked();

    public bool HasAny(string person) => kept.Any(own => company.Identity(own.Details.Person) == company.Identity(person));

    /// <summary>The book with these details checked and added. One that is left blank stays as it was.</summary>
    public IReadOnlyList<KeptDetails> With(IReadOnlyList<PersonalDetails> given)
    {
        Refuse.IfRepeated(given.Select(details => company.Identity(company.Person(details.Person).Id)));
        var exchange = company.Listing?.ListedOn() ?? company.Plans.Values.Select(company.ExchangeOf).FirstOrDefault(known => known is not null);
        var all = given.Select(details => Over(Whole(details.Person), DetailsRules.Tidy(details))).ToList();
        Refuse.IfAny(all.SelectMany(details => DetailsRules.Faults(details, exchange).Select(fault => fault.At(company.Who(details.Person)))));
        var changed = all.FindAll(details => details != Whole(details.Person));
        var ids = changed.Select(details => details.Person).ToHashSet();
        return [.. kept.Where(own => !ids.Contains(own.Details.Person)), .. changed.Select(own => new KeptDetails(company.Person(own.Person).Name, own))];
    }

    public IReadOnlyList<KeptDetails> Without(string person) => [.. kept.Where(own => company.Identity(own.Details.Person) != company.Identity(person))];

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
        company.People.GetValueOrDefault(own.Details.Person)?.Name is { } name
        && (name == own.Name || company.FormerNames.Contains((own.Details.Person, own.Name)));

    private static PersonalDetails Over(PersonalDetails old, PersonalDetails fresh) =>
        new(
            old.Person,
            fresh.DocumentKind ?? old.DocumentKind,
            fresh.DocumentNumber ?? old.DocumentNumber,
            fresh.SecuritiesAccount ?? old.SecuritiesAccount,
            fresh.Custodian ?? old.Custodian,
            fresh.Nationality ?? old.Nationality
        );

    private PersonalDetails Whole(string person) => byIdentity.Value[company.Identity(person)].Aggregate(new PersonalDetails(person), Over);
}
