namespace EquityWorkflows.Domain.Tests;

public class HeirTests
{
    private const string Heir = "heir@example.com";

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_heirs_address_outlasts_a_stale_roster_whether_it_or_the_death_was_typed_first(bool deathFirst)
    {
        Command[] both = [Leaves(Ann, LeaverReason.DiedOffDuty, "2022-09-01"), new UpdatePerson(Ann, Email: Heir)];
        var story = Granted().On("2022-08-22").Approve(new CreatePlan("q", PlanText(Instrument.Type2)));
        story.On("2022-09-05").Approve(both[deathFirst ? 0 : 1]).On("2022-09-09").Approve(both[deathFirst ? 1 : 0]);

        story.On("2022-09-13").Approve(new SetRoster("q", First, Three));

        Assert.Equal(Heir, story.Company.Person(Ann).Email);
    }

    [Fact]
    public void A_merge_keeps_an_heirs_address_that_was_given_under_the_other_id()
    {
        var story = Granted().On("2022-10-10").Approve(new CreatePlan("q", PlanText(Instrument.Type2)));
        story.Approve(new SetRoster("q", First, [new("0020", "员工002", 4_000, "second@example.com")]));
        story.On("2022-11-01").Approve(Leaves(Ann, LeaverReason.DiedOffDuty, "2022-11-01")).On("2022-11-04").Approve(new UpdatePerson("0020", Email: Heir));

        story.On("2022-11-08").Approve(new MergePeople(Ann, "0020"));

        Assert.Equal(Heir, story.Company.Person(Ann).Email);
    }

    [Theory]
    [InlineData(true, "p002@example.com")]
    [InlineData(false, Heir)]
    public void Reversing_a_death_raises_an_address_given_since_and_takes_back_one_that_was_typed_for_an_heir(bool deathFirst, string address)
    {
        Command[] both = [Leaves(Ann, LeaverReason.DiedOffDuty, "2022-09-01"), new UpdatePerson(Ann, Email: Heir)];
        var story = Granted().On("2022-09-05").Approve(both[deathFirst ? 0 : 1]).Approve(both[deathFirst ? 1 : 0]);

        story.On("2022-09-09").Approve(new ReverseEntry(story.Last<DepartureRecorded>(), "记错了人"));

        Assert.Equal(address, story.Company.Person(Ann).Email);
        Assert.Contains(story.Company.Duties.Values, duty => duty.Kind == DutyKind.CheckPeople);
    }

    [Fact]
    public void An_heirs_address_that_no_rule_uses_is_raised()
    {
        var story = Granted().On("2022-09-01").Approve(new RecordDepartures([new(Ann, LeaverReason.DiedOnDuty, Day("2022-09-01"), "继承人", Heir)]));

        Assert.Contains(Heir, story.Company.Duties.Values.Single(duty => duty.Kind == DutyKind.CheckPeople).About.En);
    }

    [Theory]
    [InlineData("2022-08-25", 0)]
    [InlineData("2022-09-20", 1)]
    public void Someone_who_died_before_a_plan_began_holds_nothing_under_it(string learntOn, int differences)
    {
        var (story, death) = (Granted().On("2022-08-25"), Leaves(Ann, LeaverReason.DiedOffDuty, "2022-08-25"));
        Scenario Learn(string day) => day == learntOn ? story.On(day).Approve(death) : story;
        Learn("2022-08-25").On("2022-09-01").Approve(new CreatePlan("q", PlanText(Instrument.Type2))).Approve(new SetRoster("q", First, Three));
        story.Approve(new RecordShareholderApproval("q", story.Today)).Approve(new ProposeGrant("q", First, story.Today));

        Learn("2022-09-20");

        Assert.Equal((20_000, differences), (story.Company.Plan("q").Grant(First).Position().Locked, Differences.Of(story.Company).Count));
    }
}
