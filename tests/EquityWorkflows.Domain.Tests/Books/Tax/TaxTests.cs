using static EquityWorkflows.Scenario;

namespace EquityWorkflows.Domain.Tests;

public class TaxTests
{
    private const string Stock = "xingshuaier-2022",
        Type2 = "xinghua-2023";

    private readonly Scenario books = new Scenario().Grant(Stock, "first", "2022-06-06", 100_000).Grant(Type2, "first", "2023-06-30", 30_304);

    [Theory]
    [InlineData(36_000, 0.03, 0)]
    [InlineData(144_000, 0.10, 2_520)]
    [InlineData(300_000, 0.20, 16_920)]
    [InlineData(420_000, 0.25, 31_920)]
    [InlineData(660_000, 0.30, 52_920)]
    [InlineData(960_000, 0.35, 85_920)]
    [InlineData(960_001, 0.45, 181_920)]
    public void The_bands_give_the_published_table(int income, double rate, int deduction) =>
        Assert.Equal(((decimal)rate, deduction), (TaxRules.Shipped.RateAt(income), TaxRules.Shipped.QuickDeduction(income)));

    [Fact]
    public void A_years_releases_are_added_up_across_plans()
    {
        Unlock().Do(Closes(("2022-06-06", 16), ("2024-05-20", 20)));
        Vest().Do(Closes(("2024-07-01", 21.59m)));

        Assert.Equal([(309_600, 45_480), (100_000m, 25_000m)], IncomeTax.Of(books.Company, 2024).Select(l => (l.Income.Value, l.Tax.Value)));
    }

    [Theory]
    [InlineData(true, 309_600)]
    [InlineData(false, 549_600)]
    public void A_bonus_issue_scales_the_close_at_registration_unless_set_otherwise(bool adjusts, int income)
    {
        books
            .On("2023-07-10")
            .Approve(new RecordCorporateAction(books.Today, Bonus: 1))
            .Approve(new ProposeAdjustment(Stock, books.Today))
            .Do(new SetTaxRules(2024, AdjustsRegistrationClose: adjusts));
        Unlock().Do(Closes(("2022-06-06", 16), ("2024-05-20", 10)));

        Assert.Equal(income, IncomeTax.Of(books.Company, 2024).Single().Income);
    }

    [Fact]
    public void A_missing_close_is_asked_for_and_leaves_the_later_tax_unknown_too()
    {
        Unlock().Do(Closes(("2024-05-20", 20)));
        Vest().Do(Closes(("2024-07-01", 21.59m)));

        Assert.Equal([null, null], IncomeTax.Of(books.Company, 2024).Select(l => l.Tax));
        Assert.Equal([("close-price:2022-06-06", "2024-06-15")], Dates("close-price"));
    }

    [Fact]
    public void Beyond_the_reliefs_end_the_tax_is_unknown()
    {
        Unlock().Approve(Closes(("2022-06-06", 16), ("2024-05-20", 20))).Do(new SetTaxRules(2024, Day("2024-05-19")));

        Assert.Equal((309_600, null), IncomeTax.Of(books.Company, 2024).Select(l => (l.Income, l.Tax)).Single());
        Assert.Equal("relief-ended", books.Refusal(new RecordTaxFiling(books.Today, books.Today, Deferred: true)));
    }

    [Fact]
    public void A_deferred_payment_is_brought_forward_when_the_person_leaves()
    {
        Unlock();
        Assert.Equal([("tax-filing:2024-05", "2024-06-15")], Dates("tax-"));

        var filing = new RecordTaxFiling(Day("2024-05-01"), Day("2024-06-10"), Deferred: true);
        Assert.Equal("close-needed", books.On("2024-06-10").Approve(Closes(("2024-05-20", 20))).Refusal(filing));

        books.Approve(Closes(("2022-06-06", 16))).Do(filing);
        Assert.Equal([("tax-payment:2024-05", "2027-05-20")], Dates("tax-"));

        books.Do(new RecordDepartures([new("1", LeaverReason.Resignation, Day("2024-10-01"))]));
        Assert.Equal("2024-09-30", Dates("tax-leaver").Single().Due);

        books.Do(new RecordTaxPayment(books.Today, Person: "1"));
        Assert.Empty(Dates("tax-"));
    }

    [Fact]
    public void Releases_entered_as_history_are_not_overdue()
    {
        var joined = new Scenario("2024-06-20");
        joined.Do(new RecordHistory([.. Story(Stock).Steps.Where(s => s.On <= joined.Today)]));

        Assert.Equal(
            ["tax-filing:2024-06"],
            Agenda.Of(joined.Company, joined.Today).Select(o => o.Key).Where(k => k.StartsWith("tax-", StringComparison.Ordinal))
        );
    }

    private static RecordClosingPrices Closes(params (string On, decimal Close)[] closes) => new([.. closes.Select(c => new ClosingPrice(Day(c.On), c.Close))]);

    private List<(string Key, string Due)> Dates(string prefix) =>
        [.. Agenda.Of(books.Company, books.Today).Where(o => o.Key.StartsWith(prefix, StringComparison.Ordinal)).Select(o => (o.Key, o.Due?.Iso()))];

    private Scenario Unlock() =>
        books
            .On("2024-05-20")
            .Approve(new RecordResults([new("revenue", 2021, 100), new("revenue", 2022, 200), new("revenue", 2023, 400)]))
            .Approve(new RecordRatings(Stock, 2022, Others: "升级"))
            .Approve(new ProposeTranche(Stock, "first", "1"))
            .Approve(new RecordRelease(Stock, "first", "1", books.Today));

    private Scenario Vest() =>
        books
            .On("2024-07-01")
            .Approve(new RecordRatings(Type2, 2023, Others: "A"))
            .Approve(new ProposeTranche(Type2, "first", "1"))
            .Approve(new RecordFullPayment(Type2, "first", books.Today))
            .Approve(new RecordRelease(Type2, "first", "1", books.Today));
}
