namespace EquityWorkflows.Domain;

/// <summary>Says that a line of a roster is someone whom the company already knows.</summary>
/// <param name="Listed">The line's id, or its name where the roster has no ids.</param>
/// <param name="Known">The id on record.</param>
public sealed record SamePerson(string Listed, string Known);

/// <summary>Who is who. A roster without ids uses each name as its id, and a name alone is never enough to tell.</summary>
internal static class Identities
{
    private const int MostNamed = 10;

    /// <summary>Lines that would make a second record of someone, or take over a namesake's. Each must be answered.</summary>
    /// <param name="known">Those whom the company knows from elsewhere than the list being replaced.</param>
    public static IEnumerable<Problem> Questions(Company company, IReadOnlyCollection<RosterLine> known, IEnumerable<RosterLine> lines)
    {
        var byId = known.ToDictionary(person => person.Id);
        var names = known
            .Select(person => (Person: person.Id, person.Name))
            .Concat(company.FormerNames.Where(former => byId.ContainsKey(former.Person)).Order());
        var byName = names.ToLookup(name => Fold(name.Name), name => byId[name.Person]);
        foreach (var line in lines)
        {
            var candidates = Candidates(company, line, byId.GetValueOrDefault(line.Id), byName[Fold(line.Name)]);
            if (candidates.Count > 0)
            {
                yield return PeopleRefusals.PersonInDoubt(Text.List(candidates.Take(MostNamed).Select(Describe))).At(Describe(line));
            }
        }
    }

    /// <summary>What is accepted, and that an operator should look at.</summary>
    /// <param name="replaced">Those who are only on the list being replaced. Finding them again by name alone is no news, unless a detail disagrees.</param>
    public static IEnumerable<Text> Doubts(
        Company company,
        IReadOnlyCollection<RosterLine> known,
        IReadOnlyCollection<RosterLine> lines,
        IReadOnlyCollection<RosterLine> replaced
    )
    {
        var (byId, relisted) = (known.Concat(replaced).ToDictionary(person => person.Id), replaced.Select(person => person.Id).ToHashSet());
        foreach (var (was, now) in lines.Where(line => byId.ContainsKey(line.Id)).Select(line => (byId[line.Id], line)))
        {
            if (was.Name != now.Name)
            {
                yield return PeopleWords.NameChanged(now.Id, was.Name, now.Name);
            }
            else if (HasNoId(now) && (!relisted.Contains(now.Id) || (now.Email is null && Disagree(was, now))) && (now.Email is null || now.Email != was.Email))
            {
                yield return PeopleWords.ByNameAlone(now.Name);
            }

            if (was.Email is not null && now.Email is not null && was.Email != now.Email)
            {
                yield return Describe(now) + PeopleWords.AddressChanged(was.Email, now.Email);
            }
        }

        foreach (var doubt in SharedAddresses(company, known, lines))
        {
            yield return doubt;
        }
    }

    /// <summary>An address opens the page of everyone who has it.</summary>
    public static IEnumerable<Text> SharedAddresses(Company company, IEnumerable<RosterLine> known, IReadOnlyCollection<RosterLine> lines)
    {
        var given = lines.Where(line => line.Email is not null).ToList();
        var fresh = given.Where(line => company.People.GetValueOrDefault(line.Id)?.Email != line.Email).Select(line => line.Email!).ToHashSet();
        var atAddress = (fresh.Count == 0 ? [] : given.UnionBy(known, person => person.Id)).Where(person =>
            person.Email is not null && fresh.Contains(person.Email)
        );
        foreach (var people in atAddress.GroupBy(person => person.Email).Where(same => same.DistinctBy(p => company.Identity(p.Id)).Skip(1).Any()))
        {
            var who = Text.List(people.OrderBy(person => person.Id, StringComparer.Ordinal).Take(MostNamed).Select(Describe));
            yield return PeopleWords.SharedAddress(people.Key, people.Count(), who);
        }
    }

    /// <summary>For an entry that raised nothing when it was made: one of 1.0.0, or one that an earlier fact has overtaken.</summary>
    public static Text? DoubtsNotYetRaised(Company company, IEnumerable<RosterLine> known, IReadOnlyCollection<RosterLine> lines) =>
        Text.InShort(SharedAddresses(company, known, lines));

    /// <summary>The task of checking what is in doubt about one person, under the first plan that has them, or else under any.</summary>
    public static Duty? Task(Company company, string person, Entry entry, Text? doubts) =>
        doubts is { } about && company.Plans.Values.OrderBy(plan => !company.IdsOf(person).Any(plan.Includes)).FirstOrDefault() is { } first
            ? new(DutyKind.CheckPeople, first.Id, entry, about)
            : null;

    public static bool IsOneName(string a, string b) => Fold(a) == Fold(b);

    /// <summary>Whom a line may be, by their name or a former one. Two ids tell namesakes apart; a name that serves as an id does not.</summary>
    /// <param name="own">The record under the line's id.</param>
    private static List<RosterLine> Candidates(Company company, RosterLine line, RosterLine? own, IEnumerable<RosterLine> sameName)
    {
        bool WasListedByName(RosterLine person) => HasNoId(person) || company.FormerNames.Contains((person.Id, person.Id));
        var namesakes = sameName.Where(other => other.Id != line.Id && (HasNoId(line) || WasListedByName(other))).Distinct().ToList();
        if (own is null)
        {
            return namesakes;
        }

        return HasNoId(line) && (Disagree(own, line) || namesakes.Count > 0) ? [own, .. namesakes] : [];
    }

    public static bool HasNoId(RosterLine line) => line.Id == line.Name;

    // Rosters pad two-character names with a space.
    public static string Fold(string name) => string.Concat(name.Where(c => !char.IsWhiteSpace(c))).ToUpperInvariant();

    private static bool Disagree(RosterLine known, RosterLine line)
    {
        static bool Differ<T>(T? a, T? b) => a is not null && b is not null && !a.Equals(b);
        var sameAddress = known.Email is not null && known.Email == line.Email;
        return !sameAddress && (Differ(known.Email, line.Email) || Differ(known.HiredOn, line.HiredOn) || Differ(known.Unit, line.Unit));
    }

    private static Text Describe(RosterLine person) => Text.Plain(HasNoId(person) ? person.Name : $"{person.Name} ({person.Id})");
}
