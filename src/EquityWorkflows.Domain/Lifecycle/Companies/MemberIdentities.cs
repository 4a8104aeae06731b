namespace EquityWorkflows.Domain;

/// <summary>Says whether a member is a participant, or related to one. If so they abstain on that person's plans, whatever the addresses.</summary>
[Named("核实成员与激励对象的关系", "Say whether a member is a participant")]
public sealed record IdentifyMember(string Email, string Person, bool Same) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var email = Identifiers.RequireEmail(Email);
        Refuse.If(!company.Members.ContainsKey(email), CompanyRefusals.NotAMember(email));
        var isKnown = company.MembersIdentified.TryGetValue((email, company.Person(Person).Id), out var same) && same == Same;
        return isKnown ? [] : [new MemberIdentified(email, Person, Same)];
    }
}

[Named("成员与激励对象的关系已登记", "Member identified")]
public sealed record MemberIdentified(string Email, string Person, bool Same) : LedgerEvent, IPermanent
{
    internal override Company Apply(Company company, Entry entry) =>
        company with
        {
            MembersIdentified = company.MembersIdentified.SetItem((Email, Person), Same),
        };
}

/// <summary>The product records it when a member's line leaves a list, which may give them another id next. Whoever has the name is taken for them.</summary>
[Named("成员曾以此姓名列入名单", "Member was listed under a name")]
public sealed record MemberUnlisted(string Email, string Name) : LedgerEvent, IPermanent
{
    internal static IEnumerable<MemberUnlisted> Between(Company before, Company after) =>
        (
            from email in after.Members.Keys
            from id in Access.Of(before, email).IdsIn(before).Order(StringComparer.Ordinal)
            let name = before.People.GetValueOrDefault(id)?.Name
            where name is not null && after.People.GetValueOrDefault(id)?.Name != name && !after.OnceListedAs.GetValueOrDefault(email, []).Contains(name)
            select new MemberUnlisted(email, name)
        ).Distinct();

    internal override Company Apply(Company company, Entry entry) =>
        company with
        {
            OnceListedAs = company.OnceListedAs.SetItem(Email, company.OnceListedAs.GetValueOrDefault(Email, []).Add(Name)),
        };
}

/// <summary>Which participants a member is, or may be, apart from those at their address.</summary>
public static class MemberIdentities
{
    private static readonly Memo<ImmutableDictionary<string, RosterLine>, bool, ILookup<string, string>> ByName = new(
        (people, _) => people.Values.ToLookup(person => Identities.Fold(person.Name), person => person.Id)
    );

    public static IEnumerable<string> Of(Company company, string email) =>
        company
            .MembersIdentified.Where(known => known.Value && known.Key.Member == email)
            .Select(known => known.Key.Person)
            .Concat(Formerly(company, email).Where(id => company.People.ContainsKey(id) && !company.MembersIdentified.ContainsKey((email, id))))
            .Order(StringComparer.Ordinal)
            .Union(Named(company, company.Members.GetValueOrDefault(email)?.Person));

    /// <summary>Those in a plan who have, or had, the member's name, and of whom nobody has said whether they are the member.</summary>
    internal static IEnumerable<string> Namesakes(Company company, Plan plan, string email)
    {
        // A member's name often carries a title: 王建国（董事长）.
        var whole = company.NameAt(email);
        var names = whole
            .Split(['(', ')', '（', '）', ',', '，', '、', '/', '·', '-'])
            .Concat(whole.Split(' '))
            .Append(whole)
            .Select(Identities.Fold)
            .ToHashSet();
        var formerly = company.FormerNames.Where(former => names.Contains(Identities.Fold(former.Name))).Select(former => former.Person);
        var alike = names.SelectMany(name => ByName.Get(company.People, true)[name]).Concat(formerly).Distinct().Order(StringComparer.Ordinal);
        return alike.Where(id => plan.Includes(id) && !company.IdsOf(id).Any(own => company.MembersIdentified.ContainsKey((email, own))));
    }

    private static IEnumerable<string> Formerly(Company company, string email) =>
        company
            .OnceListedAs.GetValueOrDefault(email, [])
            .SelectMany(name => ByName.Get(company.People, true)[Identities.Fold(name)])
            .Concat(company.OnceOpened.GetValueOrDefault(email, []));

    /// <summary>An id that was typed in the wrong case still names its person.</summary>
    private static IEnumerable<string> Named(Company company, string? typed) =>
        typed is null || company.People.ContainsKey(typed)
            ? new[] { typed }.OfType<string>()
            : company.People.Keys.Where(id => id.Equals(typed.Trim(), StringComparison.OrdinalIgnoreCase));
}
