namespace EquityWorkflows.Domain.Tests;

/// <summary>Payments, releases and repurchases that meet a fact which is entered after them.</summary>
public class LateMoneyTests
{
    // 12,500 shares at 8.00. Where a demotion took half of them, the other 50,000.00 earn 171 days of interest, which is 351.37.
    [Theory]
    [InlineData(LeaverReason.Resignation, 100_000)]
    [InlineData(LeaverReason.Demotion, 100_351.37)]
    public void A_resolved_repurchase_covers_a_late_leavers_shares_after_a_late_bonus(LeaverReason reason, decimal amount)
    {
        var story = Granted().On("2022-12-01").Approve(new TerminatePlan(P, Passed("2022-12-01"))).Approve(new ProposeRepurchase(P, Day("2022-12-01")));
        story.On("2022-12-13").Approve(Leaves(Ann, reason, "2022-10-10"));
        if (reason == LeaverReason.Demotion)
        {
            story.Do(new DecideDeparture(P, Ann, Treatment.Reduce, 0.5m, Passed("2022-10-20")));
        }

        var lines = Settle(story.Approve(new RecordCorporateAction(Day("2022-09-01"), Bonus: 0.25m)))
            .Plan.Repurchases[0]
            .Lines.Where(line => line.Person == Ann);

        Assert.Equal((12_500, amount), (lines.Sum(line => line.Shares), lines.Sum(line => line.Amount())));
        Assert.Null(story.Item("repurchase"));
    }

    // 12,500 shares at 8.00 leave 1,500 to a rating of C. They stay 1,500 at 7.60 with a dividend, and are 1,920 at 6.25 if the bonus was 0.6.
    [Theory]
    [InlineData(0.5, 0, 1_500, 11_400)]
    [InlineData(0, 0.6, 1_920, 12_000)]
    public void A_bonus_that_a_repurchase_had_counted_is_not_counted_again(decimal dividend, decimal bonus, long shares, decimal amount)
    {
        var story = Granted().Distribute(new(Day("2022-09-01"), Bonus: 0.25m)).On("2023-06-06").Approve(Revenue(2021, 100)).Approve(Revenue(2022, 110));
        story.Approve(new RecordRatings(P, 2022, [new(Ann, "C")], "A")).Approve(new ProposeTranche(P, First, "1")).Release();
        story.On("2023-06-20").Approve(new ProposeRepurchase(P, story.Today)).Approve(Leaves(Ann, LeaverReason.Resignation, "2023-06-15"));
        story.Do(new RecordCorporateAction(Day("2022-09-01"), dividend, bonus));

        var line = Assert.Single(story.Plan.Repurchases[0].Lines);
        Assert.Equal((shares, amount), (line.Shares, line.Amount()));
    }

    [Fact]
    public void A_resolved_repurchase_covers_a_late_leavers_shares_after_a_late_consolidation()
    {
        var story = Granted().On("2022-12-01").Approve(new TerminatePlan(P, Passed("2022-12-01"))).Approve(new ProposeRepurchase(P, Day("2022-12-01")));
        story.Approve(Leaves(Ann, LeaverReason.Demotion, "2022-10-10")).Do(new DecideDeparture(P, Ann, Treatment.Reduce, 0.5m, Passed("2022-10-20")));
        var lines = Settle(story.Approve(new RecordCorporateAction(Day("2022-09-01"), Consolidation: 0.5m)))
            .Plan.Repurchases[0]
            .Lines.Where(line => line.Person == Ann);

        Assert.Equal((5_000, 100_351.37m), (lines.Sum(line => line.Shares), lines.Sum(line => line.Amount())));
    }

    [Fact]
    public void A_late_dividend_leaves_each_of_two_repurchases_its_own_shares()
    {
        var story = Assessed().Approve(Rate(Ann, "C")).Approve(new ProposeTranche(P, First, "1")).Approve(new ProposeRepurchase(P, Day("2023-06-06")));
        Settle(story.On("2023-06-13").Approve(Rate(Ann, "D")))
            .Approve(new ProposeRepurchase(P, story.Today))
            .Do(new RecordCorporateAction(Day("2022-09-01"), 0.5m));

        Assert.Equal([11_400m, 17_100m], story.Plan.Repurchases.Select(repurchase => repurchase.Lines.Sum(line => line.Amount())));
    }

