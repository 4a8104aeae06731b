namespace EquityWorkflows.Domain;

/// <summary>The board should resolve on forfeited type 1 stock within 90 days. That is the product's own target.</summary>
internal static class RepurchaseTarget
{
    private const int DaysForTheBoard = 90;

    /// <summary>Null where nothing waits.</summary>
    public static DateOnly? Of(IEnumerable<Grant> grants) => Waiting(grants).Min(forfeit => (DateOnly?)forfeit.Stamp.On)?.AddDays(DaysForTheBoard);

    public static IEnumerable<Forfeit> Waiting(IEnumerable<Grant> grants) =>
        grants
            .Where(grant => grant.Position().Repurchasing > 0)
            .SelectMany(grant => grant.Holdings)
            .SelectMany(holding => holding.Forfeits)
            .Where(forfeit => forfeit.Repurchase is null);
}
