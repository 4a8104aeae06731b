namespace EquityWorkflows.Domain.Tests;

public class AppealTests
{
    [Fact]
    public void Appeals_run_in_working_days_and_hold_up_the_tranche()
    {
        // 22 and 23 June 2023 were holidays, and Sunday the 25th was worked.
        var story = Assessed().Approve(Rate(Ann, "D"));
        Assert.Equal(Day("2023-06-13"), story.Item("tell:2022").Due);

        story.On("2023-06-19").Do(new TellRatings(P, 2022));
        story.On("2023-06-27").Do(new FileAppeal(P, 2022, Ann, "评分有误"));
        Assert.Equal("appeal-too-late", story.On("2023-06-28").Refuses(new FileAppeal(P, 2022, Bo, "评分有误")));
        Assert.Equal(Day("2023-07-11"), story.Item($"review:2022:{Ann}").Due);
        Assert.Equal("undecided", story.Refuses(new ProposeTranche(P, First, "1")));
        Assert.Equal(2_400, story.Approve(new DecideAppeal(P, 2022, Ann, "更正", "B")).Approve(new ProposeTranche(P, First, "1")).Of(Ann).Cleared);
    }
}
