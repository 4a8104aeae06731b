namespace EquityWorkflows.Domain.Tests;

/// <summary>A step that really broke a rule is recorded with a reason, and flagged.</summary>
public class AsItHappenedTests
{
    private const string Why = "确已如此办理";

    [Fact]
    public void Creditors_may_be_told_before_the_vote_and_the_payment_still_waits_for_it()
    {
        var story = Resolved().Approve(Step(RepurchaseStep.CreditorsTold, "2022-09-01")).Approve(Step(RepurchaseStep.Announced, "2022-09-01")).On("2022-11-01");

        Assert.Empty(Flags(story));
        Assert.Equal("out-of-order", story.Refuses(Step(RepurchaseStep.Paid, "2022-10-20")));
        story.Approve(Step(RepurchaseStep.ShareholdersApproved, "2022-09-20")).Do(Step(RepurchaseStep.Paid, "2022-10-17"));
        Assert.Equal(Day("2022-10-27"), story.Plan.Repurchases[0].Due(RepurchaseStep.Cancelled));
    }

    [Fact]
    public void Shares_cancelled_before_the_payment_are_recorded_and_paid_for_as_resolved()
    {
        var story = Resolved().On("2022-09-20");
        var refusal = Assert.Throws<RefusedException>(() => story.Do(Step(RepurchaseStep.Cancelled, "2022-09-20"))).Problems.Single();
        Assert.True(refusal.YieldsToFact);

        story.Approve(Step(RepurchaseStep.Cancelled, "2022-09-20") with { Despite = Why }).Distribute(new(Day("2022-10-10"), Bonus: 0.4m));
        story.Do(Step(RepurchaseStep.Paid, "2022-10-10") with { Despite = Why });

        Assert.Equal((10_000, 100_000m, 2), (story.Of(Ann).Cancelled, story.Plan.Repurchases[0].Lines.Sum(line => line.Amount()), Flags(story).Count));
        Assert.Empty(Differences.Of(story.Company));
    }

    [Fact]
    public void A_flag_goes_with_its_step_when_either_is_reversed()
    {
        var story = Resolved().Approve(Step(RepurchaseStep.Paid, "2022-09-01") with { Despite = Why });
        Assert.EndsWith(Why, Assert.Single(Flags(story)));

        Assert.Empty(Flags(story.Approve(new ReverseEntry(story.Last<RepurchaseStepRecorded>(), "记错了"))));
        story.Approve(Step(RepurchaseStep.Paid, "2022-09-01") with { Despite = Why }).Do(new ReverseEntry(story.Last<RuleBroken>(), "记错了"));
        Assert.Empty(story.Plan.Repurchases[0].Done);
    }

    [Fact]
    public void A_reason_flags_nothing_that_was_in_order() =>
        Assert.Empty(Flags(Resolved().Approve(Step(RepurchaseStep.CreditorsTold, "2022-09-01") with { Despite = Why })));

    [Fact]
    public void A_history_takes_a_vote_that_came_before_its_steps()
    {
        Command[] steps =
        [
            new CreatePlan(P, PlanText()),
            new RecordDraft(P, Day("2022-05-30"), Day("2022-05-30"), Why),
            new RecordShareholderApproval(P, Day("2022-05-30"), Despite: Why),
        ];
        var story = new Scenario("2022-06-06").Approve(new RecordHistory([.. steps.Select(step => new HistoryStep(Day("2022-05-30"), step))]));

        Assert.Equal((PlanStatus.Live, 2), (story.Plan.Status, Flags(story).Count));
    }

    [Fact]
    public void A_grant_in_a_blackout_can_be_recorded_but_never_proposed_and_its_flag_names_no_blackout()
    {
        var story = Approved().On("2022-06-06").Approve(new RecordMaterialEvent(Day("2022-06-01")));
        Assert.Equal("blackout", story.Refuses(TheGrant() with { Despite = Why }));

        story.Do(TheGrant(Passed("2022-06-06")) with { Despite = Why });
        Assert.DoesNotContain("blackout", Assert.Single(Flags(story)));
    }

    [Fact]
    public void Late_money_that_the_company_took_counts_towards_the_registration()
    {
        var story = Approved().On("2022-06-06").Approve(TheGrant()).Approve(new RecordFullPayment(P, First, Day("2022-06-06"), [Bo])).On("2022-06-13");
        var late = new RecordPayments(P, First, [new(Bo, 100_000, story.Today)]);
        Assert.Equal("invalid-payment", story.Refuses(late));

        Assert.Single(Flags(story.Approve(late with { Despite = Why }).Approve(new RecordRegistration(P, First, story.Today, 30_000))));
    }

    [Fact]
    public void An_unlock_before_its_window_is_recorded_and_a_participant_cannot_excuse_an_exercise()
    {
        var early = Granted().On("2023-06-01").Approve(Revenue(2021, 100)).Approve(Revenue(2022, 110)).Approve(new RecordRatings(P, 2022, Others: "A"));
        early.Approve(new ProposeTranche(P, First, "1")).Do(new RecordRelease(P, First, "1", early.Today, Despite: Why));
        Assert.Equal((9_000, 1), (early.Grant().Position().Released, Flags(early).Count));

        var barred = Decided(PlanText(Instrument.Option, rules: ", blackout-bars-release: everyone")).Approve(new RecordMaterialEvent(Day("2023-06-06")));
        Assert.Equal("blackout", barred.Refuses(new RequestExercise(P, First, "1", Ann, 100, Despite: Why), "p002@example.com"));
    }

    private static List<string> Flags(Scenario story) =>
        [.. story.Company.Duties.Values.Where(duty => duty.Kind == DutyKind.CheckStep).Select(duty => duty.About.En)];

    private static RecordRepurchaseStep Step(RepurchaseStep step, string day) => new(P, step, Day(day));

    private static Scenario Resolved() =>
        Granted().On("2022-09-01").Approve(Leaves(Ann, LeaverReason.Resignation, "2022-08-31")).Approve(new ProposeRepurchase(P, Day("2022-09-01")));
}
