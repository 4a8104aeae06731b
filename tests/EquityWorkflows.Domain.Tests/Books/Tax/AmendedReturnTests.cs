namespace EquityWorkflows.Domain.Tests;

/// <summary>A filed return, when a later entry changes its tax.</summary>
public class AmendedReturnTests
{
    [Fact]
    public void Tax_that_changes_after_its_filing_is_unpaid_until_the_return_is_amended()
    {
        var story = Decided().Release().On("2023-07-10").Approve(new RecordClosingPrices([new(Day("2022-06-13"), 22), new(Day("2023-06-06"), 20)]));
        story.Approve(new RecordTaxFiling(Day("2023-06-06"), story.Today)).Approve(new RecordClosingPrices([new(Day("2023-06-06"), 40)]));
        var task = story.Company.Duties.Values.Single(d => d.Kind == DutyKind.AmendTaxReturn);
        decimal? Unpaid() => story.Company.UnpaidOf(IncomeTax.Of(story.Company, 2023)[0]);

        Assert.Equal(("2,970.00 was filed for 2023-06, and the facts give 11,340.00.", 2_790), (task.About.En, Unpaid()));
        story.Do(new CompleteTask(task.Id));
        Assert.Equal(0, Unpaid());

        // (24 + 40) ÷ 2 × 3,000 − 30,000 = 66,000, taxed 4,080 against the 3,780 of the amended return.
        story.Do(new RecordClosingPrices([new(Day("2022-06-13"), 24)]));
        Assert.Equal(300, Unpaid());
        Assert.StartsWith("11,340.00 was filed", story.Company.Duties.Values.Single(d => d.Kind == DutyKind.AmendTaxReturn).About.En, StringComparison.Ordinal);
    }

    [Fact]
    public void A_filing_of_the_first_release_is_compared_with_what_a_merge_makes_of_it()
    {
        var story = Decided().Release().On("2023-07-10").Approve(new RecordClosingPrices([new(Day("2022-06-13"), 22), new(Day("2023-06-06"), 20)]));
        var filed = new TaxFiled(Day("2023-06-30"), story.Today, false);
        var old = new Entry(story.Record.Version + 1, "old", Operator, ChinaTime.StartOf(story.Today), story.Today, filed);
        var company = Decider.Decide(story.Record.Append([old]), new MergePeople(Ann, Bo), new("merge", Operator, old.RecordedAt, PlanFile.Read)).After.Company;

        // Two incomes of 33,000 were taxed 990 each. Together they owe 66,000 × 10% − 2,520.
        Assert.Equal(4_080 - 1_980, IncomeTax.Of(company, 2023).Sum(company.UnpaidOf));
    }

    [Fact]
    public void An_earlier_vesting_that_is_entered_before_its_close_still_changes_a_filed_return()
    {
        var story = Decided(PlanText(Instrument.Type2)).Approve(new RecordPayments(P, First, [new(Ann, 15_000, Day("2023-06-06"))]));
        story.On("2023-07-03").Approve(new RecordPayments(P, First, [new(Ann, 15_000, story.Today)])).Approve(new RecordRelease(P, First, "1", story.Today));
        story.On("2023-08-10").Approve(new RecordClosingPrices([new(Day("2023-07-03"), 20)])).Approve(new RecordTaxFiling(Day("2023-07-03"), story.Today));
        story.Approve(new RecordPayments(P, First, [new(Bo, 30_000, Day("2023-06-07"))])).Approve(new MergePeople(Ann, Bo));
        story.Approve(new RecordRelease(P, First, "1", Day("2023-06-07"), [Bo])).Approve(new RecordClosingPrices([new(Day("2023-06-07"), 30)]));

        // 60,000 and then 30,000 owe 6,480, of which the first takes 3,480.
        Assert.Equal(
            "900.00 was filed for 2023-07, and the facts give 3,000.00.",
            story.Company.Duties.Values.Single(d => d.Kind == DutyKind.AmendTaxReturn).About.En
        );
    }
}
