namespace EquityWorkflows.Domain.Tests;

/// <summary>An entry keeps what was stated. What followed from it is worked out again when an earlier fact changes.</summary>
public class StatedFactTests
{
    private const string Anns = "p002@example.com",
        Typo = "typo@example.com";

    [Fact]
    public void Reversing_the_first_of_two_merges_leaves_the_second_between_its_own_records()
    {
        var story = WithOthers().Approve(new MergePeople(Ann, "x"));
        var first = story.Last<PeopleMerged>();
        story.Approve(new MergePeople("x", "y")).Do(new ReverseEntry(first, "并非同一人"));

        Assert.Equal([Ann], Access.Of(story.Company, Anns).People);
        Assert.Equal(["x", "y"], Access.Of(story.Company, "x@example.com").People);
    }

    [Fact]
    public void A_line_that_was_said_to_be_a_merged_record_is_that_records_once_the_merge_is_reversed()
    {
        var story = WithOthers().Approve(new MergePeople(Ann, "x"));
        story.Do(new SetRoster(P, "reserve", [new("员工x", "员工x", 100)], Same: [new("员工x", "x")]));
        Assert.Equal("员工002", story.Company.Person(Ann).Name);
        story.Do(new ReverseEntry(story.Last<PeopleMerged>(), "并非同一人"));

        Assert.Equal(("x", "员工x"), (story.Company.Plan(P).Pool("reserve").Roster.Single().Id, story.Company.Person("x").Name));
    }

    [Fact]
    public void A_rating_that_was_given_during_a_wrong_merge_leaves_the_other_persons()
    {
        var story = Assessed().Approve(new MergePeople(Ann, Bo)).Approve(Rate(Ann, "D"));
        story.Approve(new ReverseEntry(story.Last<PeopleMerged>(), "并非同一人")).Approve(new ProposeTranche(P, First, "1"));

        Assert.Equal((0, 3_000), (story.Of(Ann).Cleared, story.Of(Bo).Cleared));
    }

    [Fact]
    public void A_leaving_that_was_moved_during_a_wrong_merge_is_each_persons_own()
    {
        var story = Granted().Approve(new MergePeople(Ann, Bo)).Approve(Leaves(Ann, LeaverReason.Resignation, "2022-09-01"));
        story.Approve(Leaves(Bo, LeaverReason.Resignation, "2022-10-10")).Approve(new ReverseEntry(story.Last<PeopleMerged>(), "并非同一人"));

        Assert.Equal((10_000, 0), (story.On("2022-09-01").Of(Ann).Repurchasing, story.Of(Bo).Repurchasing));
        Assert.Equal(10_000, story.On("2022-10-10").Of(Bo).Repurchasing);
    }

    [Fact]
    public void So_is_the_committees_choice_on_it_and_its_last_date()
    {
        var story = Granted().Approve(new MergePeople(Ann, Bo)).Approve(Leaves(Ann, LeaverReason.Layoff, "2022-09-01"));
        story.Approve(Leaves(Bo, LeaverReason.Layoff, "2022-10-10")).Approve(Leaves(Bo, LeaverReason.Layoff, "2022-12-01"));
        story.On("2022-12-01").Approve(new DecideDeparture(P, Bo, Treatment.Forfeit)).Do(new ReverseEntry(story.Last<PeopleMerged>(), "并非同一人"));

        Assert.Equal((0, 10_000), (story.Of(Ann).Repurchasing, story.Of(Bo).Repurchasing));
        Assert.Equal(0, story.Grant().Holdings.Of(Bo).Position(Day("2022-11-30")).Repurchasing);
    }

    [Fact]
    public void A_merge_that_gives_one_person_two_leavings_is_raised()
    {
        var story = WithOthers()
            .On("2022-11-01")
            .Approve(Leaves(Ann, LeaverReason.Retirement, "2022-10-10"))
            .Approve(Leaves("x", LeaverReason.Resignation, "2022-09-01"));

        Assert.Contains(
            "also on record for 2022-09-01",
            story.Approve(new MergePeople(Ann, "x")).Company.Duties.Values.Single(d => d.Kind == DutyKind.CheckPeople).About.En
        );
    }

