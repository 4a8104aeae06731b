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

    /// <summary>Describes people anew from a day on, under each of their ids.</summary>
    internal Company With(IEnumerable<RosterLine> described, Stamp stamp)
    {
        var (people, former) = (People.ToBuilder(), FormerPosts.ToBuilder());
        foreach (var person in Merges.IsEmpty ? described : described.SelectMany(line => UnderEachId(line, stamp.Entry)))
        {
            if (people.TryGetValue(person.Id, out var was) && (was.Position, was.Unit, was.Officer) != (person.Position, person.Unit, person.Officer))
            {
                former[person.Id] = former.GetValueOrDefault(person.Id, []).Add(new(stamp.On, stamp.Entry, was));
            }

            people[person.Id] = person;
        }

        return this with { People = people.ToImmutable(), FormerPosts = former.ToImmutable() };
    }

    // A person has one post at a time. Their name and address are shared only from the merge, which says whose are kept.
    private IEnumerable<RosterLine> UnderEachId(RosterLine line, long entry)
    {
        var others = IdsOf(line.Id).Skip(1).Where(People.ContainsKey).Select(id => People[id]).ToList();
        var (post, merged) = (line.Position is null && line.Officer is null ? others.FirstOrDefault(line) : line, IdsOf(line.Id, entry).ToList());
        var unit = line.Unit ?? others.FirstOrDefault()?.Unit;
        return others
            .Select(other => merged.Contains(other.Id) ? line with { Id = other.Id } : other)
            .Prepend(line)
            .Select(person => person with { Position = post.Position, Unit = unit, Officer = post.Officer });
    }
}
