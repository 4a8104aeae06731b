using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <summary>A holder gives up shares: of the whole grant before it is registered, or of one tranche of type 2 stock or options.</summary>
/// <param name="Shares">All, if absent.</param>
[Named("放弃权益", "Waive"), AlsoBy(Role.Participant)]
public sealed record Waive(string Plan, string Grant, string Person, string? Tranche = null, long? Shares = null, DateOnly? On = null) : Command, IPersonal
{
    internal override DateOnly? DoneOn(DateOnly today) => On ?? today;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var grant = company.Plan(Plan).Grant(Grant);
        var holding = grant.Holdings.Of(Person);
        var on = context.NotFuture(On);
        if (grant.Instrument == Instrument.Type1)
        {
            RequireNotYetIssued(context.Latest.Plan(Plan).Grant(Grant));
        }

        var held = Tranche is null ? holding.Locked : holding.Lot(grant.Tranche(Tranche).Id).Unreleased;
        var shares = Shares ?? held;
        Refuse.If(shares <= 0 || shares > held, GrantRefusals.MoreThanHeld(held));
        return [new Waived(Plan, Grant, Person, Tranche, shares, on) { All = Shares is null ? true : null }];
    }

    /// <summary>Registered type 1 stock can only be bought back, and before that it is paid for as a whole.</summary>
    private void RequireNotYetIssued(Grant latest) => Refuse.If(latest.RegisteredOn is not null || Tranche is not null, GrantRefusals.CannotWaive);
}

[Named("权益已放弃", "Waived")]
public sealed record Waived(string Plan, string Grant, string Person, string? Tranche, long Shares, DateOnly On) : LedgerEvent, IPlanEvent, IDated
{
    /// <summary>No number was given, so it is all that the person had on the day, whatever that turns out to be.</summary>
    [JsonInclude]
    internal bool? All { get; init; }

    internal override PartOfDay? When => PartOfDay.Step;

    internal override Company Apply(Company company, Entry entry)
    {
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        var waiver = Forfeiture.Of(grant, Cause.Waiver, RepurchaseBasis.Price, new(On, entry.Number));
        return company.With(plan.With(grant.With(Person, holding => GiveUp(holding, waiver, plan.CutterFor(grant)))));
    }

    private Holding GiveUp(Holding holding, Forfeiture waiver, TrancheCutter cut)
    {
        if (Tranche is null)
        {
            return waiver.Leave(holding, holding.Locked - PartOf(holding.Locked), cut);
        }

        var lot = holding.Lot(Tranche);
        return lot.Cleared > 0
            ? waiver.Take(holding, Tranche, Bucket.Cleared, PartOf(lot.Cleared))
            : waiver.Take(holding, Tranche, Bucket.Locked, PartOf(lot.Locked));
    }

    private long PartOf(long held) => All == true ? held : Math.Min(Shares, held);
}
