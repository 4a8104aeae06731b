using static EquityWorkflows.Domain.Tests.Plans;

namespace EquityWorkflows.Domain.Tests;

/// <summary>What is news is kept for each address.</summary>
public class NewsTests
{
    [Fact]
    public void Work_that_falls_to_the_operator_is_told_within_a_week()
    {
        var story = GrantedOn("2022-06-06");
        story.MailThrough("2023-01-05");
        story.On("2023-01-05").Do(new RemoveMember(Hr));

        Assert.NotEmpty(story.MailThrough("2023-01-12").DaysOf(Operator, "plan:ratings:2022"));
    }

    [Fact]
    public void An_address_that_is_added_after_the_call_to_pay_hears_at_once_and_once()
    {
        var story = ApprovedOn("2022-06-06", roster: [Three[0], Three[1] with { Email = null }])
            .Approve(new ProposeGrant(P, First, Day("2022-06-06"), Day("2022-06-26")));
        story.MailThrough("2022-06-06");

        Assert.Equal("p002@example.com", Assert.Single(story.On("2022-06-07").Do(new UpdatePerson(Ann, Email: "p002@example.com")).Notices).To);
        Assert.Equal(["2022-06-21", "2022-06-24"], story.MailThrough("2022-06-26").DaysOf("p002@example.com", "plan:pay:first"));
    }

    [Fact]
    public void Each_request_to_exercise_brings_its_call_to_pay_that_day()
    {
        var story = ClosingInApril(Instrument.Option);
        foreach (var day in new[] { "2024-06-13", "2024-06-15" })
        {
            story.On(day).Mail.Clear();
            story.Do(new RequestExercise(P, First, "1", Ann, 1_000));
            Assert.Single(story.On(day).Mail, letter => letter.To == "p002@example.com" && letter.Items.Any(item => item.Work == "plan:pay:first:1"));
            story.Do(new RecordFullPayment(P, First, story.Today));
        }
    }

    // Sunday 14 February is worked, so the seventh working day is the 22nd.
    [Fact]
    public void A_request_made_before_the_festival_outlasts_it()
    {
        var story = ApprovedOn("2027-02-01").On("2027-02-04");
        story.Do(new ProposeGrant(P, First, Day("2027-02-22"), Day("2027-02-26")));
        var request = story.Company.Approvals.Values.Single();

        Assert.Equal(Day("2027-02-22"), request.LastDay);
        Assert.Equal(["2027-02-17", "2027-02-22"], story.MailThrough("2027-02-22").DaysOf(Chair, $"approval:{request.Id}"));
    }

    [Fact]
    public void Each_coming_report_is_asked_for_until_it_is_recorded()
    {
        var story = GrantedOn("2025-06-10").Approve(new RecordReports([new(ReportKind.HalfYear, Day("2025-08-20"))]));
        IEnumerable<string> Asked() =>
            Agenda.Of(story.Company, story.Today).Select(o => o.Key).Where(key => key.StartsWith("report:", StringComparison.Ordinal));

        Assert.Equal(["report:quarterly:2025Q3", "report:annual:2025", "report:quarterly:2026Q1"], Asked());
        Assert.NotEmpty(story.MailThrough("2026-01-09").DaysOf(Operator, "report:annual:2025"));
        Assert.Empty(story.Approve(new TerminatePlan(P, new(story.Today, "股东会"))).Company.Plans.Values.SelectMany(_ => Asked()));
    }

    // The board meets on 2025-09-01. The shareholders can meet from 09-16, and do on 09-26.
    [Fact]
    public void The_creditors_are_named_before_the_vote_and_their_day_follows_the_meetings()
    {
        var story = GrantedOn("2025-06-10")
            .On("2025-09-01")
            .Approve(Leaves(Ann, LeaverReason.Resignation, "2025-08-29"))
            .Approve(new ProposeRepurchase(P, Day("2025-09-01")));
        var key = $"repurchase:{story.Plan.Repurchases[0].Id}";

        Assert.Equal("call-meeting", story.Item($"{key}:meeting").Act.Command);
        Assert.Equal(Day("2025-09-26"), story.Item($"{key}:creditors-told").ActBy);
        story.Do(new CallMeeting(P, Day("2025-09-26")));
        Assert.Equal((Day("2025-09-30"), Day("2025-10-06")), (story.Item($"{key}:creditors-told").ActBy, story.Item($"{key}:creditors-told").Due));
        Assert.Superset(
            new HashSet<string> { "2025-09-02", "2025-09-26" },
            story.MailThrough("2025-10-20").DaysOf(Operator, $"plan:{key}:creditors-told").ToHashSet()
        );
    }

