namespace EquityWorkflows.Domain;

/// <summary>Addresses to confirm, changes that wait for a second person, and approvers who may be participants.</summary>
internal static class SecurityAgenda
{
    public static IEnumerable<Obligation> Of(Company company, DateOnly today) =>
        [
            .. Addresses([.. company.WaitingAddresses()]),
            .. company.WaitingChanges.Values.Select(change => Decide(company, change)),
            .. PanelDoubts.Namesakes(company).Select(pair => Check(company, pair.Email, pair.Person)),
        ];

    /// <summary>Its key follows the list, so that a further address is news and is not put off with the rest.</summary>
    private static IEnumerable<Obligation> Addresses(List<AddressChange> waiting)
    {
        if (waiting.Count > 0)
        {
            yield return new($"addresses:{Json.Fingerprint(waiting)[..8]}", null, Names.Of(typeof(ConfirmAddresses)), Role.Operator, null, null)
            {
                Detail = SecurityWords.People(waiting.Count),
                Advice = SecurityWords.OldOnesHold,
                Act = Act.Of<ConfirmAddresses>([.. waiting.Take(ConfirmAddresses.MostListed).SelectMany(Row)]),
            };
        }
    }

    private static IEnumerable<(string, string)> Row(AddressChange change, int index) =>
        [($"addresses.{index}.person", change.Person), ($"addresses.{index}.email", change.Now ?? "")];

    private static Obligation Decide(Company company, WaitingChange change)
    {
        var seconds = SecondPerson.For(company, change).ToHashSet();
        var owner = seconds.IsSubsetOf(company.MembersIn(Role.Operator).Select(member => member.Email)) ? Role.Operator : Role.Approver;
        return new($"change:{change.Id}", null, Names.Of(typeof(DecideChange)), owner, change.On, null)
        {
            Detail = Text.Plain(company.NameAt(change.By)) + Text.Colon + change.About,
            Named = seconds.Count == 0 ? null : seconds,
            WasAnnounced = true,
            Act = Act.Of<DecideChange>(("change", change.Id)),
        };
    }

    private static Obligation Check(Company company, string email, string person) =>
        new($"namesake:{Json.Fingerprint($"{email}\n{person}")[..12]}", null, SecurityWords.CheckNamesake, Role.Operator, null, null)
        {
            Detail = ApprovalWords.Namesake(company.NameAt(email), company.Who(person)),
            Act = Act.Of<IdentifyMember>(("email", email), ("person", person)),
        };
}
