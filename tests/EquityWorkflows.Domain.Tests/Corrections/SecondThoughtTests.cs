namespace EquityWorkflows.Domain.Tests;

/// <summary>Late facts that meet something which was already paid, filed or decided.</summary>
public class SecondThoughtTests
{
    private static readonly RecordCorporateAction Dividend = new(Day("2023-05-25"), 0.5m);

    [Fact]
    public void A_correction_that_comes_back_is_raised_again()
    {
        var story = Decided();
        Array.ForEach(["C", "A", "C"], grade => Settle(story.Approve(Rate(Ann, grade))));
        Assert.Equal((1_800, 1_200), (story.Of(Ann).Cleared, story.Of(Ann).Repurchasing));
    }

    [Fact]
    public void A_late_dividend_changes_the_price_of_a_vesting_and_not_its_shares()
    {
        var story = Decided(PlanText(Instrument.Type2)).Approve(new RecordPayments(P, First, [new(Ann, 15_000, Day("2023-06-06"))])).Release();
        var holding = Settle(story.Approve(Dividend)).Grant().Holdings.Of(Ann);
        Assert.Equal((1_500, 750m), (holding.Position().Released, holding.Account.Credit));
    }

    [Fact]
    public void So_does_one_that_is_reversed()
    {
        var story = Decided(PlanText(Instrument.Type2)).Approve(Dividend).Approve(new RecordFullPayment(P, First, Day("2023-06-06"))).Release();
        Settle(story.Approve(new ReverseEntry(story.Last<CorporateActionRecorded>(), "有误")));
        Assert.Equal((3_000, 1_500m), (story.Of(Ann).Released, story.Grant().Owed(story.Grant().Holdings.Of(Ann))));
    }

    [Fact]
    public void A_leavers_unlock_is_in_the_shares_of_a_bonus_learnt_late()
    {
        var story = Settle(Decided().Release().Approve(Dividend with { Dividend = 0, Bonus = 0.4m }));
        Settle(story.Approve(Leaves(Ann, LeaverReason.Resignation, "2023-03-01")));
        Assert.Equal((4_200, 9_800), (story.Of(Ann).Released, story.Of(Ann).Repurchasing));
    }

    [Fact]
    public void Tax_that_changes_after_its_filing_is_unpaid_until_the_return_is_amended()
    {
        var story = Decided().Release().On("2023-07-10").Approve(new RecordClosingPrices([new(Day("2022-06-13"), 22), new(Day("2023-06-06"), 20)]));
        story.Approve(new RecordTaxFiling(Day("2023-06-06"), story.Today)).Approve(new RecordClosingPrices([new(Day("2023-06-06"), 40)]));
        var task = story.Company.Duties.Values.Single(d => d.Kind == DutyKind.AmendTaxReturn);
        decimal? Unpaid() => story.Company.UnpaidOf(IncomeTax.Of(story.Company, 2023)[0]);

        Assert.Equal(("2,970.00 was filed for 2023-06, and the facts give 11,340.00.", 2_790), (task.About.En, Unpaid()));
        story.Do(new CompleteTask(task.Id));
        Assert.Equal(0, Unpaid());

        // (24 + 40) ÷ 2 × 3,000 − 30,000 = 66,000, taxed 4,080 against the 3,780 of the amended return.
        story.Do(new RecordClosingPrices([new(Day("2022-06-13"), 24)]));
        Assert.Equal(300, Unpaid());
        Assert.StartsWith("11,340.00 was filed", story.Company.Duties.Values.Single(d => d.Kind == DutyKind.AmendTaxReturn).About.En, StringComparison.Ordinal);
    }

    [Fact]
    public void A_dividend_learnt_after_a_payout_is_still_to_be_paid()
    {
        var story = Decided(PlanText(rules: ", after-registration: {dividends: ignored}")).Approve(Dividend).Release();
        story.Approve(new RecordDividendPayout(P, First, story.Today)).On("2023-06-20").Approve(new RecordCorporateAction(Day("2023-05-26"), 0.3m));
        Assert.Equal(4_500, story.Balance(BookAccount.DividendsPayable));
        Assert.StartsWith("2,700.00 is due", story.Item("dividends:first").Detail.Value.En, StringComparison.Ordinal);
        Assert.Equal(7_200, story.Approve(new RecordDividendPayout(P, First, story.Today)).Balance(BookAccount.DividendsPayable));
    }

