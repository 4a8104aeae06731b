using static EquityWorkflows.Domain.Tests.Plans;

namespace EquityWorkflows.Domain.Tests;

public class TimetableTests
{
    private static readonly RecordReports Annual = new([new(ReportKind.Annual, Day("2025-04-24"))]);

    // The 60 days end on Friday 2027-02-19. The exchanges are shut from 5 to 12 February.
    [Fact]
    public void A_type_1_grant_is_worked_back_over_the_festival()
    {
        var story = ApprovedOn("2026-12-21");

        Assert.Equal(
            ["01-04", "01-14", "01-21", "01-26", "01-26", "02-02", "02-17", "02-19"],
            story.Timetable("grant:first").Steps.Select(step => step.By.Iso()[5..])
        );
        Assert.Equal((Day("2027-01-14"), Day("2027-02-19")), (story.Item("grant:first").ActBy, story.Item("grant:first").Due));
    }

    // The deadline is 2026-10-07, a holiday. The last trading day is 09-30, and 09-25 is a holiday too.
    [Fact]
    public void A_day_to_pay_that_leaves_no_time_is_said_at_once_and_people_get_earlier_days()
    {
        var story = ApprovedOn("2026-08-08").On("2026-08-10");
        var said = story.Preview(new ProposeGrant(P, First, story.Today, Day("2026-10-07"), Resolution: Passed("2026-08-10")));

        Assert.Contains(said, c => c.Kind == ConsequenceKind.OutOfTime && c.Message.En.Contains("needed by 2026-09-08", StringComparison.Ordinal));
        Assert.Equal((Day("2026-09-08"), Day("2026-09-28")), (story.Item("pay:first").ActBy, story.Item("register:first").ActBy));
        Assert.Contains(story.On(story.Today).Mail, letter => letter.To == Chief && letter.Items.Any(item => item.Work == "plan:grant:first:lapse"));
    }

    [Fact]
    public void A_late_grant_shares_what_is_left_among_its_steps()
    {
        var story = Approved().On("2022-07-15").Approve(new ProposeGrant(P, First, Day("2022-07-15"), Day("2022-07-19")));
        var timetable = story.Timetable("grant:first");

        // Ten trading days are left for twenty.
        Assert.Equal(["07-19", "07-21", "07-21", "07-25", "07-28", "07-29"], timetable.Steps.Where(step => !step.Done).Select(step => step.By.Iso()[5..]));
        Assert.NotNull(timetable.Misfit(story.Today));
    }

    [Fact]
    public void Lead_times_are_the_companys_own()
    {
        var story = Approved().Approve(new SetLeadTimes(Exchange: 10)).Approve(new ChooseFormalities([Formality.CapitalCheck]));

        // 22 trading days before 2022-07-29.
        Assert.Equal(Day("2022-06-29"), story.Item("grant:first").ActBy);
        Assert.Equal("invalid-lead-time", story.Refuses(new SetLeadTimes(MeetingNotice: 14)));
    }

    [Fact]
    public void Options_that_a_blackout_bars_are_due_on_the_last_usable_day()
    {
        var story = ClosingInApril(Instrument.Option, ", blackout-bars-release: everyone").On("2025-01-10").Approve(Annual);
        var mail = story.MailThrough("2025-03-24").SelectMany(m => m.Letter.Items).Where(item => item.Work == "plan:exercise:first:1").ToList();

        // 18 trading days before 03-24, to pay, verify and register.
        Assert.NotEmpty(mail);
        Assert.All(mail, item => Assert.Equal((Day("2025-02-26"), Day("2025-03-24")), (item.ActBy, item.Due)));
    }

    [Fact]
    public void Officers_have_days_of_their_own_where_a_blackout_bars_only_them()
    {
        var story = ClosingInApril(Instrument.Type2, ", blackout-bars-release: officers").On("2025-01-10").Approve(Annual);

        // 13 trading days before 03-24 and 04-23. 4 April is a holiday.
        Assert.Equal((Day("2025-03-05"), Officer), (story.Item("pay:first:1:officers").Due, story.Item("pay:first:1:officers").Named.Single()));
        Assert.Equal((Day("2025-04-03"), 2), (story.Item("pay:first:1").Due, story.Item("pay:first:1").Named.Count));
        Assert.Equal(Day("2025-03-24"), story.Item("release:first:1").Due);
        Assert.Equal(Day("2025-04-23"), story.On("2025-03-25").Item("release:first:1").Due);
    }

    [Fact]
    public void The_company_sets_the_day_to_pay_for_a_tranche_and_its_holders_hear_at_once()
    {
        var story = ClosingInApril(Instrument.Type2).On("2024-06-12").Approve(new SetPaymentDay(P, First, "1", Day("2024-06-28")));

        Assert.Equal(Day("2024-06-28"), story.On(story.Today).Mail.Last(letter => letter.To == "p002@example.com").Items.Single().Due);
        Assert.Equal("outside-window", story.Refuses(new SetPaymentDay(P, First, "1", Day("2025-04-24"))));
        Assert.Equal(ConsequenceKind.OutOfTime, story.Preview(new SetPaymentDay(P, First, "1", Day("2025-04-23"))).Single().Kind);
    }

