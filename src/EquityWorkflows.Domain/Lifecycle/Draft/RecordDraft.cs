namespace EquityWorkflows.Domain;

/// <summary>Records the board's adoption of the draft, or moves the shareholders' meeting.</summary>
/// <param name="Despite">Why it really happened though the rules did not allow it then. It is recorded, and flagged.</param>
[Named("登记董事会审议草案", "Record the board's draft")]
public sealed record RecordDraft(string Plan, DateOnly BoardOn, DateOnly MeetingOn, string? Despite = null) : Command, IMovesDates
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        if (plan.Draft is { } known && (known.BoardOn, known.MeetingOn) == (BoardOn, MeetingOn))
        {
            return [];
        }

        plan.RequireNotEnded();
        Refuse.If(plan.ApprovedOn is { } approved && approved != MeetingOn, DraftRefusals.MeetingWasOn(plan.ApprovedOn));
        Refuse.IfBefore(MeetingOn, context.NotFuture(BoardOn), DraftWords.BoardMet);
        var tolerance = new Tolerance(Despite);
        tolerance.Check(() => company.RequireNotBarred(BoardOn));
        tolerance.Check(RequireTimeToPostTheList);
        return tolerance.Flagged([new DraftRecorded(Plan, BoardOn, MeetingOn)], this, Plan, context);
    }

    /// <summary>管理办法 art. 36: 10 days of posting, then 5 after its review. A board that meets on 2022-05-15 can call the shareholders for 05-30.</summary>
    private void RequireTimeToPostTheList() =>
        Refuse.IfBefore(MeetingOn, BoardOn.AddDays(Draft.PostingDays + Draft.ReviewDaysBeforeMeeting), DraftWords.EarliestMeeting);
}

/// <param name="Despite">Why it really happened though the rules did not allow it then. It is recorded, and flagged.</param>
[Named("登记股东会前的步骤", "Record a step before the vote")]
public sealed record RecordDraftStep(string Plan, DraftStep Step, DateOnly On, string? Despite = null) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var draft = company.Plan(Plan).Draft ?? throw Refuse.With(DraftRefusals.NoDraft);
        if (draft.Done.GetValueOrDefault(Step) == context.NotFuture(On))
        {
            return [];
        }

        var tolerance = new Tolerance(Despite);
        tolerance.Check(() => Refuse.IfBefore(On, draft.BoardOn, DraftWords.BoardMet));
        if (Step == DraftStep.ReviewDisclosed)
        {
            tolerance.Check(() => RequireListUpForTenDays(draft));
        }

        return tolerance.Flagged([new DraftStepRecorded(Plan, Step, On)], this, Plan, context);
    }

    /// <summary>管理办法 art. 36: a list posted on 2022-05-15 is up through 05-24, so its review can be disclosed from 05-25.</summary>
    private void RequireListUpForTenDays(Draft draft)
    {
        Refuse.If(!draft.Done.TryGetValue(DraftStep.ListPosted, out var posted), DraftRefusals.ListNotPosted);
        Refuse.IfBefore(On, posted.AddDays(Draft.PostingDays), DraftWords.ListWasUp);
    }
}

[Named("董事会已审议草案", "Board adopted the draft")]
public sealed record DraftRecorded(string Plan, DateOnly On, DateOnly MeetingOn) : LedgerEvent, IPlanEvent, IDated
{
    internal override bool ChangesThePast(Company company, Entry entry) => true;

    internal override Company Apply(Company company, Entry entry) =>
        company.With(Plan, p => p.WithBackdating(entry) with { Draft = new(On, MeetingOn, p.Draft?.Done ?? []) });
}

[Named("股东会前的步骤已完成", "Step before the vote done")]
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
