namespace EquityWorkflows.Domain;

public enum DraftStep
{
    [Named("公告草案", "Announce the draft")]
    Announced,

    [Named("开始公示激励对象名单", "Post the list of participants")]
    ListPosted,

    [Named("披露名单核查意见及公示情况", "Disclose the review of the list")]
    ReviewDisclosed,

    [Named("完成内幕信息知情人买卖股票自查", "Check insiders' trades over six months")]
    InsidersChecked,
}

/// <summary>The steps from the board's draft to the shareholders' vote.</summary>
public sealed record Draft(DateOnly BoardOn, DateOnly MeetingOn, ImmutableDictionary<DraftStep, DateOnly> Done)
{
    public const int PostingDays = 10,
        ReviewDaysBeforeMeeting = 5;

    /// <summary>The last day for a step. The list's ten days include the first, and must be over before its review is disclosed.</summary>
    public DateOnly Due(DraftStep step, MarketCalendar calendar) =>
        step switch
        {
            DraftStep.Announced => calendar.AddTradingDays(BoardOn, 2),
            DraftStep.ListPosted => MeetingOn.AddDays(-ReviewDaysBeforeMeeting - PostingDays),
            DraftStep.ReviewDisclosed => MeetingOn.AddDays(-ReviewDaysBeforeMeeting),
            _ => MeetingOn,
        };
}

public sealed partial record Plan
{
    public Draft? Draft { get; init; }

    /// <summary>
    /// Distributions and leavers reach the plan from this day on, the day included: the draft's announcement, as nearly as it is known.
    /// With no draft on record it is the plan's first day, which is the day it was started here or its approval if that is earlier.
    /// </summary>
    public DateOnly? StartsOn => Draft?.Done.GetValueOrDefault(DraftStep.Announced, Draft.BoardOn) ?? ChinaTime.Earlier(CreatedOn, ApprovedOn ?? CreatedOn);

    internal DateOnly CreatedOn { get; init; }

    /// <summary>The entry that first showed the plan to be older than its record. All that was typed before it describes the draft.</summary>
    internal long? BackdatedBy { get; init; }

    /// <summary>Where a roster or an amendment of the draft belongs, given that it names no day.</summary>
    internal Place PlaceOf(Entry entry, bool mayBeTheDrafts = true) =>
        entry.On <= StartsOn || (mayBeTheDrafts && entry.Number < BackdatedBy)
            ? new(ChinaTime.Earlier(entry.On, StartsOn ?? entry.On), Phase.Draft)
            : Place.EndOf(entry.On);

    internal Plan Dated(Entry entry) => entry.On < CreatedOn ? this with { BackdatedBy = BackdatedBy ?? entry.Number } : this;
}

/// <summary>Records the board's adoption of the draft, or moves the shareholders' meeting.</summary>
[Named("登记董事会审议草案", "Record the board's draft")]
public sealed record RecordDraft(string Plan, DateOnly BoardOn, DateOnly MeetingOn) : Command, IMovesDates
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        if (plan.Draft is { } known && (known.BoardOn, known.MeetingOn) == (BoardOn, MeetingOn))
        {
            return [];
        }

        plan.RequireNotEnded();
        Refuse.If(plan.ApprovedOn is { } approved && (approved != MeetingOn), DraftRefusals.MeetingWasOn(plan.ApprovedOn));
        company.RequireNotBarred(context.NotFuture(BoardOn));
        Refuse.IfBefore(MeetingOn, BoardOn.AddDays(Draft.PostingDays + Draft.ReviewDaysBeforeMeeting), DraftWords.EarliestMeeting);
        return [new DraftRecorded(Plan, BoardOn, MeetingOn)];
    }
}

[Named("登记股东大会前的步骤", "Record a step before the vote")]
public sealed record RecordDraftStep(string Plan, DraftStep Step, DateOnly On) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var draft = company.Plan(Plan).Draft ?? throw Refuse.With(DraftRefusals.NoDraft);
        Refuse.IfBefore(context.NotFuture(On), draft.BoardOn, DraftWords.BoardMet);
        if (Step == DraftStep.ReviewDisclosed)
        {
            Refuse.If(!draft.Done.TryGetValue(DraftStep.ListPosted, out var posted), DraftRefusals.ListNotPosted);
            Refuse.IfBefore(On, posted.AddDays(Draft.PostingDays), DraftWords.ListWasUp);
        }

        return draft.Done.GetValueOrDefault(Step) == On ? [] : [new DraftStepRecorded(Plan, Step, On)];
    }
}

[Named("董事会已审议草案", "Board adopted the draft")]
public sealed record DraftRecorded(string Plan, DateOnly On, DateOnly MeetingOn) : LedgerEvent, IPlanEvent, IDated
{
    internal override bool ChangesThePast(Company company, Entry entry) => true;

    internal override Company Apply(Company company, Entry entry) =>
        company.With(Plan, p => p.Dated(entry) with { Draft = new(On, MeetingOn, p.Draft?.Done ?? []) });
}

[Named("股东大会前的步骤已完成", "Step before the vote done")]
public sealed record DraftStepRecorded(string Plan, DraftStep Step, DateOnly On) : LedgerEvent, IPlanEvent, IDated
{
    internal override bool ChangesThePast(Company company, Entry entry) => true;

    internal override Company Apply(Company company, Entry entry)
    {
        var draft = company.Plan(Plan).Draft;
        Refuse.UnlessStill(draft is not null);
        return company.With(Plan, p => p with { Draft = draft with { Done = draft.Done.SetItem(Step, On) } });
    }
}
