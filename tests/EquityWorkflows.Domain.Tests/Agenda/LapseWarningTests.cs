using static EquityWorkflows.Domain.Tests.Plans;

namespace EquityWorkflows.Domain.Tests;

public class LapseWarningTests
{
    // The board meets by 2026-06-10 and is called by 05-29. Ten working days before that is 05-15.
    [Theory]
    [InlineData(Operator)]
    [InlineData(Chief)]
    public void A_reserve_with_no_roster_is_warned_of_though_it_is_hrs_to_give(string reader)
    {
        var mail = GrantedOn("2025-06-10").MailThrough("2026-06-10");

        Assert.Equal("2026-05-15", mail.DaysOf(reader, "plan:grant:reserve:lapse").First());
        Assert.Equal("Reserve grant: 5,000 shares will be lost unless you act", mail.Last(m => m.Letter.To == reader).Letter.Items[0].What.En);
    }

    [Fact]
    public void So_is_a_reserve_whose_plan_still_awaits_its_grant_conditions() =>
        Assert.Equal(
            "2026-05-15",
            ApprovedOn("2025-06-10", PlanText(more: "grant-window: {after-conditions: true}"))
                .MailThrough("2026-06-10")
                .DaysOf(Chief, "plan:grant:reserve:lapse")
                .First()
        );

    [Fact]
    public void Options_of_people_with_no_address_are_warned_of_and_the_console_names_them()
    {
        var story = ClosingInApril(Instrument.Option, roster: [Three[0], Three[1], Three[2] with { Email = null }]);
        var bounced = Decider.Note(
            story.Record,
            RemindersBounced.From(story.Company, ["p002@example.com"]),
            new("c", Context.System, ChinaTime.StartOf(story.Today), null)
        );
        var item = story.MailThrough("2025-03-20").Last(m => m.Letter.To == Chief).Letter.Items.First(i => i.Warns == true);

        Assert.StartsWith("First grant, tranche 1: 9,000 options", item.What.En);
        Assert.Contains("cannot reach 1 of", item.Note?.En);
        Assert.DoesNotContain("员工003", Json.Write(item));
        var shown = Agenda.For(bounced.After.Company, Access.Of(story.Company, Chief), story.Today).Single(o => o.Key == item.Work);
        Assert.StartsWith("Cannot be reached: 员工002 (0002), 员工003 (0003).", shown.Detail?.En);
    }

    [Fact]
    public void A_report_that_takes_the_last_days_away_is_told_on_the_day_that_it_is_recorded()
    {
        var story = ClosingInApril(Instrument.Option, ", blackout-bars-release: everyone");
        story.MailThrough("2025-02-14");
        story.On("2025-02-14").Do(new RecordReports([new(ReportKind.Annual, Day("2025-04-24"))]));

        Assert.Equal(["2025-02-14"], story.MailThrough("2025-02-14").DaysOf(Chief, "plan:tranche:first:1:lapse"));
    }

    [Fact]
    public void An_open_event_is_chased_weekly_and_the_60_days_are_warned_of_as_if_it_were_over()
    {
        var story = ApprovedOn("2025-03-03").On("2025-03-10").Approve(new RecordMaterialEvent(Day("2025-03-10")));
        var (key, mail) = ($"material-event:{story.Company.MaterialEvents.Keys.Single()}", story.MailThrough("2025-09-30"));
        var days = mail.DaysOf(Operator, key).Select(Day).ToList();

        Assert.All(days.Zip(days.Skip(1).Append(Day("2025-09-30"))), gap => Assert.InRange(gap.Second.DayNumber - gap.First.DayNumber, 0, 11));
        Assert.Empty(mail.DaysOf(Chief, key));

        // Were it over at once, the board would have to meet by 04-01 and the grant be complete by 04-30.
        Assert.Superset(new HashSet<string> { "2025-04-01", "2025-04-30" }, mail.DaysOf(Operator, "plan:grant:first:lapse").ToHashSet());
    }

