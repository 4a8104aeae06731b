using static EquityWorkflows.Domain.Tests.Plans;

namespace EquityWorkflows.Domain.Tests;

/// <summary>The small plan's first window closes on 2024-06-05. In trading days, 05-22 is 10 before it, 05-17 is 13 and 05-10 is 18.</summary>
public class CallToPayTests
{
    [Fact]
    public void A_day_to_pay_that_had_gone_when_the_board_met_gives_way_to_the_timetables()
    {
        var story = Assessed(PlanText(Instrument.Type2)).Approve(new SetPaymentDay(P, First, "1", Day("2023-06-30"))).On("2023-07-10");
        story.Approve(new ProposeTranche(P, First, "1", Passed("2023-07-10")));

        Assert.Equal(Day("2024-05-17"), story.Item("pay:first:1").Due);
    }

    [Fact]
    public void Shares_that_a_settlement_adds_are_not_bound_by_a_day_to_pay_that_had_gone()
    {
        var story = Assessed(PlanText(Instrument.Type2)).Approve(Rate(Ann, "B")).Approve(new ProposeTranche(P, First, "1"));
        story.Approve(new SetPaymentDay(P, First, "1", Day("2023-06-20"))).On("2023-06-15").Approve(new RecordFullPayment(P, First, story.Today));
        Settle(story.On("2023-06-26").Release().On("2023-07-17").Approve(Rate(Ann, "A")));

        Assert.Equal(Day("2024-05-17"), story.Item("pay:first:1").Due);
    }

    [Fact]
    public void A_top_up_that_a_bonus_issue_makes_is_not_due_before_it_arose()
    {
        var story = Decided(PlanText(Instrument.Type2)).On("2024-05-15");

        // 3,000 at 10 were paid for; 4,500 at 6.67 cost 15 more.
        story.Approve(new RecordFullPayment(P, First, story.Today)).Distribute(new(Day("2024-05-24"), Bonus: 0.5m));

        Assert.Equal(Day("2024-06-05"), story.Item("pay:first:1").Due);
    }

    [Fact]
    public void Holders_whose_day_to_pay_has_gone_are_given_the_last_usable_day()
    {
        var call = Decided(PlanText(Instrument.Type2)).On("2024-05-20").Item("pay:first:1");

        Assert.Equal((Day("2024-05-17"), Day("2024-06-05")), (call.ActBy, call.Due));
    }

    [Fact]
    public void Holders_who_ask_to_exercise_after_the_day_to_pay_are_told_to_act_now()
    {
        var story = Decided(PlanText(Instrument.Option)).On("2024-05-21").Approve(new RequestExercise(P, First, "1", Ann, 3_000));

        Assert.Equal((Day("2024-05-17"), Day("2024-06-05")), (story.Item("pay:first:1").ActBy, story.Item("pay:first:1").Due));
    }

    [Fact]
    public void A_top_up_for_type_1_stock_is_called_for_after_the_day_to_pay()
    {
        var story = Approved().On("2022-06-06").Approve(TheGrant()).On("2022-06-08");

        // 10,000 at 10 were paid for; 15,000 at 6.67 cost 50 more.
        story.Approve(new RecordFullPayment(P, First, story.Today)).Distribute(new(Day("2022-06-15"), Bonus: 0.5m));

        Assert.Equal((Day("2022-07-29"), Day("2022-07-29")), (story.Item("top-up:first").Due, story.Item("payments:first").Due));
        Assert.NotEmpty(story.MailThrough("2022-07-29").DaysOf("p002@example.com", "plan:top-up:first"));
    }

    [Fact]
    public void The_days_that_are_left_are_shared_from_the_last_request_to_exercise()
    {
        var story = Assessed(PlanText(Instrument.Option)).On("2024-05-20").Approve(new ProposeTranche(P, First, "1", Passed("2024-05-20"))).On("2024-05-24");

        Array.ForEach([Officer, Ann, Bo], person => story.Approve(new RequestExercise(P, First, "1", person, 3_000)));

        // Paying takes 5 of the 18 days, so it gets 2 of the 8 that are left.
        Assert.Equal(Day("2024-05-28"), story.Item("pay:first:1").ActBy);
    }

    [Theory]
    [InlineData(12, true)]
    [InlineData(24, false)]
    public void A_leaver_who_cannot_serve_long_enough_is_given_no_days(int months, bool hasDays)
    {
        var story = Decided(PlanText(Instrument.Type2, rules: $", service-months: {months}")).On("2023-10-16");

        story.Approve(Leaves(Ann, LeaverReason.Resignation, "2023-12-01"));

        Assert.Equal(hasDays, story.Item("leavers:2023-12-01:lapse") is not null);
    }

    [Theory]
    [InlineData(LeaverReason.Disqualified, false)]
    [InlineData(LeaverReason.DiedOnDuty, true)]
    public void A_leaver_is_asked_to_pay_only_if_the_committee_could_let_them_vest(LeaverReason reason, bool isAsked)
    {
        var story = Decided(PlanText(Instrument.Type2)).On("2023-06-12").Approve(Leaves(Ann, reason, "2023-06-12"));

        Assert.Equal(isAsked, story.Item("pay:first:1").Named!.Contains(Ann));
    }

    [Fact]
    public void A_disqualified_grantee_of_type_1_stock_is_not_asked_to_pay()
    {
        var story = Approved().On("2022-06-06").Approve(TheGrant()).On("2022-06-08").Approve(Leaves(Ann, LeaverReason.Disqualified, "2022-06-08"));

        Assert.Equal([Officer, Bo], story.Item("pay:first").Named!.Order());
    }

    [Theory]
    [InlineData("2022-01-04", "2024-05-10")]
    [InlineData("2022-05-20", "2024-05-20")]
    [InlineData("2022-06-06", null)]
    public void A_holder_is_asked_to_exercise_only_on_a_day_by_which_they_have_served(string hired, string? actBy)
    {
        var story = Decided(PlanText(Instrument.Option, rules: ", service-months: 24")).Approve(new UpdatePerson(Ann, HiredOn: Day(hired)));

        Assert.Equal(actBy, Agenda.Of(story.Company, story.Today).SingleOrDefault(o => o.Named?.Contains(Ann) == true)?.ActBy?.Iso());
    }

    [Fact]
    public void Someone_whose_leaving_is_reversed_after_the_chosen_day_is_told_to_act_now_and_is_not_overdue()
    {
        var story = Decided(PlanText(Instrument.Type2)).Approve(new SetPaymentDay(P, First, "1", Day("2023-06-20"))).On("2023-06-07");
        story.Approve(Leaves(Ann, LeaverReason.Resignation, "2023-06-07")).Approve(new RecordFullPayment(P, First, story.Today));

        story.On("2023-07-05").Approve(new ReverseEntry(story.Last<DepartureRecorded>(), "记错了人"));

        Assert.Equal((Day("2023-06-20"), Day("2024-05-17")), (story.Item("pay:first:1").ActBy, story.Item("pay:first:1").Due));
    }
}
