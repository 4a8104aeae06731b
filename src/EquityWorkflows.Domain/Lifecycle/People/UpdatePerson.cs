using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <summary>Changes the details that are given, and leaves the rest. Becoming a supervisor or an independent director starts each plan's rule for it.</summary>
/// <param name="On">The day from which the position, the unit and the officer's mark hold; today, if absent.</param>
[Named("修改激励对象信息", "Update a participant"), AlsoBy(Role.Hr)]
public sealed record UpdatePerson(
    string Person,
    string? Name = null,
    string? Email = null,
    string? Position = null,
    string? Unit = null,
    DateOnly? HiredOn = null,
    bool? Officer = null,
    DateOnly? On = null
) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var since = context.NotFuture(On);
        var known = company.PersonOn(Person, since);
        var updated = known with
        {
            Name = Name ?? known.Name,
            Email = Email is null ? known.Email : Identifiers.RequireEmail(Email),
            Position = Position ?? known.Position,
            Unit = Unit ?? known.Unit,
            HiredOn = HiredOn ?? known.HiredOn,
            Officer = Officer ?? (ChangesWhatTheTitlesSay(known) ? null : known.Officer),
        };

        // What is stated for a given day is recorded even if it is no change, since an earlier change may yet be entered.
        var isDated = since < ChinaTime.DateOf(context.Now) || (On is not null && updated == known);
        var was = isDated ? WithoutWhatIsStated(known, isHistory: context.Today < ChinaTime.DateOf(context.Now)) : known;
        var doubts = Text.InShort(Identities.SharedAddresses(company, company.People.Values, [updated]));
        return updated == was
            ? []
            :
            [
                new PersonUpdated(updated)
                {
                    Was = was,
                    Since = since == context.Today ? null : since,
                    Doubts = doubts,
                },
            ];
    }

    /// <summary>An officer's mark was given for the old post, so it goes when the new one reads differently.</summary>
    private bool ChangesWhatTheTitlesSay(RosterLine known) =>
        Position is not null && (known with { Officer = null }).IsOfficer() != (known with { Officer = null, Position = Position }).IsOfficer();

    private RosterLine WithoutWhatIsStated(RosterLine known, bool isHistory) =>
        known with
        {
            Email = Email is not null && isHistory ? null : known.Email,
            Position = Position is null ? known.Position : null,
            Unit = Unit is null ? known.Unit : null,
            Officer = Officer is null ? known.Officer : null,
        };
}

[Named("激励对象信息已修改", "Participant updated")]
public sealed record PersonUpdated(RosterLine Person) : LedgerEvent
{
    /// <summary>The day from which the post and unit hold, where that is before the entry's.</summary>
    public DateOnly? Since { get; init; }

    /// <summary>What an operator should check about who is who.</summary>
    public Text? Doubts { get; init; }

    /// <summary>Only what differs from this is applied, so an earlier mistake can still be reversed. Null in 1.0.0's entries, which set every detail.</summary>
    [JsonInclude]
    internal RosterLine? Was { get; init; }

    [JsonInclude]
    internal IReadOnlyList<GivenAddress>? YieldsTo { get; init; }

    internal override PartOfDay? When => PartOfDay.Step;

    // A name and an address hold from the day on which they are given, or an older roster could bring back a mailbox that was given up.
    internal override Company Apply(Company company, Entry entry)
    {
        var known = company.Person(Person.Id);
        var lostItsHeir = company.HeirEdits.TryGetValue(entry.Number, out var knewOfTheDeath) && !Heirs.StandFor(company, known.Id);
        var isStale = lostItsHeir && knewOfTheDeath;
        var person = known with
        {
            Name = Newest(known, Was, p => p.Name),
            Email = isStale ? known.Email : Newest(known, Was, p => p.Email),
            HiredOn = Newest(known, Was, p => p.HiredOn),
        };
        var doubts = lostItsHeir
            ? company.Who(known.Id) + (isStale ? PeopleWords.NoHeirNow(Person.Email) : PeopleWords.PerhapsAnHeirs(Person.Email))
            : Doubts ?? Identities.DoubtsNotYetRaised(company, company.People.Values, [person]);
        company = person.Name == known.Name ? company : company with { FormerNames = company.FormerNames.Add((known.Id, known.Name)) };
        company = person.Email == known.Email ? company : company with { AddressEdits = company.AddressEdits.SetItem(known.Id, entry.Number) };
        company = Was is not null && Was.Email != Person.Email ? Heirs.Found(company, known.Id, entry.Number) : company;
        return company.With([person], new(entry.On, entry.Number)).WithTask(Identities.Task(company, known.Id, entry, doubts));
    }

    internal override IEnumerable<Moment> Moments(Company known, Entry entry)
    {
        var dated = entry with { On = Since ?? entry.On };
        var post = Moment.Step(dated.On, entry, company => TakePost(company, dated));

        // Like any departure, a barred post counts from the start of its day.
        var isBarred = Person.HoldsABarredPost() && Was?.HoldsABarredPost() != true;
        return [.. isBarred ? [post with { At = new(dated.On, PartOfDay.Departure) }] : Array.Empty<Moment>(), post, .. base.Moments(known, entry)];
    }

    private Company TakePost(Company company, Entry entry)
    {
        var known = company.Person(Person.Id);

        // An edit of 1.0.0 repeats every detail that it found, which is no news against a change that was entered after it.
        var was = Was ?? company.FormerPosts.GetValueOrDefault(known.Id)?.Find(former => former.ReplacedBy > entry.Number)?.Person;
        var person = known with
        {
            Position = Newest(known, was, p => p.Position),
            Unit = Newest(known, was, p => p.Unit),
            Officer = Newest(known, was, p => p.Officer),
        };
        company = company.With([person], new(entry.On, entry.Number));
        return person.HoldsABarredPost() && !known.HoldsABarredPost() ? DepartureEffects.OfBarredPost(company, person.Id, entry) : company;
    }

    private T Newest<T>(RosterLine known, RosterLine? was, Func<RosterLine, T> detail) =>
        was is not null && EqualityComparer<T>.Default.Equals(detail(was), detail(Person)) ? detail(known) : detail(Person);
}