    [Fact]
    public void A_share_capital_that_an_amendment_restates_is_not_scaled_again()
    {
        var file = PlanText().Replace("shares: 30000", "shares: 300000");
        var story = Drafted(file).On("2022-05-20").Approve(new RecordCorporateAction(Day("2022-05-18"), Bonus: 1));
        story.Do(new AmendPlan(P, file.Replace("1000万", "2000万")));
        Assert.Equal("person-cap", story.Refuses(new SetRoster(P, First, [Three[0] with { Shares = 300_000 }])));
    }

    [Fact]
    public void Moves_between_units_count_by_their_days_whichever_is_typed_first()
    {
        var story = Assessed().Approve(new UpdatePerson(Ann, Unit: "子公司甲", On: Day("2022-12-01")));
        story.Do(new UpdatePerson(Ann, Unit: "母公司", On: Day("2022-08-01")));
        Assert.Equal(("母公司", "子公司甲"), (story.Company.PersonOn(Ann, Day("2022-09-01")).Unit, story.Company.UnitIn(Ann, 2022)));
    }

    [Fact]
    public void An_edit_of_the_first_release_does_not_undo_an_earlier_move_that_is_entered_later()
    {
        var story = Granted().On("2022-11-01");
        var old = new Entry(
            story.Record.Version + 1,
            "old",
            Operator,
            ChinaTime.StartOf(story.Today),
            story.Today,
            new PersonUpdated(Three[1] with { Email = "new@example.com" })
        );
        var move = new UpdatePerson(Ann, Unit: "母公司", On: Day("2022-10-01"));
        var company = Decider.Decide(story.Record.Append([old]), move, new("move", Operator, old.RecordedAt, PlanFile.Read)).After.Company;
        Assert.Equal(("母公司", "new@example.com"), (company.UnitIn(Ann, 2022), company.Person(Ann).Email));
    }

    [Fact]
    public void A_move_that_is_entered_after_a_merge_reaches_both_records() =>
        Assert.Equal(
            "子公司乙",
            Assessed().Approve(new MergePeople(Bo, Ann)).Approve(new UpdatePerson(Bo, Unit: "子公司乙", On: Day("2022-10-01"))).Company.UnitIn(Ann, 2022)
        );

    [Fact]
    public void Someone_who_retired_and_was_granted_again_is_rated_again()
    {
        var story = Rehired(PlanText(Instrument.Type2), LeaverReason.Retirement).Approve(new ProposeGrant(P, "reserve", Day("2023-03-01")));
        story.On("2024-03-01").Approve(Revenue(2021, 100)).Approve(Revenue(2023, 120)).Approve(new RecordRatings(P, 2023, Others: "D"));
        Assert.Equal(0, story.Approve(new ProposeTranche(P, "reserve", "1")).Plan.Grant("reserve").Position().Cleared);
    }

    [Fact]
    public void Someone_who_is_listed_again_is_raised_and_can_leave_again()
    {
        var story = Rehired(PlanText(), LeaverReason.Resignation);
        Assert.Contains("taken to have come back", story.Company.Duties.Values.Single(d => d.Kind == DutyKind.CheckPeople).About.En);
        Assert.Empty(story.On("2023-03-02").Approve(Leaves(Ann, LeaverReason.Resignation, "2023-03-02")).Plan.Pool("reserve").Roster);
    }

    [Fact]
    public void Someone_who_left_before_a_plan_began_and_is_on_its_roster_is_raised()
    {
        var story = Granted().On("2023-03-01").Approve(new CreatePlan("q", PlanText())).Approve(new SetRoster("q", First, Three));
        story.Do(Leaves(Ann, LeaverReason.Resignation, "2023-02-20"));
        Assert.Equal("q", story.Company.Duties.Values.Single(d => d.Kind == DutyKind.CheckPeople).Plan);
    }

    [Fact]
    public void An_heirs_address_that_is_someone_elses_is_raised() =>
        Assert.Single(
            Granted().Approve(new RecordDepartures([new(Ann, LeaverReason.DiedOffDuty, Day("2022-06-13"), "继承人", "p003@example.com")])).Company.Duties.Values,
            d => d.Kind == DutyKind.CheckPeople
        );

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
    public void A_second_reason_for_one_leaving_replaces_one_still_to_come_and_is_refused_after_it()
    {
        var story = Granted().Approve(Leaves(Ann, LeaverReason.Resignation, "2022-09-01")).Approve(Leaves(Ann, LeaverReason.Layoff, "2022-09-01"));
        Assert.Equal(LeaverReason.Layoff, story.Company.Departures.Values.Single().Departure.Reason);
        Assert.Equal("already-recorded", story.On("2022-09-02").Refuses(Leaves(Ann, LeaverReason.RetiredRehired, "2022-09-01")));
    }

