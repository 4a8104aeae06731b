namespace EquityWorkflows.Domain;

/// <summary>
/// The registrar has unlocked, vested or issued shares of an approved tranche. Type 2 stock and options go as far as they are paid for,
/// so they may come in several batches.
/// </summary>
/// <param name="People">Everyone who can be released that day, if absent.</param>
/// <param name="Shares">The total on the registrar's confirmation, which must then agree.</param>
[Named("登记解除限售、归属或行权", "Record an unlock, vesting or exercise")]
public sealed record RecordRelease(string Plan, string Grant, string Tranche, DateOnly On, IReadOnlyList<string>? People = null, long? Shares = null) : Command
{
    internal override DateOnly? DoneOn(DateOnly today) => On;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        var repeat = plan.Releases.Any(r =>
            (r.Grant, r.Tranche, r.On) == (Grant, Tranche, On)
            && (Shares ?? r.Total()) == r.Total()
            && !(People ?? []).Except(r.Lines.Select(l => l.Person)).Any()
        );
        Refuse.IfRepeated(People ?? []);
        var rules = ReleaseRules.For(company, plan, grant, grant.Tranche(Tranche), context.NotFuture(On));
        var lines = (People?.Select(grant.Holdings.Of) ?? grant.Holdings)
            .Select(h => (Bar: rules.Bar(h.Person), Line: new PersonShares(h.Person, grant.Ready(h, Tranche))))
            .ToList();
        var ready = lines.Where(l => l.Bar is null && l.Line.Shares > 0).Select(l => l.Line).ToList();
        if (ready.Count == 0 && repeat)
        {
            return [];
        }

        Refuse.IfAny(
            lines
                .Where(l => People is not null ? l.Bar is not null || l.Line.Shares == 0 : ready.Count == 0 && l.Line.Shares > 0)
                .Select(l => (l.Bar ?? NothingReady(grant)) with { Place = company.Who(l.Line.Person) })
        );
        Refuse.IfAny(ready.Count == 0 ? [NothingReady(grant)] : []);
        var released = new Released(Plan, Grant, Tranche, On, grant.Price, ready) { Growth = grant.Growth };
        Refuse.If(Shares is { } stated && stated != released.Total(), ReleaseRefusals.TotalDisagrees(released.Total(), ready.Count, Shares ?? 0));
        return [released];
    }

    private static Problem NothingReady(Grant grant) =>
        grant.Instrument switch
        {
            Instrument.Type1 => ReleaseRefusals.NothingToUnlock,
            Instrument.Type2 => ReleaseRefusals.NothingToVest,
            _ => ReleaseRefusals.NothingToExercise,
        };
}
