namespace EquityWorkflows.Domain;

/// <summary>Tells those who could object to a change of access. A participant's new address is never given to the old one.</summary>
internal static class SecurityNotices
{
    /// <param name="company">The state after the event.</param>
    public static IEnumerable<Notice> Of(LedgerEvent happened, Company company) =>
        happened switch
        {
            AddressesChanged changed => ToOldAddresses(company, changed.Changes),
            AddressesConfirmed confirmed => ToOldAddresses(company, confirmed.Changes),
            MemberMoved moved => To(company, [moved.Was], SecurityWords.YourAddressChanged, SecurityWords.MemberMoved),
            ChangeRequested { Change: var change } => To(
                company,
                SecondPerson.For(company, change),
                SecurityWords.PleaseConfirm,
                SecurityWords.AskedBy(company.NameAt(change.By), Names.Of(change.Command.GetType()))
            ),
            OperatorAppointed appointed => To(company, company.Members.Keys, SecurityWords.OperatorAppointed, SecurityWords.Appointed(appointed)),
            CompanyClosed closed => To(company, company.Members.Keys, SecurityWords.CompanyClosed, SecurityWords.Closed(closed.Reason)),
            _ => [],
        };

    /// <summary>One that waits and is not yet on the record is no news, and nor is a change to a list that nobody has voted on.</summary>
    private static IEnumerable<Notice> ToOldAddresses(Company company, IEnumerable<AddressChange> changes) =>
        changes
            .Where(change => change.Was is not null && change.Was != change.Now)
            .Where(change => change.Waits ? company.WaitingAddressOf(change.Person) == change : change.OfAHolder)
            .DistinctBy(change => (change.Was, change.Waits))
            .SelectMany(change =>
                change.Waits
                    ? To(company, [change.Was!], SecurityWords.YourAddressMayChange, SecurityWords.ChangeWaits)
                    : To(company, [change.Was!], SecurityWords.YourAddressChanged, SecurityWords.ChangeMade)
            );

    private static IEnumerable<Notice> To(Company company, IEnumerable<string> addresses, Text subject, Text what) =>
        addresses.Select(email => Notice.For(company, email, NoticeKind.Security, subject, [new(what)]));
}
