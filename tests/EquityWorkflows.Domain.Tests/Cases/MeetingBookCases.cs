using static EquityWorkflows.Domain.Tests.Meeting;

namespace EquityWorkflows.Domain.Tests;

/// <summary>Expense and tax where two features meet.</summary>
public class MeetingBookCases
{
    [Fact]
    public void A_settled_gate_reverses_the_expense() => Assert.Equal(84_000, Played("settle-keeps-expense").Decide(DifferenceDecision.Settle).Expense("A"));

    [Fact]
    public void So_does_a_settled_leaver() => Assert.Equal(0, Played("settle-late-leaver").Decide(DifferenceDecision.Settle).Expense("B"));

    [Fact]
    public void A_leaver_who_is_kept_in_the_result_keeps_its_expense()
    {
        var meeting = Played("settle-late-leaver").Decide(DifferenceDecision.Keep);
        Assert.Equal((3_000, 36_000m), (meeting.Of("B").Cleared, meeting.Expense("B")));
    }

    [Fact]
    public void A_leaver_learnt_after_the_window_closed_had_left_before_it_opened() => Assert.Equal(0, Played("late-leaver-after-window-closed").Expense("B"));

    [Fact]
    public void A_termination_accelerates_only_what_was_rated_to_pass()
    {
        var meeting = Played("termination-forgets-ratings");
        Assert.Equal((84_000m, 17_000m), (meeting.Expense("B"), meeting.Expense("B", 2022)));
    }

    [Fact]
    public void A_leavers_rating_still_counts_for_its_year() => Assert.Equal(17_000, Played("leaver-forgets-rating").Expense("B", 2022));

    [Fact]
    public void A_terminated_type_2_grant_is_accelerated_though_it_was_never_announced() =>
        Assert.Equal(60_000, Played("type2-unannounced-termination").Expense("D"));

    [Fact]
    public void A_failed_market_condition_leaves_the_expense() => Assert.Equal(120_000, Played("market-condition").Expense("A"));

    [Theory]
    [InlineData("metric: 总市值, market-condition: false", 84_000)]
    [InlineData("metric: 指标甲, market-condition: true", 120_000)]
    public void The_plan_can_say_which_conditions_are_the_markets(string gate, int expense)
    {
        var metric = gate[8..11];
        var story = Granted(PlanText().Replace("metric: revenue", gate)).Approve(new RecordValuation(P, First, UnitValues: [12])).On("2023-06-06");
        story.Approve(new RecordResults([new(metric, 2021, 100), new(metric, 2022, 90)])).Approve(new ProposeTranche(P, First, "1"));
        Assert.Equal(3 * expense, story.Expense());
    }

    [Fact]
    public void Someone_who_leaves_early_is_not_expensed_for_a_market_condition_either()
    {
        var meeting = Played("market-condition");
        meeting.Story.Do(Leaves("A", LeaverReason.Resignation, "2023-05-01"));
        Assert.Equal(0, meeting.Expense("A"));
    }

    [Theory]
    [InlineData(IncidentKind.Disqualification, 0)]
    [InlineData(IncidentKind.Misstatement, 360_000)]
    public void A_disqualified_company_fails_a_vesting_condition_and_any_other_end_is_a_cancellation(IncidentKind kind, int expense) =>
        Assert.Equal(
            expense,
            Granted().Approve(new RecordValuation(P, First, UnitValues: [12])).On("2023-04-28").Approve(new RecordIncident(kind, Day("2023-04-28"))).Expense()
        );

    [Fact]
    public void What_was_paid_for_rights_is_part_of_the_cost() =>
        Assert.All(IncomeTax.Of(Played("rights-cost-in-tax").Company, 2023), l => Assert.Equal(37_200, l.Cost));

    [Fact]
    public void Someone_who_came_back_keeps_the_deferral()
    {
        var meeting = Played("rehired-tax-due");
        Assert.Equal(Day("2027-03-04"), new TaxDates(meeting.Company).PaymentDue(meeting.Plan.Releases.Single(), "B"));
    }

    [Fact]
    public void Unpaid_tax_is_blank_where_the_tax_is_unknown()
    {
        var story = new Scenario("2024-01-10").Approve(new RecordHistory(new Meeting("withheld-dividends").Read("history.yaml")));
        var table = Workbooks.Find("withholding").Build(new(story.Record, Access.Of(story.Company, Operator), story.Today, Year: 2023)).Tables[0];
        Assert.Equal([null, null, null, null], table.Rows.Select(row => row.Cells[6].Number));
    }

    [Fact]
    public void An_add_back_that_the_books_do_not_bear_out_is_put_to_finance_and_to_the_board()
    {
        var file = PlanText().Replace("{metric: revenue, growth-on: 2021, at-least: 10%}", "{metric: net-profit, add-back-expense: true, at-least: 100万}");
        var story = Granted(file).Approve(new RecordValuation(P, First, UnitValues: [12])).On("2023-06-06").Approve(new RecordRatings(P, 2022, Others: "A"));
        story.Approve(new RecordResults([new("net-profit", 2022, 800_000), new(Metrics.Expense, 2022, 250_000)])).Approve(new ClosePeriod(Day("2022-12-31")));
        const string doubt = "The expense added back for 2022 is 250,000.00, and the books here show 105,000.00.";
        Assert.Equal(doubt, story.Item("add-back:2022").Detail.Value.En);

        var difference = Assert.Single(Differences.Of(story.Approve(new ProposeTranche(P, First, "1")).Company));
        Assert.Contains(difference.Approval.Figures.Working, w => w.Text.En == doubt);
        Assert.Equal($"{doubt} On the books the company ratio would be 0%.", difference.Lines.Single().What.En);

        story.Do(new DecideDifference(difference.Approval.Id, DifferenceDecision.Settle, "以账面为准"));
        Assert.Equal((0, 3_000, 105_000m), (story.Of(Ann).Cleared, story.Of(Ann).Repurchasing, story.Company.Results[new(Metrics.Expense, 2022)]));
        Assert.Empty(Differences.Of(story.Company));
    }

    [Theory]
    [InlineData("hoymiles-2022")]
    [InlineData("moons-2021")]
    [InlineData("shuaifeng-2021")]
    [InlineData("xinghua-2023")]
    [InlineData("xingshuaier-2022")]
    [InlineData("beichen-2020")]
    public void Every_example_adds_back_what_its_books_show(string example)
    {
        var steps = Story(example).Steps.Concat(HistoryFile.Read(Repository.File("examples", example, "books.yaml")).Steps).OrderBy(s => s.On).ToList();
        var company = new Scenario(steps[0].On.Iso()).Play(steps).Company;
        var doubts = string.Concat(company.Results.Select(r => AddBacks.Doubt(company, new(r.Key.Metric, r.Key.Year, r.Value, r.Key.Peer))?.En));
        Assert.True(doubts.Length == 0, doubts);
        Assert.Empty(Differences.Of(company));
    }
}
