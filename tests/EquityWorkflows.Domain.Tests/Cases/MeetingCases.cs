using static EquityWorkflows.Domain.Tests.Meeting;

namespace EquityWorkflows.Domain.Tests;

/// <summary>Shares and prices where two features meet. Each right value was worked out apart from the product.</summary>
public class MeetingCases
{
    [Fact]
    public void A_leaver_before_the_board_adjusts_forfeits_the_bonus_shares_too()
    {
        var meeting = Played("type1-leaver-before-board-adjusts");
        Assert.Equal(42_000, meeting.First.Position(Day("2022-12-31")).Outstanding);
        Assert.Equal(-139_944m, meeting.Story.Balance(BookAccount.RepurchaseLiability));
    }

    [Fact]
    public void The_annual_report_has_the_bonus_shares_and_says_that_the_board_has_not_met()
    {
        var meeting = new Meeting("xingshuaier-annual-report", "xingshuaier-2022").Until<RecordDepartures>();
        (decimal?, bool) Closing() =>
            meeting.Table("movements", "2022-12-31") is var table
                ? (table.Rows[0].Cells[7].Number, table.Notes.Any(n => n.En.Contains("awaits the board")))
                : default;

        Assert.Equal((7_680_156, true), Closing());
        Assert.Empty(meeting.Through(int.MaxValue).Refused);
        Assert.Equal((7_680_156, false), Closing());
    }

    [Fact]
    public void A_termination_lapses_the_bonus_shares() => Assert.Equal(42_000, Played("terminated-before-board-adjusts").First.Position().Cancelled);

    [Fact]
    public void So_does_the_reserves_last_day() => Assert.Equal(7_000, Played("reserve-lapses-unadjusted").Plan.Pool("reserve").Lapsed);

    [Fact]
    public void A_distribution_before_the_vote_reaches_a_plan_with_no_draft_on_record()
    {
        var meeting = new Meeting("action-before-meeting").Until<ProposeAdjustment>();
        Assert.Equal("propose-adjustment", meeting.Item("adjust:2022-05-20").Act.Command);
        Assert.Empty(meeting.Through(int.MaxValue).Refused);
        Assert.Equal((42_000, 6.79m), (meeting.First.Position().Granted, meeting.First.Price));
    }

    [Fact]
    public void So_does_a_leaver() => Assert.Equal(20_000, Played("leaver-before-meeting").First.Position().Granted);

    [Fact]
    public void The_day_of_the_announcement_counts() => Assert.Equal(9.5m, Played("exdate-on-announcement-day").Plan.Pool("first").Price);

    [Fact]
    public void A_leaver_reaches_a_plan_that_is_joined_later()
    {
        var meeting = new Meeting("second-history-loses-leaver").Through(1);
        meeting.Story.Approve(new RecordHistory(meeting.Read("first.history.yaml"))).Approve(new RecordHistory(meeting.Read("second.history.yaml")));
        var second = meeting.Company.Plan("q").Grant("first").Position();
        Assert.Equal((6_000, 10_000), (second.Released, second.Repurchasing));
        Assert.Empty(Differences.Of(meeting.Company));

        Assert.Equal(["already-recorded"], meeting.Through(2).Refused);
        meeting.Story.Do(new ReverseEntry(meeting.Story.Last<DepartureRecorded>(), "认错了人"));
        Assert.Equal(["p", "p", "q"], Differences.Of(meeting.Company).Select(d => d.Approval.Plan).Order());
    }

    [Fact]
    public void A_bonus_learnt_after_an_unlock_is_in_it_and_in_its_tax()
    {
        var meeting = Played("late-bonus-before-release");
        Assert.All(Assert.Single(Differences.Of(meeting.Company)).Lines, line => Assert.Equal((3_000, 4_200), (line.Was, line.Now)));
        Assert.All(IncomeTax.Of(meeting.Company, 2023), line => Assert.Equal((4_200, 45_000m, 1_980m), (line.Shares, line.Income, line.Tax)));
        Assert.Equal(4_200, meeting.Decide(DifferenceDecision.Settle).Of("A").Released);
    }

