namespace EquityWorkflows.Domain;

/// <summary>An option holder asks to exercise part or all of an approved tranche. Shares are issued once they are paid for.</summary>
/// <param name="Despite">Why it really happened though the rules did not allow it then. It is recorded, and flagged.</param>
[Named("申请行权", "Ask to exercise"), AlsoBy(Role.Participant)]
public sealed record RequestExercise(string Plan, string Grant, string Tranche, string Person, long Shares, DateOnly? On = null, string? Despite = null)
    : Command,
        IPersonal
{
    internal override DateOnly? DoneOn(DateOnly today) => On ?? today;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        var on = context.NotFuture(On);
        Refuse.If(grant.Instrument != Instrument.Option, ReleaseRefusals.NotOptions);
        var lot = grant.Holdings.Of(Person).Lot(Tranche);
        var tolerance = new Tolerance(Despite, isAFact: On is not null);
        Refuse.IfAny(ReleaseRules.For(company, plan, grant, grant.Tranche(Tranche), on, tolerance, tradingDay: false).Bar(Person));
        var left = Math.Max(lot.Free() - lot.Requested, 0);
        Refuse.If(Shares <= 0 || Shares > left, ReleaseRefusals.MoreThanLeft(left));
        return tolerance.Flagged([new ExerciseRequested(Plan, Grant, Tranche, Person, Shares, on)], this, Plan, context);
    }
}

/// <summary>Takes back all that is requested in a tranche and not yet issued.</summary>
[Named("撤回行权申请", "Withdraw an exercise request"), AlsoBy(Role.Participant)]
public sealed record WithdrawExercise(string Plan, string Grant, string Tranche, string Person, DateOnly? On = null) : Command, IPersonal
{
    internal override DateOnly? DoneOn(DateOnly today) => On ?? today;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var grant = company.Plan(Plan).Grant(Grant);
        return grant.Holdings.Of(Person).Lot(grant.Tranche(Tranche).Id).Requested == 0
            ? []
            : [new ExerciseWithdrawn(Plan, Grant, Tranche, Person, context.NotFuture(On))];
    }
}

[Named("已申请行权", "Exercise requested")]
public sealed record ExerciseRequested(string Plan, string Grant, string Tranche, string Person, long Shares, DateOnly On) : LedgerEvent, IPlanEvent, IDated
{
    internal override PartOfDay? When => PartOfDay.Step;

    internal override Company Apply(Company company, Entry entry) =>
        company.With(Plan, Grant, grant => grant.With(Person, holding => Request(grant, holding with { LastRequestOn = On })));

    private Holding Request(Grant grant, Holding holding)
    {
        Refuse.UnlessStill(grant.Tranche(Tranche).Approval is not null);
        var lot = holding.Lot(Tranche);
        return holding.With(lot with { Requested = Math.Min(lot.Requested + Shares, lot.Cleared) });
    }
}

[Named("行权申请已撤回", "Exercise request withdrawn")]
public sealed record ExerciseWithdrawn(string Plan, string Grant, string Tranche, string Person, DateOnly On) : LedgerEvent, IPlanEvent, IDated
{
    internal override PartOfDay? When => PartOfDay.Step;

    internal override Company Apply(Company company, Entry entry) =>
        company.With(Plan, Grant, grant => grant.With(Person, holding => Withdraw(grant, holding)));

    private Holding Withdraw(Grant grant, Holding holding)
    {
        Refuse.UnlessStill(grant.Tranche(Tranche).Approval is not null);
        return holding.With(holding.Lot(Tranche) with { Requested = 0 });
    }
}
