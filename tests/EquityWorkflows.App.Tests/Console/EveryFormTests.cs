using System.Text.Json;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;

namespace EquityWorkflows.App.Tests;

public sealed class EveryFormTests : IDisposable
{
    private static readonly DateOnly Midway = Scenario.Day("2023-04-26");
    private static readonly Resolution Meeting = new(Midway, "第五届董事会第八次会议");

    private readonly HashSet<Type> sent = [];
    private TestSite site;
    private Tab tab;

    [Fact]
    public async Task Each_command_typed_into_its_form_records_what_the_rules_give_for_it_and_a_second_press_adds_nothing()
    {
        var examples = Example.Names().Select(Example.Read).ToList();
        await using var running = site = await TestSite.StartAsync(examples.Min(e => e.Story.Steps[0].On).Iso());
        tab = new(await site.SignInAsync(DemoStaff.Secretary));
        foreach (var example in examples)
        {
            await site.Secretary.SendAsync(example.Name, new CreateCompany(example.Story.Company, "林晓"));
        }

        var steps = examples
            .SelectMany(e => e.Story.Steps.Select(step => (Company: e.Name, Step: step)))
            .OrderBy(s => s.Step.On)
            .ToLookup(s => s.Step.On <= Midway);
        await PlayAsync(steps[true]);
        await RestAsync();
        await PlayAsync(steps[false]);

        // A history is uploaded or outlined rather than typed as a command; JoiningTests sends both. AgreementTests uploads a template.
        Assert.Equal([typeof(RecordHistory), typeof(SetAgreementTemplate)], Catalog.Commands.Values.Where(CommandTopics.HasForm).Except(sent));
    }

    public void Dispose() => tab?.Dispose();

    private async Task PlayAsync(IEnumerable<(string Company, HistoryStep Step)> steps)
    {
        foreach (var (company, step) in steps)
        {
            site.Clock.MoveTo(ChinaTime.StartOf(step.On).AddHours(9));
            await SendAsync(
                company,
                step.Do is Proposal { Resolution: null } proposal ? proposal with { Resolution = Meeting with { On = step.On } } : step.Do
            );
        }
    }

    // The commands that no example's story needs.
    private async Task RestAsync()
    {
        const string company = "rest",
            plan = "plan-2021";
        var today = Midway;
        site.Clock.MoveTo(ChinaTime.StartOf(today).AddHours(9));
        await site.SetUpAsync(company);
        await site.Secretary.SendAsync(company, new RecordHistory([.. Scenario.Story("moons-2021").Steps.Where(s => s.On.Year < today.Year)]));
        async Task<CompanyRecord> Send(params Command[] commands)
        {
            foreach (var command in commands)
            {
                await SendAsync(company, command);
            }

            return await site.RecordAsync(company);
        }

        var record = await Send(
            new SetMember("guest@example.com", "钱进", [Role.Approver, Role.Auditor], Language.En, Escalation: true, Person: "0001"),
            new RemoveMember(DemoStaff.Auditor),
            new SetApprovers([new([DemoStaff.Chair, DemoStaff.Director], 2, "董事会"), new([DemoStaff.Counsel])], ApprovalStep.Adjustment, 10),
            new UpdatePerson("0002", "员工二", "two@example.com", "经理", "事业部乙", Scenario.Day("2015-03-02"), Officer: true),
            new AcceptAgreement(plan, "options", "0102"),
            new RequestExercise(plan, "options", "1", "0102", 1000),
            new RecordFullPayment(plan, "options", today),
            new WithdrawExercise(plan, "options", "1", "0102"),
            new RecordRefunds(plan, "options", today),
            new RecordValuation(plan, "stock", 17.88m),
            new RecordEstimate(plan, "stock", Scenario.Day("2023-03-31"), 0.8m, 0.95m, "3", "按一季度"),
            new RecordAddedValue(plan, "stock", today, 0.37m),
            new SetAccount(BookAccount.Bank, "100201", "银行存款—专户"),
            new RecordClosingPrices([new(Scenario.Day("2021-06-24"), 17.5m), new(Scenario.Day("2022-06-24"), 21.3m)]),
            new RecordTaxFiling(Scenario.Day("2022-06-24"), Scenario.Day("2022-07-15"), Deferred: true),
            new RecordTaxPayment(today, Scenario.Day("2022-06-24"), "0001"),
            new SetTaxRules(2028, Scenario.Day("2029-12-31"), [new(0, 0.03m), new(36_000, 0.1m)], 24, 20, AdjustsRegistrationClose: false),
            new RecordShareCapital(today, 420_600_000),
            new SetCalendarYear(2027, [Scenario.Day("2027-01-01"), Scenario.Day("2027-02-08")], [Scenario.Day("2027-02-20")], [Scenario.Day("2027-04-23")]),
            new RecordClosure(Scenario.Day("2023-12-28")),
            new RecordDepartures([new("0020", LeaverReason.Resignation, today)]),
            new ProposeRepurchase(plan, today, Resolution: Meeting),
            new CallMeeting(plan, today.AddDays(20)),
            new CorrectShares(plan, "stock", "2", "0005", -1, "登记结算机构的尾差")
        );
        record = await Send(
            new ReverseEntry(record.Entries.FindLast(e => e.Actor == DemoStaff.Secretary).Number, "填错了人"),
            new RecordCorporateAction(today, Rights: new(0.3m, 10, 20)),
            new ProposeAdjustment(plan, today)
        );
        record = await Send(
            new WithdrawApproval(record.Company.Approvals.Values.Single(a => a.Status == ApprovalStatus.Open).Id, "配股取消"),
            new RecordRatings(plan, 2021, [new("0107", "A")])
        );

        var next = record
            .Company.Plan(plan)
            .File.Replace("after-conditions: false", "after-conditions: true")
            .Replace("merger: {outcome: continue", "merger: {outcome: board-decides");
        record = await Send(
            new DecideDifference(Differences.Of(record.Company)[0].Approval.Id, DifferenceDecision.Keep, "经核实"),
            new CreatePlan("next", next),
            new RecordShareholderApproval("next", today),
            new RecordConditionsMet("next", today),
            new RecordIncident(IncidentKind.Merger, today, Note: "吸收合并"),
            new DecideIncident("next", EndPlan: false, Meeting),
            new TerminatePlan("next", Meeting)
        );
        await Send(new CompleteTask(record.Company.Duties.Values.First().Id, today, "已公告"));

        await Send(new MergePeople("0008", "0009"));
        await Send(
            new SetLeadTimes(5, 20, 7, 2, 6, 4, 5, 1),
            new SetListColumns(ListKind.Adjustment, [.. Enumerable.Range(1, 10).Select(i => new ListColumn(ListField.Fixed, $"第 {i} 列", $"{i}"))]),
            new ChooseFormalities([Formality.InsiderList, Formality.TaxOffice]),
            new DescribePlan(plan, StateControlled: true, ForeignStaff: true),
            new SetPaymentDay(plan, "options", "2", Scenario.Day("2023-07-31")),
            new PutOff("report:half-year:2023H1", Scenario.Day("2023-07-05"), "尚未预约")
        );
        await Send(new DescribePlan(plan, true, SelfExercise: true, true), new RecordExercises(plan, "options", [new("0103", today, 500)]));
        await WithheldDividendAsync();

        using var hr = await site.ApiAsync(DemoStaff.Hr);
        await hr.SendAsync(company, new UpdatePerson("0003", Email: "three@example.com"));
        await Send(new ConfirmAddresses([new("0003", "three@example.com")]), new IdentifyMember(DemoStaff.Chair, "0004", Same: true));
        await Send(new SetSafeguards(SecondPerson: true, ApproversSignIn: true));
        using var finance = await site.ApiAsync(DemoStaff.Finance);
        await finance.SendAsync(company, new SetPaymentAccount("示例股份", "示例银行", "0000111122224444"));
        await Send(new DecideChange((await site.RecordAsync(company)).Company.WaitingChanges.Keys.Single(), Confirm: true));
        await Send(new CloseCompany("示例公司", "已迁往别处"));
    }

