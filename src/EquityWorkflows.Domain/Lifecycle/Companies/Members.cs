namespace EquityWorkflows.Domain;

public enum Role
{
    [Named("董秘办", "Operator")]
    Operator,

    [Named("财务", "Finance")]
    Finance,

    [Named("人力资源", "HR")]
    Hr,

    [Named("审批人", "Approver")]
    Approver,

    [Named("审计", "Auditor")]
    Auditor,

    [Named("激励对象", "Participant")]
    Participant,
}

/// <summary>Someone who works on the company's plans. Participants need no entry: a roster's address gives that role.</summary>
/// <param name="Escalation">Is told of everything overdue.</param>
/// <param name="Person">Their roster id, or that of a related participant, where the addresses differ; they abstain on that person's plans.</param>
public sealed record Member(
    string Email,
    string Name,
    IReadOnlyList<Role> Roles,
    Language Language = Language.Zh,
    bool Escalation = false,
    string? Person = null
);

public sealed partial record Company
{
    public ImmutableSortedDictionary<string, Member> Members { get; init; } = Sorted.Of<Member>();

    public IEnumerable<Member> MembersIn(Role role) => Members.Values.Where(m => m.Roles.Contains(role));
}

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

    internal override IEnumerable<Notice> Notices(Company company) =>
        company.Members.Count == 1
            ? []
            :
            [
                Notice.For(
                    company,
                    Member.Email,
                    NoticeKind.Welcome,
                    NoticeWords.Welcome,
                    [.. Member.Roles.Select(r => new NoticeItem(r.Name()) { WrittenFor = Addressee.Member(r) })]
                ),
            ];
}

[Named("成员已移除", "Member removed")]
public sealed record MemberRemoved(string Email) : LedgerEvent, IPermanent
{
    internal override Company Apply(Company company, Entry entry) => company with { Members = company.Members.Remove(Email) };
}
