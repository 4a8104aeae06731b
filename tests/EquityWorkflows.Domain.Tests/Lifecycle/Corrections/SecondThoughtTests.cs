namespace EquityWorkflows.Domain.Tests;

/// <summary>A decision of the board, when a date, result or rating that it rested on is corrected.</summary>
public class SecondThoughtTests
{
    [Fact]
    public void A_correction_that_comes_back_is_raised_again()
    {
        var story = Decided();
        Array.ForEach(["C", "A", "C"], grade => Settle(story.Approve(Rate(Ann, grade))));
        Assert.Equal((1_800, 1_200), (story.Of(Ann).Cleared, story.Of(Ann).Repurchasing));
    }

    [Fact]
    public void A_termination_learnt_late_flags_a_plan_inside_its_bar()
    {
        var story = Granted().On("2023-06-20").Approve(new CreatePlan("q", PlanText())).Approve(new RecordShareholderApproval("q", Day("2023-06-20")));
        story.Do(new TerminatePlan(P, Passed("2023-05-18")));
        Assert.Equal("q", story.Company.Duties.Values.Single(d => d.Kind == DutyKind.CheckBar).Plan);
    }

    [Fact]
    public void A_plan_that_the_board_ends_after_an_incident_bars_the_next()
    {
        var story = Granted(PlanText() + "\nincidents: {control-change: board-decides}\n").On("2023-03-20");
        story.Approve(new RecordIncident(IncidentKind.ControlChange, Day("2023-03-01"))).Approve(new DecideIncident(P, true, Passed("2023-03-20")));
        story.On("2023-06-19").Approve(new CreatePlan("q", PlanText()));
        Assert.Equal("three-month-bar", story.Refuses(new RecordShareholderApproval("q", story.Today)));
    }

    [Fact]
    public void A_grant_that_a_withdrawn_blackout_puts_past_its_deadline_is_a_difference()
    {
        var story = Approved(PlanText(Instrument.Type2)).Approve(new RecordReports([new(ReportKind.HalfYear, Day("2022-07-20"))])).On("2022-08-10");
        story.Approve(new ProposeGrant(P, First, story.Today)).Approve(new RecordAnnouncement(P, First, story.Today));
        story.Do(new ReverseEntry(story.Last<ReportsRecorded>(), "有误"));
        Assert.EndsWith("the deadline is now 2022-07-29", Differences.Of(story.Company).Single().Lines.Single().What.En, StringComparison.Ordinal);
    }

    [Fact]
    public void Shares_that_were_bought_back_are_not_expensed_when_their_rating_is_raised()
    {
        var story = Assessed().Approve(new RecordValuation(P, First, UnitValues: [12])).Approve(Rate(Ann, "C")).Approve(new ProposeTranche(P, First, "1"));
        story.Approve(new ProposeRepurchase(P, story.Today)).Approve(Rate(Ann, "A"));
        story.Do(new DecideDifference(Differences.Of(story.Company).Single().Approval.Id, DifferenceDecision.Settle, "经核实"));
        Assert.Equal(345_600, story.Expense());
    }

    [Fact]
    public void A_repurchase_that_is_settled_to_nothing_has_no_steps_left()
    {
        var story = Granted().On("2022-10-10").Approve(Leaves(Ann, LeaverReason.Resignation, "2022-09-01"));
        Settle(story.Approve(new ProposeRepurchase(P, story.Today)).Approve(new ReverseEntry(story.Last<DepartureRecorded>(), "有误")));
        Assert.DoesNotContain(Agenda.Of(story.Company, story.Today), o => o.Key.Contains("repurchase:", StringComparison.Ordinal));
    }