    private async Task WithheldDividendAsync()
    {
        var steps = Scenario.Story("moons-2021").Steps.Where(s => s.On.Year < Midway.Year);
        Command HeldBack(Command command) =>
            command is CreatePlan plan
                ? plan with
                {
                    PlanFile = plan.PlanFile.Replace("dividends: {value: lowers-price", "dividends: {value: ignored"),
                }
                : command;
        await site.SetUpAsync("withheld");
        await site.Secretary.SendAsync(
            "withheld",
            new RecordHistory([.. steps.Select(s => s with { Do = HeldBack(s.Do) }).Where(s => s.Do is not (ProposeRepurchase or RecordRepurchaseStep))])
        );
        await site.Secretary.SendAsync("withheld", new RecordCorporateAction(Scenario.Day("2022-05-20"), 0.1m));
        await SendAsync("withheld", new RecordDividendPayout("plan-2021", "stock", Midway));
    }

    private async Task SendAsync(string company, Command command)
    {
        var companies = site.Get<CompanyGateway>();
        await companies.CatchUpAsync(company, digests: false);
        var visit = await companies.OpenAsync(company, new(DemoStaff.Secretary));

        await (await tab.TypeAsync(company, command)).FinishAsync();
        var landed = tab.Path;
        await tab.AgainAsync();

        // The app may have filed a workbook meanwhile, and ids follow from entry numbers.
        var added = (await site.RecordAsync(company)).Entries.Skip(visit.Record.Entries.Count).ToList();
        var before = visit with { Record = visit.Record.Append([.. added.TakeWhile(e => e.Actor != DemoStaff.Secretary)]) };
        var (expected, recorded) = (Events(companies.Preview(before, command).Entries), Events(added));
        Assert.True(
            expected.GetArrayLength() > 0 && JsonElement.DeepEquals(expected, recorded),
            $"{company} {command.GetType().Name}\nexpected {expected}\nrecorded {recorded}"
        );
        Assert.Equal(landed, tab.Path);
        sent.Add(command.GetType());
    }

    private static JsonElement Events(IEnumerable<Entry> entries) =>
        JsonSerializer.SerializeToElement(
            entries.Where(e => e.Actor == DemoStaff.Secretary && e.Event is not DocumentFiled).Select(e => (object)e.Event).ToList(),
            Json.Options
        );
}
