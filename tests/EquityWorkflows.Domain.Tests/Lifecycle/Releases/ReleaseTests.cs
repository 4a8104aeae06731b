namespace EquityWorkflows.Domain.Tests;

public class ReleaseTests
{
    private static readonly RecordReports HalfYear = new([new(ReportKind.HalfYear, Day("2023-08-25"))]);

    [Fact]
    public void A_late_amendment_that_moves_the_window_past_a_release_is_a_difference()
    {
        var later = PlanText().Replace("opens: 36", "opens: 42").Replace("opens: 24", "opens: 30").Replace("opens: 12", "opens: 18");
        var story = Decided().Release().On("2023-06-20").Approve(new AmendPlan(P, later, Passed("2023-03-01")));
        var line = Assert.Single(Assert.Single(Differences.Of(story.Company)).Lines);
        Assert.Equal("2023-06-06 is now outside the window, 2023-12-06 to 2024-12-05", line.What.En);
    }

    [Fact]
    public void An_early_resolution_still_waits_for_the_window()
    {
        var story = Granted()
            .On("2023-04-20")
            .Approve(Revenue(2021, 100))
            .Approve(Revenue(2022, 110))
            .Approve(new RecordRatings(P, 2022, Others: "A"))
            .Approve(new ProposeTranche(P, First, "1"));

        Assert.Equal("outside-window", story.On("2023-06-05").Refuses(new RecordRelease(P, First, "1", story.Today)));
        Assert.Equal(9_000, story.On("2023-06-06").Release().Grant().Position().Released);
        Assert.Empty(story.Do(new RecordRelease(P, First, "1", story.Today)).Entries);
    }

    [Fact]
    public void An_unlock_made_in_the_window_can_be_recorded_after_it()
    {
        var story = Decided().On("2024-06-20");
        Assert.Equal("outside-window", story.Refuses(new RecordRelease(P, First, "1", Day("2024-06-06"))));

        story.Do(new RecordRelease(P, First, "1", Day("2024-06-05")));
        Assert.Equal((9_000, 0), (story.Grant().Position().Released, story.Grant().Position().Repurchasing));
    }

    [Fact]
    public void Type_2_stock_vests_as_far_as_it_was_paid_for_on_the_day_and_the_rest_lapses()
    {
        var story = Decided(PlanText(Instrument.Type2)).On("2023-06-20");
        story.Do(new RecordPayments(P, First, [new(Ann, 12_000, Day("2023-06-07")), new(Bo, 30_000, Day("2023-06-19"))]));

        story.Do(new RecordRelease(P, First, "1", Day("2023-06-12")));
        Assert.Equal((1_200, 0), (story.Of(Ann).Released, story.Of(Bo).Released));

        var position = story.Release().On("2024-06-06").Grant().Position(tranche: "1");
        Assert.Equal((4_200, 4_800), (position.Released, position.Cancelled));
    }

    [Fact]
    public void A_blackout_can_bar_everyones_vesting_through_the_day_before_the_report()
    {
        var story = Decided(PlanText(Instrument.Type2, rules: ", blackout-bars-release: everyone"))
            .Approve(HalfYear)
            .Approve(new RecordFullPayment(P, First, Day("2023-06-06")));

        Assert.Equal("blackout", story.On("2023-08-24").Refuses(new RecordRelease(P, First, "1", story.Today)));
        Assert.Equal(9_000, story.On("2023-08-25").Release().Grant().Position().Released);
    }

    [Fact]
    public void Vesting_waits_for_the_length_of_service()
    {
        var story = Decided(PlanText(Instrument.Type2, rules: ", service-months: 18"))
            .Approve(new UpdatePerson(Ann, HiredOn: Day("2021-12-07")))
            .Approve(new RecordFullPayment(P, First, Day("2023-06-06")));

        Assert.Equal("service-too-short", story.Refuses(new RecordRelease(P, First, "1", story.Today, [Ann])));
        Assert.Equal(3_000, story.On("2023-06-07").Release().Grant().Position().Released);
    }

    [Fact]
    public void Options_are_exercised_in_parts_and_only_officers_wait_out_a_blackout()
    {
        var story = Decided(PlanText(Instrument.Option)).Approve(HalfYear).On("2023-08-01");
        Assert.Equal("blackout", story.Refuses(new RequestExercise(P, First, "1", Officer, 1_000)));

        story.Approve(new RequestExercise(P, First, "1", Ann, 1_000)).Approve(new RecordFullPayment(P, First, story.Today)).Release();
        Assert.Equal("invalid-quantity", story.Refuses(new RequestExercise(P, First, "1", Ann, 2_001)));
        Assert.Equal(Day("2024-06-05"), story.Item("exercise:first:1").Due);
        Assert.Equal((1_000, 2_000), (story.On("2024-06-06").Of(Ann).Released, story.Of(Ann).Cancelled));
    }
}
