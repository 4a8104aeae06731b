using static EquityWorkflows.Scenario;

namespace EquityWorkflows.Domain.Tests;

/// <summary>
/// A small plan at each point of its life: three people with 10,000 shares each at 10.00, in tranches of 30%, 30% and 40% from the
/// grant on 2022-06-06. The first window runs from 2023-06-06 to 2024-06-05.
/// </summary>
internal static class Given
{
    public const string P = "plan",
        First = "first",
        Officer = "0001",
        Ann = "0002",
        Bo = "0003";

    public static RosterLine[] Three { get; } =
    [
        new(Officer, "员工001", 10_000, "p001@example.com", "副总经理", "母公司"),
        new(Ann, "员工002", 10_000, "p002@example.com", Unit: "子公司甲"),
        new(Bo, "员工003", 10_000, "p003@example.com", Unit: "母公司"),
    ];

    public static string PlanText(Instrument instrument = Instrument.Type1, string more = "", string rules = "") =>
        $$$"""
            version: 1
            name: 示例计划
            board: main
            share-capital: 1000万
            life-months: 60
            blackouts: 2022
            instruments:
              {{{instrument.Code()}}}: { counted-from: grant{{{rules}}} }
            grants:
              first:
                instrument: {{{instrument.Code()}}}
                shares: 30000
                price: 10
                schedules: {tranches: [{share: 30%, opens: 12, year: 2022}, {share: 30%, opens: 24, year: 2023}, {share: 40%, opens: 36, year: 2024}]}
            reserve:
              shares: 5000
              price: 10
              schedules: {tranches: [{share: 50%, opens: 12, year: 2023}, {share: 50%, opens: 24, year: 2024}]}
            gates: {company: {metric: revenue, growth-on: 2021, at-least: 10%}}
            ratings: {person: {grades: {A: 100%, B: 80%, C: 60%, D: 0%}}, appeals: {tell-days: 5, appeal-days: 5, review-days: 10}}
            leavers: {resignation: forfeit, retirement: next-tranche-only, demotion: reduce, died-off-duty: {treatment: forfeit-with-interest, heirs: true}}
            {{{more}}}
            """;

    public static Scenario Drafted(string file = null) =>
        new Scenario("2022-05-09").Approve(new CreatePlan(P, file ?? PlanText())).Approve(new SetRoster(P, First, Three));

    public static Scenario Approved(string file = null) => Drafted(file).On("2022-05-30").Approve(new RecordShareholderApproval(P, Day("2022-05-30")));

    public static ProposeGrant TheGrant(Resolution resolution = null) => new(P, First, Day("2022-06-06"), Day("2022-06-10"), Resolution: resolution);

    public static Scenario Granted(string file = null)
    {
        var story = Approved(file).On("2022-06-06").Approve(TheGrant()).On("2022-06-13");
        if (story.Grant().Instrument == Instrument.Type1)
        {
            story.Do(new RecordFullPayment(P, First, Day("2022-06-08")));
        }

        if (story.Grant().Registers)
        {
            story.Do(new RecordRegistration(P, First, story.Today, 30_000));
        }

        return story.Approve(new RecordAnnouncement(P, First, story.Today));
    }

    /// <summary>On the day the first window opens, with 2022 met and everyone rated A.</summary>
    public static Scenario Assessed(string file = null) =>
        Granted(file).On("2023-06-06").Approve(Revenue(2021, 100)).Approve(Revenue(2022, 110)).Approve(new RecordRatings(P, 2022, Others: "A"));

    public static Scenario Decided(string file = null) => Assessed(file).Approve(new ProposeTranche(P, First, "1"));

    public static RecordResults Revenue(int year, decimal value) => new([new("revenue", year, value)]);

    public static RecordRatings Rate(string person, string grade) => new(P, 2022, [new(person, grade)]);

    public static RecordDepartures Leaves(string person, LeaverReason reason, string day) => new([new(person, reason, Day(day))]);

    public static Resolution Passed(string day) => new(Day(day), "董事会决议");

    public static Grant Grant(this Scenario story) => story.Company.Plan(P).Grant(First);

    public static Position Of(this Scenario story, string person, string tranche = null) => story.Grant().Holdings.Of(person).Position(tranche: tranche);

    public static Scenario Release(this Scenario story, string tranche = "1") => story.Approve(new RecordRelease(P, First, tranche, story.Today));

    public static Scenario Distribute(this Scenario story, RecordCorporateAction action) =>
        story.On(action.ExDate).Approve(action).Approve(new ProposeAdjustment(P, action.ExDate));

    public static string Refuses(this Scenario story, Command command, string actor = Operator) =>
        Assert.Throws<RefusedException>(() => story.Do(command, actor)).Problems[0].Code;

    public static long Last<T>(this Scenario story)
        where T : LedgerEvent => story.Record.Standing().Last(e => e.Event is T).Number;

    public static Obligation Item(this Scenario story, string key) => Agenda.Of(story.Company, story.Today).SingleOrDefault(o => o.Key == $"{P}:{key}");

    /// <summary>Settles the only open difference, which must leave none.</summary>
    public static Scenario Settle(Scenario story)
    {
        story.Do(new DecideDifference(Differences.Of(story.Company).Single().Approval.Id, DifferenceDecision.Settle, "经核实"));
        Assert.Empty(Differences.Of(story.Company));
        return story;
    }

    /// <summary>Without what an old address is told of a change, which AddressConfirmationTests checks.</summary>
    public static IEnumerable<Notice> News(this Decision decision) => decision.Notices.Where(notice => notice.Kind != NoticeKind.Security);
}
