namespace EquityWorkflows.Domain.Tests;

/// <summary>An entry keeps what was stated. What followed from it is worked out again when an earlier fact changes.</summary>
public class StatedFactTests
{
    // From the registration on 2022-06-13 to 2022-12-13 is 183 days: 100,000.00 at 1.50% earns 752.05, and 40,000.00 earns 300.82.
    [Theory]
    [InlineData("terminate", 752.05)]
    [InlineData("cancel", 300.82)]
    [InlineData("incident", 752.05)]
    public void An_end_takes_its_price_from_an_amendment_that_is_recorded_after_it(string end, decimal interest)
    {
        static string File(string basis) =>
            PlanText(
                more: $"board-may-cancel-tranches: true\nrepurchase: {{cancelled: {basis}}}\nincidents: {{merger: {{outcome: board-decides, basis: {basis}}}}}"
            );
        var story = Granted(File("price")).On("2022-12-01").Approve(new RecordIncident(IncidentKind.Merger, Day("2022-11-01")));
        story.Do(
            end switch
            {
                "terminate" => new TerminatePlan(P, Passed("2022-12-01")),
                "cancel" => new CancelTranches(P, First, ["3"], Passed("2022-12-01")),
                _ => new DecideIncident(P, true, Passed("2022-12-01")),
            }
        );
        story.On("2022-12-13").Do(new AmendPlan(P, File("price-with-interest"), Passed("2022-10-10")));

        Assert.Equal(interest, InterestOf(story, Ann));
    }

    // 1,200 shares at 10.00 for the 365 days to 2023-06-13 earn 180.00.
    [Fact]
    public void So_does_a_tranche()
    {
        var story = Assessed().Approve(Rate(Ann, "C")).Approve(new ProposeTranche(P, First, "1")).On("2023-06-13");
        story.Do(new AmendPlan(P, PlanText(more: "repurchase: {person-gate: price-with-interest}"), Passed("2022-10-10")));

        Assert.Equal(180m, InterestOf(story, Ann));
    }

    [Fact]
    public void A_committees_choice_that_a_late_amendment_takes_away_is_raised()
    {
        var story = Granted().On("2022-12-01").Approve(Leaves(Ann, LeaverReason.Layoff, "2022-11-01")).Approve(new DecideDeparture(P, Ann, Treatment.Continue));
        story.Do(new AmendPlan(P, PlanText().Replace("resignation: forfeit", "layoff: forfeit, resignation: forfeit"), Passed("2022-10-10")));

        Assert.Contains("员工002", story.Company.Duties.Values.Single(duty => duty.Kind == DutyKind.CheckStep).About.En);
    }

    [Fact]
    public void A_decision_stays_with_its_incident_when_an_earlier_one_is_recorded()
    {
        var story = Granted(PlanText(more: "incidents: {misstatement: {outcome: board-decides, basis: price-with-interest}}")).On("2022-12-01");
        story.Approve(new RecordIncident(IncidentKind.Misstatement, Day("2022-11-01"), [Ann])).Approve(new DecideIncident(P, true, Passed("2022-12-01")));
        story.On("2022-12-13").Do(new RecordIncident(IncidentKind.ControlChange, Day("2022-10-10")));

        Assert.Equal([752.05m, 0, 752.05m], story.Approve(new ProposeRepurchase(P, story.Today)).Plan.Repurchases[0].Lines.Select(line => line.Interest));
    }

    // The other two are expensed in full: 20,000 shares at 12.00.
    [Fact]
    public void An_end_accelerates_nothing_for_a_leaver_who_forfeits_whatever_the_committee_chooses()
    {
        var story = Granted().Approve(new RecordValuation(P, First, UnitValues: [12]));
        story.On("2022-12-01").Approve(new TerminatePlan(P, Passed("2022-12-01"))).Approve(Leaves(Ann, LeaverReason.Disqualified, "2022-10-10"));

        Assert.Equal(240_000, story.Expense());
    }

    [Fact]
    public void The_committee_chooses_under_the_terms_of_the_day_of_leaving()
    {
        static string File(string rule) => PlanText().Replace("resignation: forfeit", $"layoff: {rule}, resignation: forfeit");
        var story = Granted(File("[forfeit, forfeit-with-interest]")).On("2022-10-10").Approve(Leaves(Ann, LeaverReason.Layoff, "2022-10-10"));
        story.On("2022-11-01").Approve(new AmendPlan(P, File("next-tranche-only"), Passed("2022-11-01")));

        Assert.Equal(752.05m, InterestOf(story.On("2022-12-13").Approve(new DecideDeparture(P, Ann, Treatment.ForfeitWithInterest)), Ann));
    }

