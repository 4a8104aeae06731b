namespace EquityWorkflows.Domain.Tests;

/// <summary>The small plan is approved on 2022-05-30, so its 60 days end on 2022-07-29.</summary>
public class GrantTests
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

    [Theory]
    [InlineData("2022-06-03", "not-a-trading-day")]
    [InlineData("2022-07-11", "blackout")]
    [InlineData("2022-08-29", "after-deadline")]
    public void Not_every_day_can_be_the_grant_day(string day, string code) =>
        Assert.Equal(code, Approved().Approve(HalfYear).Refuses(new ProposeGrant(P, First, Day(day), Day(day))));

    [Fact]
    public void The_board_cannot_have_granted_before_the_shareholders_approved() =>
        Assert.Equal("out-of-order", Approved().Refuses(TheGrant(Passed("2022-05-27"))));

    [Fact]
    public void Unpaid_is_waived_and_part_payment_reduces()
    {
        var story = Approved().On("2022-06-06").Approve(TheGrant()).On("2022-06-13");
        story.Do(new RecordPayments(P, First, [new(Officer, 100_000, Day("2022-06-10")), new(Ann, 50_005, Day("2022-06-10"))]));
        Assert.Equal("invalid-payment", story.Refuses(new RecordPayments(P, First, [new(Bo, 100_000, Day("2022-06-11"))])));
        Assert.Equal("total-disagrees", story.Refuses(new RecordRegistration(P, First, story.Today, 30_000)));

        story.Do(new RecordRegistration(P, First, story.Today, 15_000));
        Assert.Equal([1_500, 1_500, 2_000], story.Grant().Holdings.Of(Ann).Lots.Select(l => l.Locked));
        Assert.Equal((10_000, -5m), (story.Of(Bo).Waived, story.Grant().Owed(story.Grant().Holdings.Of(Ann))));
    }

    [Fact]
    public void The_reserve_lapses_after_twelve_months_unless_it_was_granted_in_time()
    {
        var story = Granted().Approve(new SetRoster(P, "reserve", [new("0004", "员工004", 2_000)]));
        Assert.Equal(5_000, story.On("2023-05-30").Plan.Pool("reserve").Shares);
        Assert.Equal(5_000, story.On("2023-05-31").Plan.Pool("reserve").Lapsed);
        Assert.Equal("reserve-lapsed", story.Refuses(new ProposeGrant(P, "reserve", story.Today, story.Today)));

        story.Do(new ProposeGrant(P, "reserve", Day("2023-05-30"), Day("2023-06-09"), Resolution: Passed("2023-05-30")));
        Assert.Equal((2_000, 3_000), (story.Plan.Grant("reserve").Position().Locked, story.Plan.Pool("reserve").Lapsed));
    }

    [Fact]
    public void A_reserve_round_that_nobody_pays_for_is_closed_with_no_shares()
    {
        var story = Granted()
            .Approve(new SetRoster(P, "reserve", [new("0004", "员工004", 2_000)]))
            .Approve(new ProposeGrant(P, "reserve", Day("2022-06-13"), Day("2022-06-20")));
        Assert.Equal("nothing-to-register", story.On("2022-06-20").Refuses(new RecordRegistration(P, "reserve", story.Today, 0)));
        Assert.Equal(2_000, story.On("2022-06-21").Approve(new RecordRegistration(P, "reserve", story.Today, 0)).Plan.Grant("reserve").Position().Waived);
    }

    [Theory]
    [InlineData("2021-12-06", 30_000)]
    [InlineData("2021-12-07", 20_000)]
    [InlineData("2022-06-07", 30_000)]
    public void An_officer_who_sold_in_the_six_months_before_the_grant_waits(string sold, long granted)
    {
        var story = Approved(PlanText(more: "grant-window: {officer-sale-months: 6}")).On("2022-06-08").Approve(new RecordOfficerSale(Officer, Day(sold)));
        Assert.Equal(granted, story.Approve(TheGrant(Passed("2022-06-06"))).Grant().Position().Granted);
    }

    [Theory]
    [InlineData("2022-10-27", 2022)]
    [InlineData("2022-10-28", 2023)]
    public void A_reserve_follows_the_schedule_for_its_side_of_the_third_quarter_report(string day, int year)
    {
        const string later = "{tranches: [{share: 50%, opens: 12, year: 2023}, {share: 50%, opens: 24, year: 2024}]}";
        const string sooner = "{granted-before-third-quarter-of: 2022, tranches: [{share: 50%, opens: 12, year: 2022}, {share: 50%, opens: 24, year: 2023}]}";
        var story = Granted(PlanText(Instrument.Type2).Replace(later, $"[{sooner}, {later}]", StringComparison.Ordinal))
            .On(day)
            .Approve(new SetRoster(P, "reserve", [new("0004", "员工004", 2_000)]));
        Assert.Equal("report-date-needed", story.Refuses(new ProposeGrant(P, "reserve", story.Today)));

        var grant = story
            .Approve(new RecordReports([new(ReportKind.Quarterly, Day("2022-10-28"))]))
            .Approve(new ProposeGrant(P, "reserve", story.Today))
            .Plan.Grant("reserve");
        Assert.Equal(year, story.Plan.TermsOf(grant, grant.Tranches[0]).Year);
    }

    [Fact]
    public void The_vote_needs_its_steps_and_two_thirds_of_the_disinterested()
    {
        var story = Drafted().Approve(new RecordDraft(P, Day("2022-05-09"), Day("2022-05-30")));
        Assert.Equal(
            ["2022-05-11", "2022-05-15", "2022-05-25"],
            new[] { "announced", "list-posted", "review-disclosed" }.Select(s => story.Item($"draft:{s}").Due?.Iso())
        );

        var vote = new RecordShareholderApproval(P, Day("2022-05-30"), 200, 400, 100);
        Assert.Equal("step-missing", story.On("2022-05-30").Refuses(vote));
        foreach (var (step, day) in Enum.GetValues<DraftStep>().Zip(["2022-05-11", "2022-05-15", "2022-05-25", "2022-05-25"]))
        {
            story.Do(new RecordDraftStep(P, step, Day(day)));
        }

        Assert.Equal("two-thirds", story.Refuses(vote with { VotesFor = 199 }));
        Assert.Equal(PlanStatus.Live, story.Approve(vote).Plan.Status);
    }

    [Fact]
    public void The_limits_span_the_companys_live_plans()
    {
        static string Of(int shares) => PlanText().Replace("30000", $"{shares}", StringComparison.Ordinal);
        var story = Granted().Approve(new CreatePlan("next", Of(960_001)));
        Assert.Equal("person-cap", story.Refuses(new SetRoster("next", First, [Three[1] with { Shares = 90_001 }])));
        Assert.Equal("plan-cap", story.Refuses(new RecordShareholderApproval("next", story.Today)));

        story.Approve(new AmendPlan("next", Of(960_000))).Approve(new RecordShareholderApproval("next", story.Today));
        Assert.Equal("plan-cap", story.Refuses(new AmendPlan("next", Of(960_001), Passed("2022-06-13"))));
    }
}
