using static EquityWorkflows.Scenario;

namespace EquityWorkflows.Domain.Tests;

public class JournalTests
{
    private const string Moons = "moons-2021";

    [Fact]
    public void A_grant_of_new_shares_raises_capital_and_the_repurchase_liability()
    {
        var books = new Scenario().Grant(Moons, "stock", "2021-05-31", 10_000);

        Assert.Equal(
            [
                "Payment: Bank 87700, Subscriptions -87700",
                "Grant: Subscriptions 87700, ShareCapital -10000, SharePremium -77700",
                "Liability: TreasuryShares 87700, RepurchaseLiability -87700",
            ],
            Journal.Of(books.Company).Select(Describe)
        );
    }

    [Fact]
    public void An_exercise_issues_shares_and_moves_their_expense_to_the_premium()
    {
        var books = new Scenario().Grant(Moons, "options", "2021-05-31", 10_000).Approve(new RecordValuation(Moons, "options", UnitValues: [2]));
        books
            .On("2022-06-15")
            .Do(
                new RecordResults([
                    new("recurring-profit", 2019, 1),
                    new("recurring-profit", 2020, 1),
                    new("recurring-profit", 2021, 2),
                    new(Metrics.Expense, 2021, 0),
                ])
            );
        books
            .Approve(new RecordUnitResults(Moons, 2021, [new("母公司", "S")]))
            .Approve(new RecordRatings(Moons, 2021, Others: "A"))
            .Approve(new ProposeTranche(Moons, "options", "1"));
        books
            .Approve(new RequestExercise(Moons, "options", "1", "1", 1_000))
            .Approve(new RecordFullPayment(Moons, "options", books.Today))
            .Do(new RecordRelease(Moons, "options", "1", books.Today));

        Assert.Equal(
            [
                "Payment: Bank 17530, Subscriptions -17530",
                "Issue: Subscriptions 17530, ShareCapital -1000, SharePremium -16530",
                "Transfer: OtherReserve 2000, SharePremium -2000",
            ],
            Journal.Of(books.Company).Where(e => e.On == books.Today).Select(Describe)
        );
    }

    [Fact]
    public void A_plans_whole_life_clears_every_passing_account()
    {
        var books = Of("xingshuaier-2022").Approve(new RecordValuation("plan-2022", "first", UnitValues: [6]));
        var lines = books.Plan.Repurchases.SelectMany(r => r.Lines).ToList();

        Assert.Equal(
            (0, 0, 0),
            (books.Balance(BookAccount.RepurchaseLiability), books.Balance(BookAccount.Subscriptions), books.Balance(BookAccount.OtherReserve))
        );
        Assert.Equal(42_131_143.68m - lines.Sum(l => l.Amount()), books.Balance(BookAccount.Bank));
        Assert.Equal(186_480 + 3_072_062, books.Balance(BookAccount.ShareCapital));

        // Two tranches of 1,645,748 as granted, less the 133,200 that became the 186,480 repurchased.
        Assert.Equal((1_645_748 + 1_645_748 - 133_200) * 6, books.Balance(BookAccount.Expense));
    }

    [Fact]
    public void Closed_entries_keep_their_accounts_and_a_late_fact_is_posted_after_them()
    {
        var books = new Scenario().Grant("xinghua-2023", "first", "2023-06-30", 12_000).Grant(Moons, "stock", "2023-06-30", 10_000);
        books.Approve(new RecordValuation("xinghua-2023", "first", UnitValues: [12])).Approve(new RecordValuation(Moons, "stock", 17.88m));
        books.On("2023-08-01").Approve(new ClosePeriod(Day("2023-07-31"))).Do(new SetAccount(BookAccount.Expense, "6602.09", "股份支付"));
        books.Approve(new RecordCorporateAction(Day("2023-07-10"), 0.5m)).Approve(new ProposeAdjustment(Moons, Day("2023-07-10")));

        var entries = Journal.Of(books.Company);
        var late = entries.Single(e => e.Corrects is not null);
        Assert.Equal((Day("2023-08-31"), "LiabilityAdjusted: RepurchaseLiability 5000, TreasuryShares -5000"), (late.On, Describe(late)));
        Assert.Equal(["6602", "6602.09"], entries.Where(e => e is { Kind: JournalKind.Expense, Plan: Moons }).Take(2).Select(e => e.Postings[0].Title.Code));
    }

    private static string Describe(JournalEntry entry) =>
        $"{entry.Kind}: {string.Join(", ", entry.Postings.Select(p => FormattableString.Invariant($"{p.Account} {p.Amount:0.##}")))}";
}
