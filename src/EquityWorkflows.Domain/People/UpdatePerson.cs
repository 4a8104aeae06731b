namespace EquityWorkflows.Domain;

/// <summary>Changes the details that are given, and leaves the rest.</summary>
[Named("修改激励对象信息", "Update a participant"), AlsoBy(Role.Hr)]
public sealed record UpdatePerson(
    string Person,
    string? Name = null,
    string? Email = null,
    string? Position = null,
    string? Unit = null,
    DateOnly? HiredOn = null,
    bool? Officer = null
) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var known = company.Person(Person);
        var updated = known with
        {
            Name = Name ?? known.Name,
            Email = Email is null ? known.Email : Identifiers.RequireEmail(Email),
            Position = Position ?? known.Position,
            Unit = Unit ?? known.Unit,
            HiredOn = HiredOn ?? known.HiredOn,
            Officer = Officer ?? known.Officer,
        };
        return updated == known ? [] : [new PersonUpdated(updated)];
    }
}

[Named("激励对象信息已修改", "Participant updated")]
public sealed record PersonUpdated(RosterLine Person) : LedgerEvent
{
    internal override Company Apply(Company company, Entry entry) => company with { People = company.People.SetItem(company.Person(Person.Id).Id, Person) };
}
