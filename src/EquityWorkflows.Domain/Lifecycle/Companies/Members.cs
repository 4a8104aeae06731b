namespace EquityWorkflows.Domain;

/// <param name="Replaces">The address that this member had until now. Their place among the approvers goes with them.</param>
[Named("添加或修改成员", "Add or change a member")]
public sealed record SetMember(
    string Email,
    string Name,
    IReadOnlyList<Role> Roles,
    Language Language = Language.Zh,
    bool Escalation = false,
    string? Person = null,
    string? Replaces = null
) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var member = new Member(Identifiers.RequireEmail(Email), Name, [.. Roles.Distinct().Order()], Language, Escalation, Person);
        Refuse.If(Roles.Count == 0 || Roles.Contains(Role.Participant), CompanyRefusals.InvalidRoles);
        if (Replaces is not null && Identifiers.RequireEmail(Replaces) is var was && was != member.Email && company.Members.ContainsKey(was))
        {
            Refuse.If(company.Members.ContainsKey(member.Email), CompanyRefusals.AlreadyAMember(member.Email));
            RemoveMember.RequireStillStaffed(company, was, member.Roles);
            return
            [
                new MemberMoved(
                    was,
                    member.Email,
                    [.. Access.Of(company, was).People.Union(company.OnceOpened.GetValueOrDefault(was, []).Order(StringComparer.Ordinal))]
                ),
                new MemberSet(member),
            ];
        }

        Refuse.If(Replaces is not null && !company.Members.ContainsKey(member.Email), CompanyRefusals.NotAMember(Replaces ?? ""));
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
        Refuse.If(!roles.Contains(Role.Approver) && company.NamedApprovers().Contains(email), CompanyRefusals.StillAnApprover(email));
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
    internal override Company Apply(Company company, Entry entry) =>
        company with
        {
            Members = company.Members.Remove(Email),

            // Whoever gets the address next has asked for none of them.
            WaitingChanges = company.WaitingChanges.RemoveRange(company.WaitingChanges.Values.Where(change => change.By == Email).Select(change => change.Id)),
        };
}

/// <param name="People">The participants who are or were at the old address, on whose plans the member goes on abstaining.</param>
[Named("成员邮箱已变更", "Member's address changed")]
public sealed record MemberMoved(string Was, string Now, IReadOnlyList<string> People) : LedgerEvent, IPermanent
{
    internal override Company Apply(Company company, Entry entry)
    {
        ApprovalStage Moved(ApprovalStage stage) => stage with { Approvers = [.. stage.Approvers.Select(email => email == Was ? Now : email)] };
        var known = company.MembersIdentified.Where(own => own.Key.Member == Was).Select(own => (own.Key.Person, Same: own.Value));
        var identified = People.Select(person => (Person: person, Same: true)).Concat(known).Select(own => KeyValuePair.Create((Now, own.Person), own.Same));
        var proposed = company.Approvals.Values.Where(approval => approval.Status == ApprovalStatus.Open && approval.Owner == Was);
        var asked = company.WaitingChanges.Values.Where(change => change.By == Was);
        return proposed.Aggregate(company, (state, approval) => state.With(approval with { Owner = Now })) with
        {
            Members = company.Members.Remove(Was).SetItem(Now, company.Members[Was] with { Email = Now }),
            Approvers = company.Approvers.ToImmutableSortedDictionary(own => own.Key, own => own.Value with { Stages = [.. own.Value.Stages.Select(Moved)] }),
            MovedFrom = company.MovedFrom.SetItem(Now, company.MovedFrom.GetValueOrDefault(Was, []).Add(Was)),
            OnceListedAs = company.OnceListedAs.SetItem(Now, company.OnceListedAs.GetValueOrDefault(Was, [])),
            MembersIdentified = company.MembersIdentified.SetItems(identified),
            WaitingChanges = company.WaitingChanges.SetItems(asked.Select(change => KeyValuePair.Create(change.Id, change with { By = Now }))),
        };
    }
}
