namespace EquityWorkflows.Domain;

[Named("登记董事会取消期次", "Cancel tranches")]
public sealed record CancelTranches(string Plan, string Grant, IReadOnlyList<string> Tranches, Resolution Resolution) : Command
{
    internal override DateOnly? DoneOn(DateOnly today) => Resolution.On;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        var on = Resolution.Check(company, context);
        Refuse.If(!plan.Terms.BoardMayCancelTranches, TrancheRefusals.BoardMayNotCancel);
        grant.RequireNotVoid();
        Refuse.IfBefore(on, grant.On, RecordWords.GrantDate);
        var open = Tranches.Distinct().Where(t => grant.Tranche(t).ClosedOn is null).ToList();
        return open.Count == 0 ? [] : [new TranchesCancelled(Plan, Grant, open, plan.Terms.Repurchase.Cancelled, on, Resolution)];
    }
}

/// <param name="Basis">As the terms on record gave it. The terms of its day decide.</param>
[Named("期次已取消", "Tranches cancelled")]
public sealed record TranchesCancelled(string Plan, string Grant, IReadOnlyList<string> Tranches, RepurchaseBasis Basis, DateOnly On, Resolution Resolution)
    : LedgerEvent,
        IPlanEvent,
        IDated
{
    internal override PartOfDay? When => PartOfDay.Step;

    internal override Company Apply(Company company, Entry entry) =>
        company
            .With(Plan, Grant, grant => Cancel(grant, company.Plan(Plan).Terms.Repurchase.Cancelled, entry))
            .WithTask(
                new Duty(DutyKind.AnnounceResolution, Plan, entry, Names.Of(GetType()))
                {
                    Papers = StepIds.Lapse(company.Plan(Plan).Grant(Grant).Instrument, On),
                }
            );

    private Grant Cancel(Grant grant, RepurchaseBasis basis, Entry entry)
    {
        var forfeiture = Forfeiture.Of(grant, Cause.BoardCancelled, basis, new(On, entry.Number));
        var closed = Tranches.Aggregate(grant, (g, id) => g.With(g.Tranche(id) with { ClosedOn = g.Tranche(id).ClosedOn ?? On }));
        return closed.WithEach(holding => forfeiture.TakeAll(holding, Tranches.Contains));
    }
}
