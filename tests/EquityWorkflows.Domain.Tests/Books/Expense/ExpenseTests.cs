using static EquityWorkflows.Scenario;

namespace EquityWorkflows.Domain.Tests;

/// <summary>One person has 12,000 shares worth 12 each from July 2023: tranches of 47,520, 47,520 and 48,960, which cost 3,960, 1,980 and 1,360 a month.</summary>
public class ExpenseTests
{
    private const string Plan = "xinghua-2023";

    private readonly Scenario books = new Scenario().Grant(Plan, "first", "2023-06-30", 12_000).Approve(new RecordValuation(Plan, "first", UnitValues: [12]));

    [Fact]
    public void Each_tranche_is_spread_over_its_own_months()
    {
        Assert.Equal((0, 7_300, 43_800, 144_000), (books.Expense("2023-06"), books.Expense("2023-07"), books.Expense("2023"), books.Expense()));
        Assert.Equal(
            21_900,
            ExpenseBook.Sum(ExpenseBook.Lines(books.Company), l => l.Unit, ExpensePeriod.Quarter).Single(u => u.Key == "母公司").Periods[Day("2023-09-30")]
        );
        Assert.Equal(new ResultFigure(Metrics.Expense, 2023, 43_800), Assert.Single(ExpenseBook.KnownResults(books.Company, 2023)));
    }

    [Fact]
    public void A_leaver_reverses_it()
    {
        Leave("2024-03-10");

        Assert.Equal((43_800, -58_400, 0), (books.Expense("2023"), books.Expense("2024-03"), books.Expense()));
    }

    [Fact]
    public void A_termination_accelerates_it()
    {
        books.On("2024-03-10").Do(new TerminatePlan(Plan, new(books.Today, "2024-1")));

        Assert.Equal((85_600, 144_000), (books.Expense("2024-03"), books.Expense()));
    }

    [Fact]
    public void Giving_up_by_choice_accelerates_it()
    {
        books.On("2024-03-10").Do(new Waive(Plan, "first", "1", "3"));

        Assert.Equal((3_960 + 1_980 + 48_960 - (8 * 1_360), 144_000), (books.Expense("2024-03"), books.Expense()));
    }

    [Fact]
    public void A_failed_gate_counts_in_the_year_assessed_and_is_not_accelerated()
    {
        Results(growth: 0);
        Assert.Equal((20_040, 96_480), (books.Expense("2023"), books.Expense()));

        books.Do(new TerminatePlan(Plan, new(books.Today, "2024-1")));
        Assert.Equal(96_480, books.Expense());
    }

    [Fact]
    public void A_rating_gives_the_same_expense_before_and_after_the_boards_decision()
    {
        Results(growth: 10).Do(new RecordRatings(Plan, 2023, Others: "B"));
        Assert.Equal((39_048, 134_496), (books.Expense("2023"), books.Expense()));

        books.On("2024-07-15").Approve(new ProposeTranche(Plan, "first", "1"));
        Assert.Equal((39_048, 134_496), (books.Expense("2023"), books.Expense()));
    }

    [Theory]
    [InlineData("2024-06-20", 0)]
    [InlineData("2024-08-01", 47_520)]
    public void Nothing_reverses_after_vesting(string left, int total)
    {
        Results(growth: 10).Do(new RecordRatings(Plan, 2023, Others: "A"));
        books.On("2024-06-10").Approve(new ProposeTranche(Plan, "first", "1"));
        Leave(left);

        Assert.Equal(total, books.Expense());
    }

    [Fact]
    public void A_bonus_issue_leaves_it_unchanged()
    {
        books.On("2023-09-01").Approve(new RecordCorporateAction(books.Today, 0.1m, Bonus: 0.37m)).Approve(new ProposeAdjustment(Plan, books.Today));

        Assert.Equal((16_440, 43_800, 144_000), (books.Plan.Grant("first").Position().Locked, books.Expense("2023"), books.Expense()));
    }

    [Fact]
    public void An_estimate_is_caught_up_in_its_month()
    {
        books.On("2024-01-20").Do(new RecordEstimate(Plan, "first", Day("2023-12-31"), Staying: 0.9m));

        Assert.Equal((7_300, 39_420, 144_000), (books.Expense("2023-11"), books.Expense("2023"), books.Expense()));
    }

    [Fact]
    public void Added_value_is_spread_over_the_months_that_are_left()
    {
        books.On("2024-01-10").Do(new RecordAddedValue(Plan, "first", books.Today, 1));

        Assert.Equal((43_800, 7_300 + 660 + 220 + 136, 156_000), (books.Expense("2023"), books.Expense("2024-01"), books.Expense()));
    }

    [Fact]
    public void A_closed_period_never_changes_and_the_next_catches_up()
    {
        var closing = books.On("2024-02-01").Do(new ClosePeriod(Day("2023-12-31"))).Entries[0].Number;
        books.Do(new RecordDepartures([new("1", LeaverReason.Resignation, Day("2023-11-01"))]));

        Assert.Equal((43_800, -43_800, 0), (books.Expense("2023"), books.Expense("2024-01"), books.Balance(BookAccount.Expense)));
        Assert.Equal("not-reversible", books.Refusal(new ReverseEntry(closing, "mistake")));
        Assert.Empty(books.Do(new ClosePeriod(Day("2023-12-31"))).Entries);
    }

    [Fact]
    public void A_grant_without_a_value_is_asked_for_and_never_counted_as_nothing()
    {
        books.On("2024-02-01").Do(new ClosePeriod(Day("2023-07-31")));
        books.Do(new ReverseEntry(books.Record.Entries.Single(e => e.Event is ValuationRecorded).Number, "wrong report"));

        Assert.Equal((7_300, -7_300), (books.Expense("2023-07"), books.Expense("2023-08")));
        Assert.Null(ExpenseBook.AddBack(books.Company, 2023));
        Assert.Equal("not-valued", books.Refusal(new ClosePeriod(Day("2023-12-31"))));
        Assert.Contains(Agenda.Of(books.Company, books.Today), o => o.Act?.Command == "record-valuation");
    }

    [Fact]
    public void The_drafts_market_figures_are_never_taken_for_the_grants()
    {
        Assert.Equal("close-needed", books.Refusal(new RecordValuation(Plan, "first")));
        Assert.Equal("valuation-incomplete", books.Refusal(new RecordValuation(Plan, "first", 22.43m)));
        Assert.Equal("invalid-valuation", books.Refusal(new RecordValuation(Plan, "first", 22.43m, Volatility: [23], Rate: [0.015m])));
    }

    private void Leave(string day) => books.On(day).Do(new RecordDepartures([new("1", LeaverReason.Resignation, books.Today)]));

    private Scenario Results(int growth) =>
        books
            .On("2024-04-20")
            .Approve(
                new RecordResults([
                    new("revenue", 2022, 100),
                    new("revenue", 2023, 100 + growth),
                    new("recurring-profit", 2022, 10),
                    new("recurring-profit", 2023, 1),
                    new(Metrics.Expense, 2022, 0),
                    new(Metrics.Expense, 2023, 0),
                ])
            );
}
