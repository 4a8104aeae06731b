namespace EquityWorkflows.Domain;

/// <summary>
/// An address is the key to an award. Edits, rosters, merges, deaths and reversals can all move one, so it is the result that is watched and
/// not the command.
/// </summary>
/// <param name="added">The events that led from <paramref name="before"/> to <paramref name="after"/>.</param>
internal sealed class AddressWatch(Company before, Company after, IReadOnlyList<LedgerEvent> added, string actor)
{
    private readonly AddressTrust trust = new(before, after, actor);
    private readonly bool isReversal = added.Any(happened => happened is EntriesReversed { Reason: not null });

    public IReadOnlyList<LedgerEvent> Events()
    {
        IEnumerable<LedgerEvent> unlisted = added.Any(happened => happened is RosterSet) ? MemberUnlisted.Between(before, after) : [];
        return Changes() is { } changed ? [changed, .. unlisted] : [.. unlisted];
    }

    private AddressesChanged? Changes()
    {
        var moved = ReferenceEquals(before.People, after.People) ? [] : after.People.Values.SelectMany(Moves).Concat(Dropped());
        List<AddressChange> noted = [.. moved.Where(Matters).Concat(NotYetInEffect()).OrderBy(change => change.Person, StringComparer.Ordinal)];
        return noted.Count == 0 ? null : new(noted);
    }

    private bool Matters(AddressChange change) => change.Waits || (change.Was is { } was && (change.OfAHolder || after.Members.ContainsKey(was)));

    private IEnumerable<AddressChange> Dropped() =>
        before.People.Keys.Where(id => !after.People.ContainsKey(id)).Select(id => Left(id) with { OfAHolder = trust.IsGuarded(id) && !IsStillListed(id) });

    /// <summary>A list that only gives someone another id takes nothing from their address.</summary>
    private bool IsStillListed(string id) =>
        before.AddressOf(id) is { } address
        && Access.Of(after, address).People.Any(other => Identities.IsOneName(after.Person(other).Name, before.Person(id).Name));

    private bool WasListedUnderAnotherId(RosterLine now) =>
        now.Email is not null
        && Access.Of(before, now.Email).People.Any(other => !after.People.ContainsKey(other) && Identities.IsOneName(before.Person(other).Name, now.Name));

    private AddressChange Left(string person) => Change(person, before.AddressOf(person), null, waits: false);

    /// <summary>With a second person required, a reversal ends no approver's interest either.</summary>
    private AddressChange Change(string person, string? was, string? now, bool waits) =>
        new(person, was, now, actor, trust.IsGuarded(person), waits) { WasASlip = isReversal && !waits && !before.Safeguards.SecondPerson ? true : null };

    private IEnumerable<AddressChange> Moves(RosterLine now)
    {
        var was = before.People.GetValueOrDefault(now.Id);
        if (was is not null && IsTheSame(was, now))
        {
            if (isReversal && Unconfirmed(now) is { } waiting)
            {
                return AfterReversal(now, before.AddressOf(now.Id), waiting);
            }

            return was.Email == now.Email ? [] : Given(now, before.AddressOf(now.Id));
        }

        if (was is null && WasListedUnderAnotherId(now))
        {
            return Given(now, now.Email);
        }

        // Until a grant, an id can pass to somebody else, who inherits no address.
        IEnumerable<AddressChange> given = now.Email is null && after.WaitingAddressOf(now.Id) is null ? [] : Given(now, inForce: null);
        return was is null || (was.Email == now.Email && trust.IsAnOperator) ? given : given.Prepend(Left(now.Id));
    }

    /// <summary>An edit says that it is one person, but HR cannot so put another's name on its own address.</summary>
    private bool IsTheSame(RosterLine was, RosterLine now) =>
        was.Name == now.Name
        || Identities.IsOneName(was.Name, now.Name)
        || trust.Holds(now.Id)
        || (after.FormerNames.Contains((now.Id, was.Name)) && (trust.IsAnOperator || !trust.IsSomeoneElses(before.AddressOf(now.Id), now.Id)));

