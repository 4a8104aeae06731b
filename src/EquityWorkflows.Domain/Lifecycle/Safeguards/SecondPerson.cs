namespace EquityWorkflows.Domain;

/// <summary>Holds back a command that would change who is in charge, who votes or where money goes, until somebody else has agreed.</summary>
public static class SecondPerson
{
    /// <summary>
    /// The other operators, or else the named approvers, or else the one whom the change is about. So a lone operator sets a company up freely,
    /// and cannot then replace its board.
    /// </summary>
    public static IReadOnlyList<string> For(Company company, WaitingChange change)
    {
        var (operators, approvers) = (company.MembersIn(Role.Operator).Select(member => member.Email).ToList(), company.NamedApprovers().ToList());
        IEnumerable<string>[] inTurn =
        [
            operators.Where(email => email != change.Subject),
            approvers.Where(email => email != change.Subject),
            operators.Union(approvers),
        ];
        return inTurn.Select(some => some.Where(email => email != change.By).ToList()).FirstOrDefault(some => some.Count > 0) ?? [];
    }

    /// <summary>The events of a command, or in their place the request for a second person.</summary>
    internal static IReadOnlyList<LedgerEvent> Hold(Company company, Command command, IReadOnlyList<LedgerEvent> events, Context context)
    {
        if (!company.Safeguards.SecondPerson || command is DecideChange or AppointOperator || !events.Any(happened => IsGuarded(company, happened, context)))
        {
            return events;
        }

        var about = Text.Sentences(events.Select(happened => SafeguardWords.About(company, happened, context)).OfType<Text>());
        var change = new WaitingChange($"c{context.NextNumber}", command, about, context.Actor, SubjectOf(events[0]), context.Today, BasisOf(company, events));
        if (For(company, change).Count == 0)
        {
            return events;
        }

        var isAsked = company.WaitingChanges.Values.Any(waiting =>
            (waiting.By, waiting.Basis) == (change.By, change.Basis) && Json.Write(waiting.Command) == Json.Write(command)
        );
        return isAsked ? [] : [new ChangeRequested(change)];
    }

    /// <summary>What the events would replace, and the members whom they name.</summary>
    internal static string BasisOf(Company company, IEnumerable<LedgerEvent> events) =>
        Json.Fingerprint(events.Select(happened => Replaced(company, happened)).ToList());

    private static string Replaced(Company company, LedgerEvent happened) =>
        happened switch
        {
            MemberSet or MemberMoved or MemberRemoved or MemberIdentified => AsTheyAre(company, SubjectOf(happened)!),
            ApproversSet set => Json.Write(set.Steps.Select(company.Approvers.GetValueOrDefault).ToList())
                + string.Concat(set.Policy.Stages.SelectMany(stage => stage.Approvers).Select(email => AsTheyAre(company, email))),
            SafeguardsSet => Json.Write(company.Safeguards),
            PaymentAccountSet set => Json.Write(company.PaymentAccounts.GetValueOrDefault(set.Plan ?? "")),
            EntriesReversed => Json.Write(company.PaymentAccounts),
            _ => "",
        };

    private static string AsTheyAre(Company company, string email) =>
        Json.Write(company.Members.GetValueOrDefault(email)) + string.Join(' ', MemberIdentities.Of(company, email));

    private static bool IsGuarded(Company company, LedgerEvent happened, Context context) =>
        happened switch
        {
            MemberSet set => ChangesPower(company, set.Member),
            MemberRemoved removed => company.IsOperator(removed.Email),
            MemberMoved moved => company.IsOperator(moved.Was) || Votes(company, moved.Was),
            MemberIdentified said => Votes(company, said.Email),
            SafeguardsSet set => set.Safeguards.IsLooserThan(company.Safeguards),
            EntriesReversed => !company.PaymentAccounts.IsEmpty && !context.StateWith([happened]).PaymentAccounts.SequenceEqual(company.PaymentAccounts),
            _ => happened is ApproversSet or PaymentAccountSet or CompanyClosed,
        };

    private static bool ChangesPower(Company company, Member member) =>
        company.IsOperator(member.Email) != member.Roles.Contains(Role.Operator)
        || (Votes(company, member.Email) && company.Members.GetValueOrDefault(member.Email)?.Person != member.Person);

    private static bool Votes(Company company, string email) => company.NamedApprovers().Contains(email);

    private static string? SubjectOf(LedgerEvent happened) =>
        happened switch
        {
            MemberSet set => set.Member.Email,
            MemberRemoved removed => removed.Email,
            MemberMoved moved => moved.Was,
            MemberIdentified said => said.Email,
            _ => null,
        };
}

[Named("变更已提交，等待第二人确认", "Change waits for a second person")]
public sealed record ChangeRequested(WaitingChange Change) : LedgerEvent, IPermanent
{
    internal override Company Apply(Company company, Entry entry) => company with { WaitingChanges = company.WaitingChanges.SetItem(Change.Id, Change) };
}