    [Theory]
    [InlineData(DifferenceDecision.Settle, 95_000)]
    [InlineData(DifferenceDecision.Keep, 100_000)]
    public void A_dividend_learnt_after_a_repurchase_was_paid_is_a_difference(DifferenceDecision decision, int amount)
    {
        var meeting = Played("late-dividend-before-repurchase-paid");
        Assert.Equal("The payment was 100,000.00, and the facts give 95,000.00", Differences.Of(meeting.Company)[0].Lines.Single().What.En);
        Assert.Equal(amount, meeting.Decide(decision).Plan.Repurchases[0].Lines.Sum(l => l.Amount()));
    }

    [Fact]
    public void The_limits_count_earlier_plans_in_todays_shares()
    {
        var meeting = new Meeting("limits-after-bonus").Until<SetRoster>().Through(1).Until<SetRoster>();
        var second = meeting.Company.Plan("q");
        Assert.Contains("2,800,000 shares", CompanyLimits.Check(meeting.Company, second).Single(f => f.Severity == Severity.Breach).Message.En);
        var roster = Assert.Throws<RefusedException>(() => meeting.Story.Do(new SetRoster("q", "first", [new("P0", "员工0", 120_000)])));
        Assert.Contains("300,000 shares", roster.Problems.Single().Message.En);
        Assert.Equal(["person-cap", "plan-cap"], meeting.Through(int.MaxValue).Refused);
    }

    [Fact]
    public void A_roster_after_the_ex_date_is_in_the_new_shares()
    {
        var reserve = Played("roster-after-exdate-scaled", "adjustment-pending").Plan.Grant("reserve");
        Assert.Equal((3_000, 7.14m), (reserve.Position().Granted, reserve.Price));
    }

    [Fact]
    public void An_amended_draft_keeps_its_adjustment() => Assert.Equal(9.5m, Played("draft-amendment-loses-adjustment").Plan.Pool("first").Price);

    [Fact]
    public void A_year_is_assessed_in_that_years_unit() => Assert.Equal(0, Played("unit-transfer").Of("B").Cleared);

    [Fact]
    public void What_is_reallocated_to_the_reserve_shows_there()
    {
        var rows = Played("allocation-after-reallocation").Table("allocation").Rows;
        Assert.Equal([10_000, 18_000, 28_000, 7_000, 35_000], rows.Select(row => row.Cells[2].Number));
    }

    [Fact]
    public void A_deferred_officer_is_tabled_in_the_shares_of_the_first_grant()
    {
        var rows = Played("allocation-deferred-officer", "nobody-to-grant").Table("allocation").Rows;
        Assert.Equal((10_000, 1), (rows[0].Cells[2].Number, rows[^1].Cells[4].Number));
    }

    [Fact]
    public void Those_who_work_for_an_officer_are_not_tabled_by_name() =>
        Assert.Equal([30_000, 30_000, 5_000, 35_000], Played("officer-titles").Table("allocation").Rows.Select(row => row.Cells[2].Number));

    [Fact]
    public void A_resolved_repurchase_rounds_down()
    {
        var meeting = Played("odd-share-rounds-up");
        Assert.Equal((841, 9_804), (meeting.Plan.Repurchases[0].Lines.Single().Shares, meeting.Of("B").Locked));
    }

    [Fact]
    public void A_price_belongs_to_its_day()
    {
        var meeting = Played("api-asof-price");
        Assert.Equal((10, 7.14m), (meeting.Plan.PriceOn(meeting.First, Day("2022-12-31")), meeting.Plan.PriceOn(meeting.First, Day("2023-07-03"))));
    }

    [Fact]
    public void A_dividend_and_a_bonus_recorded_apart_both_count() => Assert.Equal(6.79m, Played("two-actions-one-day").First.Price);

