using static EquityWorkflows.Domain.Tests.Given;
using static EquityWorkflows.Scenario;

namespace EquityWorkflows.Files.Tests;

/// <summary>Papers of a step that other events have touched: ex-dates, leavers, merges and corrections.</summary>
public class CrossedPaperTests
{
    [Fact]
    public void Two_records_of_one_person_are_one_head_and_the_list_says_that_it_has_both()
    {
        var story = Decided().Release().Approve(new MergePeople(Ann, Bo));

        Assert.Matches("涉及激励对象2人[^$]*其他激励对象（1人）\\|\\|20,000\\|6,000", story.Paper("结果"));
        Assert.Equal([Ann, Bo], story.List(ListKind.Release).Gaps.Where(gap => gap.What.Zh.Contains("各占一行")).Select(gap => gap.Person));
    }

    [Fact]
    public void Exercises_on_both_sides_of_a_bonus_issue_are_set_against_the_grant_in_one_kind_of_share()
    {
        // 1,000 before a bonus of one for one and 4,000 after it use up the 30% of 10,000.
        var story = Decided(PlanText(Instrument.Option))
            .Approve(new DescribePlan(P, SelfExercise: true))
            .On("2023-07-10")
            .Approve(new RecordExercises(P, First, [new(Officer, Day("2023-07-10"), 1000)]))
            .Distribute(new(Day("2023-08-01"), Bonus: 1))
            .On("2023-09-11")
            .Approve(new RecordExercises(P, First, [new(Officer, Day("2023-09-11"), 4000)]))
            .On("2023-10-09");

        Assert.Matches(@"副总经理\|20,000\|5,000\|30.00%[^$]*累计行权5,000份（按除权后的数量折合6,000份），尚可行权12,000份", story.Paper("第 3 季度"));
    }

    [Fact]
    public void A_bonus_issue_before_the_registration_leaves_the_part_of_the_capital_as_it_was()
    {
        var story = Approved(PlanText(Instrument.Option).Replace("shares: 5000", "shares: 1")).On("2022-06-06").Approve(TheGrant());
        story.Distribute(new(Day("2022-06-09"), Bonus: 0.25m)).On("2022-06-13").Approve(new RecordRegistration(P, First, story.Today, 37_500));
        Assert.Matches(@"合计\|\|37,500\|.*\|【待填】", story.Paper("首次授予", PaperKind.Registration));

        story.Do(new RecordShareCapital(Day("2022-06-09"), 12_500_000));
        Assert.Matches(@"合计\|\|37,500\|.*\|0.30%", story.Paper("首次授予", PaperKind.Registration));
        Assert.Contains(story.List(ListKind.TaxReport).Workbook.Tables[0].Notes, note => note.Zh.Contains("权益分派调整"));
    }

    [Fact]
    public void A_result_that_was_kept_against_later_facts_still_carries_a_caution()
    {
        var story = Decided().Approve(Rate(Ann, "B"));
        story.Do(new DecideDifference(Differences.Of(story.Company).Single().Approval.Id, DifferenceDecision.Keep, "经核实"));

        Assert.Contains("公司已决定维持", story.Paper("第 1 个"));
    }

    [Fact]
    public void A_grant_names_whoever_turns_out_to_have_been_an_officer_on_its_day() =>
        Assert.Contains("员工002|董事|10,000", Granted().Approve(new UpdatePerson(Ann, Position: "董事", On: Day("2022-06-01"))).Paper("首次授予"));

    [Fact]
    public void A_published_amount_that_differs_is_a_caution_and_no_part_of_the_text()
    {
        var story = Granted().Approve(Leaves(Bo, LeaverReason.Resignation, "2022-06-13"));
        var words = story.Approve(new ProposeRepurchase(P, story.Today) { Published = new(Amount: 99_000, Reason: "公告数") }).Paper("回购");

        Assert.StartsWith("【定稿前删除", Assert.Single(words.Split('\n'), line => line.Contains("99,000.00")));
    }

