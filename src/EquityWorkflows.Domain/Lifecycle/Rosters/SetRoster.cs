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
        var known = KnownFromElsewhere(latest);
        RequireEveryoneIdentified(latest, known);
        Refuse.IfAny(people.Select(line => Fault(latest, plan, line)?.At($"{line.Name} ({line.Id})")));
        var set = new RosterSet(Plan, Part, people) { Doubts = Text.InShort(Identities.Doubts(latest, [.. known, .. Renamed(latest, known, people)], people)) };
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
        var unmerged = known.FindAll(person => !company.Merges.ContainsKey(person.Id));
        Refuse.IfAny(Identities.Questions(unmerged, People.Where(line => !IsAnswered(line, company))));
    }

    private static bool IsGrantedAs(Company company, Grant grant, List<RosterLine> people)
    {
        var lines = ((GrantFigures)company.Approval(grant.Approval).Figures).Lines;
        return lines.Select(l => (l.Person.Id, l.Person.Shares, l.Person.Class)).SequenceEqual(people.Select(p => (p.Id, p.Shares, p.Class)));
    }

    /// <summary>A name takes the id that its person is known by. A merged id stays as given, since the merge may yet be reversed.</summary>
    private List<RosterLine> Identified(Company company)
    {
        var answered = (Same ?? []).Select(same => same.Listed).Concat(Different ?? []).ToList();
        Refuse.IfRepeated(answered);
        Refuse.IfAny(answered.Except(People.Select(line => line.Id)).Select(id => RosterRefusals.NotOnRoster.At(id)));
        var same = (Same ?? []).ToDictionary(s => s.Listed, s => company.Person(company.Identity(s.Known)));
        RosterLine Known(RosterLine line)
        {
            if (same.TryGetValue(line.Id, out var person))
            {
                return line with { Id = person.Id, Name = person.Name };
            }

            return line.Id == line.Name ? line with { Id = company.Identity(line.Id) } : line;
        }

        return [.. People.Select(line => Known(line) with { Email = Identifiers.Email(line.Email) ?? line.Email })];
    }

    // An id that is already someone's cannot be a different person's.
    private bool IsAnswered(RosterLine line, Company company) =>
        Same?.Any(same => same.Listed == line.Id) == true
        || company.Merges.ContainsKey(line.Id)
        || (Different?.Contains(line.Id) == true && !company.People.ContainsKey(line.Id))
        || IsListedAlready(line, company);

    private static bool IsListedAlready(RosterLine line, Company company) => line.Id != line.Name && company.People.ContainsKey(line.Id);

    private List<RosterLine> KnownFromElsewhere(Company company)
    {
        var replaced = Rosters.OnlyOn(company, Plan, Part);
        return [.. company.People.Values.Where(person => !replaced.Contains(person.Id))];
    }

    private static Problem? Fault(Company company, Plan plan, RosterLine line) =>
        line switch
        {
            { Shares: <= 0 } => RosterRefusals.NoShares,
            { Email: { } email } when Identifiers.Email(email) is null => RosterRefusals.InvalidEmail(email),
            { Unit: null } when plan.Terms.Ratings.AssessesUnits() => RosterRefusals.UnitNeeded,
            _ when HolderOfTheId(company, line.Id) is { } holder && holder.Name != line.Name => RosterRefusals.IdTaken(holder.Name),
            _ => null,
        };

    private static RosterLine? HolderOfTheId(Company company, string id) =>
        company.People.TryGetValue(id, out var known) && company.Plans.Values.Any(plan => plan.Grants.Any(grant => grant.Holdings.Find(id) is not null))
            ? known
            : null;

    /// <summary>A replaced list counts for nothing, except that a line still takes its blanks, such as the address, from whoever had its id there.</summary>
    private static IEnumerable<RosterLine> Renamed(Company company, List<RosterLine> known, List<RosterLine> people) =>
        people
            .Where(line => company.People.TryGetValue(line.Id, out var was) && was.Name != line.Name)
            .Select(line => company.People[line.Id])
            .ExceptBy(known.Select(person => person.Id), person => person.Id);
}
