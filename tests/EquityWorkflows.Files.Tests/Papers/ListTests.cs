using ClosedXML.Excel;
using static EquityWorkflows.Domain.Tests.Given;
using static EquityWorkflows.Scenario;

namespace EquityWorkflows.Files.Tests;

public class ListTests
{
    private const string Card = "11010519750101123X";

    [Fact]
    public async Task The_registrars_list_has_numbers_as_text_and_says_who_lacks_what()
    {
        var story = Granted();
        var list = story.List(ListKind.Grant, story.Details(new(Officer, null, Card, "0012345678"), new(Ann, null, Card)));
        using var book = new XLWorkbook(new MemoryStream(await list.Workbook.ToXlsxAsync(Language.Zh)));

        Assert.Equal([$"1|员工001|是|{Card}|0012345678|10,000", $"2|员工002|否|{Card}||10,000", "3|员工003|否|||10,000", "合计|||||30,000"], list.Lines());
        Assert.Equal(["证件号码与他人相同", "缺少证券账户号码；证件号码与他人相同", "缺少证件号码、证券账户号码"], list.Gaps.Select(gap => gap.What.Zh));
        Assert.Single(book.Worksheet(1).CellsUsed(cell => cell.Value.IsText && cell.GetText() == "0012345678"));
    }

    [Fact]
    public void A_masked_list_shows_only_the_ends_of_numbers()
    {
        var story = Granted();
        var kept = new DetailsBook(story.Company, [], true).With([new(Officer, null, Card, "0012345678")]);

        Assert.Equal("1|员工001|是|**************123X|*******678|10,000", story.List(ListKind.Grant, new(story.Company, kept, inFull: false)).Lines()[0]);
    }

    [Fact]
    public void The_company_chooses_orders_and_names_the_columns()
    {
        var story = Granted()
            .Approve(new SetListColumns(ListKind.Grant, [new(ListField.Shares, "股数"), new(ListField.Fixed, "性质", "=限售"), new(ListField.Id)]));
        var list = story.List(ListKind.Grant);

        Assert.Equal(["股数", "性质", "工号"], list.Workbook.Tables[0].Columns.Select(column => column.Heading.Zh));
        Assert.Equal(("10,000|=限售|0001", "30,000|合计|"), (list.Lines()[0], list.Lines()[^1]));
        Assert.Empty(list.Gaps);
        Assert.Equal("invalid-column", story.Refuses(new SetListColumns(ListKind.Grant, [new(ListField.Tax)])));
    }

    [Fact]
    public void Only_paid_stock_is_applied_for_and_the_rest_is_accounted_for()
    {
        var story = Approved().On("2022-06-06").Approve(TheGrant()).On("2022-06-08");
        var list = story.Approve(new RecordPayments(P, First, [new(Officer, 100_000, story.Today), new(Ann, 45_000, story.Today)])).List(ListKind.Grant);

        Assert.Equal(["1|员工001|是|||10,000", "2|员工002|否|||4,500", "合计|||||14,500"], list.Lines());
        Assert.Equal(["未列入：5,500 股尚未缴款", "未列入：10,000 股尚未缴款"], list.Gaps.TakeLast(2).Select(gap => gap.What.Zh));
    }

    [Fact]
    public void The_tax_offices_list_has_the_income_once_both_closes_are_known_and_never_a_guess()
    {
        var story = Decided().Release();
        Assert.Equal("0001|员工001||||0.00|0.00|", story.List(ListKind.TaxWithholding).Lines()[1]);

        // 3,000 × (20 + 30) / 2 − 30,000 is 45,000, and 10% of that less 2,520 is 1,980.
        story.Do(new RecordClosingPrices([new(Day("2022-06-13"), 20), new(Day("2023-06-06"), 30)]));
        Assert.Equal("0001|员工001|||45,000.00|0.00|0.00|1,980.00", story.List(ListKind.TaxWithholding).Lines()[1]);
    }

    [Fact]
    public void What_was_paid_in_all_includes_rights()
    {
        // 100,000 for the grant, and 3,000 rights at 5.00.
        var story = Decided(PlanText(rules: ", after-registration: {rights: subscribed}")).Distribute(new(Day("2023-06-07"), Rights: new(0.3m, 5, 20)));

        Assert.EndsWith("|115,000.00|13,000", story.Release().List(ListKind.TaxDeferral).Lines()[0]);
    }

    [Fact]
    public void A_list_says_who_has_died()
    {
        var story = Granted().Approve(new RecordDepartures([new(Ann, LeaverReason.DiedOffDuty, Day("2022-06-13"), "继承人", "heir@example.com")]));

        Assert.Equal([Ann], story.List(ListKind.Grant).Gaps.Where(gap => gap.What.Zh.Contains("已身故")).Select(gap => gap.Person));
    }

    [Fact]
    public void Options_that_lapse_on_an_ex_date_are_not_added_to_those_that_are_left()
    {
        var story = Decided(PlanText(Instrument.Option)).Distribute(new(Day("2024-06-06"), Bonus: 0.5m));
        var list = story.List(ListKind.Cancellation);

        Assert.Equal("1|员工001|是||||3,000|10,500", list.Lines()[0]);
        Assert.All(list.Gaps, gap => Assert.Contains("当日除权", gap.What.Zh));
        Assert.Contains("也是除权日", story.Paper("注销"));
    }

    [Fact]
    public void An_adjustment_that_was_approved_ahead_lists_what_was_held_on_the_ex_date()
    {
        var story = Decided(PlanText(Instrument.Option)).Approve(new DescribePlan(P, SelfExercise: true));
        story.Approve(new RecordCorporateAction(Day("2023-06-20"), Bonus: 0.3m)).Approve(new ProposeAdjustment(P, Day("2023-06-20")));
        story.On("2023-06-12").Approve(new RecordExercises(P, First, [new(Officer, story.Today, 1000)])).On("2023-06-20");

        Assert.Equal("1|员工001|是|||9,000|10.00|11,700|7.69", story.List(ListKind.Adjustment).Lines()[0]);
    }
}
