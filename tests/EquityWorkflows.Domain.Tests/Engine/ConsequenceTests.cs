using static EquityWorkflows.Domain.Tests.Plans;

namespace EquityWorkflows.Domain.Tests;

public class ConsequenceTests
{
    [Fact]
    public void A_vote_with_last_years_date_says_first_that_the_plan_ends_and_then_what_lapses()
    {
        var said = Drafted().Preview(new RecordShareholderApproval(P, Day("2021-05-09")));

        Assert.Equal([ConsequenceKind.PlanEnds, ConsequenceKind.SharesLapse], said.Select(c => c.Kind));
        Assert.Contains("as of 2021-07-09", said[0].Message.En);
        Assert.StartsWith("35,000 shares", said[1].Message.En);
    }

    [Fact]
    public void New_approvers_void_the_votes_and_those_who_voted_are_told_to_vote_again()
    {
        var story = Assessed().Approve(new SetMember("third@example.com", "孙董事", [Role.Approver]));
        var request = story.Do(new ProposeTranche(P, First, "1")).Entries.Select(e => e.Event).OfType<ApprovalRequested>().Single();
        story.Do(new CastVote(request.Approval, request.Fingerprint, true), Chair);
        story.Mail.Clear();

        Assert.Equal(ConsequenceKind.VotesVoid, story.Preview(new SetApprovers([new([Chair, Director, "third@example.com"])])).Single().Kind);
        Assert.Equal(
            [Chair],
            story.Mail.Where(letter => letter.Items[0].Note?.En.Contains("vote again", StringComparison.Ordinal) == true).Select(letter => letter.To)
        );
    }

    [Theory]
    [InlineData("2025-04-22", true)]
    [InlineData("2025-05-06", false)]
    public void A_grant_in_the_season_of_a_report_with_no_date_is_warned_of(string day, bool warns)
    {
        var story = ApprovedOn(day).Approve(new RecordReports([new(ReportKind.Annual, Day("2024-04-26"))]));

        Assert.Equal(warns, story.Preview(new ProposeGrant(P, First, story.Today, story.Today)).Any(c => c.Kind == ConsequenceKind.ReportDateUnknown));
    }

    [Fact]
    public void So_is_a_vesting_until_each_of_the_seasons_reports_has_its_date()
    {
        var story = ClosingInApril(Instrument.Type2).On("2025-04-11").Approve(new RecordFullPayment(P, First, Day("2025-04-11")));
        story.Do(new RecordReports([new(ReportKind.Annual, Day("2025-03-20"))]));

        Assert.Contains(
            "for the first-quarter report for 2025, so 2025-04-11",
            story.Preview(new RecordRelease(P, First, "1", story.Today, [Ann]))[^1].Message.En
        );
        story.Do(new RecordReports([new(ReportKind.Quarterly, Day("2025-04-29"))]));
        Assert.DoesNotContain(story.Preview(new RecordRelease(P, First, "1", story.Today)), c => c.Kind == ConsequenceKind.ReportDateUnknown);
    }

    [Fact]
    public void A_bonus_issue_loses_no_shares_and_a_leaver_does()
    {
        var story = Granted();

        Assert.StartsWith("10,000 shares", story.Preview(Leaves(Ann, LeaverReason.Resignation, "2022-06-13")).Single().Message.En);
        Assert.Empty(story.On("2022-07-01").Preview(new RecordCorporateAction(story.Today, Bonus: 0.4m)));
    }

    [Fact]
    public void A_history_with_distributions_says_what_it_lets_lapse() =>
        Assert.Contains(
            new Scenario("2023-07-03").Preview(new RecordHistory([.. Story("xingshuaier-2022").Steps.Where(step => step.On.Year == 2022)])),
            consequence => consequence.Kind == ConsequenceKind.SharesLapse
        );

    [Fact]
    public void A_loss_is_said_beside_a_bonus_issue_in_a_plan_that_has_lost_its_reserve()
    {
        var story = Granted(PlanText(Instrument.Option)).On("2023-09-01");
        HistoryStep bonus = new(Day("2023-07-10"), new RecordCorporateAction(Day("2023-07-10"), Bonus: 0.4m));

        var seen = story.Preview(new RecordHistory([bonus, new(Day("2023-08-01"), Leaves(Bo, LeaverReason.Resignation, "2023-08-01"))]));

        Assert.StartsWith("14,000 options", seen[0].Message.En);
    }

    [Fact]
    public void A_late_bonus_issue_that_only_restates_a_leavers_loss_is_no_new_loss()
    {
        var story = Granted().On("2022-09-01").Approve(Leaves(Bo, LeaverReason.Resignation, "2022-09-01"));

        Assert.Empty(story.Preview(new RecordCorporateAction(Day("2022-07-11"), Bonus: 0.4m)));
    }

    [Fact]
    public void One_holders_gain_does_not_hide_anothers_loss()
    {
        var story = Assessed(PlanText(Instrument.Type2)).Approve(Rate(Ann, "C")).Approve(new ProposeTranche(P, First, "1")).On("2023-06-20");
        story.Approve(new RecordRatings(P, 2022, [new(Ann, "A"), new(Bo, "C")]));

        var seen = story.Preview(new DecideDifference(Differences.Of(story.Company).Single().Approval.Id, DifferenceDecision.Settle, "录反了"));

        Assert.StartsWith("1,200 shares", seen[0].Message.En);
    }

    [Theory]
    [InlineData(Officer, false)]
    [InlineData(Ann, true)]
    public void A_member_learns_nothing_of_their_own_coming_leaving(string leaver, bool isSeen)
    {
        const string Theirs = "cfo@example.com";
        var story = Decided(PlanText(Instrument.Type2)).Approve(new SetMember(Theirs, "员工001", [Role.Finance], Person: Officer));
        var before = story.On("2023-11-01").Approve(Leaves(leaver, LeaverReason.Layoff, "2023-12-01")).On("2023-11-20").Company;
        var access = Access.Of(before, Theirs);

        var seen = Consequences.Of(before, story.Do(new RecordFullPayment(P, First, story.Today), Theirs), access, story.Today);

        Assert.Equal((isSeen, isSeen), (seen.Count > 0, !access.View(before, story.Today).Departures.IsEmpty));
    }

    [Theory]
    [InlineData("2023-02-20")]
    [InlineData("2023-03-20")]
    public void A_loss_that_every_choice_of_the_committee_brings_is_said(string day) =>
        Assert.Contains(
            "10,000 options",
            Granted(PlanText(Instrument.Option)).On("2023-03-01").Preview(Leaves(Ann, LeaverReason.IneligiblePost, day))[0].Message.En
        );

    [Fact]
    public void An_edit_that_makes_a_holder_a_supervisor_says_what_they_lose() =>
        Assert.Contains("10,000 options", Granted(PlanText(Instrument.Option)).On("2023-03-01").Preview(new UpdatePerson(Ann, Position: "监事"))[0].Message.En);

    [Fact]
    public void A_coming_retirement_keeps_the_tranche_after_the_one_that_closes_first() =>
        Assert.StartsWith(
            "On 2024-06-30, 4,000",
            Decided(PlanText(Instrument.Option)).On("2024-05-06").Preview(Leaves(Ann, LeaverReason.Retirement, "2024-06-30"))[0].Message.En
        );
}