    [Fact]
    public void An_amendment_does_not_reach_back_to_a_tranche_that_was_approved_before_it()
    {
        var story = Assessed().Approve(Rate(Ann, "C")).Approve(new ProposeTranche(P, First, "1")).Release().On("2023-09-01");
        var amendment = new AmendPlan(P, PlanText().Replace("C: 60%", "C: 70%"), Passed("2023-09-01"));

        Assert.Empty(Differences.Of(story.Approve(amendment).Company));
        story.Approve(new ReverseEntry(story.Last<PlanAmended>(), "日期有误")).Do(amendment with { Resolution = Passed("2023-05-30") });
        Assert.Equal(2_100, Differences.Of(story.Company).Single().Lines.Single().Now);
    }

    [Fact]
    public void Each_of_two_waiting_departures_is_decided_from_its_own_task()
    {
        var story = Granted().On("2022-11-01").Approve(Leaves(Ann, LeaverReason.Layoff, "2022-11-01"));
        var layoff = story.Item($"departure:{story.Company.Departures.Keys.Single()}").Act.Fields["departure"];
        story.Approve(Leaves(Ann, LeaverReason.PostChange, "2022-08-01")).Do(new DecideDeparture(P, Ann, Treatment.Forfeit, Departure: layoff));

        Assert.Equal((0, 10_000), (story.Grant().Holdings.Of(Ann).Position(Day("2022-10-31")).Repurchasing, story.Of(Ann).Repurchasing));
        Assert.Single(story.Plan.AwaitingCommittee);
    }

    [Fact]
    public void A_return_that_is_typed_on_its_day_outlasts_the_earlier_move_typed_after_it()
    {
        var story = Granted().On("2022-12-01").Approve(new UpdatePerson(Ann, Unit: "子公司甲", On: Day("2022-12-01")));

        Assert.Equal("子公司甲", story.Approve(new UpdatePerson(Ann, Unit: "母公司", On: Day("2022-09-01"))).Company.UnitIn(Ann, 2022));
    }

    [Fact]
    public void A_corrected_hire_date_that_makes_a_release_too_early_is_raised()
    {
        var story = Assessed(PlanText(rules: ", service-months: 18")).Approve(new UpdatePerson(Ann, HiredOn: Day("2021-03-01")));
        story.Approve(new ProposeTranche(P, First, "1")).Release().Do(new UpdatePerson(Ann, HiredOn: Day("2022-03-01")));

        Assert.Equal(Ann, Differences.Of(story.Company).Single().Lines.Single().Person);
    }

    private static decimal InterestOf(Scenario story, string person) =>
        story.Approve(new ProposeRepurchase(P, story.Today)).Plan.Repurchases[0].Lines.Single(line => line.Person == person).Interest;

    // A close of 16, less 9.50 for 30,000 shares, or less 7.14 for 42,000.
    [Theory]
    [InlineData(0.5, 0, 195_000)]
    [InlineData(0, 0.4, 372_120)]
    public void A_value_from_the_market_follows_a_settled_grant_price(decimal dividend, decimal bonus, decimal expense)
    {
        var story = Granted().Approve(new RecordValuation(P, First, 16)).On("2022-07-04");

        Settle(story.Approve(new RecordCorporateAction(Day("2022-06-01"), dividend, bonus)));

        Assert.Equal(expense, story.On("2025-12-31").Expense());
    }

    [Fact]
    public void A_return_is_amended_when_one_of_its_batches_is_reversed()
    {
        var story = Decided().Approve(new RecordRelease(P, First, "1", Day("2023-06-06"), [Officer, Bo]));
        var wrong = story.On("2023-06-20").Approve(new RecordRelease(P, First, "1", story.Today, [Ann])).Last<Released>();
        story.On("2023-07-10").Approve(new RecordClosingPrices([new(Day("2022-06-13"), 22), new(Day("2023-06-06"), 20), new(Day("2023-06-20"), 20)]));
        story.Approve(new RecordTaxFiling(Day("2023-06-06"), story.Today)).Approve(new ReverseEntry(wrong, "实际未解锁"));

        // Each has (21 - 10) x 3,000 at 3%.
        var task = story.Company.Duties.Values.Single(duty => duty.Kind == DutyKind.AmendTaxReturn);
        Assert.Matches("2,970.00.*1,980.00", task.About.En);
        story.Do(new CompleteTask(task.Id));
        Assert.DoesNotContain(story.Company.Duties.Values, duty => duty.Kind == DutyKind.AmendTaxReturn);
    }

