namespace EquityWorkflows.Domain;

/// <summary>A person as they were described through the day before <paramref name="ReplacedOn"/>.</summary>
internal sealed record FormerPost(DateOnly ReplacedOn, long ReplacedBy, RosterLine Person);

/// <summary>In some entries of 1.1. The timeline now orders addresses by their days, so it is only read.</summary>
internal sealed record GivenAddress(string Person, string Email);

/// <summary>Keeps a person's name, address and post, and remembers the posts and addresses that they had before.</summary>
internal static class Posts
{
    /// <summary>A roster's line with the edits that were made since. Its address is left, since a new one changes no figure.</summary>
    public static RosterLine AsNow(this Company company, RosterLine line) =>
        company.People.TryGetValue(line.Id, out var now)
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
    public static Company With(this Company company, IEnumerable<RosterLine> described, Stamp stamp)
    {
        var (people, former, addresses) = (company.People.ToBuilder(), company.FormerPosts.ToBuilder(), company.EarlierAddresses.ToBuilder());
        foreach (var person in company.Merges.IsEmpty ? described : described.SelectMany(line => UnderEachId(company, line, stamp.Entry)))
        {
            if (people.TryGetValue(person.Id, out var was) && (was.Position, was.Unit, was.Officer) != (person.Position, person.Unit, person.Officer))
            {
                former[person.Id] = former.GetValueOrDefault(person.Id, []).Add(new(stamp.On, stamp.Entry, was));
            }

            if (was is not null && was.Email != person.Email)
            {
                addresses[person.Id] = addresses.GetValueOrDefault(person.Id, []).Add(new(was.Name, was.Email));
            }

            people[person.Id] = person;
        }

        return company with
        {
            People = people.ToImmutable(),
            FormerPosts = former.ToImmutable(),
            EarlierAddresses = addresses.ToImmutable(),
        };
    }

    /// <summary>A person has one post at a time. Their name and address are shared only from the merge, which says whose are kept.</summary>
    private static IEnumerable<RosterLine> UnderEachId(Company company, RosterLine line, long entry)
    {
        var others = company.IdsOf(line.Id).Skip(1).Where(company.People.ContainsKey).Select(id => company.People[id]).ToList();
        var post = line.Position is null && line.Officer is null ? others.FirstOrDefault(line) : line;
        var unit = line.Unit ?? others.FirstOrDefault()?.Unit;
        var merged = company.IdsOf(line.Id, entry).ToList();
        var records = others.Select(other => merged.Contains(other.Id) ? line with { Id = other.Id } : other).Prepend(line);
        return records.Select(person => person with { Position = post.Position, Unit = unit, Officer = post.Officer });
    }
}
