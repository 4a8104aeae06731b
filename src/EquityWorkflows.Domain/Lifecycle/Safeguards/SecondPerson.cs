namespace EquityWorkflows.Domain;

/// <summary>Holds back a command that would change who is in charge, who votes or where money goes, until somebody else has agreed.</summary>
public static class SecondPerson
{
    /// <summary>
    /// The other operators. Where there are none, or only the one whom the change is about, the named approvers may answer too. So a lone
    /// operator sets a company up freely, and cannot then replace its board.
    /// </summary>
    public static IReadOnlyList<string> For(Company company, WaitingChange change)
    {
        var operators = company.MembersIn(Role.Operator).Select(member => member.Email).Where(email => email != change.By).ToList();
        return operators.Exists(email => email != change.Subject) ? operators : [.. operators.Union(company.NamedApprovers()).Except([change.By])];
    }

    /// <summary>The events of a command, or in their place the request for a second person.</summary>
    internal static IReadOnlyList<LedgerEvent> Hold(Company company, Command command, IReadOnlyList<LedgerEvent> events, Context context)
    {
        var isGuarded = company.Safeguards.SecondPerson && command is not (DecideChange or AppointOperator);
        var about = isGuarded ? events.Select(happened => Guarded(company, happened)).OfType<Text>().ToList() : [];
        if (about.Count == 0)
        {
            return events;
        }

        var change = new WaitingChange($"c{context.NextNumber}", command, Text.Sentences(about), context.Actor, SubjectOf(events[0]), context.Today);
        if (For(company, change).Count == 0)
        {
            return events;
        }

        var isAsked = company.WaitingChanges.Values.Any(waiting => waiting.By == change.By && Json.Write(waiting.Command) == Json.Write(command));
        return isAsked ? [] : [new ChangeRequested(change)];
    }

    /// <summary>What the events do that needs a second person, in words.</summary>
    internal static Text About(Company company, IEnumerable<LedgerEvent> events) =>
        Text.Sentences(events.Select(happened => Guarded(company, happened)).OfType<Text>());

    private static Text? Guarded(Company company, LedgerEvent happened) =>
        happened switch
        {
            MemberSet set when ChangesPower(company, set.Member) => SafeguardWords.MemberSet(company, set.Member),
            MemberRemoved removed when IsOperator(company, removed.Email) => SafeguardWords.MemberRemoved(company, removed.Email),
            MemberMoved moved when IsOperator(company, moved.Was) || Votes(company, moved.Was) => SafeguardWords.MemberMoved(company, moved),
            MemberIdentified said when Votes(company, said.Email) => SafeguardWords.MemberIdentified(company, said),
            ApproversSet set => SafeguardWords.ApproversSet(company, set),
            SafeguardsSet set when set.Safeguards.IsLooserThan(company.Safeguards) => SafeguardWords.SafeguardsSet(set.Safeguards),
            PaymentAccountSet set => SafeguardWords.AccountSet(company, set),
            CompanyClosed closed => SafeguardWords.CompanyClosed(closed.Reason),
            _ => null,
        };

    private static bool ChangesPower(Company company, Member member) =>
        IsOperator(company, member.Email) != member.Roles.Contains(Role.Operator)
        || (Votes(company, member.Email) && company.Members.GetValueOrDefault(member.Email)?.Person != member.Person);

    private static bool IsOperator(Company company, string email) => company.Members.GetValueOrDefault(email)?.Roles.Contains(Role.Operator) == true;

    private static bool Votes(Company company, string email) => company.NamedApprovers().Contains(email);

    private static string? SubjectOf(LedgerEvent happened) =>
        happened switch
        {
            MemberSet set => set.Member.Email,
            MemberRemoved removed => removed.Email,
            MemberMoved moved => moved.Was,
            _ => null,
        };
}

[Named("变更已提交，等待第二人确认", "Change waits for a second person")]
public sealed record ChangeRequested(WaitingChange Change) : LedgerEvent, IPermanent
{
    internal override Company Apply(Company company, Entry entry) => company with { WaitingChanges = company.WaitingChanges.SetItem(Change.Id, Change) };
}
