namespace EquityWorkflows.Domain;

[Named("添加或修改成员", "Add or change a member")]
public sealed record SetMember(
    string Email,
    string Name,
    IReadOnlyList<Role> Roles,
    Language Language = Language.Zh,
    bool Escalation = false,
    string? Person = null
) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var member = new Member(Identifiers.RequireEmail(Email), Name, [.. Roles.Distinct().Order()], Language, Escalation, Person);
        Refuse.If(Roles.Count == 0 || Roles.Contains(Role.Participant), CompanyRefusals.InvalidRoles);
        RemoveMember.RequireStillStaffed(company, member.Email, member.Roles);
        return company.Members.TryGetValue(member.Email, out var known) && Json.Write(known) == Json.Write(member) ? [] : [new MemberSet(member)];
    }
}

[Named("移除成员", "Remove a member")]
public sealed record RemoveMember(string Email) : Command
{
    internal static void RequireStillStaffed(Company company, string email, IReadOnlyList<Role> roles)
    {
        Refuse.If(!roles.Contains(Role.Operator) && company.MembersIn(Role.Operator).All(m => m.Email == email), CompanyRefusals.LastOperator);
        Refuse.If(
            !roles.Contains(Role.Approver) && company.Approvers.Values.SelectMany(p => p.Stages).Any(s => s.Approvers.Contains(email)),
            CompanyRefusals.StillAnApprover(email)
        );
    }

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var email = Identifiers.RequireEmail(Email);
        RequireStillStaffed(company, email, []);
        return company.Members.ContainsKey(email) ? [new MemberRemoved(email)] : [];
    }
}

[Named("成员已设置", "Member set")]
public sealed record MemberSet(Member Member) : LedgerEvent, IPermanent
{
    internal override Company Apply(Company company, Entry entry) => company with { Members = company.Members.SetItem(Member.Email, Member) };
}

[Named("成员已移除", "Member removed")]
public sealed record MemberRemoved(string Email) : LedgerEvent, IPermanent
{
    internal override Company Apply(Company company, Entry entry) => company with { Members = company.Members.Remove(Email) };
}
