namespace EquityWorkflows.Domain.Tests;

public class SecretEntryTests
{
    [Fact]
    public void A_decision_on_a_blackout_is_kept_from_the_auditor_until_its_event_is_disclosed()
    {
        var story = Granted().Approve(new RecordMaterialEvent(Day("2022-06-02")));
        story.Do(new DecideDifference(story.Grant().Approval, DifferenceDecision.Keep, "已核实"));
        var auditor = new Access("auditor@example.com", [Role.Auditor], []);
        string Read() => Json.Write(story.Record.ReadableBy(auditor, story.Today).ToList());

        Assert.DoesNotContain("now falls in a blackout", Read());
        story.Do(new DiscloseMaterialEvent(story.Today));
        Assert.Contains("2022-06-06 now falls in a blackout", Read());
    }

    [Fact]
    public void A_rating_that_is_replaced_after_the_decision_is_unknown_to_its_holder_until_it_is_told()
    {
        var story = Decided();
        bool Knows() => story.Company.KnowsTheirRating(Ann, story.Plan, 2022);
        Assert.True(Knows());

        story.Do(Rate(Ann, "D"));
        Assert.False(Knows());
        story.Do(new TellRatings(P, 2022));
        Assert.True(Knows());
    }

    [Fact]
    public void A_leaver_does_not_learn_a_rating_from_a_decision_that_was_not_about_them()
    {
        var story = Assessed().Approve(Leaves(Ann, LeaverReason.Resignation, "2023-06-01")).Approve(new ProposeTranche(P, First, "1"));

        Assert.Equal((false, true), (story.Company.KnowsTheirRating(Ann, story.Plan, 2022), story.Company.KnowsTheirRating(Bo, story.Plan, 2022)));
    }
}