    [Fact]
    public void A_late_unlock_does_not_leave_out_someone_whose_shares_a_later_repurchase_took()
    {
        var story = Decided().On("2023-07-03").Approve(Leaves(Ann, LeaverReason.Resignation, "2023-07-03"));
        story.Approve(new ProposeRepurchase(P, story.Today)).On("2023-07-10");
        var unlock = new RecordRelease(P, First, "1", Day("2023-06-12"));

        Assert.All([unlock, unlock with { Shares = 9_000 }, unlock with { People = [Ann] }], own => Assert.Equal("overtaken", story.Refuses(own)));
        story.Approve(new ReverseEntry(story.Last<ApprovalGranted>(), "补录")).Approve(unlock);
        Assert.Equal(3_000, story.Of(Ann, "1").Released);
    }

    [Fact]
    public void An_earlier_batch_that_is_entered_after_a_later_one_is_of_everyone_else()
    {
        var story = Decided().On("2023-07-10").Approve(new RecordRelease(P, First, "1", Day("2023-07-10"), [Ann]));
        story.Approve(new RecordRelease(P, First, "1", Day("2023-06-12")));

        Assert.Equal([6_000, 3_000], story.Plan.Releases.Select(release => release.Total()));
    }

    // 96,000 at 1.50% for the 266 days from 2022-06-08 earns 1,049.42.
    [Fact]
    public void Making_up_a_corrected_price_does_not_restart_interest_from_payment()
    {
        var story = Approved(PlanText(more: "repurchase: {interest: {from: payment}}")).Distribute(new(Day("2022-06-01"), 0.5m));
        story.On("2022-06-06").Approve(TheGrant()).On("2022-06-13").Approve(new RecordFullPayment(P, First, Day("2022-06-08")));
        story.Approve(new RecordRegistration(P, First, story.Today, 30_000)).Approve(new RecordAnnouncement(P, First, story.Today));
        story.On("2023-01-10").Approve(new RecordCorporateAction(Day("2022-06-01"), 0.4m));
        story.Do(new DecideDifference(Differences.Of(story.Company)[0].Approval.Id, DifferenceDecision.Settle, "经核实"));
        Settle(story);
        story.Approve(new RecordPayments(P, First, [new(Ann, 1_000, story.Today)])).On("2023-03-01");
        story.Approve(Leaves(Ann, LeaverReason.DiedOffDuty, "2023-03-01")).Approve(new ProposeRepurchase(P, story.Today));

        Assert.Equal(97_049.42m, story.Plan.Repurchases.Single().Lines.Sum(line => line.Amount()));
    }

    [Fact]
    public void Money_for_a_later_tranche_does_not_count_against_an_earlier_one_that_is_entered_late()
    {
        var story = Decided(PlanText(Instrument.Type2)).On("2024-06-11").Approve(Revenue(2023, 120)).Approve(new RecordRatings(P, 2023, Others: "A"));
        story.Approve(new ProposeTranche(P, First, "2")).Approve(new RecordFullPayment(P, First, story.Today)).Release("2").On("2024-07-10");
        story.Approve(new RecordFullPayment(P, First, Day("2024-05-16"))).Approve(new RecordRelease(P, First, "1", Day("2024-05-20")));

        Assert.Equal((3_000, 3_000, 0m), (story.Of(Ann, "1").Released, story.Of(Ann, "2").Released, story.Grant().Owed(story.Grant().Holdings.Of(Ann))));
        Assert.Equal("nothing-owed", story.Refuses(new RecordFullPayment(P, First, Day("2024-05-15"))));
    }

    [Fact]
    public void A_late_dividend_adds_no_shares_to_those_registered_for_a_part_payment()
    {
        var story = Approved().On("2022-06-06").Approve(TheGrant()).On("2022-06-13").Approve(new RecordFullPayment(P, First, Day("2022-06-09"), [Ann]));
        story.Approve(new RecordPayments(P, First, [new(Ann, 50_000, Day("2022-06-09"))])).Approve(new RecordRegistration(P, First, story.Today, 25_000));
        story.Approve(new RecordAnnouncement(P, First, story.Today)).On("2022-07-04").Approve(new RecordCorporateAction(Day("2022-06-08"), 0.5m));

        Assert.Equal((5_000, -2_500m), (story.Of(Ann).Locked, story.Grant().Owed(story.Grant().Holdings.Of(Ann))));
    }
}