    [Fact]
    public void Reversing_a_list_between_two_others_gives_a_newcomer_no_strangers_address()
    {
        var story = Drafted().On("2022-05-12").Approve(new SetRoster(P, First, [new(Ann, "王新", 1_000)]));
        var between = story.Last<RosterSet>();
        story.Approve(new SetRoster(P, First, [new(Ann, "王新", 10_000)])).Do(new ReverseEntry(between, "数量有误"));

        Assert.Empty(Access.Of(story.Company, Anns).People);
        Assert.Contains("is now given as 王新", story.Company.Duties.Values.Single().About.En);
    }

    [Fact]
    public void A_corrected_list_that_changes_an_address_is_raised()
    {
        var story = Drafted().Approve(new UpdatePerson(Ann, Email: "new@example.com")).Approve(new SetRoster(P, First, [Three[0], Three[1]]));

        Assert.Contains("had the address new@example.com", story.Company.Duties.Values.Single().About.En);
    }

    [Fact]
    public void An_id_that_a_corrected_list_gives_to_another_name_takes_no_address_with_it()
    {
        var story = Drafted().On("2022-05-12").Approve(new SetRoster(P, First, [Three[0], new(Ann, "王新", 10_000), Three[2]]));
        Assert.Empty(Access.Of(story.Company, Anns).People);

        Assert.Empty(Access.Of(story.Approve(new RecordDraft(P, Day("2022-05-06"), Day("2022-05-30"))).Company, Anns).People);
    }

    [Fact]
    public void A_draft_that_is_recorded_late_does_not_undo_what_a_roster_corrected()
    {
        var story = Drafted().On("2022-05-12").Approve(new UpdatePerson(Ann, Email: Typo, Unit: "母公司"));
        story.On("2022-05-16").Approve(new SetRoster(P, First, [Three[0], Three[1]]));
        story.On("2022-05-18").Do(new RecordDraft(P, Day("2022-05-06"), Day("2022-05-30")));

        Assert.Equal((Anns, "子公司甲"), (story.Company.Person(Ann).Email, story.Company.UnitIn(Ann, 2022)));
    }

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

    [Fact]
    public void The_board_can_decide_the_later_of_two_incidents()
    {
        var story = Granted().On("2022-12-01").Approve(new RecordIncident(IncidentKind.Merger, Day("2022-10-10")));
        story
            .Approve(new RecordIncident(IncidentKind.ControlChange, Day("2022-11-01")))
            .Do(new DecideIncident(P, false, Passed("2022-12-01"), IncidentKind.ControlChange));

        Assert.Equal(IncidentKind.Merger, Assert.Single(story.Plan.OpenIncidents).Kind);
    }

    // The other two are expensed in full: 20,000 shares at 12.00.
    [Fact]
    public void An_end_accelerates_nothing_for_a_leaver_who_forfeits_whatever_the_committee_chooses()
    {
        var story = Granted().Approve(new RecordValuation(P, First, UnitValues: [12]));
        story.On("2022-12-01").Approve(new TerminatePlan(P, Passed("2022-12-01"))).Approve(Leaves(Ann, LeaverReason.Disqualified, "2022-10-10"));

        Assert.Equal(240_000, story.Expense());
    }

    // 12,500 shares at 8.00. Where a demotion took half of them, the other 50,000.00 earn 171 days of interest, which is 351.37.
    [Theory]
    [InlineData(LeaverReason.Resignation, 100_000)]
    [InlineData(LeaverReason.Demotion, 100_351.37)]
    public void A_resolved_repurchase_covers_a_late_leavers_shares_after_a_late_bonus(LeaverReason reason, decimal amount)
    {
        var story = Granted().On("2022-12-01").Approve(new TerminatePlan(P, Passed("2022-12-01"))).Approve(new ProposeRepurchase(P, Day("2022-12-01")));
        story.On("2022-12-13").Approve(Leaves(Ann, reason, "2022-10-10"));
        if (reason == LeaverReason.Demotion)
        {
            story.Do(new DecideDeparture(P, Ann, Treatment.Reduce, 0.5m, Passed("2022-10-20")));
        }

        var lines = Settle(story.Approve(new RecordCorporateAction(Day("2022-09-01"), Bonus: 0.25m)))
            .Plan.Repurchases[0]
            .Lines.Where(line => line.Person == Ann);

        Assert.Equal((12_500, amount), (lines.Sum(line => line.Shares), lines.Sum(line => line.Amount())));
        Assert.Null(story.Item("repurchase"));
    }

