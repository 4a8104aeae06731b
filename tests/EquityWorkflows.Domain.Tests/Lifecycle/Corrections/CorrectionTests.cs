namespace EquityWorkflows.Domain.Tests;

public class CorrectionTests
{
    [Fact]
    public void A_wrong_entry_is_reversed_and_stays_in_the_ledger()
    {
        var story = Granted().Approve(Leaves(Ann, LeaverReason.Resignation, "2022-06-13"));
        var wrong = story.Last<DepartureRecorded>();
        story.Do(new ReverseEntry(wrong, "认错了人"));

        Assert.Equal((10_000, 0), (story.Of(Ann).Locked, story.Of(Ann).Repurchasing));
        Assert.IsType<DepartureRecorded>(story.Record.Entries[(int)wrong - 1].Event);
        Assert.Equal("not-found", story.Refuses(new ReverseEntry(wrong, "再来一次")));
    }

    [Fact]
    public void What_rests_on_an_entry_is_reversed_first()
    {
        var story = Decided().Release();
        var approval = new ReverseEntry(story.Last<ApprovalGranted>(), "有误");
        Assert.Equal("entry-has-dependents", story.Refuses(approval));
        Assert.Equal(30_000, story.Approve(new ReverseEntry(story.Last<Released>(), "有误")).Approve(approval).Grant().Position().Locked);
    }

    [Fact]
    public void An_adjustment_cannot_be_pulled_from_under_a_repurchase()
    {
        var story = Granted().Distribute(new(Day("2022-07-01"), 1));
        var adjustment = story.Last<ApprovalGranted>();
        story.Approve(Leaves(Ann, LeaverReason.Resignation, "2022-07-01")).Approve(new ProposeRepurchase(P, story.Today));

        Assert.Equal("entry-has-dependents", story.Refuses(new ReverseEntry(adjustment, "有误")));
    }

    [Fact]
    public void Nor_an_amendment_from_under_a_grant()
    {
        var story = Approved()
            .Approve(new AmendPlan(P, PlanText(more: "rounding: {tranches: nearest}"), Passed("2022-05-30")))
            .On("2022-06-06")
            .Approve(TheGrant());
        Assert.Equal("entry-has-dependents", story.Refuses(new ReverseEntry(story.Last<PlanAmended>(), "有误")));
    }

    [Fact]
    public void A_corrected_rating_shows_its_difference_and_stops_the_release_until_it_is_decided()
    {
        var story = Decided().Approve(Rate(Ann, "B"));
        var line = Assert.Single(Assert.Single(Differences.Of(story.Company)).Lines);

        Assert.Equal((Ann, 3_000, 2_400), (line.Person, line.Was, line.Now));
        Assert.Equal("difference-undecided", story.Refuses(new RecordRelease(P, First, "1", story.Today)));
        Assert.Equal(3_000, Decide(story, DifferenceDecision.Keep).Release().Of(Ann).Released);
    }

    [Fact]
    public void Restated_results_can_reopen_the_tranche()
    {
        var story = Decide(Decided().Approve(Revenue(2022, 109)), DifferenceDecision.Reopen);
        Assert.Equal(9_000, story.Approve(new ProposeTranche(P, First, "1")).Grant().Position().Repurchasing);
    }

    [Fact]
    public void A_repurchase_waits_for_a_difference_that_may_cancel_it()
    {
        var story = Assessed().Approve(Rate(Ann, "D")).Approve(new ProposeTranche(P, First, "1")).Approve(Rate(Ann, "A"));
        Assert.Equal("difference-undecided", story.Refuses(new ProposeRepurchase(P, story.Today)));
    }

    [Fact]
    public void A_second_settlement_starts_from_the_first()
    {
        var story = Decide(Decide(Decided().Approve(Rate(Ann, "B")), DifferenceDecision.Settle).Approve(Rate(Ann, "C")), DifferenceDecision.Settle);
        Assert.Equal((1_800, 1_200), (story.Of(Ann).Cleared, story.Of(Ann).Repurchasing));

        var line = Differences.Of(story.Approve(Rate(Ann, "A")).Company)[0].Lines[0];
        Assert.Equal((1_800, 3_000), (line.Was, line.Now));
    }

    [Fact]
    public void A_leaver_learnt_after_the_unlock_is_settled_outside_the_register()
    {
        var story = Decide(Decided().Release().Approve(Leaves(Ann, LeaverReason.Resignation, "2023-05-01")), DifferenceDecision.Settle);

        Assert.Equal((3_000, 7_000), (story.Of(Ann).Released, story.Of(Ann).Repurchasing));
        Assert.Single(story.Company.Duties.Values, d => d.Kind == DutyKind.Settle);
    }

    [Fact]
    public void A_dividend_learnt_after_a_later_bonus_is_put_in_its_place()
    {
        var story = Granted().Distribute(new(Day("2022-08-01"), Bonus: 1)).Approve(new RecordCorporateAction(Day("2022-07-01"), 1));
        Assert.Equal("difference-undecided", story.Refuses(new ProposeAdjustment(P, Day("2022-07-01"))));

        Decide(story, DifferenceDecision.Reopen).Approve(new ProposeAdjustment(P, Day("2022-07-01"))).Approve(new ProposeAdjustment(P, Day("2022-08-01")));
        Assert.Equal((4.5m, 60_000), (story.Grant().Price, story.Grant().Position().Locked));
    }

    [Fact]
    public void The_registrars_odd_share_is_recorded() =>
        Assert.Equal(3_001, Granted().Approve(new CorrectShares(P, First, "1", Ann, 1, "登记结算机构的尾差")).Of(Ann, "1").Locked);

    private static Scenario Decide(Scenario story, DifferenceDecision decision) =>
        story.Approve(new DecideDifference(Differences.Of(story.Company).Single().Approval.Id, decision, "经核实"));
}
