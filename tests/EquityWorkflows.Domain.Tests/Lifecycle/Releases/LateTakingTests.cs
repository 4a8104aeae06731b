namespace EquityWorkflows.Domain.Tests;

/// <summary>What officers keep until their term is reviewed, and what leavers may still take.</summary>
public class LateTakingTests
{
    private static readonly string SixMonths = PlanText()
        .Replace("retirement: next-tranche-only", "retirement: {treatment: forfeit-with-interest, keeps-cleared-months: 6}");

    [Fact]
    public void An_officer_keeps_a_fifth_from_the_last_tranche()
    {
        var story = AllMet(Instrument.Type1).Release("3");

        Assert.Equal((8000, 2000, 10_000), (story.Of(Officer).Released, story.Of(Officer).Cleared, story.Of(Ann).Released));
        Assert.Equal("awaits-review", story.On("2025-06-09").Refuses(new RecordRelease(P, First, "3", story.Today)));
        Assert.NotNull(story.Item("term-review:first:3"));
    }

    // The last tranche is 4,000 for each of three people, and the officer keeps 2,000.
    [Fact]
    public void The_announcement_counts_what_is_kept_apart()
    {
        var story = AllMet(Instrument.Type1);
        var request = new Files.WorkbookRequest(
            story.Record,
            Access.Of(story.Company, Scenario.Operator),
            story.Today,
            Approval: story.Grant().Tranche("3").Approval
        );
        IEnumerable<decimal?> Row(string workbook, Index row) =>
            Files.Workbooks.Find(workbook).Build(request).Tables[0].Rows[row].Cells.Select(cell => cell.Number);

        Assert.Equal([12_000, 10_000, 2000, 0], Row("approval", ^1).TakeLast(4));
        Assert.Equal([-10_000, 2000], Row("share-capital", 0).Skip(3).Take(2));
    }

    [Fact]
    public void Kept_stock_outlasts_the_window_and_grows_with_a_bonus()
    {
        var story = AllMet(Instrument.Type1).Release("3").Distribute(new(Day("2025-07-01"), Bonus: 0.5m)).On("2026-07-01");
        Assert.Equal((3000, 0), (story.Of(Officer).Cleared, story.Of(Officer).Repurchasing));

        story.Do(new RecordTermReview(P, Officer, story.Today, Passed: true));
        Assert.NotNull(story.Item("release-kept:first:3"));

        Assert.Equal(11_000, story.Release("3").Of(Officer).Released);
        Assert.Empty(Differences.Of(story.Company));
    }

    [Fact]
    public void A_failed_review_forfeits_only_what_was_kept()
    {
        var story = AllMet(Instrument.Type1);

        story.Do(new RecordTermReview(P, Officer, story.Today, Passed: false));

        Assert.Equal((2000, 2000), (story.Of(Officer).Repurchasing, story.Of(Officer).Cleared));
        Assert.Contains(story.Company.Duties.Values, duty => duty.Kind == DutyKind.Clawback);
        Assert.Equal("nothing-kept", story.Refuses(new RecordTermReview(P, Ann, story.Today, Passed: true)));
    }

    [Fact]
    public void Kept_options_cannot_be_exercised_and_lapse_with_their_window()
    {
        var story = AllMet(Instrument.Option);

        Assert.Equal("invalid-quantity", story.Refuses(new RequestExercise(P, First, "3", Officer, 2001)));
        Assert.Equal(0, story.On("2026-06-08").Of(Officer).Cleared);
    }

    [Fact]
    public void A_leaver_keeps_what_is_cleared_through_the_last_day()
    {
        var story = Decided(SixMonths).On("2023-07-03").Approve(Leaves(Ann, LeaverReason.Retirement, "2023-07-03"));
        Assert.Equal((3000, 7000), (story.Of(Ann).Cleared, story.Of(Ann).Repurchasing));
        Assert.Contains(Agenda.Of(story.Company, story.Today), item => item.AtStake == 3000 && item.Due == Day("2024-01-03"));

        Assert.Equal(3000, story.On("2024-01-03").Of(Ann).Cleared);
        Assert.Equal((0, 10_000), (story.On("2024-01-04").Of(Ann).Cleared, story.Of(Ann).Repurchasing));
        Assert.All(story.Grant().Holdings.Of(Ann).Forfeits, forfeit => Assert.Equal(RepurchaseBasis.PriceWithInterest, forfeit.Basis));
    }

    [Fact]
    public void An_unlock_in_time_that_is_recorded_late_undoes_the_lapse()
    {
        var story = Decided(SixMonths).On("2024-02-01").Approve(Leaves(Ann, LeaverReason.Retirement, "2023-07-03"));
        Assert.Equal(10_000, story.Of(Ann).Repurchasing);

        story.Do(new RecordRelease(P, First, "1", Day("2023-09-01")));

        Assert.Equal((3000, 7000), (story.Of(Ann).Released, story.Of(Ann).Repurchasing));
        Assert.Empty(Differences.Of(story.Company));
    }

    [Fact]
    public void A_promotion_that_is_learnt_after_the_unlock_is_a_difference()
    {
        var story = AllMet(Instrument.Type1).Release("3").On("2025-07-01");

        story.Do(new UpdatePerson(Ann, Position: "副总经理", Officer: true, On: Day("2025-01-02")));

        var line = Assert.Single(Assert.Single(Differences.Of(story.Company)).Lines);
        Assert.Equal((Ann, 4000, 2000), (line.Person, line.Was, line.Now));
    }

    // The window opens in March 2024, and the six months end in January.
    [Fact]
    public void A_leaver_whose_time_ends_under_a_further_lock_is_not_asked_to_act()
    {
        var file = PlanText(rules: ", further-lock-months: 9")
            .Replace("retirement: next-tranche-only", "retirement: {treatment: forfeit, keeps-cleared-months: 6}");
        var story = Decided(file).On("2023-07-03").Approve(Leaves(Ann, LeaverReason.Retirement, "2023-07-03")).On("2023-12-20");

        Assert.EndsWith(":shut", Assert.Single(Agenda.Of(story.Company, story.Today), item => item.Key.Contains(":grace:")).Key);
    }

    /// <summary>On the day the last window opens, with that tranche decided and any earlier stock unlocked.</summary>
    private static Scenario AllMet(Instrument instrument)
    {
        var story = Granted(PlanText(instrument, rules: ", officers-keep: 20%")).On("2023-01-03").Approve(Revenue(2021, 100));
        foreach (var tranche in new[] { 1, 2, 3 })
        {
            story.On($"{2022 + tranche}-06-06").Approve(Revenue(2021 + tranche, 200)).Approve(new RecordRatings(P, 2021 + tranche, Others: "A"));
            story.Approve(new ProposeTranche(P, First, $"{tranche}"));
            story = tranche < 3 && instrument == Instrument.Type1 ? story.Release($"{tranche}") : story;
        }

        return story;
    }
}
