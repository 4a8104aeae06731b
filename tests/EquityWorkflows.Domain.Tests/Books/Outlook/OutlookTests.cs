namespace EquityWorkflows.Domain.Tests;

public class OutlookTests
{
    [Theory]
    [InlineData(Instrument.Type1, 14, 140_000)]
    [InlineData(Instrument.Type2, 14, 40_000)]
    [InlineData(Instrument.Option, 14, 40_000)]
    [InlineData(Instrument.Option, 9, 0)]
    public void A_holding_is_worth_its_shares_less_what_is_still_to_pay(Instrument instrument, decimal close, decimal worth) =>
        Assert.Equal(worth, Worth(Closing(Granted(PlanText(instrument)), close)));

    [Fact]
    public void A_price_that_has_been_paid_is_not_taken_off()
    {
        var story = Closing(Approved().On("2022-06-06").Approve(TheGrant()), 14);

        Assert.Equal(40_000, Worth(story));
        Assert.Equal(140_000, Worth(story.Approve(new RecordFullPayment(P, First, story.Today))));
    }

    [Fact]
    public void A_close_from_before_an_ex_date_is_not_set_against_the_shares_after_it() =>
        Assert.Equal(14_000 * 14m, Worth(Closing(Granted(), 20).Distribute(new(Day("2022-07-01"), 0.4m, 0.4m))));

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Tax_is_expected_on_each_tranche_whether_or_not_the_stock_is_registered_yet(bool registered)
    {
        // 20 a share: 60,000 twice and then 80,000, each taxed at 10% less 2,520.
        var story = Closing(registered ? Granted() : Approved().On("2022-06-06").Approve(TheGrant()), 30);

        Assert.Equal(
            [(2023, 3_480m), (2024, 3_480m), (2025, 5_480m)],
            TaxOutlook.Of(story.Company, Ann, story.Today).Select(own => (own.Line.Release.On.Year, own.Line.Tax.Value))
        );
    }

    [Fact]
    public void An_estimate_counts_what_was_released_earlier_in_its_year()
    {
        // 1,000 and then 2,000 options gain 20 each: 600 on 20,000, and 3,480 on the 60,000 of both.
        var story = Decided(PlanText(Instrument.Option)).Approve(new RequestExercise(P, First, "1", Ann, 1000));
        Closing(story.Approve(new RecordFullPayment(P, First, story.Today)).Release(), 30);

        Assert.Equal(
            [(false, 600m), (true, 2_880m)],
            TaxOutlook.Of(story.Company, Ann, story.Today).Take(2).Select(own => (own.IsExpected, own.Line.Tax.Value))
        );
    }

    [Fact]
    public void Without_a_close_nothing_is_estimated()
    {
        var story = Granted();

        Assert.Null(LastClose.Of(story.Company, story.Today));
        Assert.Empty(TaxOutlook.Of(story.Company, Ann, story.Today));
    }

    [Fact]
    public void Money_that_is_due_back_adds_nothing_to_the_worth()
    {
        var story = Decided(PlanText(Instrument.Option)).Approve(new RequestExercise(P, First, "1", Ann, 1000));
        story.Approve(new RecordFullPayment(P, First, story.Today)).Approve(new WithdrawExercise(P, First, "1", Ann));

        Assert.Equal(40_000, Worth(Closing(story, 14)));
    }

    [Fact]
    public void A_tranche_is_expected_no_sooner_than_the_months_of_service_allow()
    {
        var story = Closing(Granted(PlanText(Instrument.Type2, rules: ", service-months: 19")), 30);

        Assert.Equal(["2024-01-08", "2024-06-06", "2025-06-06"], TaxOutlook.Of(story.Company, Ann, story.Today).Select(own => own.Line.Release.On.Iso()));
    }

    private static Scenario Closing(Scenario story, decimal close) => story.Approve(new RecordClosingPrices([new(story.Today, close)]));

    private static decimal Worth(Scenario story) =>
        LastClose.Of(story.Company, story.Today).WorthOf(story.Company, story.Plan, story.Grant(), story.Grant().Holdings.Of(Ann));
}
