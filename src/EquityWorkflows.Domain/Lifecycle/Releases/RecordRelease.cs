namespace EquityWorkflows.Domain;

/// <summary>
/// The registrar has unlocked, vested or issued shares of an approved tranche. Type 2 stock and options go as far as they are paid for,
/// so they may come in several batches.
/// </summary>
/// <param name="People">Everyone who can be released that day, if absent.</param>
/// <param name="Shares">The total on the registrar's confirmation, which must then agree.</param>
/// <param name="Despite">Why it really happened though the rules did not allow it then. It is recorded, and flagged.</param>
[Named("登记解除限售、归属或行权", "Record an unlock, vesting or exercise")]
public sealed record RecordRelease(
    string Plan,
    string Grant,
    string Tranche,
    DateOnly On,
    IReadOnlyList<string>? People = null,
    long? Shares = null,
    string? Despite = null
) : Command
{
    internal override DateOnly? DoneOn(DateOnly today) => On;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        Refuse.IfRepeated(People ?? []);
        var tolerance = new Tolerance(Despite);
        var rules = ReleaseRules.For(company, plan, grant, grant.Tranche(Tranche), context.NotFuture(On), tolerance);
        var holders = People?.Select(grant.Holdings.Of) ?? grant.Holdings;
        var candidates = holders
            .Select(h => (h.Person, Shares: grant.Ready(h, Tranche)))
            .Select(h => new Candidate(h.Person, h.Shares, h.Shares == 0 ? AwaitsReview(grant, h.Person) : rules.Bar(h.Person)))
            .ToList();
        var ready = candidates.Where(c => c.IsReady).Select(c => new PersonShares(c.Person, c.Shares)).ToList();
        if (ready.Count == 0 && plan.Releases.Any(IsTheSameAs))
        {
            return [];
        }

        Refuse.IfAny(Obstacles(candidates, anyIsReady: ready.Count > 0).Select(c => (c.Bar ?? NothingReady(grant)).At(company.Who(c.Person))));
        Refuse.If(ready.Count == 0, NothingReady(grant));
        var released = new Released(Plan, Grant, Tranche, On, grant.Price, ready) { Growth = grant.Growth };
        Refuse.If(
            Shares is { } stated && stated != released.Total(),
            ReleaseRefusals.TotalDisagrees(released.Total(), ready.Count, Shares ?? 0, CountUnit.Of(grant.Instrument))
        );
        return tolerance.Flagged([released], this, Plan, context);
    }

    private bool IsTheSameAs(Released earlier) =>
        (earlier.Grant, earlier.Tranche, earlier.On) == (Grant, Tranche, On)
        && (Shares is null || Shares == earlier.Total())
        && !(People ?? []).Except(earlier.Lines.Select(line => line.Person)).Any();

    /// <summary>Everyone who is named must be ready. With no names, those who are barred wait for a later batch, unless that leaves nobody.</summary>
    private IEnumerable<Candidate> Obstacles(List<Candidate> candidates, bool anyIsReady)
    {
        if (People is not null)
        {
            return candidates.Where(c => !c.IsReady);
        }

        return anyIsReady ? [] : candidates.Where(c => c.Shares > 0 || c.Bar is not null);
    }

    private Problem? AwaitsReview(Grant grant, string person) =>
        grant.Holdings.Of(person).Lot(Tranche) is { Cleared: > 0 } lot && lot.Free() == 0 ? ReleaseRefusals.AwaitsReview : null;

    private static Problem NothingReady(Grant grant) =>
        grant.Instrument switch
        {
            Instrument.Type1 => ReleaseRefusals.NothingToUnlock,
            Instrument.Type2 => ReleaseRefusals.NothingToVest,
            _ => ReleaseRefusals.NothingToExercise,
        };

    private sealed record Candidate(string Person, long Shares, Problem? Bar)
    {
        public bool IsReady => Bar is null && Shares > 0;
    }
}
