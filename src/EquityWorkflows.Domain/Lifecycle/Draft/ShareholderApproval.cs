namespace EquityWorkflows.Domain;

/// <summary>Starts the 60 days. Where the board's draft was recorded, its steps must have been done in time for this meeting.</summary>
/// <param name="VotesPresent">All votes at the meeting, including <paramref name="VotesInterested"/>, whose holders abstain.</param>
[Named("登记股东大会通过", "Record the shareholders' approval")]
public sealed record RecordShareholderApproval(string Plan, DateOnly On, long? VotesFor = null, long? VotesPresent = null, long? VotesInterested = null)
    : Command
{
    internal override DateOnly? DoneOn(DateOnly today) => On;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        if (plan.ApprovedOn is { } known)
        {
            return known == On ? [] : throw Refuse.With(DraftRefusals.AlreadyApproved(known));
        }

        plan.RequireNotEnded();
        company.RequireNotBarred(plan.Draft?.BoardOn ?? On);
        context.NotFuture(On);
        RequireTwoThirds();
        if (plan.Draft is { } draft)
        {
            var held = draft with { MeetingOn = On };
            Refuse.IfAny(
                Enum.GetValues<DraftStep>()
                    .Where(step => !draft.Done.TryGetValue(step, out var done) || done > (step == DraftStep.Announced ? On : held.Due(step, company.Calendar)))
                    .Select(step => (Step: step, Due: held.Due(step, company.Calendar).Iso()))
                    .Select(s => DraftRefusals.StepMissing(s.Due).At(s.Step.Name()))
            );
        }

        CompanyLimits.RequireNoBreach(CompanyLimits.Check(company, plan, On));
        return [new ShareholdersApproved(Plan, On, VotesFor, VotesPresent, VotesInterested)];
    }

    private void RequireTwoThirds()
    {
        if ((VotesFor ?? VotesPresent ?? VotesInterested) is null)
        {
            return;
        }

        var voting = VotesPresent - (VotesInterested ?? 0);
        Refuse.If(!(VotesFor > 0 && VotesFor <= voting) || VotesInterested < 0, DraftRefusals.InvalidVotes);
        Refuse.If(VotesFor * 3 < voting * 2, DraftRefusals.TwoThirds(VotesFor.Value, voting.Value));
    }
}

[Named("股东大会已通过", "Shareholders approved")]
public sealed record ShareholdersApproved(string Plan, DateOnly On, long? VotesFor, long? VotesPresent, long? VotesInterested) : LedgerEvent, IPlanEvent, IDated
{
    internal override bool ChangesThePast(Company company, Entry entry) => true;

    internal override Company Apply(Company company, Entry entry) => company.With(Plan, p => p.Dated(entry) with { ApprovedOn = On });
}
