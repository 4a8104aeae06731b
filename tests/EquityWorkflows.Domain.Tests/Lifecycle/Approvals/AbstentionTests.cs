namespace EquityWorkflows.Domain.Tests;

public class AbstentionTests
{
    private const string Third = "third@example.com";

    [Theory]
    [InlineData(false, ApprovalStatus.Approved)]
    [InlineData(true, ApprovalStatus.Rejected)]
    public void Of_three_who_need_two_one_may_abstain_and_two_may_not(bool secondAbstains, ApprovalStatus outcome)
    {
        var (story, vote) = Asked();
        story.Do(vote with { Abstain = true }, Chair);
        story.Do(vote with { Approve = true }, Third);
        Assert.Equal([Director], story.Company.Approval(vote.Approval).WaitingOn());

        story.Do(vote with { Approve = !secondAbstains, Abstain = secondAbstains }, Director);
        Assert.Equal(outcome, story.Company.Approval(vote.Approval).Status);
    }

    [Fact]
    public void An_abstention_is_a_vote_that_is_cast_once()
    {
        var (story, vote) = Asked();
        Assert.Throws<RefusedException>(() => story.Do(vote with { Approve = true, Abstain = true }, Chair));
        story.Do(vote with { Abstain = true }, Chair);

        Assert.Empty(story.Do(vote with { Abstain = true }, Chair).Entries);
        Assert.Equal("already-voted", story.Refuses(vote with { Approve = true }, Chair));
    }

    private static (Scenario, CastVote) Asked()
    {
        var story = Assessed().Approve(new SetMember(Third, "赵董事", [Role.Approver])).Approve(new SetApprovers([new([Chair, Director, Third], 2)]));
        var request = story.Do(new ProposeTranche(P, First, "1")).Entries.Select(entry => entry.Event).OfType<ApprovalRequested>().Single();
        return (story, new(request.Approval, request.Fingerprint, false));
    }
}
