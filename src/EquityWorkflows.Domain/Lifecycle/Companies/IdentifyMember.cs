namespace EquityWorkflows.Domain;

/// <summary>Says whether a member is a participant, or related to one. If so they abstain on that person's plans, whatever the addresses.</summary>
[Named("核实成员与激励对象的关系", "Say whether a member is a participant")]
public sealed record IdentifyMember(string Email, string Person, bool Same) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var (email, person) = (Identifiers.RequireEmail(Email), company.Person(Person).Id);
        Refuse.If(!company.Members.ContainsKey(email), CompanyRefusals.NotAMember(email));
        var stated = Access.Of(company, email).People.Concat(MemberIdentities.OnTheirEntry(company, email));
        Refuse.If(!Same && stated.Intersect(company.IdsOf(person)).Any(), CompanyRefusals.InterestIsStated);
        var isKnown = company.MembersIdentified.TryGetValue((email, person), out var same) && same == Same;
        return isKnown ? [] : [new MemberIdentified(email, person, Same)];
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

/// <summary>The product records it when a roster takes a member's line away, since the next may list them under another id.</summary>
[Named("成员在名单中的一行已被替换", "Member's line on a list replaced")]
public sealed record MemberUnlisted(string Email, string Name, string? Address) : LedgerEvent, IPermanent
{
    internal static IEnumerable<MemberUnlisted> Between(Company before, Company after) =>
        (
            from email in after.Members.Keys
            from id in Access.Of(before, email).IdsIn(before).Order(StringComparer.Ordinal)
            let name = before.People.GetValueOrDefault(id)?.Name
            where name is not null && after.People.GetValueOrDefault(id)?.Name != name
            where !after.OnceListedAs.GetValueOrDefault(email, []).Contains(new(name, before.AddressOf(id)))
            select new MemberUnlisted(email, name, before.AddressOf(id))
        ).Distinct();

    internal override Company Apply(Company company, Entry entry) =>
        company with
        {
            OnceListedAs = company.OnceListedAs.SetItem(Email, company.OnceListedAs.GetValueOrDefault(Email, []).Add(new(Name, Address))),
        };
}
