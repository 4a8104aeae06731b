namespace EquityWorkflows.Domain.Tests;

/// <summary>The small plan on other days than <see cref="Given"/> has it.</summary>
internal static class Plans
{
    public const string Chief = "chief@example.com",
        Hr = "hr@example.com";

    public static Scenario ApprovedOn(string day, string file = null, RosterLine[] roster = null) =>
        new Scenario(day)
            .Approve(new SetMember(Chief, "周总", [Role.Finance], Escalation: true))
            .Approve(new SetMember(Hr, "赵人事", [Role.Hr]))
            .Approve(new CreatePlan(P, file ?? PlanText()))
            .Approve(new SetRoster(P, First, roster ?? Three))
            .Approve(new RecordShareholderApproval(P, Day(day)));

    /// <summary>Granted, registered and announced on the day of the vote.</summary>
    public static Scenario GrantedOn(string day, string file = null, RosterLine[] roster = null)
    {
        var story = ApprovedOn(day, file, roster).Approve(new ProposeGrant(P, First, Day(day), Day(day)));
        Command[] steps =
        [
            new RecordFullPayment(P, First, story.Today),
            new RecordRegistration(P, First, story.Today, 30_000),
            new RecordAnnouncement(P, First, story.Today),
        ];
        return steps
            .Skip(Array.IndexOf([Instrument.Type1, Instrument.Option, Instrument.Type2], story.Grant().Instrument))
            .Aggregate(story, (s, step) => s.Approve(step));
    }

    /// <summary>Granted on 2023-04-24, so the first window closes on 2025-04-23. Its result is approved on 2024-06-12.</summary>
    public static Scenario ClosingInApril(Instrument instrument, string rules = "", RosterLine[] roster = null) =>
        GrantedOn("2023-04-24", PlanText(instrument, rules: rules), roster)
            .On("2024-06-12")
            .Approve(Revenue(2021, 100))
            .Approve(Revenue(2022, 110))
            .Approve(new RecordRatings(P, 2022, Others: "A"))
            .Approve(new ProposeTranche(P, First, "1"));

    /// <summary>Wakes only when the reminders' timer would, and gives each letter with its day.</summary>
    public static List<(string Day, Notice Letter)> MailThrough(this Scenario story, string last)
    {
        var mail = new List<(string, Notice)>();
        while (Digests.NextDay(story.Company, story.Today) is { } day && day <= Day(last))
        {
            story.Mail.Clear();
            mail.AddRange(story.On(day).Mail.Select(letter => (day.Iso(), letter)));
            if (story.Mail.Count == 0)
            {
                story.On(day.AddDays(1), digests: false);
            }
        }

        return mail;
    }

    public static IEnumerable<string> DaysOf(this List<(string Day, Notice Letter)> mail, string to, string key) =>
        mail.Where(m => m.Letter.To == to && m.Letter.Items.Any(item => item.Work == key)).Select(m => m.Day);

    public static Timetable Timetable(this Scenario story, string key) =>
        Timetables.Of(story.Company, story.Plan, story.Today).Single(timetable => timetable.Key == key);

    public static IReadOnlyList<Consequence> Preview(this Scenario story, Command command)
    {
        var before = story.Company;
        return Consequences.Of(before, story.Do(command), Access.Of(before, Operator), story.Today);
    }
}