    [Fact]
    public void A_history_rates_someone_who_is_known_to_have_left_since()
    {
        var story = Decided().On("2023-07-20").Approve(Leaves(Bo, LeaverReason.Resignation, "2023-06-30"));
        static HistoryStep On(string day, Command command) => new(Day(day), command);
        HistoryStep[] steps =
        [
            On("2022-02-25", new CreatePlan("q", PlanText(Instrument.Type2))),
            On("2022-02-25", new SetRoster("q", First, Three)),
            On("2022-02-25", new RecordShareholderApproval("q", Day("2022-02-25"))),
            On("2022-03-01", new ProposeGrant("q", First, Day("2022-03-01"), Resolution: Passed("2022-03-01"))),
            On("2022-03-01", new RecordAnnouncement("q", First, Day("2022-03-01"))),
            On("2023-04-20", new RecordRatings("q", 2022, Others: "A")),
            On("2023-04-20", new ProposeTranche("q", First, "1", Passed("2023-04-20"))),
        ];

        story.Approve(new RecordHistory(steps, true));

        Assert.Equal(9_000, story.Company.Plan("q").Grant(First).Position(Day("2023-04-20")).Cleared);
    }

    [Fact]
    public void Reversing_a_filing_tells_finance_what_was_filed()
    {
        var story = Decided().Release().On("2023-07-10").Approve(new RecordClosingPrices([new(Day("2022-06-13"), 22), new(Day("2023-06-06"), 20)]));
        story.Approve(new RecordTaxFiling(Day("2023-06-06"), story.Today));

        story.Approve(new ReverseEntry(story.Last<TaxFiled>(), "日期有误"));

        Assert.Contains("2023-06, of 2,970.00", story.Company.Duties.Values.Single(duty => duty.Kind == DutyKind.AmendTaxReturn).About.En);
    }

    [Fact]
    public void Settling_a_paid_repurchase_leaves_the_bank_as_it_was()
    {
        var story = Granted()
            .On("2022-12-01")
            .Approve(new TerminatePlan(P, Passed("2022-12-01")))
            .Approve(new ProposeRepurchase(P, Day("2022-12-01")))
            .On("2022-12-20");
        RepurchaseStep[] first = [RepurchaseStep.ShareholdersApproved, RepurchaseStep.CreditorsTold, RepurchaseStep.Announced];
        Array.ForEach(first, step => story.Approve(new RecordRepurchaseStep(P, step, story.Today)));
        story.On("2023-02-06").Approve(new RecordRepurchaseStep(P, RepurchaseStep.Paid, story.Today));

        Settle(story.On("2023-03-01").Approve(Leaves(Ann, LeaverReason.Resignation, "2022-10-10")));

        // Each of three was paid 702.74 of interest, and Ann was owed none.
        Assert.Equal((-2_108.22m, 702.74m), (story.Balance(BookAccount.Bank), story.Balance(BookAccount.RepurchaseLiability)));
    }

    [Fact]
    public void Vested_stock_stays_vested_when_its_ex_date_turns_out_to_be_later()
    {
        var story = Assessed(PlanText(Instrument.Type2)).Distribute(new(Day("2023-06-06"), 0.5m, 0.5m)).Approve(new ProposeTranche(P, First, "1"));
        story.Approve(new RecordFullPayment(P, First, story.Today)).Release().On("2023-06-20");

        story.Approve(new ReverseEntry(story.Last<CorporateActionRecorded>(), "除权日有误")).Approve(new RecordCorporateAction(Day("2023-06-08"), 0.5m, 0.5m));

        // 4,500 at 6.33 were paid for, and 3,000 at 10 cost 1,515 more.
        Assert.Equal((3_000, 1_515m), (story.Of(Ann).Released, story.Grant().Owed(story.Grant().Holdings.Of(Ann))));
    }

    [Fact]
    public void A_late_bonus_issue_that_takes_a_listed_person_over_one_percent_is_raised()
    {
        var file = PlanText().Replace("1000万", "2000万", StringComparison.Ordinal).Replace("shares: 30000", "shares: 300000", StringComparison.Ordinal);
        var story = Granted().On("2023-03-01").Approve(new CreatePlan("q", file)).Approve(new SetRoster("q", First, [Three[1] with { Shares = 185_000 }]));

        story.On("2023-03-20").Approve(new RecordShareholderApproval("q", story.Today)).Approve(new RecordCorporateAction(Day("2022-09-01"), Bonus: 1));

        Assert.Contains("205,000", story.Company.Duties.Values.Single(duty => duty.Kind == DutyKind.CheckLimits).About.En);
    }

    [Fact]
    public void Someone_who_came_back_can_have_their_first_leaving_recorded_last()
    {
        var story = Granted().On("2023-03-01").Approve(new SetRoster(P, "reserve", [Three[1] with { Shares = 100, HiredOn = Day("2023-01-09") }]));
        story
            .Approve(new ProposeGrant(P, "reserve", story.Today, Day("2023-03-08")))
            .On("2023-05-08")
            .Approve(Leaves(Ann, LeaverReason.Resignation, "2023-05-08"));

        story.Approve(Leaves(Ann, LeaverReason.Resignation, "2022-10-10"));

        Assert.Equal(10_000, story.Grant().Holdings.Of(Ann).Position(Day("2022-12-31")).Repurchasing);
    }
}