    [Fact]
    public void Putting_work_off_silences_it_until_its_day_but_no_warning()
    {
        var story = GrantedOn("2025-06-10");
        story.Do(new PutOff("plan:roster:reserve", Day("2026-06-08"), "名单待定"), Hr);

        Assert.Equal("not-found", story.Refuses(new PutOff("plan:roster:reserve", Day("2026-06-09"), "不归我管"), Chief));
        Assert.Equal("invalid-postponement", story.Refuses(new PutOff("plan:roster:reserve", Day("2026-06-11"), "太晚")));
        var mail = story.MailThrough("2026-06-08");
        Assert.Equal(["2026-06-08"], mail.DaysOf(Hr, "plan:roster:reserve"));
        Assert.Equal("2026-05-15", mail.DaysOf(Operator, "plan:grant:reserve:lapse").First());
        Assert.Equal("not-found", story.Refuses(new PutOff("plan:grant:reserve:lapse", Day("2026-06-09"), "不想看")));
    }

    [Fact]
    public void Two_first_grants_that_are_both_in_danger_count_the_reserve_once()
    {
        const string options =
            "  options: {instrument: option, shares: 20000, price: 20, schedules: {tranches: [{share: 50%, opens: 12, year: 2022}, {share: 50%, opens: 24, year: 2023}]}}";
        var story = Approved(PlanText().Replace("reserve:\n", $"{options}\nreserve:\n  instruments: [type1]\n"));

        Assert.Equal(55_000, story.Item("grant:first:lapse").AtStake + story.Item("grant:options:lapse").AtStake);
    }

    [Fact]
    public void What_a_coming_leaver_could_still_exercise_is_warned_of_to_the_office_alone()
    {
        var story = Decided(PlanText(Instrument.Option)).On("2023-09-01");
        story.Mail.Clear();

        Assert.StartsWith("On 2023-10-31, 10,000 options", story.Preview(Leaves(Bo, LeaverReason.Resignation, "2023-10-31"))[0].Message.En);
        Assert.Equal((3_000, Day("2023-10-30")), (story.Item("leavers:2023-10-31:lapse").AtStake, story.Item("leavers:2023-10-31:lapse").Due));
        Assert.Equal(Operator, Assert.Single(story.On(story.Today).Mail).To);
    }

    // 03-26 to 04-24 is closed.
    [Fact]
    public void A_leavers_last_day_is_before_the_blackout_in_which_they_leave()
    {
        var story = Decided(PlanText(Instrument.Option, rules: ", blackout-bars-release: everyone")).On("2024-02-01");
        story.Approve(new RecordReports([new(ReportKind.Annual, Day("2024-04-25"))])).Approve(Leaves(Ann, LeaverReason.Resignation, "2024-04-22"));

        // 5 + 3 + 5 + 5 trading days lie between the request and the registrar's entry.
        Assert.Equal((Day("2024-02-28"), Day("2024-03-25")), (story.Item("leavers:2024-04-22:lapse").ActBy, story.Item("leavers:2024-04-22:lapse").Due));
    }

    [Fact]
    public void A_leaver_with_type_2_stock_is_left_time_to_pay()
    {
        var story = Decided(PlanText(Instrument.Type2)).On("2023-10-16").Approve(Leaves(Ann, LeaverReason.Resignation, "2023-12-01"));

        Assert.Equal(Day("2023-11-13"), story.Item("leavers:2023-12-01:lapse").ActBy);
    }

    [Fact]
    public void A_warning_is_given_again_when_more_comes_to_be_at_stake()
    {
        var story = Decided(PlanText(Instrument.Option)).On("2023-10-16").Approve(Leaves(Ann, LeaverReason.Resignation, "2023-12-31"));
        story.MailThrough("2023-10-23");
        story.On("2023-10-23").Mail.Clear();
        story.Approve(Leaves(Bo, LeaverReason.Resignation, "2023-12-31")).On(story.Today);

        Assert.Contains("6,000 options", Assert.Single(story.Mail).Items[0].What.En);
    }

