namespace EquityWorkflows.Domain;

/// <summary>The end-of-term review or audit of a director or officer, for which part of their grant was kept.</summary>
/// <param name="Passed">If not, what was kept is forfeited as for a failed rating, and their gains are to be recovered.</param>
[Named("登记董事、高管任期考核结果", "Record an officer's term review")]
public sealed record RecordTermReview(string Plan, string Person, DateOnly On, bool Passed) : Command
{
    internal override DateOnly? DoneOn(DateOnly today) => On;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var lots = plan
            .Grants.SelectMany(grant => company.IdsOf(company.Person(Person).Id).Select(grant.Holdings.Find))
            .SelectMany(h => h?.Lots ?? [])
            .ToList();
        if (lots.Exists(lot => lot.AwaitingReview() > 0))
        {
            return [new TermReviewed(Plan, Person, context.NotFuture(On), Passed)];
        }

        return Passed && lots.Exists(lot => lot.ReviewedOn == On) ? [] : throw Refuse.With(ReleaseRefusals.NothingKept.At(company.Who(Person)));
    }
}

[Named("任期考核结果已登记", "Term review recorded")]
public sealed record TermReviewed(string Plan, string Person, DateOnly On, bool Passed) : LedgerEvent, IPlanEvent, IDated
{
    internal override PartOfDay? When => PartOfDay.Step;

    internal override Company Apply(Company company, Entry entry)
    {
        var plan = company.Plan(Plan);
        Grant InGrant(Grant grant)
        {
            var failure = Forfeiture.Of(grant, Cause.PersonGate, plan.Terms.Repurchase.PersonGate, new(On, entry.Number));
            var held = company.IdsOf(Person).Where(id => grant.Holdings.Find(id) is not null);
            return held.Aggregate(grant, (state, id) => state.With(id, holding => Reviewed(holding, failure)));
        }

        return company
            .With(plan with { Grants = plan.Grants.ConvertAll(InGrant) })
            .WithTask(Passed ? null : new Duty(DutyKind.Clawback, Plan, entry, company.Who(Person), Person));
    }

    private Holding Reviewed(Holding holding, Forfeiture failure)
    {
        foreach (var lot in holding.Lots.Where(lot => lot.AwaitingReview() > 0))
        {
            holding = Passed
                ? holding.With(lot with { ReviewedOn = On })
                : failure.Take(holding.With(lot with { Kept = 0 }), lot.Tranche, Bucket.Cleared, lot.Kept);
        }

        return holding;
    }
}
