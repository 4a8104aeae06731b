namespace EquityWorkflows.Domain.Tests;

public class ApprovalTests
{
    private const string Counsel = "counsel@example.com",
        Holder = "p001@example.com";
    private static readonly ProposeTranche Tranche = new(P, First, "1");

    [Fact]
    public void Stages_are_asked_in_order_and_a_quorum_is_enough()
    {
        var (story, request) = Asked(new ApprovalStage([Counsel]), new ApprovalStage([Chair, Director], Quorum: 1));
        Assert.Equal([Counsel], Requests(story));
        Assert.Equal("not-your-turn", story.Refuses(Yes(request), Chair));

        story.Do(Yes(request), Counsel);
        Assert.Equal([Counsel, Chair, Director], Requests(story));
        Assert.Equal("tranche-not-approved", story.Refuses(new RecordRelease(P, First, "1", story.Today)));

        story.Do(Yes(request), Director);
        Assert.Equal(9_000, story.Grant().Position().Cleared);
        Assert.Equal("approval-closed", story.Refuses(Yes(request), Chair));
    }

    [Fact]
    public void A_participant_abstains_and_the_majority_is_of_the_rest()
    {
        var (story, request) = Asked(new ApprovalStage([Holder, Chair]));
        Assert.Equal([Chair], Requests(story));
        Assert.Equal("must-abstain", story.Refuses(Yes(request), Holder));

        story.Do(Yes(request), Chair);
        Assert.Equal(ApprovalStatus.Approved, story.Company.Approval(request.Id).Status);
    }

    [Fact]
    public void Abstention_can_leave_no_quorum() =>
        Assert.Equal("no-quorum", Assert.Throws<RefusedException>(() => Asked(new ApprovalStage([Holder, Chair], 2))).Problems[0].Code);

    [Fact]
    public void Pressing_twice_is_harmless_and_counts_once()
    {
        var (story, request) = Asked();
        story.Do(Yes(request), Chair);

        Assert.Empty(story.Do(Yes(request), Chair).Entries);
        Assert.Empty(story.Do(Tranche).Entries);
        Assert.Equal([Director], story.Company.Approval(request.Id).WaitingOn());
        Assert.Equal("already-voted", story.Refuses(Yes(request) with { Approve = false, Reason = "改主意" }, Chair));
    }

    [Fact]
    public void A_rejection_needs_a_reason_and_returns_the_work()
    {
        var (story, request) = Asked();
        Assert.Equal("reason-needed", story.Refuses(Yes(request) with { Approve = false }, Chair));

        var notice = Assert.Single(story.Do(Yes(request) with { Approve = false, Reason = "名单有误" }, Chair).Notices);
        Assert.Equal((NoticeKind.ApprovalReturned, Operator), (notice.Kind, notice.To));
        Assert.Equal(
            ("王董事长 rejected it: 名单有误", "propose-tranche"),
            (story.Item("decide:first:1").Detail?.En, story.Item("decide:first:1").Act.Command)
        );
        Assert.Equal(0, story.Grant().Position().Cleared);
    }

    [Fact]
    public void A_request_expires_after_its_seventh_working_day()
    {
        var (story, request) = Asked();
        story.On("2023-06-15").Do(Yes(request), Chair);

        Assert.Equal("approval-closed", story.On("2023-06-16").Refuses(Yes(request), Director));
        Assert.Equal(ApprovalStatus.Expired, story.Company.Approval(request.Id).Status);
    }

    [Fact]
    public void Changed_figures_void_the_votes_and_ask_again()
    {
        var (story, request) = Asked();
        story.Do(Yes(request), Chair);
        story.Do(Rate(Ann, "B"));

        var again = Open(story);
        Assert.Equal("approval-closed", story.Refuses(Yes(request), Director));
        Assert.Equal("figures-changed", story.Refuses(Yes(again) with { Fingerprint = request.Fingerprint }, Director));
        Assert.Equal([Chair, Director], again.WaitingOn());
        Assert.Equal(8_400, ((TrancheFigures)again.Figures).Lines.Sum(l => l.Released));
    }

    [Fact]
    public void A_fact_that_changes_no_figure_leaves_the_request_open()
    {
        var (story, request) = Asked();
        story.On("2023-06-08").Do(new RecordCorporateAction(Day("2023-06-08"), 0.1m));
        Assert.Equal(request.Id, Open(story).Id);
    }

    [Fact]
    public void A_resolution_passed_in_a_room_replaces_the_request()
    {
        var (story, request) = Asked();
        story.Do(Tranche with { Resolution = Passed("2023-06-06") });

        Assert.Equal((ApprovalStatus.Withdrawn, 9_000), (story.Company.Approval(request.Id).Status, story.Grant().Position().Cleared));
    }

    [Fact]
    public void Time_never_releases_an_unapproved_tranche()
    {
        var position = Asked().Story.On("2024-06-06").Grant().Position(tranche: "1");
        Assert.Equal((0, 9_000), (position.Released, position.Repurchasing));
    }

    private static (Scenario Story, Approval Request) Asked(params ApprovalStage[] stages)
    {
        var story = Assessed().Approve(new SetMember(Counsel, "赵律师", [Role.Approver])).Approve(new SetMember(Holder, "员工001", [Role.Approver]));
        story.Do(new SetApprovers(stages is [] ? [new([Chair, Director])] : stages));
        story.Mail.Clear();
        story.Do(Tranche);
        return (story, Open(story));
    }

    private static Approval Open(Scenario story) => story.Company.Approvals.Values.Single(a => a.Status == ApprovalStatus.Open);

    private static CastVote Yes(Approval request) => new(request.Id, request.Fingerprint, true);

    private static IEnumerable<string> Requests(Scenario story) => story.Mail.Where(n => n.Kind == NoticeKind.ApprovalRequest).Select(n => n.To);
}
