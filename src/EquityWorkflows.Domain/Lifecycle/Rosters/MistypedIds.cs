namespace EquityWorkflows.Domain;

/// <summary>
/// A new name under a known id may be a mistyped id, and a line that was matched by name may be a namesake's. So what such a line wrote on the
/// person goes when its list is corrected.
/// </summary>
internal static class MistypedIds
{
    /// <summary>Describes people as a roster has them, and remembers what each doubtful line replaced.</summary>
    public static Company Describe(Company company, RosterSet roster, IReadOnlyList<RosterLine> described, Stamp stamp)
    {
        bool WasMatchedByName(RosterLine line) => Identities.HasNoId(line) || roster.KeepTheirNames?.Contains(line.Id) == true;
        bool IsDoubtful(RosterLine known, RosterLine line) =>
            !Identities.IsOneName(known.Name, line.Name) || (WasMatchedByName(line) && known with { Shares = line.Shares, Class = line.Class } != line);
        var renamings =
            from line in described
            let known = company.People.GetValueOrDefault(line.Id)
            where known is not null && IsDoubtful(known, line) && Rosters.IsKnownBeyond(company, roster.Plan, roster.Part, line.Id)
            select new Renaming(roster.Plan, roster.Part, stamp.Entry, known, line);
        return company.With(described, stamp) with { Renamings = company.Renamings.AddRange(renamings) };
    }

    /// <summary>
    /// Undoes those of the lists that a roster replaces, but for what was changed since or has been granted. A match by name stands while the
    /// person stays listed.
    /// </summary>
    public static Company TakeBack(Company company, RosterSet roster, Stamp stamp)
    {
        var replaced = company.Renamings.FindAll(r => r.Plan == roster.Plan && r.Part == roster.Part && r.Entry < stamp.Entry);
        var listed = replaced.IsEmpty ? [] : roster.People.Select(line => line.Id).ToHashSet();
        foreach (var renaming in replaced.Where(r => !Identities.IsOneName(r.Was.Name, r.Became.Name) || !listed.Contains(r.Was.Id)).Reverse())
        {
            var id = renaming.Was.Id;
            company = company with { Renamings = company.Renamings.Remove(renaming) };
            var isGranted = company.Plan(roster.Plan).Grants.Any(grant => grant.Part == roster.Part && grant.Holdings.Find(id) is not null);
            if (!isGranted && company.People.TryGetValue(id, out var now))
            {
                company = WithoutPostsOf(company.With([Restored(now, renaming)], stamp), id, renaming.Entry, stamp.Entry);
            }
        }

        return company;
    }

    private static RosterLine Restored(RosterLine now, Renaming renaming)
    {
        T Detail<T>(Func<RosterLine, T> of) => of(EqualityComparer<T>.Default.Equals(of(now), of(renaming.Became)) ? renaming.Was : now);

        return renaming.Was with
        {
            Name = Detail(p => p.Name),
            Email = Detail(p => p.Email),
            HiredOn = Detail(p => p.HiredOn),
            Position = Detail(p => p.Position),
            Unit = Detail(p => p.Unit),
            Officer = Detail(p => p.Officer),
        };
    }

    // The other person's post was never theirs, not even between the two lists.
    private static Company WithoutPostsOf(Company company, string id, long written, long undone) =>
        company.FormerPosts.GetValueOrDefault(id) is [.., var own, var other] posts && own.ReplacedBy == written && other.ReplacedBy == undone
            ? company with
            {
                FormerPosts = posts.Count == 2 ? company.FormerPosts.Remove(id) : company.FormerPosts.SetItem(id, posts.RemoveRange(posts.Count - 2, 2)),
            }
            : company;
}
