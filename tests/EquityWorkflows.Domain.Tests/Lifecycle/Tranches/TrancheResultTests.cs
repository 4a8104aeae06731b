namespace EquityWorkflows.Domain.Tests;

public class TrancheResultTests
{
    [Fact]
    public void A_missing_input_leaves_the_tranche_undecided_and_is_chased()
    {
        var story = Granted().On("2023-06-06").Approve(Revenue(2021, 100)).Approve(Rate(Ann, "A"));

        Assert.Equal("undecided", story.Refuses(new ProposeTranche(P, First, "1")));
        Assert.Equal((Role.Finance, "2022 revenue"), (story.Item("results:2022").Owner, story.Item("results:2022").Detail?.En));
        Assert.Equal((Role.Hr, "2 are missing."), (story.Item("ratings:2022").Owner, story.Item("ratings:2022").Detail?.En));
        Assert.Equal("invalid-rating", story.Refuses(Rate(Bo, "E")));
    }
}