    [Theory]
    [InlineData(LeaverReason.Layoff, "2022-08-31")]
    [InlineData(LeaverReason.Layoff, "2022-09-05")]
    [InlineData(LeaverReason.Misconduct, "2022-09-01")]
    public void Another_leaving_of_someone_who_has_not_come_back_is_raised(LeaverReason reason, string day)
    {
        var story = Granted().On("2022-10-10").Approve(Leaves(Ann, LeaverReason.Resignation, "2022-09-01")).Approve(Leaves(Ann, reason, day));
        Assert.Contains("also on record for 2022-09-01", story.Company.Duties.Values.Single(d => d.Kind == DutyKind.CheckPeople).About.En);
    }

    [Fact]
    public void Someone_who_left_between_the_roster_and_the_draft_is_raised()
    {
        var story = Granted().On("2023-03-01").Approve(new CreatePlan("q", PlanText())).Approve(new SetRoster("q", First, Three));
        story.On("2023-03-03").Approve(Leaves(Ann, LeaverReason.Resignation, "2023-03-03"));
        story.On("2023-03-06").Approve(new RecordDraft("q", story.Today, Day("2023-03-30")));
        Assert.Equal("q", story.Company.Duties.Values.Single(d => d.Kind == DutyKind.CheckPeople).Plan);
    }

    [Fact]
    public void A_reserve_that_a_late_consolidation_leaves_overdrawn_says_so_and_the_higher_price_is_collected()
    {
        var story = Granted().On("2023-03-01").Approve(new SetRoster(P, "reserve", [new("0004", "员工004", 5_000)]));
        story.Approve(new ProposeGrant(P, "reserve", story.Today, PayBy: story.Today)).Approve(new RecordFullPayment(P, "reserve", story.Today));
        story.Approve(new RecordRegistration(P, "reserve", story.Today, 5_000)).Approve(new RecordCorporateAction(Day("2022-09-01"), Consolidation: 0.5m));
        Assert.Contains(Differences.Of(story.Company).Single().Lines, line => line.What.En == "The roster totals 5,000, and only 2,500 were left to grant");

        Assert.Equal("50,000.00 is owed.", Settle(story).Item("shortfall:reserve").Detail.Value.En);
        story.On("2023-03-10").Approve(new RecordPayments(P, "reserve", [new("0004", 50_000, story.Today)]));
        Assert.DoesNotContain(Agenda.Of(story.Company, story.Today), o => o.Key.Contains("shortfall", StringComparison.Ordinal));
    }

    [Fact]
    public void A_repurchase_that_is_settled_to_nothing_has_no_steps_left()
    {
        var story = Granted().On("2022-10-10").Approve(Leaves(Ann, LeaverReason.Resignation, "2022-09-01"));
        Settle(story.Approve(new ProposeRepurchase(P, story.Today)).Approve(new ReverseEntry(story.Last<DepartureRecorded>(), "有误")));
        Assert.DoesNotContain(Agenda.Of(story.Company, story.Today), o => o.Key.Contains("repurchase:", StringComparison.Ordinal));
    }