    private IEnumerable<AddressChange> Given(RosterLine now, string? inForce)
    {
        if (inForce == now.Email && after.WaitingAddressOf(now.Id) is null)
        {
            return [];
        }

        var earlier = Unconfirmed(now);
        var change = Change(now.Id, inForce, now.Email, waits: earlier is not null || trust.MustWait(now.Id, now.Email));
        return [earlier is not null && trust.IsAnOperator ? change with { By = earlier.By } : change];
    }

    /// <summary>The address in force may be the very mistake that is reversed. The last one that still stands, and did not wait, takes its place.</summary>
    private IEnumerable<AddressChange> AfterReversal(RosterLine now, string? inForce, AddressChange waiting)
    {
        IEnumerable<EarlierAddress> In(Company company) => company.EarlierAddresses.GetValueOrDefault(now.Id, []);
        if (before.Person(now.Id).Email == now.Email && In(before).SequenceEqual(In(after)))
        {
            return [];
        }

        bool WasTheirs(EarlierAddress own) => Identities.IsOneName(own.Name, now.Name) || after.FormerNames.Contains((now.Id, own.Name));
        var standing = LastStanding(now.Id);
        var restored = waiting with { Person = now.Id, Was = standing is not null && WasTheirs(standing) ? standing.Email : null };
        return restored.Was == inForce ? [restored] : [Left(now.Id), restored];
    }

    private EarlierAddress? LastStanding(string person) =>
        after.EarlierAddresses.GetValueOrDefault(person)?.FindLast(own => !after.UnconfirmedAddresses.ContainsKey((person, own.Email)));

    private AddressChange? Unconfirmed(RosterLine person) =>
        after.UnconfirmedAddresses.IsEmpty
            ? null
            : after.IdsOf(person.Id).Select(id => after.UnconfirmedAddresses.GetValueOrDefault((id, person.Email))).FirstOrDefault(own => own is not null);

    /// <summary>
    /// An address can be given now and take effect later, by somebody else's doing: an heir's on the day of the death, or a roster's once a death
    /// is reversed. Who gave it is known only now.
    /// </summary>
    private IEnumerable<AddressChange> NotYetInEffect() =>
        from given in added.SelectMany(AddressesIn).Distinct()
        where given.Email is not null && after.People.TryGetValue(given.Person, out var person) && person.Email != given.Email
        where given.Email != before.AddressOf(given.Person)
        where trust.MustWait(given.Person, given.Email)
        select Change(given.Person, before.AddressOf(given.Person), given.Email, waits: true);

    /// <summary>A roster that repeats a dead person's own last address gives nothing new.</summary>
    private IEnumerable<(string Person, string? Email)> AddressesIn(LedgerEvent happened) =>
        happened switch
        {
            RosterSet roster => roster.People.Where(line => line.Email != LastStanding(line.Id)?.Email).Select(line => (line.Id, line.Email)),
            PersonUpdated updated when updated.Was?.Email != updated.Person.Email => [(updated.Person.Id, updated.Person.Email)],
            DepartureRecorded { Departure: var left } => [(left.Person, left.HeirEmail)],
            _ => [],
        };
}

[Named("激励对象邮箱有变更", "Participants' addresses changed")]
public sealed record AddressesChanged(IReadOnlyList<AddressChange> Changes) : LedgerEvent, IPermanent
{
    internal override Company Apply(Company company, Entry entry) => Changes.Aggregate(company, Note);

    /// <summary>The old address is remembered once it stops working: now, or on the confirmation.</summary>
    internal static Company Note(Company company, AddressChange change) =>
        change switch
        {
            { Waits: true } => company with { UnconfirmedAddresses = company.UnconfirmedAddresses.SetItem(change.Key, change) },
            { Was: { } was, WasASlip: null } => company with
            {
                OnceOpened = company.OnceOpened.SetItem(was, company.OnceOpened.GetValueOrDefault(was, []).Add(change.Person)),
            },
            _ => company,
        };
}
