namespace EquityWorkflows.Domain;

/// <summary>What a command leaves waiting, and what it changes in who holds an award or votes.</summary>
internal static class AccessConsequences
{
    /// <param name="events">The command's, with those that the product added.</param>
    public static IEnumerable<Consequence> Of(Company before, Company after, IReadOnlyList<LedgerEvent> events) =>
        [
            .. Waits(after, events),
            .. ChangesHands(after, events),
            .. events.OfType<AddressesConfirmed>().SelectMany(confirmed => confirmed.Changes).SelectMany(change => AlsoOpens(before, change)).Distinct(),
            .. events.OfType<ApprovalRequested>().SelectMany(request => WhoVotes(after, request)).Distinct(),
        ];

    private static IEnumerable<Consequence> WhoVotes(Company after, ApprovalRequested request) =>
        PanelDoubts.Of(after, after.Approval(request.Approval)).Select(doubt => new Consequence(ConsequenceKind.WhoVotes, doubt));

    /// <summary>Whoever confirms an address should know if it is already somebody's.</summary>
    private static IEnumerable<Consequence> AlsoOpens(Company before, AddressChange change)
    {
        var others = Access.Of(before, change.Now ?? "").People.Except(before.IdsOf(change.Person)).Take(3).Select(before.Who);
        List<Text> whose = [.. before.Members.TryGetValue(change.Now ?? "", out var member) ? others.Prepend(Text.Plain(member.Name)) : others];
        return whose.Count == 0
            ? []
            : [new(ConsequenceKind.WhoHolds, ConsequenceWords.AlreadySomebodys(change.Now!, Text.List(whose), before.Who(change.Person)))];
    }

    /// <summary>A merge or a reversal moves an award to an address that whoever gives it has not typed.</summary>
    private static IEnumerable<Consequence> ChangesHands(Company after, IReadOnlyList<LedgerEvent> events) =>
        events.Any(happened => happened is PeopleMerged or EntriesReversed { Reason: not null })
        && Addresses(after, events, change => change is { OfAHolder: true, Waits: false, Now: not null } && change.Was != change.Now) is { } each
            ? [new(ConsequenceKind.WhoHolds, ConsequenceWords.AwardsMove + each)]
            : [];

    private static Text? Addresses(Company after, IReadOnlyList<LedgerEvent> events, Func<AddressChange, bool> which) =>
        Text.InShort(
            from changed in events.OfType<AddressesChanged>()
            from change in changed.Changes.Where(which)
            select ConsequenceWords.Address(after.Who(change.Person), change)
        );

    private static IEnumerable<Consequence> Waits(Company after, IReadOnlyList<LedgerEvent> events)
    {
        if (Addresses(after, events, change => change.Waits) is { } each)
        {
            yield return new(ConsequenceKind.Waits, ConsequenceWords.AddressesWait + each);
        }

        foreach (var change in events.OfType<ChangeRequested>().Select(asked => asked.Change))
        {
            yield return new(ConsequenceKind.Waits, ConsequenceWords.ChangeWaits([.. SecondPerson.For(after, change).Select(after.NameAt)]));
        }
    }
}
