namespace EquityWorkflows.Domain.Tests;

/// <summary>A distribution that is learnt of after the shares or the money have moved.</summary>
public class LateDistributionTests
{
    private static readonly RecordCorporateAction Dividend = new(Day("2023-05-25"), 0.5m);

    [Fact]
    public void A_late_dividend_changes_the_price_of_a_vesting_and_not_its_shares()
    {
        var story = Decided(PlanText(Instrument.Type2)).Approve(new RecordPayments(P, First, [new(Ann, 15_000, Day("2023-06-06"))])).Release();
        var holding = Settle(story.Approve(Dividend)).Grant().Holdings.Of(Ann);
        Assert.Equal((1_500, 750m), (holding.Position().Released, holding.Account.Credit));
    }

    [Fact]
    public void So_does_one_that_is_reversed()
    {
        var story = Decided(PlanText(Instrument.Type2)).Approve(Dividend).Approve(new RecordFullPayment(P, First, Day("2023-06-06"))).Release();
        Settle(story.Approve(new ReverseEntry(story.Last<CorporateActionRecorded>(), "有误")));
        Assert.Equal((3_000, 1_500m), (story.Of(Ann).Released, story.Grant().Owed(story.Grant().Holdings.Of(Ann))));
    }

    [Fact]
    public void A_leavers_unlock_is_in_the_shares_of_a_bonus_learnt_late()
    {
        var story = Settle(Decided().Release().Approve(Dividend with { Dividend = 0, Bonus = 0.4m }));
        Settle(story.Approve(Leaves(Ann, LeaverReason.Resignation, "2023-03-01")));
        Assert.Equal((4_200, 9_800), (story.Of(Ann).Released, story.Of(Ann).Repurchasing));
    }

    [Fact]
    public void A_dividend_learnt_after_a_payout_is_still_to_be_paid()
    {
        var story = Decided(PlanText(rules: ", after-registration: {dividends: ignored}")).Approve(Dividend).Release();
        story.Approve(new RecordDividendPayout(P, First, story.Today)).On("2023-06-20").Approve(new RecordCorporateAction(Day("2023-05-26"), 0.3m));
        Assert.Equal(4_500, story.Balance(BookAccount.DividendsPayable));
        Assert.StartsWith("2,700.00 is due", story.Item("dividends:first").Detail.Value.En, StringComparison.Ordinal);
        Assert.Equal(7_200, story.Approve(new RecordDividendPayout(P, First, story.Today)).Balance(BookAccount.DividendsPayable));
    }

    [Fact]
    public void A_share_capital_that_an_amendment_restates_is_not_scaled_again()
    {
        var file = PlanText().Replace("shares: 30000", "shares: 300000");
        var story = Drafted(file).On("2022-05-20").Approve(new RecordCorporateAction(Day("2022-05-18"), Bonus: 1));
        story.Do(new AmendPlan(P, file.Replace("1000万", "2000万")));
        Assert.Equal("person-cap", story.Refuses(new SetRoster(P, First, [Three[0] with { Shares = 300_000 }])));
    }

    [Fact]
    public void A_reserve_that_a_late_consolidation_leaves_overdrawn_says_so_and_the_higher_price_is_collected()
    {
        var story = Granted().On("2023-03-01").Approve(new SetRoster(P, "reserve", [new("0004", "员工004", 5_000)]));
        story.Approve(new ProposeGrant(P, "reserve", story.Today, PayBy: story.Today)).Approve(new RecordFullPayment(P, "reserve", story.Today));
        story.Approve(new RecordRegistration(P, "reserve", story.Today, 5_000)).Approve(new RecordCorporateAction(Day("2022-09-01"), Consolidation: 0.5m));
        Assert.Contains(Differences.Of(story.Company).Single().Lines, line => line.What.En == "The roster totals 5,000, and only 2,500 were left to grant");

        Assert.Equal("50,000.00 is owed.", Settle(story).Item("shortfall:reserve").Detail.Value.En);
        story.On("2023-03-10").Approve(new RecordPayments(P, "reserve", [new("0004", 50_000, story.Today)]));
        Assert.DoesNotContain(Agenda.Of(story.Company, story.Today), o => o.Key.Contains("shortfall", StringComparison.Ordinal));
    }

    [Fact]
    public void A_late_bonus_reaches_a_repurchase_whose_price_the_market_capped()
    {
        var story = Granted().On("2023-04-20").Approve(Leaves(Ann, LeaverReason.Other, "2023-03-01"));
        story.Approve(new DecideDeparture(P, Ann, Treatment.ForfeitAtLowerOfMarket)).Approve(new ProposeRepurchase(P, story.Today, MarketPrice: 6));
        var line = Settle(story.Approve(new RecordCorporateAction(Day("2023-03-20"), Bonus: 0.5m))).Plan.Repurchases.Single().Lines.Single();
        Assert.Equal((15_000, 90_000m), (line.Shares, line.Amount()));
    }

    [Theory]
    [InlineData("2022-05-31")]
    [InlineData("2022-06-02")]
    public void A_leavers_line_in_a_settled_grant_is_in_the_same_shares_as_the_others(string left)
    {
        var story = Granted(PlanText(Instrument.Type2)).Approve(new RecordCorporateAction(Day("2022-06-01"), Bonus: 0.5m));
        var position = Settle(story.Approve(Leaves(Ann, LeaverReason.Resignation, left))).Grant().Position();
        Assert.Equal((45_000, 15_000), (position.Granted, position.Cancelled));
    }

    [Fact]
    public void A_drafts_roster_is_taken_on_the_day_of_a_consolidation()
    {
        var story = Granted().On("2023-03-01").Approve(new RecordCorporateAction(Day("2023-03-01"), Consolidation: 0.5m));
        story.Approve(new CreatePlan("q", PlanText())).Approve(new SetRoster("q", First, Three)).Approve(new RecordDraft("q", story.Today, Day("2023-03-30")));
        Assert.Equal([5_000, 5_000, 5_000], story.Company.Plan("q").Pool(First).Roster.Select(line => line.Shares));
    }

    [Fact]
    public void A_grant_of_no_shares_that_the_first_release_approved_still_opens()
    {
        Entry Emptied(Entry entry) =>
            entry.Event is ApprovalRequested { Figures: GrantFigures grant } asked
                ? entry with
                {
                    Event = asked with { Figures = grant with { Lines = [.. grant.Lines.Select(l => l with { Person = l.Person with { Shares = 0 } })] } },
                }
                : entry;
        var company = CompanyRecord.Empty("old").Append([.. Granted(PlanText(Instrument.Type2)).Record.Entries.Select(Emptied)]).Company;
        Assert.Equal((0, 3), (company.Plan(P).Grant(First).Position().Granted, Differences.Of(company).Single().Lines.Count));
    }
}
