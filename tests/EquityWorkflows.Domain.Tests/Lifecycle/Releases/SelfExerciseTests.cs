namespace EquityWorkflows.Domain.Tests;

public class SelfExerciseTests
{
    private static readonly string File = PlanText(Instrument.Option, rules: ", self-exercise: true");

    [Fact]
    public void Each_day_of_a_statement_has_its_own_price_and_unit()
    {
        var story = Decided(File).Distribute(new(Day("2023-07-03"), Dividend: 1, Bonus: 0.5m)).On("2023-08-01");

        // 2,000 are left on the ex-date and become 3,000, at (10 − 1) ÷ 1.5.
        story.Do(Statement(Line(Ann, "2023-07-10", 3000, 6), Line(Ann, "2023-06-20", 400, 10), Line(Ann, "2023-06-20", 600)));

        var account = story.Grant().Holdings.Of(Ann).Account;
        Assert.Equal((4000, 0, 28_000, 0), (story.Of(Ann).Released, story.Of(Ann).Cleared, account.Paid, account.Credit));
        Assert.DoesNotContain(story.Company.Duties.Values, duty => duty.Since.Entry == story.Last<Released>());
    }

    [Fact]
    public void Statements_may_overlap_and_may_not_disagree()
    {
        var story = Decided(File).On("2023-08-01").Approve(Statement(Line(Ann, "2023-06-20", 1000)));

        story.Do(Statement(Line(Ann, "2023-06-20", 1000), Line(Bo, "2023-06-20", 500), Line(Ann, "2023-07-20", 1000)));

        Assert.Equal((2000, 500), (story.Of(Ann).Released, story.Of(Bo).Released));
        Assert.Equal("exercise-on-record", story.Refuses(Statement(Line(Ann, "2023-06-20", 1200))));
    }

    [Fact]
    public void A_statement_that_comes_after_the_window_has_closed_still_counts()
    {
        var story = Decided(File).On("2024-07-01");
        Assert.Equal(3000, story.Of(Ann).Cancelled);

        story.Do(Statement(Line(Ann, "2024-06-05", 2500)));

        Assert.Equal((2500, 500), (story.Of(Ann).Released, story.Of(Ann).Cancelled));
    }

    [Theory]
    [InlineData(Ann, "2023-06-21", 2001, null, "invalid-quantity")]
    [InlineData(Ann, "2023-06-21", 100, 9.5, "price-disagrees")]
    [InlineData(Ann, "2023-06-05", 100, null, "outside-window")]
    [InlineData(Ann, "2023-06-24", 100, null, "not-a-trading-day")]
    [InlineData(Ann, "2023-08-02", 100, null, "future-date")]
    [InlineData("0009", "2023-06-21", 100, null, "not-a-holder")]
    public void One_bad_line_refuses_all(string person, string day, long shares, double? price, string code)
    {
        var story = Decided(File).On("2023-08-01");

        Assert.Equal(code, story.Refuses(Statement(Line(Ann, "2023-06-20", 1000), Line(person, day, shares, (decimal?)price))));
        Assert.Equal(0, story.Of(Ann).Released);
    }

    [Fact]
    public void A_late_line_that_a_later_one_has_used_up_names_that_one()
    {
        var story = Decided(File).On("2024-07-01").Approve(Statement(Line(Ann, "2023-07-11", 3000)));

        Assert.Contains("2023-07-11", Assert.Throws<RefusedException>(() => story.Do(Statement(Line(Ann, "2023-07-04", 1000)))).Message);
    }

    [Fact]
    public void An_exercise_under_a_further_lock_needs_a_reason()
    {
        var story = Decided(PlanText(Instrument.Option, rules: ", self-exercise: true, further-lock-months: 3")).On("2023-08-01");
        Assert.Equal("outside-window", story.Refuses(Statement(Line(Ann, "2023-07-04", 1000))));

        story.Do(Statement(Line(Ann, "2023-07-04", 1000)) with { Despite = "券商已办理" });

        Assert.Equal(1000, story.Of(Ann).Released);
    }

    [Fact]
    public void Reversing_a_day_takes_back_its_money_too()
    {
        var story = Decided(File).On("2023-08-01").Approve(Statement(Line(Ann, "2023-06-20", 1000)));

        story.Do(new ReverseEntry(story.Last<Released>(), "券商更正"));

        Assert.Equal((0, 0), (story.Of(Ann).Released, story.Grant().Holdings.Of(Ann).Account.Paid));
    }

    [Fact]
    public void Other_plans_have_no_statement() =>
        Assert.Equal("not-self-exercise", Decided(PlanText(Instrument.Option)).Refuses(Statement(Line(Ann, "2023-06-06", 1))));

    private static BrokerExercise Line(string person, string day, long shares, decimal? price = null) => new(person, Day(day), shares, price);

    private static RecordExercises Statement(params BrokerExercise[] lines) => new(P, First, lines);
}
