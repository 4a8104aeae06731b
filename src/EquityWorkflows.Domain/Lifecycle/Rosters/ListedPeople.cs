namespace EquityWorkflows.Domain;

/// <summary>A roster's lines, read against the people whom the company already knows.</summary>
internal sealed class ListedPeople(RosterSet roster, Company company)
{
    private readonly HashSet<string> inherited =
    [
        .. company.Departures.Values.Where(known => known.Inherited).SelectMany(known => company.IdsOf(known.Departure.Person)),
    ];

    public IReadOnlyList<RosterLine> Lines { get; } = WithKnownNames(roster, company);

    public IEnumerable<RosterLine> Newcomers => Lines.Where(IsNewcomer);

    /// <inheritdoc cref="RosterSet.NamesTellApart"/>
    public bool IsNewcomer(RosterLine line) =>
        roster.NamesTellApart == true
        && company.People.TryGetValue(line.Id, out var known)
        && known.Name != line.Name
        && !Identities.IsOneName(known.Name, line.Name)
        && !Rosters.IsKnownBeyond(company, roster.Plan, roster.Part, line.Id);

    /// <summary>What a line leaves blank stays as it is known. An heir's address is never replaced, and an officer's mark goes with the post.</summary>
    public RosterLine Completed(RosterLine line)
    {
        if (!company.People.TryGetValue(line.Id, out var known) || IsNewcomer(line))
        {
            return line;
        }

        // Under another name the line may be another person's, who must not get this one's mail.
        var address = roster.NamesTellApart == true && !Identities.IsOneName(known.Name, line.Name) ? null : known.Email;
        var position = line.Position ?? known.Position;
        return line with
        {
            Email = inherited.Contains(line.Id) ? known.Email : line.Email ?? address,
            Unit = line.Unit ?? known.Unit,
            HiredOn = line.HiredOn ?? known.HiredOn,
            Position = position,
            Officer = line.Officer ?? (position == known.Position ? known.Officer : null),
        };
    }

    /// <summary>A name stands where the line was said to be that person, and where the person holds a grant of another list.</summary>
    private static IReadOnlyList<RosterLine> WithKnownNames(RosterSet roster, Company company)
    {
        var answered = (roster.KeepTheirNames ?? []).ToHashSet();
        var others = company.Plans.Values.SelectMany(plan => plan.Grants.Where(grant => (plan.Id, grant.Part) != (roster.Plan, roster.Part))).ToList();
        bool IsHolder(string id) => roster.NamesTellApart == true && others.Exists(grant => grant.Holdings.Find(id) is not null);
        bool Yields(RosterLine line) =>
            company.People.TryGetValue(line.Id, out var known) && known.Name != line.Name && (answered.Contains(line.Id) || IsHolder(line.Id));
        return roster.People.Any(Yields)
            ? [.. roster.People.Select(line => Yields(line) ? line with { Name = company.People[line.Id].Name } : line)]
            : roster.People;
    }
}
