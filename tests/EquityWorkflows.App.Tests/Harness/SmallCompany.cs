using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using static EquityWorkflows.Scenario;

namespace EquityWorkflows.App.Tests;

/// <summary>
/// The <see cref="DemoStaff"/> and four participants, on <see cref="SharedSite.Day"/>. One plan is in its second year: its options' first tranche
/// can be exercised, and its stock's first tranche is ready for the board. Another is in its 60 days.
/// </summary>
internal sealed record SmallCompany(TestSite Site, string Id)
{
    public const string Plan = "plan-2021",
        NewPlan = "plan-2022",
        PoorGrade = "亟待改进";

    /// <summary>Ann and Bo hold stock, and Ann and Di options. Cy's rating forfeits his first tranche.</summary>
    public const string Ann = "ann@example.com",
        Bo = "bo@example.com",
        Cy = "cy@example.com",
        Di = "di@example.com";

    public static ProposeTranche Tranche { get; } = new(Plan, "stock", "1");

    public static async Task<SmallCompany> CreateAsync(TestSite site, string id, Func<string, string> say)
    {
        await site.Secretary.SendAsync(id, new CreateCompany(say("示例公司"), say("林晓")));
        await site.Secretary.SendAsync(id, new RecordHistory([.. Past(say)]));
        return new(site, id);
    }

    public Task<ApiReceipt> SendAsync(Command command) => Site.Secretary.SendAsync(Id, command);

    public async Task<Company> StateAsync() => (await Site.RecordAsync(Id)).Company;

    public async Task<long> VersionAsync() => (await Site.RecordAsync(Id)).Version;

    /// <summary>The message that asks an approver, which may still be on its way.</summary>
    public Task<InboxMessage> RequestAsync(string approval, string approver) =>
        Site.Inbox.WaitForAsync(message =>
            message.To == approver && Site.Get<MailLinks>().ReadApproval(TokenIn(message)) is { } link && (link.Company, link.Approval) == (Id, approval)
        );

    public IEnumerable<InboxMessage> Mail() => Site.Inbox.Messages.Where(m => m.Id.StartsWith(Id + ".", StringComparison.Ordinal));

    public static string TokenIn(InboxMessage message) => System.Web.HttpUtility.ParseQueryString(AppDriver.LinkIn(message).Query)["t"];

    private static IEnumerable<HistoryStep> Past(Func<string, string> say)
    {
        static IEnumerable<HistoryStep> On(string day, params IEnumerable<Command> commands) => commands.Select(command => new HistoryStep(Day(day), command));
        RosterLine Line(string id, string name, string email, long shares) =>
            new(id, say(name), shares)
            {
                Email = email,
                Position = say("工程师"),
                Unit = "事业部",
            };
        string Terms(string example, string name) =>
            string.Join(
                '\n',
                File.ReadLines(Repository.File("examples", example, "plan.yaml"))
                    .Select(line =>
                        line.StartsWith("name:", StringComparison.Ordinal)
                            ? $"name: {Json.Write(say(name).ReplaceLineEndings(" "))}"
                            : line.Replace("C/D:", $"C/D/{PoorGrade}:")
                                .Replace(
                                    "  person:",
                                    example == "moons-2021" ? "  appeals: {tell-days: 5, appeal-days: 5, review-days: 10}\n  person:" : "  person:"
                                )
                    )
            );
        Command Staff(Command command) =>
            command switch
            {
                SetMember member => member with { Name = say(member.Name) },
                SetApprovers approvers => approvers with { Stages = [.. approvers.Stages.Select(stage => stage with { Name = say(stage.Name) })] },
                _ => command,
            };
        var (granted, paid, registered) = (Day("2021-05-31"), Day("2021-06-10"), Day("2021-06-24"));
        return
        [
            .. On("2021-04-26", DemoStaff.SetUp("").Skip(1).Select(Staff)),
            .. On(
                "2021-04-26",
                new CreatePlan(Plan, Terms("moons-2021", "2021 年计划")),
                new SetRoster(Plan, "stock", [Line("ann", "安然", Ann, 1_357_900), Line("bo", "柏林", Bo, 2_468_100), Line("cy", "陈逸", Cy, 444_000)]),
                new SetRoster(Plan, "options", [Line("ann", "安然", Ann, 313_700), Line("di", "狄青", Di, 256_300)])
            ),
            .. On("2021-05-18", new RecordShareholderApproval(Plan, Day("2021-05-18"))),
            .. On(
                "2021-05-31",
                new ProposeGrant(Plan, "stock", granted) { PayBy = paid, Resolution = new(granted, say("第一次会议")) },
                new ProposeGrant(Plan, "options", granted)
            ),
            .. On("2021-06-10", new RecordFullPayment(Plan, "stock", paid)),
            .. On(
                "2021-06-24",
                new RecordRegistration(Plan, "stock", registered, 4_270_000),
                new RecordRegistration(Plan, "options", registered, 570_000),
                new RecordAnnouncement(Plan, "stock", registered),
                new RecordAnnouncement(Plan, "options", registered)
            ),
            .. On(
                "2022-05-31",
                new RecordResults([
                    new("recurring-profit", 2019, 150_000_000),
                    new("recurring-profit", 2020, 190_000_000),
                    new("recurring-profit", 2021, 230_000_000),
                    new("share-based-expense", 2021, 15_000_000),
                ]),
                new RecordUnitResults(Plan, 2021, [new("事业部") { Grade = "S" }]),
                new RecordRatings(Plan, 2021, [new("cy") { Grade = PoorGrade }], Others: "A"),
                new ProposeTranche(Plan, "options", "1"),
                new CreatePlan(NewPlan, Terms("xingshuaier-2022", "2022 年计划")),
                new SetRoster(NewPlan, "first", [Line("cy", "陈逸", Cy, 100_000), Line("di", "狄青", Di, 200_000)])
            ),
            .. On("2022-06-20", new RecordShareholderApproval(NewPlan, Day("2022-06-20"))),
        ];
    }
}