    [Fact]
    public void One_first_grant_that_was_missed_does_not_end_the_rest()
    {
        var steps = Story("qinglan-2025")
            .Steps.Where(step => step.On.Year == 2025 && step.Do is not (RecordRegistration { Grant: "options" } or RecordAnnouncement { Grant: "options" }));

        var story = new Scenario("2025-04-22").Play(steps).On("2026-01-05");

        Assert.Contains("其余部分继续实施", story.Paper(Names.Of(typeof(GrantWindowMissed)).Zh));
        Assert.Contains("终止实施的情况\n未在期限内完成的首次授予", story.Paper("2025 年年度报告", PaperKind.ReportSection));
    }

    [Fact]
    public void A_table_of_capital_counts_an_earlier_unlock_that_was_recorded_afterwards()
    {
        // Ann's and the officer's 3,000 each, of 30,000.
        var story = Assessed().Approve(Rate(Bo, "D")).Approve(new ProposeTranche(P, First, "1")).On("2023-06-20");
        story.Approve(new ProposeRepurchase(P, story.Today)).Approve(new RecordRelease(P, First, "1", Day("2023-06-12")));

        Assert.Matches(@"股权激励限售股\|24,000\|.*\|21,000", story.Paper("回购"));
    }

    [Fact]
    public void An_officer_who_left_is_marked_in_that_periods_report_and_is_in_no_later_one()
    {
        var story = Granted().On("2022-09-01").Approve(Leaves(Officer, LeaverReason.Retirement, "2022-09-01")).On("2023-07-03");

        Assert.Contains("员工001|副总经理（已离任）", story.Paper("2022 年年度报告", PaperKind.ReportSection));
        Assert.DoesNotContain("员工001", story.Paper("2023 年半年度报告", PaperKind.ReportSection));
    }

    [Fact]
    public void A_termination_counts_the_stock_of_an_earlier_leaver_that_still_awaits_repurchase()
    {
        var story = Granted().On("2022-09-01").Approve(Leaves(Bo, LeaverReason.Resignation, "2022-09-01")).On("2022-10-10");

        Assert.Matches(
            "20,000股[^$]*尚未注销的10,000股限制性股票，待回购注销的合计30,000股",
            story.Approve(new TerminatePlan(P, Passed("2022-10-10"))).Paper("计划终止")
        );
    }

    [Fact]
    public void A_lapse_that_was_learnt_of_after_the_vesting_carries_a_caution()
    {
        var story = Decided(PlanText(Instrument.Type2)).Approve(new RecordFullPayment(P, First, Day("2023-06-06"))).On("2023-06-30").Release();

        Assert.Contains("不一致", story.Approve(Leaves(Bo, LeaverReason.Resignation, "2023-06-25")).Paper("作废"));
    }

    [Fact]
    public void An_award_includes_the_registrars_correction() =>
        Assert.Contains("副总经理|10,001|3,000", Decided().Approve(new CorrectShares(P, First, "3", Officer, 1, "尾差")).Release().Paper("结果"));

    [Fact]
    public void A_grant_that_stood_at_the_periods_end_and_has_no_value_leaves_the_expense_blank() =>
        Assert.Contains("未登记公允价值", Approved().On("2022-06-06").Approve(TheGrant()).On("2022-10-10").Paper("半年度", PaperKind.ReportSection));

    [Fact]
    public void A_second_repurchase_warns_that_its_capital_still_has_the_first()
    {
        var story = Granted().Approve(Leaves(Bo, LeaverReason.Resignation, "2022-06-13")).Approve(new ProposeRepurchase(P, Day("2022-06-13")));
        Assert.DoesNotContain("另有已决议", story.Paper("回购"));

        story.On("2022-06-20").Approve(Leaves(Ann, LeaverReason.Resignation, "2022-06-20")).Approve(new ProposeRepurchase(P, story.Today));
        Assert.Contains("另有已决议", story.Paper("回购"));
    }