    // 12,500 shares at 8.00 leave 1,500 to a rating of C. They stay 1,500 at 7.60 with a dividend, and are 1,920 at 6.25 if the bonus was 0.6.
    [Theory]
    [InlineData(0.5, 0, 1_500, 11_400)]
    [InlineData(0, 0.6, 1_920, 12_000)]
    public void A_bonus_that_a_repurchase_had_counted_is_not_counted_again(decimal dividend, decimal bonus, long shares, decimal amount)
    {
        var story = Granted().Distribute(new(Day("2022-09-01"), Bonus: 0.25m)).On("2023-06-06").Approve(Revenue(2021, 100)).Approve(Revenue(2022, 110));
        story.Approve(new RecordRatings(P, 2022, [new(Ann, "C")], "A")).Approve(new ProposeTranche(P, First, "1")).Release();
        story.On("2023-06-20").Approve(new ProposeRepurchase(P, story.Today)).Approve(Leaves(Ann, LeaverReason.Resignation, "2023-06-15"));
        story.Do(new RecordCorporateAction(Day("2022-09-01"), dividend, bonus));

        var line = Assert.Single(story.Plan.Repurchases[0].Lines);
        Assert.Equal((shares, amount), (line.Shares, line.Amount()));
    }

    [Fact]
    public void A_resolved_repurchase_covers_a_late_leavers_shares_after_a_late_consolidation()
    {
        var story = Granted().On("2022-12-01").Approve(new TerminatePlan(P, Passed("2022-12-01"))).Approve(new ProposeRepurchase(P, Day("2022-12-01")));
        story.Approve(Leaves(Ann, LeaverReason.Demotion, "2022-10-10")).Do(new DecideDeparture(P, Ann, Treatment.Reduce, 0.5m, Passed("2022-10-20")));
        var lines = Settle(story.Approve(new RecordCorporateAction(Day("2022-09-01"), Consolidation: 0.5m)))
            .Plan.Repurchases[0]
            .Lines.Where(line => line.Person == Ann);

        Assert.Equal((5_000, 100_351.37m), (lines.Sum(line => line.Shares), lines.Sum(line => line.Amount())));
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
    public void A_late_dividend_leaves_each_of_two_repurchases_its_own_shares()
    {
        var story = Assessed().Approve(Rate(Ann, "C")).Approve(new ProposeTranche(P, First, "1")).Approve(new ProposeRepurchase(P, Day("2023-06-06")));
        Settle(story.On("2023-06-13").Approve(Rate(Ann, "D")))
            .Approve(new ProposeRepurchase(P, story.Today))
            .Do(new RecordCorporateAction(Day("2022-09-01"), 0.5m));

        Assert.Equal([11_400m, 17_100m], story.Plan.Repurchases.Select(repurchase => repurchase.Lines.Sum(line => line.Amount())));
    }

    [Fact]
    public void Reversing_the_middle_of_three_dates_under_two_ids_leaves_the_last()
    {
        var story = WithOthers().Approve(new MergePeople(Ann, "x")).Approve(Leaves(Ann, LeaverReason.Resignation, "2022-09-01"));
        var middle = story.Approve(Leaves("x", LeaverReason.Resignation, "2022-10-10")).Last<DepartureRecorded>();
        story.Approve(Leaves(Ann, LeaverReason.Resignation, "2022-12-01")).Do(new ReverseEntry(middle, "日期有误"));

        Assert.Equal(Day("2022-12-01"), story.Company.Departures.Values.Single().Departure.On);
    }

    [Theory]
    [InlineData(Ann, "x")]
    [InlineData("x", Ann)]
    public void One_demotion_under_two_records_counts_once_after_their_merge(string first, string second)
    {
        var story = WithOthers()
            .On("2022-09-01")
            .Approve(Leaves(first, LeaverReason.Demotion, "2022-09-01"))
            .Approve(Leaves(second, LeaverReason.Demotion, "2022-09-01"));
        story.Approve(new DecideDeparture(P, Ann, Treatment.Reduce, 0.5m)).Do(new MergePeople(Ann, "x"));

        Assert.Equal((5_000, 0), (story.Of(Ann).Repurchasing, story.Company.Plan(P).AwaitingCommittee.Count));
    }

    [Fact]
    public void A_name_that_was_corrected_by_an_edit_is_no_newcomers_when_the_draft_is_recorded_late()
    {
        var story = Drafted().On("2022-05-12").Approve(new UpdatePerson(Ann, "王新")).Approve(new SetRoster(P, First, [new(Ann, "王新", 10_000)]));
        var person = story.Approve(new RecordDraft(P, Day("2022-05-06"), Day("2022-05-30"))).Company.Person(Ann);

        Assert.Equal((Anns, "子公司甲"), (person.Email, person.Unit));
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

    [Fact]
    public void Two_people_who_left_on_one_day_during_a_wrong_merge_have_both_left()
    {
        var story = Granted().Approve(new MergePeople(Ann, Bo)).On("2022-09-01").Approve(Leaves(Ann, LeaverReason.Resignation, "2022-08-31"));
        story.Approve(Leaves(Bo, LeaverReason.Resignation, "2022-08-31")).Do(new ReverseEntry(story.Last<PeopleMerged>(), "并非同一人"));

        Assert.Equal(20_000, story.Grant().Position().Repurchasing);
    }

    [Fact]
    public void A_coming_leaving_that_is_under_two_ids_is_moved_under_both()
    {
        var story = WithOthers().Approve(new MergePeople(Ann, "x")).Approve(Leaves(Ann, LeaverReason.Resignation, "2022-09-01"));
        story.Approve(Leaves("x", LeaverReason.Resignation, "2022-09-01")).Do(Leaves("x", LeaverReason.Resignation, "2022-12-01"));

        Assert.Equal(Day("2022-12-01"), story.Company.Departures.Values.Single().Departure.On);
    }

    private static Scenario WithOthers() =>
        Granted()
            .Approve(new CreatePlan("q", PlanText()))
            .Approve(new SetRoster("q", First, [new("x", "员工x", 100, "x@example.com"), new("y", "员工y", 100, "y@example.com")]));

    private static decimal InterestOf(Scenario story, string person) =>
        story.Approve(new ProposeRepurchase(P, story.Today)).Plan.Repurchases[0].Lines.Single(line => line.Person == person).Interest;

    [Fact]
    public void A_late_unlock_does_not_leave_out_someone_whose_shares_a_later_repurchase_took()
    {
        var story = Decided().On("2023-07-03").Approve(Leaves(Ann, LeaverReason.Resignation, "2023-07-03"));
        story.Approve(new ProposeRepurchase(P, story.Today)).On("2023-07-10");
        var unlock = new RecordRelease(P, First, "1", Day("2023-06-12"));

        Assert.All([unlock, unlock with { Shares = 9_000 }, unlock with { People = [Ann] }], own => Assert.Equal("overtaken", story.Refuses(own)));
        story.Approve(new ReverseEntry(story.Last<ApprovalGranted>(), "补录")).Approve(unlock);
        Assert.Equal(3_000, story.Of(Ann, "1").Released);
    }

    [Fact]
    public void An_earlier_batch_that_is_entered_after_a_later_one_is_of_everyone_else()
    {
        var story = Decided().On("2023-07-10").Approve(new RecordRelease(P, First, "1", Day("2023-07-10"), [Ann]));
        story.Approve(new RecordRelease(P, First, "1", Day("2023-06-12")));

        Assert.Equal([6_000, 3_000], story.Plan.Releases.Select(release => release.Total()));
    }

    [Fact]
    public void A_persons_deferred_tax_is_paid_for_both_their_merged_records()
    {
        var story = Decided().Release().Approve(new MergePeople(Ann, Bo)).On("2023-07-10");
        story.Approve(new RecordClosingPrices([new(Day("2022-06-13"), 22), new(Day("2023-06-06"), 20)]));
        story.Approve(new RecordTaxFiling(Day("2023-06-06"), story.Today, true)).Do(new RecordTaxPayment(story.Today, Person: Ann));

        Assert.Equal([Officer], IncomeTax.Of(story.Company, 2023).Where(line => story.Company.UnpaidOf(line) != 0).Select(line => line.Person));
    }

    // 96,000 at 1.50% for the 266 days from 2022-06-08 earns 1,049.42.
    [Fact]
    public void Making_up_a_corrected_price_does_not_restart_interest_from_payment()
    {
        var story = Approved(PlanText(more: "repurchase: {interest: {from: payment}}")).Distribute(new(Day("2022-06-01"), 0.5m));
        story.On("2022-06-06").Approve(TheGrant()).On("2022-06-13").Approve(new RecordFullPayment(P, First, Day("2022-06-08")));
        story.Approve(new RecordRegistration(P, First, story.Today, 30_000)).Approve(new RecordAnnouncement(P, First, story.Today));
        story.On("2023-01-10").Approve(new RecordCorporateAction(Day("2022-06-01"), 0.4m));
        story.Do(new DecideDifference(Differences.Of(story.Company)[0].Approval.Id, DifferenceDecision.Settle, "经核实"));
        Settle(story);
        story.Approve(new RecordPayments(P, First, [new(Ann, 1_000, story.Today)])).On("2023-03-01");
        story.Approve(Leaves(Ann, LeaverReason.DiedOffDuty, "2023-03-01")).Approve(new ProposeRepurchase(P, story.Today));

        Assert.Equal(97_049.42m, story.Plan.Repurchases.Single().Lines.Sum(line => line.Amount()));
    }

    [Fact]
    public void Money_for_a_later_tranche_does_not_count_against_an_earlier_one_that_is_entered_late()
    {
        var story = Decided(PlanText(Instrument.Type2)).On("2024-06-11").Approve(Revenue(2023, 120)).Approve(new RecordRatings(P, 2023, Others: "A"));
        story.Approve(new ProposeTranche(P, First, "2")).Approve(new RecordFullPayment(P, First, story.Today)).Release("2").On("2024-07-10");
        story.Approve(new RecordFullPayment(P, First, Day("2024-05-16"))).Approve(new RecordRelease(P, First, "1", Day("2024-05-20")));

        Assert.Equal((3_000, 3_000, 0m), (story.Of(Ann, "1").Released, story.Of(Ann, "2").Released, story.Grant().Owed(story.Grant().Holdings.Of(Ann))));
        Assert.Equal("nothing-owed", story.Refuses(new RecordFullPayment(P, First, Day("2024-05-15"))));
    }

    [Fact]
    public void A_late_dividend_adds_no_shares_to_those_registered_for_a_part_payment()
    {
        var story = Approved().On("2022-06-06").Approve(TheGrant()).On("2022-06-13").Approve(new RecordFullPayment(P, First, Day("2022-06-09"), [Ann]));
        story.Approve(new RecordPayments(P, First, [new(Ann, 50_000, Day("2022-06-09"))])).Approve(new RecordRegistration(P, First, story.Today, 25_000));
        story.Approve(new RecordAnnouncement(P, First, story.Today)).On("2022-07-04").Approve(new RecordCorporateAction(Day("2022-06-08"), 0.5m));

        Assert.Equal((5_000, -2_500m), (story.Of(Ann).Locked, story.Grant().Owed(story.Grant().Holdings.Of(Ann))));
    }
}
