namespace EquityWorkflows.Domain;

/// <summary>A person as they were described through the day before <paramref name="ReplacedOn"/>.</summary>
internal sealed record FormerPost(DateOnly ReplacedOn, long ReplacedBy, RosterLine Person);

/// <summary>In some entries of 1.1. The timeline now orders addresses by their days, so it is only read.</summary>
internal sealed record GivenAddress(string Person, string Email);

public sealed partial record Company
{
    /// <summary>For those whose post, unit or officer's mark has changed, oldest first.</summary>
    internal ImmutableDictionary<string, ImmutableList<FormerPost>> FormerPosts { get; init; } = [];

    /// <summary>With the post and unit that they had at the end of a day. Before their first roster, those of that roster.</summary>
    public RosterLine PersonOn(string id, DateOnly day)
    {
        var now = Person(id);
        var then = FormerPosts.GetValueOrDefault(id)?.Find(former => former.ReplacedOn > day)?.Person;
        return then is null ? now : now with { Position = then.Position, Unit = then.Unit ?? now.Unit, Officer = then.Officer };
    }

    /// <summary>A year is assessed in the unit that the person was in on its last day.</summary>
    public string? UnitIn(string id, int year) => PersonOn(id, new(year, 12, 31)).Unit;

    /// <summary>A roster's line with the edits that were made since. Its address is left, since a new one changes no figure.</summary>
    internal RosterLine AsNow(RosterLine line) =>
        People.TryGetValue(line.Id, out var now)
            ? line with
            {
                Name = now.Name,
                Position = now.Position,
                Unit = now.Unit,
                HiredOn = now.HiredOn,
                Officer = now.Officer,
            }
            : line;

    /// <summary>Describes people anew from a day on, under each id that was known to be theirs when the entry was made.</summary>
    internal Company With(IEnumerable<RosterLine> described, Stamp stamp)
    {
        var (people, former) = (People.ToBuilder(), FormerPosts.ToBuilder());
        foreach (
            var person in Merges.IsEmpty
                ? described
                : described.SelectMany(line =>
                    IdsOf(line.Id, stamp.Entry).Where(id => id == line.Id || People.ContainsKey(id)).Select(id => line with { Id = id })
                )
        )
        {
            if (people.TryGetValue(person.Id, out var was) && (was.Position, was.Unit, was.Officer) != (person.Position, person.Unit, person.Officer))
            {
                former[person.Id] = former.GetValueOrDefault(person.Id, []).Add(new(stamp.On, stamp.Entry, was));
            }

            people[person.Id] = person;
        }

        return this with { People = people.ToImmutable(), FormerPosts = former.ToImmutable() };
    }
}