    // The window closes on 2024-06-05, and the board must meet 12 trading days before that.
    [Theory]
    [InlineData("2024-05-17", "2024-05-20", "2024-05-28")]
    [InlineData("2024-05-31", "2024-05-31", "2024-06-05")]
    public void Approvers_are_asked_to_vote_in_time_for_the_window(string asked, string actBy, string due)
    {
        var story = Assessed().On(asked);
        story.Mail.Clear();
        story.Do(new ProposeTranche(P, First, "1"));
        var (vote, line) = (Agenda.Of(story.Company, story.Today).Single(o => o.Owner == Role.Approver), story.Mail[0].Items[0]);

        Assert.Equal((Day(actBy), Day(due)), (vote.ActBy, vote.Due));
        Assert.Equal((Day(actBy), Day(due)), (line.ActBy, line.Due));
    }

    [Fact]
    public void The_days_that_are_left_count_from_when_a_late_vote_is_entered()
    {
        var story = Drafted().On("2022-07-11").Approve(new RecordShareholderApproval(P, Day("2022-05-30")));

        // 14 trading days are left for 28, of which the board's notice takes 8.
        Assert.Equal(Day("2022-07-15"), story.Item("grant:first").ActBy);
    }

    [Fact]
    public void A_coming_leaver_who_is_named_for_escalation_is_not_warned_of_their_own_leaving()
    {
        const string Theirs = "p001@example.com";
        var story = Decided(PlanText(Instrument.Option)).Approve(new SetMember(Theirs, "员工001", [Role.Approver], Escalation: true, Person: Officer));
        story.On("2023-10-16").Mail.Clear();
        story.Approve(Leaves(Officer, LeaverReason.Resignation, "2023-12-01")).On(story.Today);

        Assert.Equal([Operator], story.Mail.Where(letter => letter.Items.Any(item => item.Warns == true)).Select(letter => letter.To));
        Assert.DoesNotContain(Agenda.For(story.Company, Access.Of(story.Company, Theirs), story.Today), work => work.AtStake is not null);
    }

    // The window opens on 06-06, which leaves 9 trading days for 5 to ask, 5 to pay, 3 to verify and 10 to register.
    [Fact]
    public void A_leaver_is_not_asked_to_exercise_before_the_window_opens()
    {
        var story = Granted(PlanText(Instrument.Option)).On("2023-04-20").Approve(Revenue(2021, 100)).Approve(Revenue(2022, 120));
        story.Approve(new RecordRatings(P, 2022, Others: "A")).Approve(new ProposeTranche(P, First, "1")).On("2023-05-08");
        var warning = story.Approve(Leaves(Ann, LeaverReason.Resignation, "2023-06-20")).Item("leavers:2023-06-20:lapse");

        Assert.Equal((Day("2023-06-07"), Day("2023-06-19")), (warning.ActBy, warning.Due));
        Assert.StartsWith("Less time is left", warning.Advice?.En);
    }

    [Fact]
    public void A_retirement_is_warned_of_only_for_approved_shares_beyond_the_next_tranche()
    {
        var story = Decided(PlanText(Instrument.Type2).Replace("opens: 12, year: 2022", "opens: 12, closes: 36, year: 2022")).On("2024-06-12");
        story.Approve(Leaves(Ann, LeaverReason.Retirement, "2024-10-31"));
        Assert.Null(story.Item("leavers:2024-10-31:lapse"));

        story.Approve(Revenue(2023, 130)).Approve(new RecordRatings(P, 2023, Others: "A")).Approve(new ProposeTranche(P, First, "2"));
        Assert.Equal(3_000, story.Item("leavers:2024-10-31:lapse").AtStake);
    }
}