    [Fact]
    public void A_timetable_says_which_unknown_reports_it_rests_on()
    {
        var story = ClosingInApril(Instrument.Option, ", blackout-bars-release: everyone");

        Assert.Contains("the annual report for 2024", story.Timetable("tranche:first:1").Doubt?.En);
        Assert.DoesNotContain("annual", story.Approve(Annual).Timetable("tranche:first:1").Doubt?.En ?? "");
    }

    // Twelve trading days are left of the eighteen, and paying has five of those.
    [Fact]
    public void A_resolution_that_is_recorded_late_gives_a_day_to_pay_that_is_still_to_come()
    {
        var story = Assessed(PlanText(Instrument.Type2)).On("2024-05-20").Approve(new ProposeTranche(P, First, "1", Passed("2024-05-09")));

        Assert.Equal(Day("2024-05-23"), story.Item("pay:first:1").Due);
    }

    [Fact]
    public void A_day_to_pay_that_has_gone_does_not_bind_a_later_request()
    {
        var story = Decided(PlanText(Instrument.Option)).Approve(new SetPaymentDay(P, First, "1", Day("2023-06-20")));

        Assert.Equal(Day("2024-06-05"), story.On("2023-11-15").Approve(new RequestExercise(P, First, "1", Bo, 100)).Item("pay:first:1").Due);
    }

    [Fact]
    public void An_adjustment_that_holds_up_the_grant_is_wanted_by_the_boards_day()
    {
        var story = Approved().On("2022-06-20").Approve(new RecordCorporateAction(Day("2022-06-20"), Dividend: 0.3m));

        Assert.Equal((Day("2022-07-01"), Day("2022-07-20")), (story.Item("adjust:2022-06-20").ActBy, story.Item("adjust:2022-06-20").Due));
    }

    // The window closes on 2024-06-05, and type 2 stock needs 18 trading days after the board.
    [Fact]
    public void So_are_an_appeal_and_a_leaver_that_hold_up_a_tranche()
    {
        var story = Assessed(PlanText(Instrument.Type2)).On("2024-04-29").Approve(new TellRatings(P, 2022)).On("2024-05-06");
        story.Approve(new FileAppeal(P, 2022, Ann, "有异议")).Approve(Leaves(Bo, LeaverReason.DiedOnDuty, "2024-05-06"));
        var waiting = Agenda.Of(story.Company, story.Today).Where(o => o.Act?.Command is "decide-appeal" or "decide-departure");

        Assert.Equal([Day("2024-05-10"), Day("2024-05-10")], waiting.Select(o => o.ActBy));
    }

    [Fact]
    public void A_difference_that_holds_up_an_unlock_is_wanted_before_the_exchange_is_asked()
    {
        var story = Decided().On("2024-05-20").Approve(Rate(Ann, "B"));

        Assert.Equal(Day("2024-05-22"), Agenda.Of(story.Company, story.Today).Single(o => o.Act?.Command == "decide-difference").ActBy);
    }

    [Fact]
    public void A_chosen_day_is_the_last_until_it_has_gone_and_then_holders_must_act_now()
    {
        var story = Decided(PlanText(Instrument.Option)).On("2023-09-01").Approve(new RequestExercise(P, First, "1", Ann, 3_000));
        Assert.Equal(Day("2023-09-15"), story.Approve(new SetPaymentDay(P, First, "1", Day("2023-09-15"))).On("2023-09-15").Item("pay:first:1").Due);

        var call = story.On("2023-09-18").Item("pay:first:1");

        Assert.Equal((Day("2023-09-15"), Day("2024-06-05")), (call.ActBy, call.Due));
    }

    [Fact]
    public void Once_self_exercise_runs_a_leaver_has_until_their_last_day()
    {
        var story = Decided(PlanText(Instrument.Option)).Approve(new DescribePlan(P, SelfExercise: true)).On("2023-07-10");
        story.Approve(new RequestExercise(P, First, "1", Bo, 3_000)).Approve(new RecordFullPayment(P, First, story.Today)).Release().On("2023-11-24");

        Assert.Equal(Day("2023-11-30"), story.Approve(Leaves(Ann, LeaverReason.Resignation, "2023-12-01")).Item("leavers:2023-12-01:lapse").ActBy);
    }

    [Fact]
    public void A_preview_says_when_a_report_takes_a_coming_leavers_days()
    {
        var story = Decided(PlanText(Instrument.Option, rules: ", blackout-bars-release: everyone")).On("2024-02-01");
        story.Approve(Leaves(Ann, LeaverReason.Resignation, "2024-04-22")).On("2024-03-01");

        Assert.Contains("are to leave", story.Preview(new RecordReports([new(ReportKind.Annual, Day("2024-04-25"))])).Single().Message.En);
    }
}
