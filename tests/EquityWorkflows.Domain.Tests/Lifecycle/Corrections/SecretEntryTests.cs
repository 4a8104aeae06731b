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
}