    [Fact]
    public void A_payment_that_is_reversed_brings_the_call_to_pay_again()
    {
        var story = Decided(PlanText(Instrument.Type2)).On("2023-06-08").Approve(new RecordPayments(P, First, [new(Ann, 30_000, Day("2023-06-08"))]));
        story.On("2023-06-20").Mail.Clear();
        story.Approve(new ReverseEntry(story.Last<PaymentsRecorded>(), "银行退回")).On(story.Today);

        Assert.Equal("p002@example.com", Assert.Single(story.Mail).To);
    }

    [Fact]
    public void So_does_a_corrected_rating_that_leaves_more_to_pay()
    {
        var story = Assessed(PlanText(Instrument.Type2)).Approve(Rate(Ann, "B")).Approve(new ProposeTranche(P, First, "1")).On("2023-06-08");
        story.Approve(new RecordFullPayment(P, First, story.Today)).On("2023-06-20").Approve(Rate(Ann, "A")).Mail.Clear();
        Settle(story).On(story.Today);

        Assert.Single(story.Mail, letter => letter.To == "p002@example.com" && letter.Items.Any(item => item.Work == "plan:pay:first:1"));
    }

    [Fact]
    public void A_tranche_that_is_paid_for_stays_so_when_the_next_is_approved()
    {
        var story = Assessed(PlanText(Instrument.Type2)).On("2024-04-15").Approve(new ProposeTranche(P, First, "1")).On("2024-04-22");
        story.Approve(new RecordFullPayment(P, First, story.Today)).On("2024-04-26").Approve(Revenue(2023, 130));
        story.Approve(new RecordRatings(P, 2023, Others: "A")).Approve(new ProposeTranche(P, First, "2"));

        Assert.Null(story.Item("pay:first:1"));
        Assert.Equal(3, story.Item("pay:first:2").Named.Count);
        Assert.True(story.Timetable("tranche:first:1").Steps.Single(step => step.Leg == Leg.Payment).Done);
    }

    [Fact]
    public void Work_that_was_put_off_comes_back_when_it_gets_an_earlier_last_day()
    {
        var story = Granted().On("2023-09-04").Approve(Leaves(Ann, LeaverReason.Resignation, "2023-09-01"));
        story.Approve(new ProposeRepurchase(P, story.Today)).On(story.Today);
        var key = Agenda.Of(story.Company, story.Today).First(o => o.Key.Contains("creditor", StringComparison.Ordinal)).Key;
        story.Approve(new PutOff(key, Day("2023-10-31"), "股东会日期未定")).Approve(new CallMeeting(P, Day("2023-09-19")));
        story.On("2023-09-19").Approve(new RecordRepurchaseStep(P, RepurchaseStep.ShareholdersApproved, story.Today));

        Assert.NotEmpty(story.MailThrough("2023-09-28").DaysOf(Operator, key));
    }

    [Fact]
    public void Putting_off_one_refund_does_not_silence_the_next()
    {
        var story = Decided(PlanText(Instrument.Type2)).On("2023-07-03");
        story.Approve(new RecordFullPayment(P, First, story.Today)).On("2023-07-05").Approve(Leaves(Bo, LeaverReason.Resignation, "2023-07-05"));
        story.Do(new PutOff("plan:refund:first", Day("2023-12-29"), "等待本人提供账号"));
        Assert.NotNull(story.Item("refund:first").PutOff);

        story.On("2023-07-12").Approve(new RecordRefunds(P, First, story.Today)).On("2023-07-20").Approve(Leaves(Ann, LeaverReason.Resignation, "2023-07-20"));

        Assert.Null(story.Item("refund:first").PutOff);
    }
}
