namespace EquityWorkflows.Domain.Tests;

public class DraftTests
{
    [Fact]
    public void The_vote_needs_its_steps_and_two_thirds_of_the_disinterested()
    {
        var story = Drafted().Approve(new RecordDraft(P, Day("2022-05-09"), Day("2022-05-30")));
        Assert.Equal(
            ["2022-05-11", "2022-05-15", "2022-05-25"],
            new[] { "announced", "list-posted", "review-disclosed" }.Select(s => story.Item($"draft:{s}").Due?.Iso())
        );

        var vote = new RecordShareholderApproval(P, Day("2022-05-30"), 200, 400, 100);
        Assert.Equal("step-missing", story.On("2022-05-30").Refuses(vote));
        foreach (var (step, day) in Enum.GetValues<DraftStep>().Zip(["2022-05-11", "2022-05-15", "2022-05-25", "2022-05-25"]))
        {
            story.Do(new RecordDraftStep(P, step, Day(day)));
        }

        Assert.Equal("two-thirds", story.Refuses(vote with { VotesFor = 199 }));
        Assert.Equal(PlanStatus.Live, story.Approve(vote).Plan.Status);
    }

    [Fact]
    public void The_limits_span_the_companys_live_plans()
    {
        static string Of(int shares) => PlanText().Replace("30000", $"{shares}", StringComparison.Ordinal);
        var story = Granted().Approve(new CreatePlan("next", Of(960_001)));
        Assert.Equal("person-cap", story.Refuses(new SetRoster("next", First, [Three[1] with { Shares = 90_001 }])));
        Assert.Equal("plan-cap", story.Refuses(new RecordShareholderApproval("next", story.Today)));

        story.Approve(new AmendPlan("next", Of(960_000))).Approve(new RecordShareholderApproval("next", story.Today));
        Assert.Equal("plan-cap", story.Refuses(new AmendPlan("next", Of(960_001), Passed("2022-06-13"))));
    }
}
