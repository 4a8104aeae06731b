namespace EquityWorkflows.Domain;

/// <summary>Lists who is to be granted next from a part, replacing any earlier list. Its counts are in the shares of the day on which it is given.</summary>
/// <param name="Same">Lines that are people already on record, under another id or by name alone.</param>
/// <param name="Different">The ids of lines that are not the namesakes on record.</param>
[Named("录入激励对象名单", "Set the roster"), AlsoBy(Role.Hr)]
public sealed record SetRoster(
    string Plan,
    string Part,
    IReadOnlyList<RosterLine> People,
    IReadOnlyList<SamePerson>? Same = null,
    IReadOnlyList<string>? Different = null
) : Command
{
    internal override DateOnly? DoneOn(DateOnly today) => today;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var (plan, latest) = (company.Plan(Plan), context.Latest);
        var pool = plan.Pool(Part);
        var people = Identified(latest);
        if (pool.Roster.SequenceEqual(people) || latest.Plan(Plan).Grants.Any(grant => grant.Part == Part && IsGrantedAs(latest, grant, people)))
        {
            return [];
        }

        RequireStillToBeGranted(plan, pool);
        Refuse.If(People.Count == 0, RosterRefusals.EmptyRoster);
        Refuse.IfRepeated(people.Select(line => latest.Identity(line.Id)));
        var onlyHere = Rosters.OnlyOn(latest, Plan, Part);
        var (known, replaced) = (
            latest.People.Values.Where(p => !onlyHere.Contains(p.Id)).ToList(),
            latest.People.Values.Where(p => onlyHere.Contains(p.Id)).ToList()
        );
        RequireEveryoneIdentified(latest, known);
        Refuse.IfAny(people.Select(line => Fault(latest, plan, line)?.At($"{line.Name} ({line.Id})")));
        var set = new RosterSet(Plan, Part, [.. people.Zip(People, (line, given) => line with { Name = given.Name })])
        {
            Doubts = Text.InShort(Identities.Doubts(latest, known, people, replaced)),
            KeepTheirNames = Same is [_, ..] ? [.. Same.Select(same => same.Known)] : null,
            NamesTellApart = true,
        };
        set.RequireWithinLimits(company);
        return [set];
    }

    /// <summary>A first grant has one roster. The reserve has one for each round, until it lapses.</summary>
    private static void RequireStillToBeGranted(Plan plan, Pool pool)
    {
        plan.RequireNotEnded();
        Refuse.If(!pool.IsReserve && pool.Rounds > 0, RosterRefusals.AlreadyGranted);
        Refuse.If(pool is { IsReserve: true, Lapsed: > 0 }, RosterRefusals.ReserveLapsed);
    }

    private void RequireEveryoneIdentified(Company company, List<RosterLine> known)
    {
        var unmerged = known.FindAll(person => !company.Merges.ContainsKey(person.Id) || Identities.HasNoId(person));
        Refuse.IfAny(Identities.Questions(company, unmerged, People.Where(line => !IsAnswered(line, company))));
    }

    private static bool IsGrantedAs(Company company, Grant grant, List<RosterLine> people)
    {
        var lines = ((GrantFigures)company.Approval(grant.Approval).Figures).Lines;
        return lines.Select(l => (l.Person.Id, l.Person.Shares, l.Person.Class)).SequenceEqual(people.Select(p => (p.Id, p.Shares, p.Class)));
    }

    /// <summary>A line that is answered takes the id in the answer. No id is resolved through a merge, since that may yet be reversed.</summary>
    private List<RosterLine> Identified(Company company)
    {
        var answered = (Same ?? []).Select(same => same.Listed).Concat(Different ?? []).ToList();
        Refuse.IfRepeated(answered);
        Refuse.IfAny(answered.Except(People.Select(line => line.Id)).Select(id => RosterRefusals.NotOnRoster.At(id)));
        var same = (Same ?? []).ToDictionary(s => s.Listed, s => company.Person(s.Known));
        RosterLine Known(RosterLine line) => same.TryGetValue(line.Id, out var person) ? line with { Id = person.Id, Name = person.Name } : line;

        return [.. People.Select(line => Known(line) with { Email = Identifiers.Email(line.Email) ?? line.Email })];
    }

    // An id that is already someone's cannot be a different person's.
    private bool IsAnswered(RosterLine line, Company company) =>
        Same?.Any(same => same.Listed == line.Id) == true
        || (Different?.Contains(line.Id) == true && !company.People.ContainsKey(line.Id))
        || IsListedAlready(line, company);

    private static bool IsListedAlready(RosterLine line, Company company) => line.Id != line.Name && company.People.ContainsKey(line.Id);

    private static Problem? Fault(Company company, Plan plan, RosterLine line) =>
        line switch
        {
            { Shares: <= 0 } => RosterRefusals.NoShares,
            { Email: { } email } when Identifiers.Email(email) is null => RosterRefusals.InvalidEmail(email),
            { Unit: null } when plan.Terms.Ratings.AssessesUnits() => RosterRefusals.UnitNeeded,
            _ when HolderOfTheId(company, line.Id) is { } holder && holder.Name != line.Name && !company.WasNamed(line.Id, line.Name) => RosterRefusals.IdTaken(
                holder.Name
            ),
            _ => null,
        };

    private static RosterLine? HolderOfTheId(Company company, string id) =>
        company.People.TryGetValue(id, out var known)
        && company.Plans.Values.Any(plan => plan.Grants.Any(grant => company.IdsOf(id).Any(own => grant.Holdings.Find(own) is not null)))
            ? known
            : null;
}
