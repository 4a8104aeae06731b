namespace EquityWorkflows.Domain.Tests;

/// <summary>Who is who, and whose address holds, where merges, lists and edits are corrected or reversed.</summary>
public class MergedRecordTests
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

    [Fact]
    public void The_board_can_decide_the_later_of_two_incidents()
    {
        var story = Granted().On("2022-12-01").Approve(new RecordIncident(IncidentKind.Merger, Day("2022-10-10")));
        story
            .Approve(new RecordIncident(IncidentKind.ControlChange, Day("2022-11-01")))
            .Do(new DecideIncident(P, false, Passed("2022-12-01"), IncidentKind.ControlChange));

        Assert.Equal(IncidentKind.Merger, Assert.Single(story.Plan.OpenIncidents).Kind);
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

    [Fact]
    public void A_persons_deferred_tax_is_paid_for_both_their_merged_records()
    {
        var story = Decided().Release().Approve(new MergePeople(Ann, Bo)).On("2023-07-10");
        story.Approve(new RecordClosingPrices([new(Day("2022-06-13"), 22), new(Day("2023-06-06"), 20)]));
        story.Approve(new RecordTaxFiling(Day("2023-06-06"), story.Today, true)).Do(new RecordTaxPayment(story.Today, Person: Ann));

        Assert.Equal([Officer], IncomeTax.Of(story.Company, 2023).Where(line => story.Company.UnpaidOf(line) != 0).Select(line => line.Person));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_merge_keeps_an_heirs_address_that_was_corrected(bool underBothIds)
    {
        var story = WithOthers().Approve(Dies("x"));
        story = underBothIds ? story.Approve(Dies(Ann)) : story;
        story.Approve(new UpdatePerson(Ann, Email: "heir@example.com")).Approve(new MergePeople(Ann, "x"));

        Assert.Equal([Ann, "x"], Access.Of(story.Company, "heir@example.com").People);
        Assert.Empty(Access.Of(story.Company, Typo).People);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Reversing_a_death_takes_back_the_address_that_was_given_for_its_heir(bool heirWasKnown)
    {
        var story = Granted().Approve(heirWasKnown ? Dies(Ann) : Leaves(Ann, LeaverReason.DiedOffDuty, "2022-06-13"));
        var death = story.Last<DepartureRecorded>();
        story.Approve(new UpdatePerson(Ann, Email: "heir@example.com")).Approve(new ReverseEntry(death, "记错了人"));

        Assert.Equal(Anns, story.Company.Person(Ann).Email);
        Assert.Contains(story.Company.Duties.Values, duty => duty.Kind == DutyKind.CheckPeople);
    }

    [Fact]
    public void An_heir_who_was_found_later_keeps_the_page_through_a_roster_and_a_merge()
    {
        var story = WithOthers().Approve(Leaves(Ann, LeaverReason.DiedOffDuty, "2022-06-13")).Approve(new UpdatePerson(Ann, Email: "heir@example.com"));
        story.Approve(new SetRoster("q", First, [new("x", "员工x", 100, "x@example.com"), new(Ann, "员工002", 100, Anns)])).Approve(new MergePeople("x", Ann));

        Assert.Equal([Ann, "x"], Access.Of(story.Company, "heir@example.com").People);
    }

    private static Scenario WithOthers() =>
        Granted()
            .Approve(new CreatePlan("q", PlanText()))
            .Approve(new SetRoster("q", First, [new("x", "员工x", 100, "x@example.com"), new("y", "员工y", 100, "y@example.com")]));

    private static RecordDepartures Dies(string id) => new([new(id, LeaverReason.DiedOffDuty, Day("2022-06-13"), "继承人", Typo)]);

    [Fact]
    public void A_holder_has_their_own_name_and_address_again_though_a_roster_used_the_merged_name()
    {
        var story = Granted().On("2022-10-10").Approve(new MergePeople(Ann, Bo));
        var merge = story.Last<PeopleMerged>();
        story.Approve(new CreatePlan("q", PlanText())).Approve(new SetRoster("q", First, [new(Bo, story.Company.Person(Bo).Name, 100)]));

        story.Do(new ReverseEntry(merge, "并非同一人"));

        Assert.Equal(("员工003", "p003@example.com"), (story.Company.Person(Bo).Name, story.Company.Person(Bo).Email));
    }
}
