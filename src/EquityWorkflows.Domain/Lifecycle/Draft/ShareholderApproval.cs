using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <summary>Starts the 60 days. Where the board's draft was recorded, its steps must have been done in time for this meeting.</summary>
/// <param name="VotesPresent">All votes at the meeting, including <paramref name="VotesInterested"/>, whose holders abstain.</param>
/// <param name="Despite">Why it really happened though the rules did not allow it then. It is recorded, and flagged.</param>
/// <param name="Classes">Each class meeting that the plan needs. <paramref name="On"/> is then the day of the last meeting.</param>
[Named("登记股东会通过", "Record the shareholders' approval")]
public sealed record RecordShareholderApproval(
    string Plan,
    DateOnly On,
    long? VotesFor = null,
    long? VotesPresent = null,
    long? VotesInterested = null,
    string? Despite = null,
    IReadOnlyList<ClassVote>? Classes = null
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
        Refuse.IfAny(ShortOfTwoThirds(VotesFor, VotesPresent, VotesInterested));
        RequireEachClass(plan.Terms.ClassMeetings ?? []);
        if (plan.Draft is { } draft)
        {
            Refuse.IfAny(Enum.GetValues<DraftStep>().Select(step => tolerance.Of(MissedStep(draft with { MeetingOn = On }, step, company.Calendar))));
        }

        var breaches = CompanyLimits.RequireFitForTheVote(company, plan, On);
        var approved = new ShareholdersApproved(Plan, On, VotesFor, VotesPresent, VotesInterested) { Classes = Classes, Breaches = breaches };
        return tolerance.Flagged([approved], this, Plan, context);
    }

    /// <summary>Each step must be done by its <see cref="Draft.Due"/> day. An announcement that was late only has to be out by the day of the meeting.</summary>
    private static Problem? MissedStep(Draft draft, DraftStep step, MarketCalendar calendar)
    {
        var due = draft.Due(step, calendar);
        var lastDay = step == DraftStep.Announced ? draft.MeetingOn : due;
        return draft.Done.TryGetValue(step, out var done) && done <= lastDay ? null : DraftRefusals.StepMissing(due.Iso()).At(step.Name());
    }

    /// <summary>管理办法 art. 39: two thirds of the votes present, less those with an interest. 200 of 300 pass, and 199 do not.</summary>
    private static Problem? ShortOfTwoThirds(long? votesFor, long? present, long? interested)
    {
        var voting = present - (interested ?? 0);
        if (!(votesFor > 0 && votesFor <= voting) || interested < 0)
        {
            return (votesFor ?? present ?? interested) is null ? null : DraftRefusals.InvalidVotes;
        }

        return votesFor * 3 < voting * 2 ? DraftRefusals.TwoThirds(votesFor.Value, voting.Value) : null;
    }

    /// <summary>The plan's <c>class-meetings</c>: it is approved only when each of them has passed it, by the same two thirds.</summary>
    private void RequireEachClass(IReadOnlyList<string> needed)
    {
        var held = Classes ?? [];
        Refuse.IfRepeated(held.Select(vote => vote.Class));
        Refuse.IfAny(held.Select(vote => vote.Class).Except(needed).Select(name => DraftRefusals.NoSuchClass.At(name)));
        Refuse.IfAny(needed.Except(held.Select(vote => vote.Class)).Select(name => DraftRefusals.ClassMeetingMissing.At(name)));
        Refuse.IfAny(held.Select(vote => ShortOfTwoThirds(vote.VotesFor, vote.VotesPresent, vote.VotesInterested)?.At(vote.Class)));
    }
}

/// <summary>The vote of one class of shares, such as A or H.</summary>
public sealed record ClassVote(string Class, long VotesFor, long VotesPresent, long? VotesInterested = null);

[Named("股东会已通过", "Shareholders approved")]
public sealed record ShareholdersApproved(string Plan, DateOnly On, long? VotesFor, long? VotesPresent, long? VotesInterested) : LedgerEvent, IPlanEvent, IDated
{
    public IReadOnlyList<ClassVote>? Classes { get; init; }

    [JsonInclude]
    internal Breaches? Breaches { get; init; }

    internal override bool ChangesThePast(Company company, Entry entry) => true;

    internal override Company Apply(Company company, Entry entry) =>
        company
            .With(Plan, p => p.WithBackdating(entry) with { ApprovedOn = On, StartRecordedOn = ChinaTime.DateOf(entry.RecordedAt) })
            .WithTask(Breaches?.Task(entry));
}
