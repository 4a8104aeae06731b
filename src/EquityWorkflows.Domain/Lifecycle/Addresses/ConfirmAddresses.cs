namespace EquityWorkflows.Domain;

/// <param name="Email">The address that waits. Absent where the change would leave the person with none.</param>
public sealed record NewAddress(string Person, string? Email = null);

/// <summary>Each address is named, so that one which was changed again meanwhile is not confirmed unseen.</summary>
/// <param name="Decline">Puts the earlier addresses back on record instead.</param>
[Named("确认激励对象的新邮箱", "Confirm participants' new addresses")]
public sealed record ConfirmAddresses(IReadOnlyList<NewAddress> Addresses, bool Decline = false) : Command
{
    /// <summary>How many the agenda's link names at a time, which keeps it within what a server takes.</summary>
    internal const int MostListed = 20;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        Refuse.IfRepeated(Addresses.Select(named => company.Identity(company.Person(named.Person).Id)));
        var given = Addresses.Select(named => named with { Email = named.Email is null ? null : Identifiers.RequireEmail(named.Email) }).ToList();
        Refuse.IfAny(given.Select(named => Fault(company, named, context.Actor)?.At(company.Who(named.Person))));
        var waiting = given.FindAll(named => IsWaiting(company, named)).ConvertAll(named => company.WaitingAddressOf(named.Person)!);
        if (Decline)
        {
            return waiting.Select(change => new PersonUpdated(company.Person(change.Person) with { Email = InForce(company, change.Person) })
            {
                Was = company.Person(change.Person),
            });
        }

        var underEachId = waiting.SelectMany(change =>
            company.IdsOf(change.Person).Select(id => change with { Person = id, Was = company.AddressOf(id), Waits = false })
        );
        return waiting.Count == 0 ? [] : [new AddressesConfirmed([.. underEachId])];
    }

    private static string? InForce(Company company, string person) => company.IdsOf(person).Select(company.AddressOf).OfType<string>().FirstOrDefault();

    private static bool IsWaiting(Company company, NewAddress named) => company.WaitingAddressOf(named.Person) is { } change && change.Now == named.Email;

    /// <summary>Merged records share one address, so putting one's back would give it the other's award.</summary>
    private static Problem? FaultInDeclining(Company company, string person) =>
        company.IdsOf(person).Select(company.AddressOf).OfType<string>().Distinct().Skip(1).Any() ? AddressRefusals.CameWithAMerge : null;

    private static Problem? FaultInConfirming(Company company, AddressChange change, string actor) =>
        change switch
        {
            _ when AddressTrust.IsTheirOwn(company, change.Now, actor) && !IsALoneOperatorsListing(company, change) => AddressRefusals.OwnAddress,
            _ when company.IsOrWas(actor, change.By) && AddressTrust.NeedsASecondOperator(company, change.Now, actor) => SafeguardRefusals.NeedsAnother,
            _ => null,
        };

    /// <summary>Nothing is granted yet, there is nobody else to ask, and they could have typed the list themselves.</summary>
    private static bool IsALoneOperatorsListing(Company company, AddressChange change) =>
        company.MembersIn(Role.Operator).Count() == 1 && !company.IdsOf(change.Person).Any(id => company.WaitingAddressOf(id)?.OfAHolder == true);

    private Problem? Fault(Company company, NewAddress named, string actor)
    {
        if (IsWaiting(company, named))
        {
            return Decline ? FaultInDeclining(company, named.Person) : FaultInConfirming(company, company.WaitingAddressOf(named.Person)!, actor);
        }

        var isDone = Decline
            ? company.UnconfirmedAddresses.ContainsKey((named.Person, named.Email))
            : company.WaitingAddressOf(named.Person) is null && company.AddressOf(named.Person) == named.Email;
        return isDone ? null : AddressRefusals.NotWaiting;
    }
}

[Named("新邮箱已确认", "New addresses confirmed")]
public sealed record AddressesConfirmed(IReadOnlyList<AddressChange> Changes) : LedgerEvent, IPermanent
{
    internal override Company Apply(Company company, Entry entry) =>
        Changes.Where(change => change.Was != change.Now).Aggregate(company, AddressesChanged.Note) with
        {
            UnconfirmedAddresses = company.UnconfirmedAddresses.RemoveRange(Changes.Select(change => change.Key)),
        };
}
