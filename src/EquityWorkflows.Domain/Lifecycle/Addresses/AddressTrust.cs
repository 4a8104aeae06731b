namespace EquityWorkflows.Domain;

/// <summary>Which addresses somebody may give without an operator's confirming them.</summary>
internal sealed class AddressTrust(Company before, Company after, string actor)
{
    private readonly Lazy<HashSet<string>> holders = new(() =>
        [.. before.Plans.Values.SelectMany(plan => plan.Grants).SelectMany(grant => grant.Holdings).Select(holding => before.Identity(holding.Person))]
    );

    /// <summary>An operator looked at the list when they proposed it, and a changed list is put to the vote again without them.</summary>
    private readonly Lazy<HashSet<string>> beingGranted = new(() =>
        [
            .. from approval in before.Approvals.Values
            where approval is { Status: ApprovalStatus.Open, Figures: GrantFigures }
            from state in new[] { before, after }
            from line in state.Plans.GetValueOrDefault(approval.Plan)?.Pools.Find(pool => pool.Id == ((GrantFigures)approval.Figures).Part)?.Roster ?? []
            select line.Id,
        ]
    );

    private readonly Lazy<ILookup<string?, string>> atAddress = new(() => after.People.Values.ToLookup(person => person.Email, person => person.Id));

    public bool IsAnOperator { get; } = actor == Context.System || before.IsOperator(actor);

    /// <summary>Giving someone an approver's address takes that approver's vote away, which the safeguard leaves to no one operator.</summary>
    public static bool NeedsASecondOperator(Company company, string? address, string giver) =>
        company.Safeguards.SecondPerson && company.NamedApprovers().Contains(address) && company.MembersIn(Role.Operator).Any(other => other.Email != giver);

    /// <summary>A member may also be a participant under a private address.</summary>
    public static bool IsTheirOwn(Company company, string? address, string member) =>
        company.IsOrWas(member, address) || (address is not null && Access.Of(company, member).IdsIn(company).Any(id => company.AddressOf(id) == address));

    public bool Holds(string person) => holders.Value.Contains(before.Identity(person));

    public bool IsGuarded(string person) => Holds(person) || beingGranted.Value.Contains(person);

    /// <summary>A newcomer's first address is taken on HR's word, unless it already opens something here.</summary>
    public bool MustWait(string person, string? address) =>
        IsAnOperator
            ? actor != Context.System && ((IsTheirOwn(before, address, actor) && Holds(person)) || NeedsASecondOperator(before, address, actor))
            : IsGuarded(person) || IsSomeoneElses(address, person);

    public bool IsSomeoneElses(string? address, string person) =>
        address is not null
        && (
            after.Members.ContainsKey(address)
            || atAddress.Value[address].Concat(Access.Of(after, address).People).Any(other => after.Identity(other) != after.Identity(person))
        );
}
