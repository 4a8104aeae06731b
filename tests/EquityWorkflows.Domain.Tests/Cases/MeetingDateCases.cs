using static EquityWorkflows.Domain.Tests.Meeting;

namespace EquityWorkflows.Domain.Tests;

/// <summary>Dates where two features meet.</summary>
public class MeetingDateCases
{
    [Fact]
    public void Days_that_a_postponed_quarterly_report_leaves_in_doubt_bar_a_grant_and_still_count()
    {
        var meeting = new Meeting("postponed-quarterly").Until<ProposeGrant>();
        Assert.Equal(Day("2022-11-29"), GrantWindow.Of(meeting.Company, meeting.Plan).Deadline);
        Assert.Equal(["blackout", "plan-ended"], meeting.Through(2).Refused);
    }

    [Theory]
    [InlineData("true", "2022-12-09", false)]
    [InlineData("false", "2022-11-29", true)]
    public void A_plan_can_say_whether_it_counts_from_the_booking(string setting, string deadline, bool canGrant)
    {
        var rule = PlanFile.Read(PlanText().Replace("blackouts: 2022", $"blackouts: {{regime: 2022, quarterly-from-booking: {setting}}}")).Blackouts;
        var calendar = new Scenario().Company.Calendar;
        var window = GrantDeadline.Count(
            Day("2022-09-20"),
            rule.Periods([new(ReportKind.Quarterly, Day("2022-10-28"), Day("2022-10-18"))], [], calendar),
            calendar
        );
        Assert.Equal((Day(deadline), canGrant), (window.Deadline, window.Days.Single(d => d.Date == Day("2022-10-12")).CanGrant));
    }

    [Fact]
    public void A_flash_report_moved_to_another_month_is_one_report()
    {
        var meeting = new Meeting("flash-moved-to-another-month").Through(4);
        Assert.Equal(Day("2023-02-28"), GrantWindow.Of(meeting.Company, meeting.Plan).Deadline);
    }

    [Fact]
    public void The_reserve_is_due_before_the_blackout_that_covers_its_last_day() =>
        Assert.Equal(Day("2023-03-24"), new Meeting("reserve-due-in-blackout").Through(9).Item("grant:reserve").Due);

    [Fact]
    public void A_draft_that_the_board_terminates_starts_the_bar() =>
        Assert.Equal(Day("2022-08-19"), Played("no-bar-after-board-termination", "three-month-bar").Item("p:bar").Due);

    [Fact]
    public void The_bar_runs_from_the_disclosure()
    {
        var meeting = new Meeting("bar-from-announcement").Until<CompleteTask>();
        meeting.Story.On("2023-05-22").Do(new CompleteTask(meeting.Item("disclose-end").Act.Fields["task"]));
        Assert.Equal("three-month-bar", meeting.Through(int.MaxValue).Refused[^1]);
        Assert.NotEmpty(meeting.Story.On("2023-08-22").Do(new RecordDraft("q", Day("2023-08-22"), Day("2023-09-15"))).Entries);
    }
}
