namespace EquityWorkflows.Domain;

/// <summary>The board should resolve on forfeited type 1 stock within 90 days. That is the product's own target.</summary>
internal static class RepurchaseTarget
{
    private const int DaysForTheBoard = 90;

    /// <summary>Null where nothing waits.</summary>
    public static DateOnly? Of(Company company, IEnumerable<Grant> grants)
    {
        DateOnly Since(Grant grant, string person, Forfeit forfeit) =>
            SettledLosses.DaysOf(company, grant.Tranche(forfeit.Tranche), person, forfeit.Stamp).LastOrDefault(forfeit.Stamp.On);
        return Waiting(grants).Min(own => (DateOnly?)Since(own.Grant, own.Person, own.Forfeit))?.AddDays(DaysForTheBoard);
    }

    public static IEnumerable<(Grant Grant, string Person, Forfeit Forfeit)> Waiting(IEnumerable<Grant> grants) =>
        from grant in grants
        where grant.Position().Repurchasing > 0
        from holding in grant.Holdings
        from forfeit in holding.Forfeits
        where forfeit.Repurchase is null
        select (grant, holding.Person, forfeit);
}
