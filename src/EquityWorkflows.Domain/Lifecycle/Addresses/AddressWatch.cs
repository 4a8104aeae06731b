namespace EquityWorkflows.Domain;

/// <summary>
/// An address is the key to an award. Edits, rosters, merges, deaths and reversals can all move one, so it is the result that is watched and
/// not the command. An operator's own change stands, unless it gives them an award.
/// </summary>
/// <param name="isReversal">The operator takes a mistake back, so the address that goes was never the person's.</param>
internal sealed class AddressWatch(Company before, Company after, string actor, bool isReversal)
{
    private readonly bool isTrusted = actor == Context.System || before.Members.GetValueOrDefault(actor)?.Roles.Contains(Role.Operator) == true;

    private readonly Lazy<HashSet<string>> holders = new(() =>
        [.. before.Plans.Values.SelectMany(plan => plan.Grants).SelectMany(grant => grant.Holdings).Select(holding => before.Identity(holding.Person))]
    );

    private readonly Lazy<HashSet<string>> beingGranted = new(() =>
        [
            .. before
                .Approvals.Values.Where(approval => approval.Status == ApprovalStatus.Open)
                .SelectMany(approval => (approval.Figures as GrantFigures)?.Lines ?? [])
                .Select(line => line.Person.Id),
        ]
    );

    private readonly Lazy<ILookup<string?, string>> atAddress = new(() => after.People.Values.ToLookup(person => person.Email, person => person.Id));

    public IReadOnlyList<LedgerEvent> Events()
    {
        var moved = ReferenceEquals(before.People, after.People) ? [] : after.People.Values.Select(Move).OfType<AddressChange>().ToList();
        List<AddressChange> noted = [.. moved.Where(change => change.Waits || change is { OfAHolder: true, Was: not null }).Concat(ComingHeirs())];
        var members = moved
            .Where(change => !isReversal && change.Was is { } was && after.Members.ContainsKey(was))
            .Where(change => !after.MembersIdentified.GetValueOrDefault((change.Was!, change.Person)))
            .OrderBy(change => change.Person, StringComparer.Ordinal)
            .Select(change => new MemberIdentified(change.Was!, change.Person, Same: true));
        return noted.Count == 0 ? [.. members] : [new AddressesChanged([.. noted.OrderBy(change => change.Person, StringComparer.Ordinal)]), .. members];
    }

    private AddressChange? Move(RosterLine now)
    {
        var was = before.People.GetValueOrDefault(now.Id);
        if (was?.Email == now.Email && (was is null || was.Name == now.Name))
        {
            return null;
        }

        // Until a grant, a roster can give an id to somebody else, who inherits no address.
        var holds = was is not null && holders.Value.Contains(before.Identity(now.Id));
        var isTheSame = was is not null && (holds || Identities.IsOneName(was.Name, now.Name));
        var inForce = isTheSame ? before.AddressOf(now.Id) : null;
        var earlier = after.IdsOf(now.Id).Select(id => after.UnconfirmedAddresses.GetValueOrDefault((id, now.Email))).FirstOrDefault(own => own is not null);
        if ((isTheSame && was!.Email == now.Email) || (inForce == now.Email && after.WaitingAddressOf(now.Id) is null))
        {
            return null;
        }

        var change = new AddressChange(now.Id, inForce, now.Email, actor, holds || (isTheSame && beingGranted.Value.Contains(now.Id)), Waits: true);
        if (earlier is not null && isTrusted)
        {
            return change with { By = earlier.By, Was = isReversal && earlier.Was != inForce ? null : inForce };
        }

        return change with
        {
            Waits = earlier is not null || NeedsConfirming(change),
        };
    }

    /// <summary>A newcomer's first address is taken on HR's word, unless it already opens something here.</summary>
    private bool NeedsConfirming(AddressChange change) =>
        isTrusted ? change.OfAHolder && change.Now == actor : change.OfAHolder || (change.Now is { } address && IsSomeoneElses(address, change.Person));

    private bool IsSomeoneElses(string address, string person) =>
        after.Members.ContainsKey(address)
        || atAddress.Value[address].Concat(Access.Of(after, address).People).Any(other => after.Identity(other) != after.Identity(person));

    /// <summary>An heir's address can take effect days later, by the passing of time or by the committee's choice. Who gave it is known only now.</summary>
    private IEnumerable<AddressChange> ComingHeirs() =>
        from known in ReferenceEquals(before.Departures, after.Departures) ? [] : after.Departures.Values
        let left = known.Departure
        where left.HeirEmail is { } address && (!isTrusted || address == actor) && before.Departures.GetValueOrDefault(known.Id)?.Departure != left
        where left.HeirEmail != after.People.GetValueOrDefault(left.Person)?.Email && left.HeirEmail != before.AddressOf(left.Person)
        select new AddressChange(left.Person, before.AddressOf(left.Person), left.HeirEmail, actor, OfAHolder: true, Waits: true);
}

[Named("激励对象邮箱有变更", "Participants' addresses changed")]
public sealed record AddressesChanged(IReadOnlyList<AddressChange> Changes) : LedgerEvent, IPermanent
{
    internal override Company Apply(Company company, Entry entry) =>
        company with
        {
            UnconfirmedAddresses = company.UnconfirmedAddresses.SetItems(
                Changes.Where(change => change.Waits).Select(change => KeyValuePair.Create(change.Key, change))
            ),
        };
}
