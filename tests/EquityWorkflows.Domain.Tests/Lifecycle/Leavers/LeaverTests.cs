namespace EquityWorkflows.Domain.Tests;

public class LeaverTests
{
    [Fact]
    public void A_future_date_takes_effect_on_its_day_and_can_be_moved_until_then()
    {
        var story = Granted().Approve(Leaves(Ann, LeaverReason.Resignation, "2022-09-30")).Approve(Leaves(Ann, LeaverReason.Resignation, "2022-10-31"));

        Assert.Equal(0, story.On("2022-10-30").Of(Ann).Repurchasing);
        Assert.Equal(10_000, story.On("2022-10-31").Of(Ann).Repurchasing);
        Assert.Equal("already-recorded", story.Refuses(Leaves(Ann, LeaverReason.Resignation, "2022-11-30")));
    }

    [Fact]
    public void A_reduction_holds_up_the_tranche_until_the_committee_sizes_it()
    {
        var story = Assessed().Approve(Leaves(Ann, LeaverReason.Demotion, "2023-03-01"));
        Assert.Equal("departure-undecided", story.Refuses(new ProposeTranche(P, First, "1")));
        Assert.Equal("treatment-not-allowed", story.Refuses(new DecideDeparture(P, Ann, Treatment.Forfeit)));

        story.Do(new DecideDeparture(P, Ann, Treatment.Reduce, 0.6m));
        Assert.Equal([1_800, 1_800, 2_400], story.Grant().Holdings.Of(Ann).Lots.Select(l => l.Locked));
    }

    [Theory]
    [InlineData(Treatment.Continue)]
    [InlineData(Treatment.ForfeitWithInterest)]
    public void The_committee_cannot_favour_the_disqualified(Treatment treatment) =>
        Assert.Equal(
            "treatment-not-allowed",
            Granted().Approve(Leaves(Ann, LeaverReason.Disqualified, "2022-06-13")).Refuses(new DecideDeparture(P, Ann, treatment))
        );

    [Fact]
    public void The_next_tranche_may_be_one_that_is_approved_and_not_yet_vested()
    {
        var position = Decided(PlanText(Instrument.Type2)).On("2023-06-20").Approve(Leaves(Ann, LeaverReason.Retirement, "2023-06-20")).Of(Ann);
        Assert.Equal((3_000, 0, 7_000), (position.Cleared, position.Locked, position.Cancelled));
    }

    [Fact]
    public void A_retirement_learnt_two_tranches_late_shows_the_second_as_a_difference()
    {
        var story = Decided()
            .Release()
            .On("2024-06-06")
            .Approve(Revenue(2023, 120))
            .Approve(new RecordRatings(P, 2023, Others: "A"))
            .Approve(new ProposeTranche(P, First, "2"));
        story.Do(Leaves(Ann, LeaverReason.Retirement, "2023-01-31"));

        var difference = Assert.Single(Differences.Of(story.Company));
        Assert.Equal(("2", 3_000, 0), (((TrancheFigures)difference.Approval.Figures).Tranche, difference.Lines[0].Was, difference.Lines[0].Now));
    }

    [Fact]
    public void Someone_who_left_after_an_unlock_keeps_it_though_it_is_recorded_later()
    {
        var story = Decided().Approve(Leaves(Ann, LeaverReason.Resignation, "2023-06-08")).On("2023-06-09");
        story.Do(new RecordRelease(P, First, "1", Day("2023-06-07"), Shares: 9_000));

        Assert.Equal((3_000, 7_000), (story.Of(Ann).Released, story.Of(Ann).Repurchasing));
        Assert.Empty(Differences.Of(story.Company));
    }

    [Fact]
    public void Someone_who_left_before_the_unlock_does_not() =>
        Assert.Equal(0, Decided().Approve(Leaves(Ann, LeaverReason.Resignation, "2023-06-08")).On("2023-06-09").Release().Of(Ann).Released);

    [Fact]
    public void A_registration_recorded_after_someone_left_still_registers_their_shares()
    {
        var story = Approved().On("2022-06-06").Approve(TheGrant()).Approve(new RecordFullPayment(P, First, Day("2022-06-06")));
        story.Approve(Leaves(Ann, LeaverReason.Resignation, "2022-06-14")).On("2022-06-15").Do(new RecordRegistration(P, First, Day("2022-06-13"), 30_000));

        Assert.Equal((0, 10_000), (story.Of(Ann).Waived, story.Of(Ann).Repurchasing));
    }

    [Fact]
    public void A_resolution_recorded_after_someone_left_includes_them()
    {
        var story = Assessed().Approve(Leaves(Ann, LeaverReason.Resignation, "2023-06-20")).On("2023-06-25");
        story.Approve(new ProposeTranche(P, First, "1", Passed("2023-06-06"), new(Shares: 9_000))).Do(new RecordRelease(P, First, "1", Day("2023-06-12")));

        Assert.Equal((3_000, 7_000), (story.Of(Ann).Released, story.Of(Ann).Repurchasing));
    }

    [Fact]
    public void Heirs_are_sought_for_shares_already_waiting_to_be_repurchased()
    {
        var story = Granted()
            .Approve(Leaves(Ann, LeaverReason.Resignation, "2022-07-01"))
            .On("2022-08-01")
            .Approve(Leaves(Ann, LeaverReason.DiedOffDuty, "2022-08-01"));
        Assert.Single(story.Company.Duties.Values, d => d.Kind == DutyKind.FindHeirs);
    }

    [Fact]
    public void Someone_who_came_back_can_resign_again()
    {
        var story = Granted()
            .Approve(Leaves(Ann, LeaverReason.Resignation, "2022-07-01"))
            .On("2023-03-01")
            .Approve(new SetRoster(P, "reserve", [Three[1] with { Shares = 2_000 }]));
        story.Approve(new ProposeGrant(P, "reserve", story.Today, story.Today)).On("2023-03-02").Do(Leaves(Ann, LeaverReason.Resignation, "2023-03-02"));

        Assert.Equal(2_000, story.Plan.Grant("reserve").Position().Waived);
    }
}
