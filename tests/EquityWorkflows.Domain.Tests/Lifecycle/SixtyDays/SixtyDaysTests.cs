namespace EquityWorkflows.Domain.Tests;

/// <summary>The small plan is approved on 2022-05-30, so its 60 days end on 2022-07-29.</summary>
public class SixtyDaysTests
{
    private static readonly RecordReports HalfYear = new([new(ReportKind.HalfYear, Day("2022-08-10"))]);

    [Fact]
    public void A_miss_ends_the_plan_and_bars_another_for_three_months()
    {
        var story = Approved();
        Assert.Equal(PlanStatus.Live, story.On("2022-07-29").Plan.Status);
        Assert.Equal(EndReason.DeadlineMissed, story.On("2022-07-30").Plan.End.Reason);
        Assert.Single(story.Company.Duties.Values, d => d.Kind == DutyKind.DiscloseEnd);

        story.On("2022-10-30").Do(new CreatePlan("next", PlanText()));
        Assert.Equal("three-month-bar", story.Refuses(new RecordDraft("next", Day("2022-10-29"), Day("2022-11-20"))));
        Assert.Single(story.Do(new RecordDraft("next", Day("2022-10-30"), Day("2022-11-20"))).Entries, e => e.Event is DraftRecorded);
    }

    [Fact]
    public void A_grant_that_is_paid_but_not_registered_in_time_is_void_and_refunded()
    {
        var story = Approved().On("2022-06-06").Approve(TheGrant()).Approve(new RecordFullPayment(P, First, Day("2022-06-06"))).On("2022-08-01");
        Assert.Equal("after-deadline", story.Refuses(new RecordRegistration(P, First, story.Today, 30_000)));

        story.Do(new RecordRefunds(P, First, story.Today));
        Assert.Equal((30_000, 300_000m), (story.Grant().Position().Waived, story.Grant().Holdings.Sum(h => h.Account.Refunded)));
    }

    [Fact]
    public void Steps_done_in_time_and_recorded_late_undo_the_miss()
    {
        var story = Approved().On("2022-09-01");
        story
            .Approve(TheGrant(Passed("2022-06-06")))
            .Approve(new RecordFullPayment(P, First, Day("2022-06-08")))
            .Approve(new RecordRegistration(P, First, Day("2022-06-13"), 30_000))
            .Approve(new RecordAnnouncement(P, First, Day("2022-07-29")));

        Assert.Equal((PlanStatus.Live, 30_000, 5_000), (story.Plan.Status, story.Grant().Position().Locked, story.Plan.Pool("reserve").Shares));
        Assert.DoesNotContain(story.Company.Duties.Values, d => d.Kind == DutyKind.DiscloseEnd);
    }

    [Fact]
    public void A_blackout_learnt_late_undoes_a_miss_that_is_not_yet_disclosed()
    {
        Assert.Equal(Day("2022-08-26"), Approved().On("2022-08-01").Approve(HalfYear).Item("grant:first").Due);

        var disclosed = Approved().On("2022-08-01");
        Assert.Equal(PlanStatus.Ended, disclosed.Approve(new CompleteTask(disclosed.Company.Duties.Keys.Single())).Approve(HalfYear).Plan.Status);
    }

    [Fact]
    public void An_undisclosed_event_holds_the_deadline_open_and_only_operators_see_it()
    {
        var story = Approved()
            .On("2022-06-06")
            .Approve(new RecordMaterialEvent(Day("2022-06-01")))
            .Approve(new SetMember("audit@example.com", "审计", [Role.Auditor]));
        Assert.Equal("blackout", story.Refuses(TheGrant()));
        Assert.DoesNotContain(Agenda.For(story.Company, Access.Of(story.Company, "audit@example.com"), story.Today), o => o.Secret);
        Assert.Null(story.On("2022-09-30").Item("grant:first").Due);

        story.Do(new DiscloseMaterialEvent(story.Today));
        Assert.Equal(Day("2022-11-28"), GrantWindow.Of(story.Company, story.Plan).Deadline);
    }
}
