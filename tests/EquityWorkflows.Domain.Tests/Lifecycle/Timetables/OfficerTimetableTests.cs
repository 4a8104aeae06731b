using static EquityWorkflows.Domain.Tests.Plans;

namespace EquityWorkflows.Domain.Tests;

public class OfficerTimetableTests
{
    // The window closes on 2024-05-15 for all, but the officer must ask by 03-25, before the annual report's 30 days.
    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void The_board_meets_in_time_for_an_officer_wherever_they_are_listed(int place)
    {
        var roster = Three.Select((line, index) => line with { Position = index == place ? "副总经理" : null }).ToArray();
        var story = Rated(GrantedOn("2022-05-16", PlanText(Instrument.Option), roster).On("2024-01-10"));

        story.Approve(new RecordReports([new(ReportKind.Annual, Day("2024-04-25"))]));

        Assert.Equal(Day("2024-03-18"), story.Item("decide:first:1").ActBy);
    }

    // The window opens on 2023-08-01, inside a blackout that lasts until after the officer has left.
    [Theory]
    [InlineData(Officer, false)]
    [InlineData(Ann, true)]
    public void A_leaver_with_no_usable_day_is_given_none(string leaver, bool hasOne)
    {
        var story = Rated(GrantedOn("2022-08-01", PlanText(Instrument.Type2)).On("2023-06-20")).Approve(new ProposeTranche(P, First, "1"));
        story.Approve(new RecordReports([new(ReportKind.HalfYear, Day("2023-08-25"))]));

        story.Approve(Leaves(leaver, LeaverReason.Resignation, "2023-08-21"));

        Assert.Equal(hasOne ? Day("2023-08-18") : null, story.Item("leavers:2023-08-21:lapse")?.Due);
    }

    [Fact]
    public void An_officer_whose_last_usable_day_has_gone_is_not_asked_to_pay()
    {
        var story = Rated(GrantedOn("2023-04-24", PlanText(Instrument.Type2)).On("2025-01-10"));
        story.Approve(new RecordReports([new(ReportKind.Annual, Day("2025-04-24"))]));

        story.On("2025-03-26").Approve(new ProposeTranche(P, First, "1", Passed("2025-03-26")));

        Assert.Equal([Ann, Bo], Agenda.Of(story.Company, story.Today).Where(o => o.Owner == Role.Participant).SelectMany(o => o.Named!).Order());
    }

    [Fact]
    public void An_officer_who_has_retired_vests_in_the_officers_blackout()
    {
        var story = ClosingInApril(Instrument.Type2).On("2024-07-01").Approve(Leaves(Officer, LeaverReason.Retirement, "2024-07-01"));
        story.On("2025-01-10").Approve(new RecordReports([new(ReportKind.Annual, Day("2025-04-24"))]));
        Assert.Contains(Officer, story.Item("pay:first:1").Named!);

        story.On("2025-04-21").Approve(new RecordFullPayment(P, First, story.Today)).Approve(new RecordRelease(P, First, "1", story.Today, [Officer]));

        Assert.Equal(3_000, story.Of(Officer).Released);
        Assert.Empty(Differences.Of(story.Company));
    }

    [Fact]
    public void The_others_capital_check_has_their_days_once_the_officers_is_done()
    {
        var story = ClosingInApril(Instrument.Type2).On("2025-02-10").Approve(new RecordReports([new(ReportKind.Annual, Day("2025-04-24"))]));
        story.Approve(new RecordFullPayment(P, First, story.Today, [Ann, Bo])).Approve(new CompleteTask("plan-capital-check-first-1-2025-02-10"));

        story.On("2025-03-17").Approve(new RecordFullPayment(P, First, story.Today));

        Assert.Equal(Day("2025-04-09"), story.Item("task:plan-capital-check-first-1-2025-03-17").ActBy);
    }

    private static Scenario Rated(Scenario story) =>
        story.Approve(Revenue(2021, 100)).Approve(Revenue(2022, 110)).Approve(new RecordRatings(P, 2022, Others: "A"));
}
