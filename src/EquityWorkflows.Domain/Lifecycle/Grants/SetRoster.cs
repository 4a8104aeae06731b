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
        var plan = company.Plan(Plan);
        var pool = plan.Pool(Part);
        var people = Identified(context.Latest);
        if (pool.Roster.SequenceEqual(people) || context.Latest.Plan(Plan).Grants.Any(g => g.Part == Part && IsGrantedAs(context.Latest, g, people)))
        {
            return [];
        }

        plan.RequireNotEnded();
        Refuse.If(
            !pool.IsReserve && pool.Rounds > 0,
            "already-granted",
            "该部分已授予，名单不能再更换。",
            "This part is granted; its roster cannot be replaced."
        );
        Refuse.If(
            pool is { IsReserve: true, Lapsed: > 0 },
            "roster-exceeds-part",
            "预留权益已失效。如已在期限内授予，请通过“录入计划的历史”按各自日期补录名单和授予。",
            "The reserve has lapsed. If it was granted in time, enter its roster and grant as a history, each with its day."
        );
        Refuse.If(People.Count == 0, "empty-roster", "名单为空。", "The roster is empty.");
        Refuse.IfRepeated(people.Select(p => context.Latest.Identity(p.Id)));
        var known = KnownFromElsewhere(context.Latest);
        var unmerged = known.FindAll(person => !context.Latest.Merges.ContainsKey(person.Id));
        RefusedException.ThrowIfAny(Identities.Questions(unmerged, People.Where(line => !IsAnswered(line, context.Latest))));
        RefusedException.ThrowIfAny(
            people
                .Select(line =>
                    Fault(context.Latest, plan, line) is { } fault ? new Problem("invalid-roster-line", fault, Text.Plain($"{line.Name} ({line.Id})")) : null
                )
                .OfType<Problem>()
        );
        var set = new RosterSet(Plan, Part, people) { Doubts = Identities.InShort(Identities.Doubts(context.Latest, known, people)) };
        set.RequireWithinLimits(company);
        return [set];
    }

    private static bool IsGrantedAs(Company company, Grant grant, List<RosterLine> people)
    {
        var lines = ((GrantFigures)company.Approval(grant.Approval).Figures).Lines;
        return lines.Select(l => (l.Person.Id, l.Person.Shares, l.Person.Class)).SequenceEqual(people.Select(p => (p.Id, p.Shares, p.Class)));
    }

    /// <summary>A name takes the id that its person is known by. A merged id stays as given, since the merge may yet be reversed.</summary>
    private List<RosterLine> Identified(Company company)
    {
        Refuse.IfRepeated((Same ?? []).Select(same => same.Listed).Concat(Different ?? []));
        var unlisted = (Same ?? []).Select(same => same.Listed).Concat(Different ?? []).Except(People.Select(line => line.Id));
        RefusedException.ThrowIfAny(unlisted.Select(id => new Problem("not-on-roster", new("不在本名单中。", "This is not on the roster."), Text.Plain(id))));
        var same = (Same ?? []).ToDictionary(s => s.Listed, s => company.Person(company.Identity(s.Known)));
        RosterLine Known(RosterLine line) =>
            same.TryGetValue(line.Id, out var person) ? line with { Id = person.Id, Name = person.Name }
            : line.Id == line.Name ? line with { Id = company.Identity(line.Id) }
            : line;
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

    private static Text? Fault(Company company, Plan plan, RosterLine line) =>
        line.Shares <= 0 ? new("获授数量须大于 0。", "The shares must be above 0.")
        : line.Email is not null && Identifiers.Email(line.Email) is null
            ? new($"“{line.Email}”不是有效的邮箱地址。", $"\"{line.Email}\" is not an email address.")
        : line.Unit is null && plan.Terms.Ratings.AssessesUnits()
            ? new("本计划考核所属单位，请填写。", "This plan assesses units, so the person's unit is needed.")
        : company.People.TryGetValue(line.Id, out var known)
        && known.Name != line.Name
        && company.Plans.Values.Any(p => p.Grants.Any(g => g.Holdings.Find(line.Id) is not null))
            ? new($"该工号已属于 {known.Name}。如系更名，请先修改其信息。", $"This id belongs to {known.Name}. For a change of name, update the person first.")
        : null;
}