    [Fact]
    public void A_vesting_in_a_blackout_is_a_difference_once_its_holder_is_known_to_have_been_an_officer()
    {
        var story = Decided(PlanText(Instrument.Type2, rules: ", blackout-bars-release: officers")).On("2023-08-10");
        story.Approve(new RecordReports([new(ReportKind.HalfYear, Day("2023-08-25"))])).Approve(new RecordPayments(P, First, [new(Ann, 30_000, story.Today)]));
        Assert.Empty(Differences.Of(story.Approve(new RecordRelease(P, First, "1", story.Today)).Company));

        story.On("2023-08-15").Do(new UpdatePerson(Ann, Position: "财务总监", On: Day("2023-07-01")));
        var line = Differences.Of(story.Company).Single().Lines.Single();
        Assert.Equal((Ann, "2023-08-10 now falls in a blackout period", 3_000), (line.Person, line.What.En, Settle(story).Of(Ann).Released));
    }

    [Fact]
    public void A_missed_gate_that_is_restated_as_met_waits_for_the_ratings_that_nobody_gave()
    {
        var story = Granted().On("2023-04-20").Approve(Revenue(2021, 100)).Approve(Revenue(2022, 100)).Approve(new ProposeTranche(P, First, "1"));
        var approval = Differences.Of(story.Approve(Revenue(2022, 110)).Company).Single().Approval.Id;
        Assert.Equal("assessment-needed", story.Refuses(new DecideDifference(approval, DifferenceDecision.Settle, "经核实")));
        Assert.Equal(9_000, Settle(story.Approve(new RecordRatings(P, 2022, Others: "A"))).Grant().Position().Cleared);
    }

    [Theory]
    [InlineData("2022-10-28", "2022-10-21")]
    [InlineData("2022-10-21", "2022-10-28")]
    public void A_report_date_that_crosses_a_reserve_grant_puts_its_schedule_in_question(string booked, string actual)
    {
        const string later = "{tranches: [{share: 50%, opens: 12, year: 2023}, {share: 50%, opens: 24, year: 2024}]}";
        const string early =
            "{granted-before-third-quarter-of: 2022, tranches: [{share: 40%, opens: 12, year: 2022}, {share: 30%, opens: 24, year: 2023}, {share: 30%, opens: 36, year: 2024}]}";
        var story = Granted(PlanText(Instrument.Type2, rules: ", blackout-bars-grant: false").Replace(later, $"[{early}, {later}]")).On("2022-10-20");
        story.Approve(new RecordReports([new(ReportKind.Quarterly, Day(booked))])).Approve(new SetRoster(P, "reserve", [new("0004", "员工004", 4_000)]));
        story.On("2022-10-25").Approve(new ProposeGrant(P, "reserve", story.Today)).Approve(new RecordReports([new(ReportKind.Quarterly, Day(actual))]));

        var approval = Differences.Of(story.Company).Single().Approval.Id;
        Assert.Equal("cannot-settle", story.Refuses(new DecideDifference(approval, DifferenceDecision.Settle, "经核实")));
        story.Approve(new DecideDifference(approval, DifferenceDecision.Reopen, "经核实")).Approve(new ProposeGrant(P, "reserve", story.Today));
        Assert.Equal(actual == "2022-10-21" ? 2_000 : 1_600, story.Plan.Grant("reserve").Holdings.Single().Lots[0].Locked);
    }

    [Theory]
    [InlineData("2021-01-04", 1)]
    [InlineData("2020-03-02", 0)]
    [InlineData("2022-06-10", 0)]
    public void So_does_a_hire_date_that_is_corrected_into_another_class(string hiredOn, int differences)
    {
        const string tranches = "tranches: [{share: 50%, opens: 12, year: 2023}, {share: 50%, opens: 24, year: 2024}]";
        var file = PlanText(Instrument.Type2).Replace($"{{{tranches}}}", $"[{{class: A, hired-by: 2020-10-31, {tranches}}}, {{class: B, {tranches}}}]");
        var story = Approved(file).On("2022-06-06").Approve(new ProposeGrant(P, First, Day("2022-06-06")));
        story.Approve(new SetRoster(P, "reserve", [new("0004", "员工004", 4_000) { HiredOn = Day("2020-01-02") }]));
        story.Approve(new ProposeGrant(P, "reserve", story.Today)).On("2022-06-13").Do(new UpdatePerson("0004", HiredOn: Day(hiredOn)));
        Assert.Equal(differences, Differences.Of(story.Company).Count);
    }
}
