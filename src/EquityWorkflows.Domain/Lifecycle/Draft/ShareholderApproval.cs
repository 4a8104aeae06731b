namespace EquityWorkflows.Domain;

/// <summary>Starts the 60 days. Where the board's draft was recorded, its steps must have been done in time for this meeting.</summary>
/// <param name="VotesPresent">All votes at the meeting, including <paramref name="VotesInterested"/>, whose holders abstain.</param>
/// <param name="Despite">Why it really happened though the rules did not allow it then. It is recorded, and flagged.</param>
[Named("登记股东大会通过", "Record the shareholders' approval")]
public sealed record RecordShareholderApproval(
    string Plan,
    DateOnly On,
    long? VotesFor = null,
    long? VotesPresent = null,
    long? VotesInterested = null,
    string? Despite = null
) : Command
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
        var tolerance = new Tolerance(Despite);
        tolerance.Check(() => company.RequireNotBarred(plan.Draft?.BoardOn ?? On));
        context.NotFuture(On);
        RequireTwoThirds();
        if (plan.Draft is { } draft)
        {
            Refuse.IfAny(Enum.GetValues<DraftStep>().Select(step => tolerance.Of(MissedStep(draft with { MeetingOn = On }, step, company.Calendar))));
        }

        CompanyLimits.RequireNoBreach(CompanyLimits.Check(company, plan, On));
        return tolerance.Flagged([new ShareholdersApproved(Plan, On, VotesFor, VotesPresent, VotesInterested)], this, Plan, context);
    }

    /// <summary>Each step must be done by its <see cref="Draft.Due"/> day. An announcement that was late only has to be out by the day of the meeting.</summary>
    private static Problem? MissedStep(Draft draft, DraftStep step, MarketCalendar calendar)
    {
        var due = draft.Due(step, calendar);
        var lastDay = step == DraftStep.Announced ? draft.MeetingOn : due;
        return draft.Done.TryGetValue(step, out var done) && done <= lastDay ? null : DraftRefusals.StepMissing(due.Iso()).At(step.Name());
    }

    /// <summary>管理办法 art. 39: two thirds of the votes present, less those with an interest. 200 of 300 pass, and 199 do not.</summary>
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

    internal override Company Apply(Company company, Entry entry) =>
        company.With(Plan, p => p.WithBackdating(entry) with { ApprovedOn = On, StartRecordedOn = ChinaTime.DateOf(entry.RecordedAt) });
}
