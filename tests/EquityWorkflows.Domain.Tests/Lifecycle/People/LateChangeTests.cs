namespace EquityWorkflows.Domain.Tests;

/// <summary>Moves, leavings and returns that are recorded out of order.</summary>
public class LateChangeTests
{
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

    private static Scenario Rehired(string file, LeaverReason reason) =>
        Granted(file).Approve(Leaves(Ann, reason, "2022-07-01")).On("2023-03-01").Approve(new SetRoster(P, "reserve", [Three[1] with { Shares = 2_000 }]));
}
