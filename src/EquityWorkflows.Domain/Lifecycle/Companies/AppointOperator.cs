namespace EquityWorkflows.Domain;

/// <summary>The administrator's remedy for a company whose operators are gone. It waits for nobody, tells every member, and reopens a closed company.</summary>
[Named("由管理员指定董秘办成员", "Appoint an operator")]
public sealed record AppointOperator(string Email, string Name, string Reason) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var email = Identifiers.RequireEmail(Email);
        var known = company.Members.GetValueOrDefault(email) ?? new(email, Name, [], company.Language);
        var member = known with { Roles = [.. known.Roles.Append(Role.Operator).Distinct().Order()] };
        return known.Roles.Contains(Role.Operator) && company.ClosedOn is null
            ? []
            : [new OperatorAppointed(email, member.Name, Reason), new MemberSet(member)];
    }
}

[Named("管理员已指定董秘办成员", "Operator appointed by the administrator")]
public sealed record OperatorAppointed(string Email, string Name, string Reason) : LedgerEvent, IPermanent
{
    internal override Company Apply(Company company, Entry entry) => company with { ClosedOn = null };
}
