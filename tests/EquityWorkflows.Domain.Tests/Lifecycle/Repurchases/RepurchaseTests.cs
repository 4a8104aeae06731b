namespace EquityWorkflows.Domain.Tests;

public class RepurchaseTests
{
    [Fact]
    public void Creditors_have_45_days_before_anyone_is_paid()
    {
        var story = Resolved();
        Assert.Equal("out-of-order", story.Refuses(Step(RepurchaseStep.Paid, "2022-09-01")));

        story.On("2022-09-20").Do(Step(RepurchaseStep.ShareholdersApproved, "2022-09-20"));
        var repurchase = story.Plan.Repurchases[0];
        Assert.Equal((Day("2022-09-30"), Day("2022-10-20")), (repurchase.Due(RepurchaseStep.CreditorsTold), repurchase.Due(RepurchaseStep.Announced)));

        story.Approve(Step(RepurchaseStep.CreditorsTold, "2022-09-20")).Approve(Step(RepurchaseStep.Announced, "2022-09-20")).On("2022-11-05");
        Assert.Equal("out-of-order", story.Refuses(Step(RepurchaseStep.Paid, "2022-11-04")));
        story.Approve(Step(RepurchaseStep.Paid, "2022-11-05")).Do(Step(RepurchaseStep.Cancelled, "2022-11-05") with { ShareCapital = 9_990_000 });
        Assert.Equal((10_000, 9_990_000), (story.Of(Ann).Cancelled, story.Company.ShareCapitalOn(story.Today)));
    }

    [Fact]
    public void A_distribution_before_payment_revises_the_repurchase()
    {
        var line = Resolved().Distribute(new(Day("2022-09-15"), 0.4m, 0.2m)).Plan.Repurchases[0].Lines[0];
        Assert.Equal((12_000, 8m, 96_000m), (line.Shares, line.Price, line.Amount()));
    }

    [Theory]
    [InlineData("lowers-price", 7.5, 0, 90_000)]
    [InlineData("deducted-from-payment", 8.33, 10_000, 89_960)]
    [InlineData("ignored", 8.33, 0, 99_960)]
    public void A_dividend_is_deducted_once_at_most(string treatment, decimal price, decimal deducted, decimal amount)
    {
        var story = Granted(PlanText(rules: $", after-registration: {{dividends: {treatment}}}")).Distribute(new(Day("2022-07-01"), 1, 0.2m));
        var line = story.Approve(Leaves(Ann, LeaverReason.Resignation, "2022-07-01")).Approve(new ProposeRepurchase(P, story.Today)).Plan.Repurchases[0].Lines[
            0
        ];
        Assert.Equal((price, deducted, amount), (line.Price, line.Deducted, line.Amount()));
    }

    [Theory]
    [InlineData(7, 21_000)]
    [InlineData(12, 30_000)]
    public void The_lower_of_grant_and_market_price(decimal market, decimal amount)
    {
        var story = Assessed(PlanText(more: "repurchase: {person-gate: lower-of-market}")).Approve(Rate(Ann, "D")).Approve(new ProposeTranche(P, First, "1"));
        Assert.Equal("market-price-needed", story.Refuses(new ProposeRepurchase(P, story.Today)));
        Assert.Equal(amount, story.Approve(new ProposeRepurchase(P, story.Today, market)).Plan.Repurchases[0].Lines[0].Amount());
    }

    [Fact]
    public void The_price_must_stay_above_its_floor_and_a_repurchase_waits_for_the_adjustment()
    {
        var story = Granted()
            .On("2022-07-01")
            .Approve(Leaves(Ann, LeaverReason.Resignation, "2022-07-01"))
            .Approve(new RecordCorporateAction(Day("2022-07-01"), 9));
        Assert.Equal("adjustment-pending", story.Refuses(new ProposeRepurchase(P, story.Today)));
        Assert.Equal("price-floor", story.Refuses(new ProposeAdjustment(P, story.Today)));
        Assert.Equal(1.01m, story.Distribute(new(story.Today, 8.99m)).Grant().Price);
    }

    [Theory]
    [InlineData("2022-06-13", 30_000, 8.85)]
    [InlineData("2022-06-14", 39_000, 8.85)]
    public void Formulas_change_once_the_stock_is_registered(string exDate, long shares, decimal price)
    {
        var story = Granted(PlanText(rules: ", adjustments: {adjusts-quantity: false}, after-registration: {rights: subscribed}"))
            .Distribute(new(Day(exDate), Rights: new(0.3m, 5, 10)));
        Assert.Equal((shares, price), (story.Grant().Position().Locked, story.Grant().Price));
    }

    private static RecordRepurchaseStep Step(RepurchaseStep step, string day) => new(P, step, Day(day));

    private static Scenario Resolved() =>
        Granted().On("2022-09-01").Approve(Leaves(Ann, LeaverReason.Resignation, "2022-08-31")).Approve(new ProposeRepurchase(P, Day("2022-09-01")));
}
