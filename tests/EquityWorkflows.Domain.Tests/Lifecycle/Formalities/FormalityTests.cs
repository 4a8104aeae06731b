using static EquityWorkflows.Domain.Tests.Plans;

namespace EquityWorkflows.Domain.Tests;

public class FormalityTests
{
    [Fact]
    public void A_draft_brings_its_opinions_notice_and_insider_list_and_a_state_company_its_approvals()
    {
        var story = Drafted().Approve(new RecordDraft(P, Day("2022-05-09"), Day("2022-05-30")));
        string[] usual = ["committee-opinion-draft 05-11", "counsel-opinion-draft 05-15", "insider-list-draft 05-16?", "meeting-notice-draft 05-15"];
        Assert.Equal(usual, Open(story));

        story.Do(new DescribePlan(P, StateControlled: true, ForeignStaff: true));
        Assert.Equal(["foreign-staff-plan 06-08", "state-approval-draft 05-29"], Open(story).Except(usual));
        story.On("2022-05-20").Do(new CompleteTask("plan-state-approval-draft"));
        Assert.Contains("state-approval-draft-announce 05-24", Open(story));
    }

    [Theory]
    [InlineData(Instrument.Type1, "business-registration-2022-06-13 07-13", "tax-office-grant-first 06-28")]
    [InlineData(Instrument.Type2, "tax-office-grant-first 06-28?")]
    public void A_completed_grant_brings_its_filings(Instrument instrument, params string[] filings) =>
        Assert.Equal([.. filings, "tax-office-report 06-15?"], Open(Granted(PlanText(instrument))).Where(line => !line.Contains("opinion")));

    [Fact]
    public void Capital_is_verified_between_the_payment_and_the_registration()
    {
        var story = Approved().On("2022-06-06").Approve(TheGrant()).Approve(new RecordFullPayment(P, First, Day("2022-06-06")));

        // 12 trading days before 2022-07-29.
        Assert.Equal(Day("2022-07-13"), story.Item("task:plan-capital-check-first-2022-06-06").ActBy);
        Assert.Null(story.Approve(new RecordRegistration(P, First, story.Today, 30_000)).Item("task:plan-capital-check-first-2022-06-06"));
    }

    [Fact]
    public void Money_and_shares_that_come_after_their_check_and_filing_need_another()
    {
        var story = Decided(PlanText(Instrument.Type2)).On("2023-07-03").Approve(new RecordFullPayment(P, First, Day("2023-07-03"), [Bo]));
        story.Approve(new CompleteTask("plan-capital-check-first-1-2023-07-03")).Release().Do(new CompleteTask("plan-business-registration-2023-07-03"));
        story.On("2023-07-28").Do(new RecordFullPayment(P, First, story.Today));

        Assert.NotNull(story.Item("task:plan-capital-check-first-1-2023-07-28"));
        Assert.Equal(Day("2023-08-27"), story.Release().Item("task:plan-business-registration-2023-07-28").Due);
    }

