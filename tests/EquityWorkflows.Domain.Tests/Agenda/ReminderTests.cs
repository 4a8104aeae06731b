namespace EquityWorkflows.Domain.Tests;

public class ReminderTests
{
    private const string Finance = "finance@example.com",
        Chief = "chief@example.com";

    [Fact]
    public void An_owner_is_reminded_ahead_and_others_only_once_it_is_overdue()
    {
        var story = Granted().Approve(new SetMember(Finance, "陈会计", [Role.Finance])).Approve(new SetMember(Chief, "周总", [Role.Auditor], Escalation: true));
        story.Do(new RecordValuation(P, First, UnitValues: [12]));
        var heard = new List<(string Day, string To)>();
        for (var day = Day("2023-01-01"); day <= Day("2023-05-14"); day = day.AddDays(1))
        {
            story.Mail.Clear();
            story.On(day).On(day);
            if (day == Day("2023-01-03"))
            {
                story.Do(new ClosePeriod(Day("2022-12-31")));
            }

            Assert.Equal(story.Mail.Count, story.Mail.DistinctBy(n => n.To).Count());
            heard.AddRange(story.Mail.Where(n => n.Items.Any(i => i.What.En == "Hand in the audited results for 2022")).Select(n => (day.Iso()[5..], n.To)));
        }

        Assert.Equal(["01-03", "04-17", "04-25", "04-28", "05-05", "05-12"], heard.Where(h => h.To == Finance).Select(h => h.Day));
        Assert.Equal("05-04", heard.First(h => h.To == Chief).Day);
        Assert.InRange(heard.First(h => h.To == Operator).Day, "05-04", "05-11", StringComparer.Ordinal);
    }

    [Fact]
    public void After_a_long_absence_each_person_gets_one_digest()
    {
        var story = Granted();
        story.Mail.Clear();

        var digest = Assert.Single(story.On("2023-09-01").Mail);
        Assert.Equal((NoticeKind.Digest, Operator), (digest.Kind, digest.To));
        Assert.Contains(digest.Items, i => i is { Overdue: true, What.En: "Hand in the ratings for 2022" });
    }

    [Fact]
    public void A_moved_report_moves_the_deadline_and_its_timer_and_the_owner_is_told()
    {
        var story = Approved().On("2022-05-31").Approve(new RecordReports([new(ReportKind.HalfYear, Day("2022-08-10"))])).On("2022-06-06");
        story.Approve(new RecordReports([new(ReportKind.HalfYear, Day("2022-08-20"))])).On("2022-06-13");

        Assert.Equal(Day("2022-09-08"), Processes.Of(story.Company, story.Today).Single(p => p.Kind == ProcessKind.GrantWindow).WakeOn);
        Assert.Contains(story.Mail[^1].Items, i =>
            i.Due == Day("2022-09-07") && i.Note?.En.StartsWith("This date has moved; it was 2022-08-26.", StringComparison.Ordinal) == true
        );
    }

    [Fact]
    public void A_sudden_closure_moves_a_window()
    {
        var story = Granted().Approve(new RecordClosure(Day("2023-06-06")));
        Assert.Null(story.On("2023-06-06").Grant().Tranche("1").OpenedOn);
        Assert.Equal(Day("2023-06-07"), story.On("2023-06-07").Grant().Tranche("1").OpenedOn);
    }

    [Fact]
    public void The_calendar_is_asked_for_before_it_runs_out_and_a_new_year_fixes_provisional_dates()
    {
        var story = Scenario.Of("hoymiles-2022").On("2026-12-01");
        Obligation Find(string key) => Agenda.Of(story.Company, story.Today).SingleOrDefault(o => o.Key == key);
        Assert.True(Find("calendar:2027").IsOpen(story.Today));
        Assert.Equal((Day("2027-04-23"), true), (Find("plan-2022:decide:first:B3").Due, Find("plan-2022:decide:first:B3").Provisional));

        var year = new SetCalendarYear(2027, [Day("2027-01-01")], OtherClosures: [Day("2027-04-23")]);
        story.Do(year);
        Assert.Equal((Day("2027-04-22"), false), (Find("plan-2022:decide:first:B3").Due, Find("plan-2022:decide:first:B3").Provisional));
        Assert.Null(Find("calendar:2027"));
        Assert.Empty(story.Do(year).Entries);
    }

    [Fact]
    public void No_sale_periods_and_officers_limits_are_on_the_agenda()
    {
        var story = Decided(PlanText(rules: ", no-sale-months: 6")).Release().On("2023-07-03").Approve(Leaves(Officer, LeaverReason.Resignation, "2023-07-03"));

        Assert.Equal((Day("2023-12-06"), Day("2023-12-31")), (story.Item("no-sale:first:1").Due, story.Item("officers:2023").Due));
        Assert.Equal(Day("2024-01-03"), story.Item($"officer-left:{story.Company.Departures.Keys.Single()}").Due);
        Assert.Null(story.On("2023-12-07").Item("no-sale:first:1"));
    }

    [Fact]
    public void A_participant_sees_only_their_own_obligations()
    {
        var story = Approved().On("2022-06-06").Approve(TheGrant()).Approve(new RecordFullPayment(P, First, Day("2022-06-06"), [Bo]));
        IEnumerable<string> Seen(string email) => Agenda.For(story.Company, Access.Of(story.Company, email), story.Today).Select(o => o.Key);

        Assert.Equal(["plan:accept:first"], Seen("p002@example.com"));
        Assert.Equal(["plan:accept:first", "plan:pay:first"], Seen("p003@example.com"));
    }
}
