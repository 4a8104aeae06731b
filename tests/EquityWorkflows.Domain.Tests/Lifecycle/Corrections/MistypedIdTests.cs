namespace EquityWorkflows.Domain.Tests;

/// <summary>A second plan's list has someone else under Ann's id, and is corrected.</summary>
public class MistypedIdTests
{
    private const string Anns = "p002@example.com";
    private static readonly RosterLine Wang = new("0020", "王新", 1_000, "wang@example.com", "销售经理");

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_corrected_list_gives_the_person_back_their_name_address_and_post(bool draftIsRecordedLate)
    {
        var story = Mistyped().On("2022-05-16").Approve(new SetRoster("q", First, [Wang]));
        story = draftIsRecordedLate ? story.Approve(new RecordDraft("q", Day("2022-05-11"), Day("2022-05-30"))) : story;

        Assert.Equal(Drafted().Company.Person(Ann), story.Company.Person(Ann));
        Assert.Equal(Three[1].Position, story.Company.PersonOn(Ann, Day("2022-05-13")).Position);
        Assert.Equal([Wang.Id], Access.Of(story.Company, Wang.Email!).People);
    }

    [Fact]
    public void A_corrected_list_that_has_both_people_needs_no_address_for_the_known_one()
    {
        var story = Mistyped().Approve(new SetRoster("q", First, [Wang, new(Ann, "员工002", 500)]));

        Assert.Equal(Anns, story.Company.Person(Ann).Email);
    }

    [Fact]
    public void An_address_that_was_edited_between_the_lists_stands()
    {
        var story = Mistyped().Approve(new UpdatePerson(Ann, Email: "ann@example.com")).Approve(new SetRoster("q", First, [Wang]));

        Assert.Equal(("员工002", "ann@example.com"), (story.Company.Person(Ann).Name, story.Company.Person(Ann).Email));
    }

    [Fact]
    public void A_name_that_both_lists_give_stands()
    {
        var story = Mistyped().Approve(new SetRoster("q", First, [Wang with { Id = Ann, Shares = 2_000 }]));

        Assert.Equal((Wang.Name, Wang.Email), (story.Company.Person(Ann).Name, story.Company.Person(Ann).Email));
    }

    [Fact]
    public void The_true_owner_of_an_id_takes_no_address_from_the_list_that_mistyped_it()
    {
        var story = Mistyped().Approve(new SetRoster(P, First, [Three[0], Three[1] with { Email = null }]));

        Assert.Empty(Access.Of(story.Company, Wang.Email!).People);
    }

    private static Scenario Mistyped() =>
        Drafted().On("2022-05-12").Approve(new CreatePlan("q", PlanText(Instrument.Option))).Approve(new SetRoster("q", First, [Wang with { Id = Ann }]));

    [Theory]
    [InlineData("0020", "p002@example.com", "子公司甲")]
    [InlineData(Ann, "namesake@example.com", "子公司乙")]
    public void What_a_line_matched_by_name_wrote_goes_if_the_next_list_drops_the_person(string id, string address, string unit)
    {
        var line = new RosterLine("员工002", "员工002", 5_000, "namesake@example.com", Unit: "子公司乙");
        var story = Granted().On("2022-09-05").Approve(new CreatePlan("q", PlanText(Instrument.Type2)));
        story.Approve(new SetRoster("q", First, [line], Same: [new(line.Id, Ann)]));

        story.On("2022-09-06").Approve(new SetRoster("q", First, [new(id, line.Name, 4_000)]));

        Assert.Equal((address, unit), (story.Company.Person(Ann).Email, story.Company.UnitIn(Ann, 2022)));
    }
}
