namespace EquityWorkflows.Domain.Tests;

/// <summary>Facts and steps that are recorded before or after their day.</summary>
public class LateFactTests
{
    private static readonly RecordCorporateAction Bonus = new(Day("2022-07-01"), Bonus: 0.4m);

    [Fact]
    public void The_board_may_approve_ahead_and_nothing_changes_until_the_ex_date()
    {
        var story = Granted().Approve(Bonus).Approve(new ProposeAdjustment(P, Bonus.ExDate));
        Assert.Equal((30_000, 10), (story.On("2022-06-30").Grant().Position().Locked, story.Grant().Price));
        Assert.Contains(Processes.Of(story.Company, story.Today), p => p.Kind == ProcessKind.Plan && p.WakeOn == Bonus.ExDate);
        Assert.Equal((42_000, 7.14m), (story.On("2022-07-01").Grant().Position().Locked, story.Grant().Price));
        Assert.Empty(Differences.Of(story.Company));
    }

    [Fact]
    public void An_exercise_after_the_ex_date_is_at_the_new_price_before_the_board_meets()
    {
        var story = Decided(PlanText(Instrument.Option)).On("2023-06-20").Approve(Bonus with { ExDate = Day("2023-06-20") });
        story.Approve(new RequestExercise(P, First, "1", Ann, 4_200)).Approve(new RecordFullPayment(P, First, story.Today)).Release();
        Assert.Equal((4_200, 29_988m), (story.Of(Ann).Released, story.Grant().Holdings.Of(Ann).Account.Applied));
    }

    [Fact]
    public void A_price_that_a_dividend_would_take_through_the_floor_waits_for_the_board()
    {
        var story = Decided(PlanText(Instrument.Option)).Approve(new RecordCorporateAction(Day("2023-06-06"), 9.5m));
        Assert.Equal("adjustment-pending", story.Refuses(new RequestExercise(P, First, "1", Ann, 100)));
        Assert.Equal(1, story.Approve(new ProposeAdjustment(P, story.Today, Published: new(Price: 1, Reason: "不低于面值"))).Grant().Price);
    }

    [Theory]
    [InlineData(null, 30_000, 10)]
    [InlineData(DifferenceDecision.Keep, 30_000, 10)]
    [InlineData(DifferenceDecision.Settle, 42_000, 7.14)]
    public void A_grant_made_in_ignorance_of_a_bonus_stands_until_it_is_settled(DifferenceDecision? decision, int shares, decimal price)
    {
        var story = Granted().Approve(Bonus with { ExDate = Day("2022-05-20") });
        var difference = Assert.Single(Differences.Of(story.Company));
        if (decision is { } decided)
        {
            Assert.Empty(Differences.Of(story.Approve(new DecideDifference(difference.Approval.Id, decided, "经核实")).Company));
        }

        Assert.Equal((shares, price), (story.Grant().Position().Locked, story.Grant().Price));
    }

    [Fact]
    public void Someone_who_had_left_before_a_registered_grant_is_bought_back()
    {
        var story = Granted().Approve(Leaves(Ann, LeaverReason.Resignation, "2022-05-20"));
        Assert.Equal((0, 10_000), (story.Of(Ann).Waived, story.Of(Ann).Repurchasing));
        Assert.Equal(Ann, Assert.Single(Differences.Of(story.Company)).Lines.Single().Person);
    }

    [Theory]
    [InlineData(null, 20_000)]
    [InlineData("2022-05-24", 30_000)]
    public void A_stale_roster_does_not_bring_a_leaver_back_unless_they_were_hired_again(string? hiredOn, int listed)
    {
        var story = Drafted().On("2022-05-25").Approve(Leaves(Ann, LeaverReason.Resignation, "2022-05-20"));
        story.Do(new SetRoster(P, First, [Three[0], Three[1] with { HiredOn = hiredOn is null ? null : Day(hiredOn) }, Three[2]]));
        Assert.Equal(listed, story.Plan.Pool(First).Roster.Sum(line => line.Shares));
    }

    [Fact]
    public void The_roster_of_a_plan_that_is_typed_in_later_is_the_drafts()
    {
        var story = new Scenario("2022-06-20").Approve(new CreatePlan(P, PlanText())).Approve(new SetRoster(P, First, Three));
        story.Approve(new RecordShareholderApproval(P, Day("2022-05-30"))).Approve(Bonus with { ExDate = Day("2022-06-01") });
        story.Approve(new ProposeAdjustment(P, Day("2022-06-01"))).Approve(TheGrant(Passed("2022-06-06")));
        Assert.Equal(42_000, story.Grant().Position().Granted);
    }

    [Fact]
    public void An_incident_reaches_a_plan_that_is_joined_later()
    {
        var story = Granted().On("2023-01-10").Approve(new RecordIncident(IncidentKind.Disqualification, Day("2022-12-01")));
        story.Do(new RecordHistory([.. new Meeting("api-asof-price").Read("history.yaml").Where(step => step.On.Year == 2022)]));
        Assert.Equal(30_000, story.Company.Plan("p").Grant(First).Position(Day("2022-12-01")).Repurchasing);
    }

    [Fact]
    public void A_step_that_would_use_a_later_steps_shares_is_refused()
    {
        var story = Decided().On("2023-06-20").Release();
        Assert.Equal("nothing-to-release", story.Refuses(new RecordRelease(P, First, "1", Day("2023-06-12"))));
        Assert.Equal("already-decided", story.Refuses(new ProposeTranche(P, First, "1", Passed("2023-06-05"))));
        Assert.Equal("already-recorded", story.Refuses(new RecordRegistration(P, First, Day("2022-06-10"), 30_000)));
    }

    [Fact]
    public void A_payment_cannot_be_pulled_from_under_a_registration()
    {
        var story = Granted();
        Assert.Equal("entry-has-dependents", story.Refuses(new ReverseEntry(story.Last<PaymentsRecorded>(), "有误")));
    }

    [Theory]
    [InlineData(null, 6.79)]
    [InlineData(true, 7.14)]
    public void A_second_statement_for_an_ex_date_adds_to_the_first_unless_it_replaces_it(bool? replace, decimal price) =>
        Assert.Equal(
            price,
            Granted().On("2022-07-01").Approve(new RecordCorporateAction(Bonus.ExDate, 0.5m)).Approve(Bonus with { Replace = replace }).Grant().Price
        );

    [Fact]
    public void Waivers_that_leave_the_reserve_above_a_fifth_are_a_warning()
    {
        var story = Approved().Approve(new Reallocate(P, First, Ann));
        Assert.DoesNotContain(CompanyLimits.Check(story.Company, story.Plan), f => f.Rule == "reserve-cap");
        story.Do(new Reallocate(P, First, Bo, 1));
        Assert.Equal(Severity.Warning, CompanyLimits.Check(story.Company, story.Plan).Single(f => f.Rule == "reserve-cap").Severity);
    }
}
