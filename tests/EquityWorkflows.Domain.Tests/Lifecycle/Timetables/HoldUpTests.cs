using static EquityWorkflows.Domain.Tests.Plans;

namespace EquityWorkflows.Domain.Tests;

/// <summary>The small plan's first window closes on 2024-06-05. In trading days, 05-22 is 10 before it, 05-17 is 13 and 05-10 is 18.</summary>
public class HoldUpTests
{
    [Fact]
    public void A_leaver_whose_approved_shares_wait_for_the_committee_is_decided_before_the_exchange_is_asked()
    {
        var story = Decided().On("2024-05-15").Approve(Leaves(Bo, LeaverReason.DiedOnDuty, "2024-05-15"));

        Assert.Equal(Day("2024-05-22"), Agenda.Of(story.Company, story.Today).Single(o => o.Act?.Command == "decide-departure").ActBy);
    }

    [Fact]
    public void A_dividend_through_the_floor_is_adjusted_for_before_holders_must_pay_and_so_is_an_earlier_one()
    {
        var story = Decided(PlanText(Instrument.Type2).Replace("price: 10", "price: 1.3", StringComparison.Ordinal)).On("2024-05-08");
        story.Approve(new RecordCorporateAction(Day("2024-05-07"), Dividend: 0.01m)).Approve(new RecordCorporateAction(story.Today, Dividend: 0.35m));

        Assert.Equal(Day("2024-05-10"), story.Item("adjust:2024-05-08").ActBy);
        Assert.Equal(Day("2024-05-10"), story.Item("adjust:2024-05-07").ActBy);
    }

    [Fact]
    public void The_vote_on_an_adjustment_that_holds_up_the_reserve_is_wanted_before_it_lapses()
    {
        var story = Granted().On("2023-05-25").Approve(new RecordCorporateAction(Day("2023-05-25"), Dividend: 0.3m));
        story.Mail.Clear();
        story.Do(new ProposeAdjustment(P, story.Today));

        Assert.Equal(Day("2023-05-30"), Agenda.Of(story.Company, story.Today).Single(o => o.Owner == Role.Approver).ActBy);
        Assert.Equal(Day("2023-05-30"), story.Mail.Single(letter => letter.To == Chair).Items.Single().ActBy);
    }

    [Fact]
    public void A_difference_about_options_is_decided_before_holders_must_ask_to_exercise()
    {
        var story = Decided(PlanText(Instrument.Option)).On("2024-04-15").Approve(Rate(Bo, "B"));

        // Five trading days to ask, before the five to pay that begin on 05-10, with 1 to 3 May closed.
        Assert.Equal(Day("2024-04-30"), Agenda.Of(story.Company, story.Today).Single(o => o.Act?.Command == "decide-difference").ActBy);
    }

    [Fact]
    public void A_dividend_that_must_be_adjusted_for_before_a_bonus_issue_is_wanted_by_the_same_meeting()
    {
        var story = Assessed().On("2023-07-10").Approve(new RecordCorporateAction(Day("2023-07-10"), Dividend: 0.3m));
        story.On("2024-05-06").Approve(new RecordCorporateAction(story.Today, Bonus: 0.4m));

        Assert.Equal(Day("2024-05-20"), story.Item("adjust:2023-07-10").ActBy);
    }

    [Fact]
    public void An_adjustment_is_wanted_by_the_last_day_of_a_repurchase_that_waits_for_it()
    {
        var story = Granted().On("2022-07-11").Approve(new RecordCorporateAction(Day("2022-07-11"), Dividend: 0.3m));

        story.On("2022-07-15").Approve(Leaves(Ann, LeaverReason.Resignation, "2022-07-15"));

        Assert.Equal(Day("2022-10-13"), story.Item("adjust:2022-07-11").ActBy);
    }

    [Fact]
    public void A_difference_is_decided_in_time_for_a_coming_leavers_unlock()
    {
        var story = Decided().On("2023-10-16").Approve(Leaves(Ann, LeaverReason.Resignation, "2023-12-01")).Approve(Rate(Bo, "B"));

        Assert.Equal(Day("2023-11-16"), Agenda.Of(story.Company, story.Today).Single(o => o.Act?.Command == "decide-difference").ActBy);
    }

    [Fact]
    public void A_dividend_through_the_floor_is_adjusted_for_by_a_grants_day_to_pay()
    {
        var story = Approved(PlanText().Replace("price: 10", "price: 1.3", StringComparison.Ordinal)).On("2022-06-06");
        story.Approve(new ProposeGrant(P, First, story.Today, Day("2022-06-20")));

        story.On("2022-06-08").Approve(new RecordCorporateAction(story.Today, Dividend: 0.35m));

        Assert.Equal(Day("2022-06-20"), story.Item("adjust:2022-06-08").ActBy);
    }

    [Fact]
    public void A_difference_that_holds_up_an_adjustment_is_wanted_with_it()
    {
        var story = Granted().Distribute(new(Day("2023-05-10"), Dividend: 0.3m)).On("2023-05-15");

        story.Approve(new RecordCorporateAction(Day("2022-07-11"), Dividend: 0.2m));

        Assert.Equal(Day("2023-05-30"), Agenda.Of(story.Company, story.Today).Single(o => o.Act?.Command == "decide-difference").ActBy);
    }

    [Fact]
    public void A_repurchase_that_a_settlement_makes_counts_from_the_settlement() =>
        Assert.Equal(Day("2024-02-13"), Settle(Decided().On("2023-11-15").Approve(Rate(Ann, "C"))).Item("repurchase").Due);
}