    [Fact]
    public void An_officer_who_has_just_left_is_still_under_the_limits()
    {
        var story = Assessed().Approve(Leaves(Officer, LeaverReason.Retirement, "2023-05-06")).Approve(new ProposeTranche(P, First, "1")).Release();

        Assert.Contains("离职后半年内不得转让", story.Paper("结果"));
        Assert.Contains("未满半年", story.List(ListKind.Release).Gaps[0].What.Zh);
    }

    [Fact]
    public void An_amended_source_of_shares_holds_only_from_its_day()
    {
        var story = Decided(PlanText(Instrument.Type2)).Approve(new RecordPayments(P, First, [new(Ann, 30_000, Day("2023-06-06"))])).Release();
        story.On("2023-10-20").Approve(new AmendPlan(P, PlanText(Instrument.Type2, rules: ", treasury-shares: 4000"), Passed("2023-10-20")));
        Assert.Contains("股票来源为公司向激励对象定向发行的", story.Paper("结果"));

        story.Approve(new RecordFullPayment(P, First, story.Today)).Release();
        Assert.Equal([(3000, 0), (6000, 4000)], story.Plan.Issues().Select(issue => (issue.Shares, issue.FromTreasury)));
    }

    [Fact]
    public void Self_exercise_that_an_amendment_brings_in_leaves_earlier_papers_as_they_were()
    {
        var story = Decided(PlanText(Instrument.Option)).On("2024-01-22");
        story.Approve(new AmendPlan(P, PlanText(Instrument.Option, rules: ", self-exercise: true"), Passed("2024-01-22")));

        Assert.Contains("行权方式：批量行权", story.Paper("第 1 个"));
        Assert.Equal(["exercises-2024-03-31"], story.Steps().Select(step => step.Id).Where(id => id.StartsWith("exercises", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_corrected_dividend_is_a_caution_on_the_papers_that_follow_it()
    {
        var story = Assessed(PlanText(Instrument.Type2)).Distribute(new(Day("2023-06-07"), 0.5m)).Approve(new ProposeTranche(P, First, "1"));
        story.Do(new RecordCorporateAction(Day("2023-06-07"), 0.05m, Replace: true));

        Assert.Matches("定稿前删除：.*除权除息调整.*不一致", story.Paper("第 1 个"));
    }

    [Fact]
    public void An_officer_who_retired_and_was_taken_on_again_is_asked_about_until_their_post_is_given()
    {
        var story = Assessed(PlanText().Replace("leavers: {", "leavers: {retired-rehired: continue, "));
        story.Approve(Leaves(Officer, LeaverReason.RetiredRehired, "2023-01-10")).Approve(new ProposeTranche(P, First, "1"));
        Assert.Contains("员工001退休返聘，按已卸任列示", story.Paper("第 1 个"));
        Assert.Contains("退休返聘", story.List(ListKind.Release).Gaps[0].What.Zh);

        story.Do(new UpdatePerson(Officer, Position: "副总经理", Officer: true, On: Day("2023-01-11")));
        Assert.Contains("员工001|副总经理|10,000|3,000", story.Paper("第 1 个"));
        Assert.DoesNotContain("退休返聘", story.Paper("第 1 个"));
    }

    [Fact]
    public void An_officer_is_named_with_the_shares_of_a_record_that_was_merged_later()
    {
        var story = Decided().Release().On("2023-07-03").Approve(new MergePeople(Officer, Bo));

        Assert.Matches(@"员工001\|副总经理\|20,000\|6,000.*\n其他激励对象（1人）\|\|10,000", story.Paper("结果"));
        Assert.Matches(@"员工001\|副总经理.*\n员工001\|副总经理.*\n合计\|\|\|20,000", story.Paper("2023 年半年度", PaperKind.ReportSection));
    }
}
