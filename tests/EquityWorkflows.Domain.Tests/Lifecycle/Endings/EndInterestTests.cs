namespace EquityWorkflows.Domain.Tests;

/// <summary>From the registration on 2022-06-13 to 2022-12-13 is 183 days, in which 100,000.00 at 1.50% earns 752.05.</summary>
public class EndInterestTests
{
    [Theory]
    [InlineData("end-plan")]
    [InlineData("board-decides")]
    public void Someone_responsible_earns_none_under_any_of_their_ids(string outcome)
    {
        var story = WithMisstatementRule(outcome).Approve(new CreatePlan("second", PlanText()));
        story.Approve(new SetRoster("second", First, [new("B2", "员工002", 1000)])).Approve(new MergePeople("B2", Ann));
        story.On("2022-12-01").Approve(new RecordIncident(IncidentKind.Misstatement, story.Today, ["B2"])).On("2022-12-13");
        if (outcome == "board-decides")
        {
            story.Do(new DecideIncident(P, true, Passed("2022-12-13")));
        }

        Assert.Equal([752.05m, 0, 752.05m], InterestOf(story));
    }

    [Fact]
    public void Naming_those_responsible_later_is_refused_and_not_dropped()
    {
        var story = WithMisstatementRule("end-plan").On("2022-12-01");
        var incident = new RecordIncident(IncidentKind.Misstatement, story.Today, [Bo]);
        story.Approve(incident).On("2022-12-13");

        Assert.Empty(story.Do(incident).Entries);
        Assert.Equal("already-recorded", story.Refuses(incident with { Responsible = [Bo, Ann] }));
    }

    [Fact]
    public void A_termination_gives_none_to_someone_who_was_disqualified_before_it()
    {
        var story = Granted().On("2022-12-01").Approve(new TerminatePlan(P, Passed("2022-12-01")));
        story.On("2022-12-13").Approve(Leaves(Ann, LeaverReason.Disqualified, "2022-10-10"));

        Assert.Equal([752.05m, 0, 752.05m], InterestOf(story));
    }

    private static Scenario WithMisstatementRule(string outcome) =>
        Granted(PlanText(more: $"incidents: {{misstatement: {{outcome: {outcome}, basis: price-with-interest}}}}"));

    private static IEnumerable<decimal> InterestOf(Scenario story) =>
        story.Approve(new ProposeRepurchase(P, story.Today)).Company.Plan(P).Repurchases.Single().Lines.Select(line => line.Interest);
}