    [Fact]
    public void An_unlock_is_announced_once_and_ahead()
    {
        var story = Decided();
        Assert.Equal(Day("2024-05-31"), story.Item("task:plan-unlock-notice-first-1-1").ActBy);

        story.Approve(new CompleteTask("plan-unlock-notice-first-1-1")).Release();
        Assert.DoesNotContain(story.Company.Duties.Values, duty => duty.About.En.EndsWith("the release", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(Instrument.Type2, "announce 04-30")]
    [InlineData(Instrument.Option, "announce 04-30", "registrar 05-19")]
    public void What_a_closed_window_takes_goes_to_the_board_and_on(Instrument instrument, params string[] next)
    {
        const string id = "cancellation-first-2025-04-24-3-board";
        var story = ClosingInApril(instrument).On("2025-04-28");
        Assert.Contains($"{id} 05-24", Open(story));

        story.Do(new CompleteTask($"plan-{id}"));
        Assert.Equal(next.Select(step => $"{id}-{step}"), Open(story).Where(line => line.StartsWith("cancellation", StringComparison.Ordinal)));
    }

    [Fact]
    public void Options_that_fail_a_rating_need_only_the_registrar() =>
        Assert.Equal(
            ["cancellation-first-2023-06-06-registrar 06-26"],
            Open(Assessed(PlanText(Instrument.Option)).Approve(Rate(Ann, "C")).Approve(new ProposeTranche(P, First, "1")))
                .Where(line => line.StartsWith("cancellation", StringComparison.Ordinal))
        );

    [Fact]
    public void Self_exercise_is_reported_each_quarter()
    {
        var story = ClosingInApril(Instrument.Option).Approve(new DescribePlan(P, SelfExercise: true)).On("2024-10-09");

        Assert.Equal(
            ["2024-06-30 07-02", "2024-09-30 10-09", "2024-12-31 01-03"],
            Open(story).Where(line => line.StartsWith("self", StringComparison.Ordinal)).Select(line => line[21..])
        );
        Assert.Equal(Day("2025-04-23"), story.Item("exercise:first:1").ActBy);
    }

    [Fact]
    public void Each_can_be_switched_off() =>
        Assert.Empty(Open(Decided(PlanText(Instrument.Option)).On("2024-07-01").Approve(new ChooseFormalities(Enum.GetValues<Formality>()))));

    [Fact]
    public void A_joined_plan_is_asked_only_for_what_is_still_in_time()
    {
        var story = new Scenario("2023-10-20").Approve(new RecordHistory([.. Story("xingshuaier-2022").Steps.Where(step => step.On <= Day("2023-10-20"))]));

        Assert.Equal(
            (Formality.BusinessRegistration, Day("2023-11-15")),
            Formalities.Open(story.Company, story.Plan, story.Today).Select(e => (e.Kind, e.Due)).Single()
        );
    }

    [Fact]
    public void So_is_a_plan_of_the_first_release_and_what_it_then_misses_stays()
    {
        static LedgerEvent AsOfOld(LedgerEvent happened) =>
            happened switch
            {
                PlanCreated plan => plan with { Watched = null },
                DigestsSent sent => sent with { Told = null },
                _ => happened,
            };
        var record = CompanyRecord.Empty("acme").Append([.. Granted().Record.Entries.Select(entry => entry with { Event = AsOfOld(entry.Event) })]);
        var company = Decider.CatchUp(record, new("upgrade", Context.System, ChinaTime.StartOf(Day("2022-07-01")), null), digests: true).After.Company;

        Assert.Equal(Formality.BusinessRegistration, Formalities.Open(company, company.Plan(P), Day("2022-09-01")).Single().Kind);
    }

    /// <summary>Each id with its last day, and a question mark if its rule is unconfirmed.</summary>
    private static List<string> Open(Scenario story) =>
        [
            .. Formalities
                .Open(story.Company, story.Plan, story.Today)
                .Select(e => $"{e.Id[5..]} {e.Due?.Iso()[5..]}{(e.Unconfirmed ? "?" : "")}")
                .Order(StringComparer.Ordinal),
        ];

    [Fact]
    public void The_last_quarter_of_self_exercise_is_reported_though_the_rest_lapsed()
    {
        var story = Decided(PlanText(Instrument.Option)).Approve(new DescribePlan(P, SelfExercise: true)).On("2023-07-10");
        story.Approve(new RequestExercise(P, First, "1", Ann, 3_000)).Approve(new RecordFullPayment(P, First, story.Today)).Release().On("2024-07-01");

        Assert.Contains(Agenda.Of(story.Company, story.Today), o => o.Key.Contains("self-exercise", StringComparison.Ordinal) && o.Due == Day("2024-07-02"));
    }

    [Theory]
    [InlineData("D", true)]
    [InlineData("B", false)]
    public void Options_that_a_settlement_takes_go_to_the_board_anew(string grade, bool takesMore)
    {
        var story = Assessed(PlanText(Instrument.Option)).Approve(Rate(Ann, "C")).Approve(new ProposeTranche(P, First, "1")).On("2023-06-20");
        story.Do(new CompleteTask("plan-cancellation-first-2023-06-06-registrar"));

        Settle(story.On("2023-08-15").Approve(Rate(Ann, grade)));

        Assert.Equal(takesMore ? Day("2023-09-14") : null, story.Item("task:plan-cancellation-first-2023-08-15-board")?.Due);
    }

    [Fact]
    public void Money_that_is_entered_after_the_check_of_its_day_is_verified_anew()
    {
        var story = Decided(PlanText(Instrument.Type2)).On("2023-07-03").Approve(new RecordFullPayment(P, First, Day("2023-07-03"), [Bo]));
        story.On("2023-07-06").Approve(new CompleteTask("plan-capital-check-first-1-2023-07-03")).On("2023-07-14").Release();

        story.On("2023-08-10").Approve(new RecordPayments(P, First, [new(Bo, 30_000, Day("2023-07-03"))]));

        Assert.NotNull(story.Item("task:plan-capital-check-first-1-2023-07-03-1"));
    }

    [Fact]
    public void Counsel_gives_an_opinion_on_an_end_that_an_incident_forces()
    {
        var story = Granted(PlanText(Instrument.Option)).On("2023-04-25").Approve(new RecordIncident(IncidentKind.Disqualification, Day("2023-04-25")));

        Assert.Equal(Day("2023-04-27"), story.Item($"task:plan-counsel-opinion-e{story.Plan.End!.Entry}").Due);
    }

    [Fact]
    public void The_reserves_capital_is_verified_in_time_for_its_registration()
    {
        var story = Granted().On("2023-03-01").Approve(new SetRoster(P, "reserve", [new("0009", "员工009", 5_000)]));
        story.Approve(new ProposeGrant(P, "reserve", story.Today, Day("2023-03-08")));
        story.Approve(new RecordFullPayment(P, story.Plan.Grants[^1].Id, story.Today));

        // Ten trading days before 04-28, the last in its 60 days.
        Assert.Equal(Day("2023-04-14"), Agenda.Of(story.Company, story.Today).Single(o => o.Key.Contains("capital-check", StringComparison.Ordinal)).Due);
    }

    [Fact]
    public void A_settlement_that_gives_some_back_leaves_the_papers_of_the_one_before()
    {
        var story = Settle(Decided(PlanText(Instrument.Type2)).On("2023-07-17").Approve(Rate(Ann, "C")));
        story.On("2023-07-25").Do(new CompleteTask("plan-cancellation-first-2023-07-17-board"));

        Settle(story.On("2023-07-26").Approve(Rate(Ann, "B")));

        Assert.Equal(Day("2023-07-27"), Agenda.Of(story.Company, story.Today).Single(o => o.Key.Contains("cancellation", StringComparison.Ordinal)).Due);
    }

    [Fact]
    public void The_boards_days_to_cancel_run_from_the_committees_choice()
    {
        var story = Granted(PlanText(Instrument.Option)).On("2022-07-20").Approve(Leaves(Ann, LeaverReason.Demotion, "2022-07-20"));

        story.On("2022-08-25").Approve(new DecideDeparture(P, Ann, Treatment.Reduce, 0.5m));

        Assert.Equal(Day("2022-09-24"), Agenda.Of(story.Company, story.Today).Single(o => o.Key.Contains("cancellation", StringComparison.Ordinal)).Due);
    }

    [Fact]
    public void Another_holders_money_does_not_undo_the_check_of_a_leavers()
    {
        var story = Decided(PlanText(Instrument.Type2)).On("2023-10-16").Approve(Leaves(Ann, LeaverReason.Resignation, "2023-12-01")).On("2023-11-06");
        story
            .Approve(new RecordFullPayment(P, First, story.Today, [Officer, Bo]))
            .On("2023-11-09")
            .Do(new CompleteTask("plan-capital-check-first-1-2023-11-06"));

        Assert.Empty(story.On("2023-11-22").Preview(new RecordFullPayment(P, First, story.Today, [Officer])));
    }

    [Fact]
    public void A_capital_check_cannot_be_put_off_past_the_60_days()
    {
        var story = Approved().On("2022-06-06").Approve(TheGrant()).Approve(new RecordFullPayment(P, First, Day("2022-06-06")));

        Assert.Equal("invalid-postponement", story.Refuses(new PutOff("plan:task:plan-capital-check-first-2022-06-06", Day("2022-08-15"), "会计师休假")));
    }

    [Fact]
    public void Self_exercise_is_reported_after_a_missed_gate_is_settled_as_met()
    {
        var story = Assessed(PlanText(Instrument.Option)).Approve(new DescribePlan(P, SelfExercise: true)).Approve(Revenue(2022, 105));

        Settle(story.Approve(new ProposeTranche(P, First, "1")).On("2023-07-10").Approve(Revenue(2022, 115)));

        Assert.Equal(Day("2023-10-10"), story.On("2023-10-09").Item("task:plan-self-exercise-notice-2023-09-30").Due);
    }

    [Fact]
    public void A_corrected_vesting_day_does_not_ask_for_its_filing_again()
    {
        var story = Decided(PlanText(Instrument.Type2)).On("2023-07-03").Approve(new RecordFullPayment(P, First, Day("2023-06-26"))).Release();
        story.On("2023-07-20").Do(new CompleteTask("plan-business-registration-2023-07-03"));

        story.Approve(new ReverseEntry(story.Last<Released>(), "日期有误")).Approve(new RecordRelease(P, First, "1", Day("2023-07-04")));

        Assert.DoesNotContain(Agenda.Of(story.Company, story.Today), o => o.Key.Contains("business-registration", StringComparison.Ordinal));
    }

    [Fact]
    public void A_grant_that_was_announced_first_is_complete_only_with_its_registration()
    {
        var story = Approved().On("2022-06-06").Approve(TheGrant()).On("2022-06-07").Approve(new RecordAnnouncement(P, First, Day("2022-06-07"), "先公告"));
        story.On("2022-06-08").Approve(new RecordFullPayment(P, First, story.Today)).On("2022-07-11");
        Assert.Equal(35_000, story.Item("grant:first:lapse").AtStake);

        story.Approve(new RecordRegistration(P, First, story.Today, 30_000));

        Assert.Equal(Day("2022-07-26"), story.Item("task:plan-tax-office-grant-first").Due);
    }

    [Fact]
    public void A_loss_that_is_entered_after_the_papers_of_its_day_gets_its_own()
    {
        var story = Decided(PlanText(Instrument.Type2)).On("2023-06-20").Approve(new RecordFullPayment(P, First, Day("2023-06-20"), [Bo]));
        story.Approve(new RecordRelease(P, First, "1", story.Today, [Officer])).Approve(new RecordRelease(P, First, "1", story.Today, [Ann]));
        story.On("2024-06-20").Do(new CompleteTask("plan-cancellation-first-2024-06-06-board"));

        story.Approve(new ReverseEntry(story.Last<Released>(), "实际未登记"));

        Assert.NotNull(story.Item("task:plan-cancellation-first-2024-06-06-2-board"));
        Assert.NotNull(story.Item("task:plan-cancellation-first-2024-06-06-board-announce"));
    }

    [Fact]
    public void A_lapse_and_a_boards_cancellation_of_one_day_have_their_own_papers()
    {
        var story = Decided(PlanText(Instrument.Option)).On("2024-06-06").Approve(Revenue(2023, 130)).Approve(new RecordRatings(P, 2023, [new(Ann, "C")], "A"));

        story.Approve(new ProposeTranche(P, First, "2")).Do(new CompleteTask("plan-cancellation-first-2024-06-06-registrar"));

        Assert.Equal("cancellation-first-2024-06-06-3-board 07-06", Open(story).Single(line => line.StartsWith("cancellation", StringComparison.Ordinal)));
    }
}