    [Fact]
    public void A_filing_of_the_first_release_is_compared_with_what_a_merge_makes_of_it()
    {
        var story = Decided().Release().On("2023-07-10").Approve(new RecordClosingPrices([new(Day("2022-06-13"), 22), new(Day("2023-06-06"), 20)]));
        var filed = new TaxFiled(Day("2023-06-30"), story.Today, false);
        var old = new Entry(story.Record.Version + 1, "old", Operator, ChinaTime.StartOf(story.Today), story.Today, filed);
        var company = Decider.Decide(story.Record.Append([old]), new MergePeople(Ann, Bo), new("merge", Operator, old.RecordedAt, PlanFile.Read)).After.Company;

        // Two incomes of 33,000 were taxed 990 each. Together they owe 66,000 × 10% − 2,520.
        Assert.Equal(4_080 - 1_980, IncomeTax.Of(company, 2023).Sum(company.UnpaidOf));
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
    public void A_late_bonus_reaches_a_repurchase_whose_price_the_market_capped()
    {
        var story = Granted().On("2023-04-20").Approve(Leaves(Ann, LeaverReason.Other, "2023-03-01"));
        story.Approve(new DecideDeparture(P, Ann, Treatment.ForfeitAtLowerOfMarket)).Approve(new ProposeRepurchase(P, story.Today, MarketPrice: 6));
        var line = Settle(story.Approve(new RecordCorporateAction(Day("2023-03-20"), Bonus: 0.5m))).Plan.Repurchases.Single().Lines.Single();
        Assert.Equal((15_000, 90_000m), (line.Shares, line.Amount()));
    }

    [Theory]
    [InlineData("2022-05-31")]
    [InlineData("2022-06-02")]
    public void A_leavers_line_in_a_settled_grant_is_in_the_same_shares_as_the_others(string left)
    {
        var story = Granted(PlanText(Instrument.Type2)).Approve(new RecordCorporateAction(Day("2022-06-01"), Bonus: 0.5m));
        var position = Settle(story.Approve(Leaves(Ann, LeaverReason.Resignation, left))).Grant().Position();
        Assert.Equal((45_000, 15_000), (position.Granted, position.Cancelled));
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

    [Fact]
    public void An_earlier_vesting_that_is_entered_before_its_close_still_changes_a_filed_return()
    {
        var story = Decided(PlanText(Instrument.Type2)).Approve(new RecordPayments(P, First, [new(Ann, 15_000, Day("2023-06-06"))]));
        story.On("2023-07-03").Approve(new RecordPayments(P, First, [new(Ann, 15_000, story.Today)])).Approve(new RecordRelease(P, First, "1", story.Today));
        story.On("2023-08-10").Approve(new RecordClosingPrices([new(Day("2023-07-03"), 20)])).Approve(new RecordTaxFiling(Day("2023-07-03"), story.Today));
        story.Approve(new RecordPayments(P, First, [new(Bo, 30_000, Day("2023-06-07"))])).Approve(new MergePeople(Ann, Bo));
        story.Approve(new RecordRelease(P, First, "1", Day("2023-06-07"), [Bo])).Approve(new RecordClosingPrices([new(Day("2023-06-07"), 30)]));

        // 60,000 and then 30,000 owe 6,480, of which the first takes 3,480.
        Assert.Equal(
            "900.00 was filed for 2023-07, and the facts give 3,000.00.",
            story.Company.Duties.Values.Single(d => d.Kind == DutyKind.AmendTaxReturn).About.En
        );
    }

    [Fact]
    public void A_drafts_roster_is_taken_on_the_day_of_a_consolidation()
    {
        var story = Granted().On("2023-03-01").Approve(new RecordCorporateAction(Day("2023-03-01"), Consolidation: 0.5m));
        story.Approve(new CreatePlan("q", PlanText())).Approve(new SetRoster("q", First, Three)).Approve(new RecordDraft("q", story.Today, Day("2023-03-30")));
        Assert.Equal([5_000, 5_000, 5_000], story.Company.Plan("q").Pool(First).Roster.Select(line => line.Shares));
    }

    [Fact]
    public void A_grant_of_no_shares_that_the_first_release_approved_still_opens()
    {
        Entry Emptied(Entry entry) =>
            entry.Event is ApprovalRequested { Figures: GrantFigures grant } asked
                ? entry with
                {
                    Event = asked with { Figures = grant with { Lines = [.. grant.Lines.Select(l => l with { Person = l.Person with { Shares = 0 } })] } },
                }
                : entry;
        var company = CompanyRecord.Empty("old").Append([.. Granted(PlanText(Instrument.Type2)).Record.Entries.Select(Emptied)]).Company;
        Assert.Equal((0, 3), (company.Plan(P).Grant(First).Position().Granted, Differences.Of(company).Single().Lines.Count));
    }

    private static Scenario Rehired(string file, LeaverReason reason) =>
        Granted(file).Approve(Leaves(Ann, reason, "2022-07-01")).On("2023-03-01").Approve(new SetRoster(P, "reserve", [Three[1] with { Shares = 2_000 }]));

    private static Scenario Settle(Scenario story)
    {
        story.Do(new DecideDifference(Differences.Of(story.Company).Single().Approval.Id, DifferenceDecision.Settle, "经核实"));
        Assert.Empty(Differences.Of(story.Company));
        return story;
    }
}
