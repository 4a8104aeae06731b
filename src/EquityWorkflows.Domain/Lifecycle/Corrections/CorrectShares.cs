namespace EquityWorkflows.Domain;

/// <summary>Brings one holding into line with the registrar, who may allot odd shares differently.</summary>
/// <param name="Change">Shares to add; negative to take away.</param>
/// <param name="Bucket">Locked, cleared, released, or waiting for a repurchase that is not yet resolved.</param>
[Named("按登记结算机构的结果更正数量", "Correct a quantity to the registrar's")]
public sealed record CorrectShares(
    string Plan,
    string Grant,
    string Tranche,
    string Person,
    long Change,
    string Reason,
    Bucket Bucket = Bucket.Locked,
    DateOnly? On = null
) : Command
{
    internal override DateOnly? DoneOn(DateOnly today) => On ?? today;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var grant = company.Plan(Plan).Grant(Grant);
        var held = SharesCorrected.Held(grant.Holdings.Of(Person), grant.Tranche(Tranche).Id, Bucket);
        Refuse.If(held == 0 || Change == 0 || held + Change < 0, CorrectionRefusals.InvalidQuantity(Bucket, held));
        return [new SharesCorrected(Plan, Grant, Tranche, Person, Change, Bucket, Reason, context.NotFuture(On))];
    }
}

[Named("数量已更正", "Quantity corrected")]
public sealed record SharesCorrected(string Plan, string Grant, string Tranche, string Person, long Change, Bucket Bucket, string Reason, DateOnly On)
    : LedgerEvent,
        IPlanEvent,
        IDated
{
    internal static long Held(Holding holding, string tranche, Bucket bucket) =>
        bucket switch
        {
            Bucket.Locked => holding.Lot(tranche).Locked,
            Bucket.Cleared => holding.Lot(tranche).Cleared,
            Bucket.Released => holding.Position(tranche: tranche).Released,
            Bucket.Repurchasing => Unresolved(holding, tranche)?.Shares ?? 0,
            _ => 0,
        };

    internal override PartOfDay? When => PartOfDay.Step;

    internal override Company Apply(Company company, Entry entry) => company.With(Plan, Grant, grant => grant.With(Person, holding => Correct(holding, entry)));

    /// <summary>If a fact learnt since has forfeited these shares, the registrar's odd share goes with them.</summary>
    private Holding Correct(Holding holding, Entry entry)
    {
        var isOvertaken = holding.Movements.Any(m => m.Tranche == Tranche && m.Stamp.Entry > entry.Number);
        var bucket = isOvertaken && Held(holding, Tranche, Bucket) == 0 ? Bucket.Repurchasing : Bucket;
        var held = Held(holding, Tranche, bucket);
        Refuse.UnlessStill(isOvertaken || holding.Movements.Any(m => m.Tranche == Tranche && m.To == Bucket));
        // It was checked against the holding when it was recorded. Where a later fact has left fewer, it takes no more than there are, and adds none to nothing.
        var change = held == 0 ? 0 : Math.Max(Change, -held);
        if (bucket == Bucket.Repurchasing && Unresolved(holding, Tranche) is { } forfeit)
        {
            var forfeits = holding.Forfeits.Replace(forfeit, forfeit with { Shares = forfeit.Shares + change });
            holding = holding with { Forfeits = forfeits.RemoveAll(f => f.Shares == 0) };
        }

        return holding.Move(new(new(On, entry.Number), MovementKind.Adjusted, Tranche, Bucket.Outside, bucket, change));
    }

    private static Forfeit? Unresolved(Holding holding, string tranche) => holding.Forfeits.LastOrDefault(f => f.Tranche == tranche && f.Repurchase is null);
}
