namespace EquityWorkflows.Domain;

/// <summary>Which participants a member is, or may be. A shared address is taken as proof, and a shared name only as a question.</summary>
public static class MemberIdentities
{
    private static readonly Memo<ImmutableDictionary<string, RosterLine>, bool, ILookup<string, string>> ByName = new(
        (people, _) => people.Values.ToLookup(person => Identities.Fold(person.Name), person => person.Id)
    );

    /// <summary>Apart from those at the member's own address. The id on their entry is given even if it is nobody's.</summary>
    public static IEnumerable<string> Of(Company company, string email)
    {
        List<string> said = [.. OnTheirEntry(company, email), .. Identified(company, email)];
        var addresses = said.Select(company.AddressOf).Concat(company.OnceListedAs.GetValueOrDefault(email, []).Select(line => line.Email)).OfType<string>();
        var inferred = addresses
            .Where(address => address != email)
            .SelectMany(address => Access.Of(company, address).People)
            .Concat(company.OnceOpened.GetValueOrDefault(email, []))
            .Where(id => company.People.ContainsKey(id) && !company.MembersIdentified.ContainsKey((email, id)));
        return said.Union(inferred).Order(StringComparer.Ordinal);
    }

    /// <summary>An id that was typed in the wrong case still names its person.</summary>
    internal static IEnumerable<string> OnTheirEntry(Company company, string email)
    {
        if (company.Members.GetValueOrDefault(email)?.Person is not { } typed)
        {
            return [];
        }

        return company.People.ContainsKey(typed)
            ? [typed]
            : company.People.Keys.Where(id => id.Equals(typed.Trim(), StringComparison.OrdinalIgnoreCase)).DefaultIfEmpty(typed);
    }

    /// <summary>Those in a plan who have, or had, one of the member's names, and of whom nobody has said whether they are the member.</summary>
    internal static IEnumerable<string> Namesakes(Company company, Plan plan, string email)
    {
        var names = NamesOf(company, email).Select(Identities.Fold).ToHashSet();
        var formerly = company.FormerNames.Where(former => names.Contains(Identities.Fold(former.Name))).Select(former => former.Person);
        var alike = names.SelectMany(name => ByName.Get(company.People, true)[name]).Concat(formerly).Distinct().Order(StringComparer.Ordinal);
        return alike.Where(id => plan.Includes(id) && !company.IdsOf(id).Any(own => company.MembersIdentified.ContainsKey((email, own))));
    }

    private static IEnumerable<string> Identified(Company company, string email) =>
        company.MembersIdentified.Where(known => known.Value && known.Key.Member == email).Select(known => known.Key.Person);

    /// <summary>Their own, which often carries a title, as in 王建国（董事长）; and any under which they are or were listed.</summary>
    private static IEnumerable<string> NamesOf(Company company, string email)
    {
        var (whole, ids) = (company.NameAt(email), Access.Of(company, email).IdsIn(company));
        return
        [
            whole,
            .. whole.Split(' '),
            .. whole.Split(['(', ')', '（', '）', ',', '，', '、', '/', '·', '-']),
            .. ids.Select(id => company.People.GetValueOrDefault(id)?.Name).OfType<string>(),
            .. company.FormerNames.Where(former => ids.Contains(former.Person)).Select(former => former.Name),
            .. company.OnceListedAs.GetValueOrDefault(email, []).Select(line => line.Name),
        ];
    }
}
