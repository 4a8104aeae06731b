namespace EquityWorkflows.Domain;

/// <summary>An heir takes over the holder's page and mail.</summary>
internal static class Heirs
{
    /// <summary>Whether an address that is given for the person now is an heir's, named or not.</summary>
    public static bool StandFor(Company company, string person) => Successions(company, person).Any();

    /// <summary>Puts the address that came with a departure in the holder's place.</summary>
    public static Company TakeOver(Company company, string departure)
    {
        if (
            company.Departures.GetValueOrDefault(departure) is not { Inherited: true, Departure.HeirEmail: { } address } death
            || !company.People.TryGetValue(death.Departure.Person, out var person)
        )
        {
            return company;
        }

        return company.With([person with { Email = address }], new(company.Reached.Day, death.Entry));
    }

    /// <summary>Asks about an heir's address that no plan's rule gives any effect.</summary>
    public static Duty? UnusedAddress(Company company, KnownDeparture known, Entry entry) =>
        known is { Inherited: false, IsRepeat: false, Departure: { HeirEmail: { } address, Person: var person } }
            ? Identities.Task(company, person, entry, company.Who(person) + PeopleWords.HeirsAddressUnused(address))
            : null;

    /// <summary>An edit has given an address. After a death it is the heir's, which rosters and merges must leave alone.</summary>
    public static Company Found(Company company, string person, long edit) =>
        company with
        {
            HeirEdits = StandFor(company, person)
                ? company.HeirEdits.SetItem(edit, Successions(company, person).Any(death => death.Entry < edit))
                : company.HeirEdits,
            Departures = company.Departures.SetItems(
                Successions(company, person).Select(death => KeyValuePair.Create(death.Id, death with { Inherited = true, HeirGivenUnder = person }))
            ),
        };

    private static IEnumerable<KnownDeparture> Successions(Company company, string person) =>
        company.Departures.Values.Where(known =>
            (known.Inherited || (known.Effective && known.Departure.Reason.IsADeath())) && company.IdsOf(person).Contains(known.Departure.Person)
        );
}