    [Theory]
    [InlineData("bonus-in-draft-blocks-approval", 49_000)]
    [InlineData("false-breach-stays", 343_000)]
    public void A_bonus_before_the_grant_is_no_breach(string name, int plan)
    {
        var meeting = Played(name);
        Assert.DoesNotContain(CompanyLimits.Check(meeting.Company, meeting.Plan), f => f.Severity == Severity.Breach || f.Rule is "roster-total" or "plan-cap");
        Assert.Equal(plan, meeting.Table("allocation").Rows[^1].Cells[2].Number);
    }

    [Theory]
    [InlineData(true, 100_050)]
    [InlineData(false, 100_000)]
    public void Shares_paid_for_before_a_bonus_are_registered_with_or_without_a_top_up(bool topsUp, int spent)
    {
        var meeting = new Meeting("paid-then-bonus").Until<ProposeAdjustment>().Through(topsUp ? 2 : 1);
        meeting.Story.On("2022-06-20").Do(new RecordRegistration("p", "first", Day("2022-06-20"), 45_000));
        Assert.Empty(meeting.Refused);
        Assert.All(meeting.First.Holdings, h => Assert.Equal((15_000, spent, 0), (h.Locked, h.Account.Applied, meeting.First.Owed(h))));
    }

    [Fact]
    public void A_second_equal_payment_is_asked_about()
    {
        var meeting = new Meeting("equal-payment-dropped").Until<RecordRegistration>();
        Assert.Equal(["payment-in-doubt"], meeting.Refused);
        meeting.Story.Do(new RecordPayments("p", "first", [new("B", 50_000, Day("2022-06-08"))], Additional: true));
        Assert.Equal(0, meeting.First.Owed(meeting.First.Holdings.Of("B")));
    }

    [Fact]
    public void Growth_on_a_loss_goes_to_the_board()
    {
        var meeting = Played("negative-base", "undecided");
        Assert.Contains("the board's ruling", meeting.Item("decide:first:1").Detail.Value.En);
        meeting.Story.Approve(new ProposeTranche("p", "first", "1", Ruling: new(0, "基数为负，且亏损扩大")));
        Assert.Equal((3_000, 84_000m), (meeting.Of("A").Repurchasing, meeting.Expense("A")));
        Assert.Empty(Differences.Of(meeting.Company));
    }

    [Fact]
    public void If_the_board_never_rules_the_tranche_fails_its_gate()
    {
        var meeting = Played("negative-base", "undecided");
        meeting.Story.On("2024-06-10");
        Assert.Equal((RepurchaseBasis.PriceWithInterest, 84_000m), (meeting.First.Holdings.Of("A").Forfeits.Single().Basis, meeting.Expense("A")));
    }

    [Fact]
    public void A_leavers_options_go_to_the_board_and_then_to_the_market_and_the_registrar()
    {
        var meeting = Played("option-leaver-no-board-step");
        meeting.Story.Do(new CompleteTask(meeting.Item("resolve-cancellation").Act.Fields["task"]));
        Assert.Equal(Day("2022-10-12"), meeting.Item("resolve-cancellation-announce-resolution").Due);
        Assert.Equal(Day("2022-11-09"), meeting.Item("register-cancellation").Due);
    }

    [Fact]
    public void Withheld_dividends_are_paid_with_the_unlock()
    {
        var meeting = Played("withheld-dividends");
        Assert.StartsWith("4,500.00 is due", meeting.Item("dividends:first").Detail.Value.En, StringComparison.Ordinal);
        meeting.Story.Do(new RecordDividendPayout("p", "first", meeting.Story.Today));
        Assert.DoesNotContain(Agenda.Of(meeting.Company, meeting.Story.Today), o => o.Key == "p:dividends:first");
        Assert.Equal(4_500, meeting.Story.Balance(BookAccount.DividendsPayable));
        Assert.Equal([4_500, 10_500], meeting.Table("withheld-dividends").Rows.Where(r => r.Kind == RowKind.Subtotal).Select(r => r.Cells[3].Number));
    }
}
