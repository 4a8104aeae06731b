namespace EquityWorkflows.Domain.Tests;

public class EndingTests
{
    [Fact]
    public void A_disqualified_company_repays_with_interest_except_to_those_responsible()
    {
        var story = Granted(PlanText(more: "incidents: {disqualification: {basis: price-with-interest}}")).On("2023-06-13");
        story.Approve(new RecordIncident(IncidentKind.Disqualification, Day("2023-04-28"), [Officer])).Approve(new ProposeRepurchase(P, story.Today));

        Assert.Equal([100_000m, 101_500m, 101_500m], story.Plan.Repurchases[0].Lines.Select(l => l.Amount()));
        Assert.Equal(PlanStatus.Ended, story.Plan.Status);
    }

    [Theory]
    [InlineData(IncidentKind.Misstatement, "2023-06-20", true)]
    [InlineData(IncidentKind.Disqualification, "2023-06-20", false)]
    [InlineData(IncidentKind.Disqualification, "2023-04-28", true)]
    public void Gains_are_recovered_after_a_misstatement_or_a_release_that_came_after_the_end(IncidentKind kind, string day, bool recovered)
    {
        var story = Decided().Release().On("2023-06-20").Approve(new RecordIncident(kind, Day(day)));
        Assert.Equal(
            (9_000, 21_000, recovered),
            (story.Grant().Position().Released, story.Grant().Position().Repurchasing, story.Company.Duties.Values.Any(d => d.Kind == DutyKind.Clawback))
        );
    }

    [Theory]
    [InlineData(false, 30_000)]
    [InlineData(true, 0)]
    public void After_a_merger_the_board_decides(bool ends, long locked)
    {
        var story = Granted(PlanText(Instrument.Option)).Approve(new RecordIncident(IncidentKind.Merger, Day("2022-06-13")));
        Assert.Equal("decide-incident", story.Item("incident:merger:2022-06-13").Act.Command);
        Assert.Equal(locked, story.Approve(new DecideIncident(P, ends, Passed("2022-06-13"))).Grant().Position().Locked);
    }

    [Fact]
    public void Termination_forfeits_what_is_unreleased_voids_requests_and_starts_the_bar()
    {
        var story = Assessed();
        story.Do(new ProposeTranche(P, First, "1"));
        story.Do(new TerminatePlan(P, Passed("2023-06-06")));

        Assert.Equal((30_000, Day("2023-09-05")), (story.Grant().Position().Repurchasing, story.Item("bar").Due));
        Assert.Single(story.Company.Approvals.Values, a => a.Status == ApprovalStatus.Void);
    }

    [Fact]
    public void A_complete_plan_cannot_be_terminated() =>
        Assert.Equal("plan-complete", Scenario.Of("xinghua-2023").Refuses(new TerminatePlan("plan-2023", Passed("2026-09-04"))));

    [Fact]
    public void Only_a_plan_that_says_so_lets_the_board_cancel_tranches()
    {
        var cancel = new CancelTranches(P, First, ["3"], Passed("2022-06-13"));
        Assert.Equal("board-may-not-cancel", Granted().Refuses(cancel));
        Assert.Equal(12_000, Granted(PlanText(more: "board-may-cancel-tranches: true")).Approve(cancel).Grant().Position().Repurchasing);
    }

    [Theory]
    [InlineData("price: 10", "price: 9.99", "amendment-price")]
    [InlineData("{share: 30%, opens: 24, year: 2023}, {share: 40%", "{share: 40%, opens: 24, year: 2023}, {share: 30%", "amendment-sooner")]
    [InlineData("shares: 30000", "shares: 40000", "part-already-fixed")]
    public void Some_amendments_are_refused(string old, string replacement, string code) =>
        Assert.Equal(code, Granted().Refuses(new AmendPlan(P, PlanText().Replace(old, replacement, StringComparison.Ordinal), Passed("2022-06-13"))));

    [Fact]
    public void The_shareholders_may_put_shares_back_to_a_later_tranche()
    {
        var later = PlanText()
            .Replace(
                "{share: 30%, opens: 24, year: 2023}, {share: 40%, opens: 36",
                "{share: 20%, opens: 24, year: 2023}, {share: 50%, opens: 48",
                StringComparison.Ordinal
            );
        var story = Granted();
        Assert.Equal("shareholders-needed", story.Refuses(new AmendPlan(P, later)));

        story.Do(new AmendPlan(P, later, Passed("2022-06-13")));
        Assert.Equal([3_000, 2_000, 5_000], story.Grant().Holdings.Of(Ann).Lots.Select(l => l.Locked));
        Assert.Equal(Day("2026-06-08"), story.Item("opens:first:3").Due);
    }
}
