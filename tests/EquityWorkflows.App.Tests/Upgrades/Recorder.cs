using System.Text;
using System.Text.Json.Nodes;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using EquityWorkflows.Storage;
using Microsoft.DurableTask.Client;
using static EquityWorkflows.App.Tests.StoredRelease;

namespace EquityWorkflows.App.Tests;

/// <summary>Plays the story on the real host, and keeps what it leaves as a new <see cref="StoredRelease"/>.</summary>
internal static class Recorder
{
    public static History Story => Read("story.yaml");

    public static async Task RecordAsync(StoredRelease release)
    {
        Assert.False(Directory.Exists(release.Folder), $"{release.Name} is recorded already. Choose a new name.");
        await using var site = await TestSite.StartAsync();
        Task<ApiReceipt> SendAsync(Command command) => site.Secretary.SendAsync(Acme, command);
        await site.SetUpAsync(Acme);
        var (processes, histories) = (new HashSet<string>(), new Dictionary<string, string>());
        foreach (var step in Story.Steps)
        {
            await site.PlayAsync(Acme, [step]);
            await KeepLongestAsync(site, processes, histories);
        }

        await SendAsync(new RecordHistory(Read("held.yaml").Steps));
        await SendAsync(new RecordHistory(Read("further.yaml").Steps));
        await SendAsync(new RecordCorporateAction(site.Today.AddDays(1), Dividend: 0.1m));
        var state = (await site.RecordAsync(Acme)).Company;
        await SendAsync(new CompleteTask(state.Duties.Keys.First()));
        await SendAsync(new RemoveMember(DemoStaff.Auditor));
        await SendAsync(new SetLeadTimes(Exchange: 6));
        await AgreeAsync(site);
        await GuardAsync(site);
        await SendAsync(new ChooseFormalities([Formality.InsiderList]));
        await SendAsync(new PutOff("report:half-year:2024H1", Scenario.Day("2024-07-05"), "尚未预约"));
        await site.Get<CompanyGateway>().NoteAsync(Acme, Context.System, company => RemindersBounced.From(company, ["di@example.com"]));
        await SendAsync(new ReverseEntry((await SendAsync(new RecordShareCapital(site.Today, 1_000_000_000))).Entries[0].Number, "录入有误"));
        await SendAsync(new RecordRatings("main", 2022, [new("bo", "B")]));
        await SendAsync(new DecideDifference(Differences.Of((await site.RecordAsync(Acme)).Company)[0].Approval.Id, DifferenceDecision.Keep, "差异很小"));

        // Long enough that its commit goes to a blob.
        await SendAsync(
            new RecordHistory([
                .. Enumerable
                    .Range(0, 8)
                    .Select(i => new HistoryStep(site.Today, new RecordEstimate("main", "stock", site.Today, 0.9m + (i / 100m), Note: new('估', 1500)))),
            ])
        );
        await SendAsync(new WithdrawApproval((await SendAsync(new ProposeTranche("main", "stock", "2"))).Approval, "再核对一次"));
        var open = (await site.Secretary.SendAsync(Acme, new ProposeTranche("main", "stock", "2"), key: "stored")).Approval;
        var request = await new SmallCompany(site, Acme).RequestAsync(open, DemoStaff.Counsel);
        await site.Driver.SettleAsync(Acme);
        var letter = await site.Get<Outbox>().FindAsync(Acme, request.Id.Split('.')[1]);
        await site.Get<OutboxDispatcher>().ReportUnreachableAsync(Acme, [letter], default);
        await site.MoveToAsync(site.Today.AddDays(1).Iso(), Acme);
        await KeepLongestAsync(site, processes, histories);

        var answers = new JsonObject();
        foreach (var path in state.Plans.Keys.SelectMany(plan => new[] { $"plans/{plan}", $"plans/{plan}/holdings" }))
        {
            answers[path] = await site.Secretary.GetAsync<JsonNode>($"{Acme}/{path}");
        }

        var known = new JsonObject
        {
            ["day"] = site.Today.Iso(),
            ["token"] = site.Secretary.Http.DefaultRequestHeaders.Authorization.Parameter,
            ["link"] = AppDriver.LinkIn(request).PathAndQuery,
            ["approval"] = open,
            ["answers"] = answers,
        };

        // A letter that the release had not got round to sending.
        await site.Get<Outbox>().PutAsync(Acme, letter with { Status = LetterStatus.Waiting, NextAt = site.Clock.GetUtcNow().AddHours(1) });
        await release.CopyFromAsync(site.Options);
        release.Write("known.json", Encoding.UTF8.GetBytes(known.ToJsonString(new(Json.Options) { WriteIndented = true }) + "\n"));
        foreach (var (name, history) in histories)
        {
            release.Write($"histories/{name}.json", JsonNode.Parse(history).AsArray());
        }
    }

    /// <summary>Cy gives his details and accepts a copy that quotes them, on the company's own template.</summary>
    private static async Task AgreeAsync(TestSite site)
    {
        await site.Secretary.SendAsync(Acme, new SetListing("600000", "示例股份", Contact: "林晓"));
        await site.Secretary.SendAsync(Acme, new SetPaymentAccount("示例股份", "示例银行", "0000111122223333"));
        await site.Secretary.SendAsync(Acme, new SetListColumns(ListKind.Grant, [new(ListField.Name), new(ListField.Fixed, "性质", "限售")]));
        using Tab office = new(await site.SignInAsync(DemoStaff.Secretary)),
            cy = new(await site.SignInAsync("cy@example.com"));
        var template = AgreementTemplate.Standard(Instrument.Type1).Bytes;
        await (await office.OpenAsync($"/c/{Acme}/do/set-agreement-template?plan=main")).Choose("document", "协议.docx", template).FinishAsync();
        await (await cy.OpenAsync($"/c/{Acme}/details/person?id=cy")).Fill(("documentNumber", "11010519750101123X")).FinishAsync();
        await (await cy.OpenAsync($"/c/{Acme}/agreement?plan=main&grant=stock&person=cy")).Fill(("copy", cy.ValueOf("copy"))).FinishAsync();
    }

    /// <summary>It leaves one address and one change waiting.</summary>
    private static async Task GuardAsync(TestSite site)
    {
        using ApiClient hr = await site.ApiAsync(DemoStaff.Hr),
            finance = await site.ApiAsync(DemoStaff.Finance);
        var name = (await site.RecordAsync(Acme)).Company.Name;
        await site.Secretary.SendAsync(Acme, new CloseCompany(name, "误操作"));
        await site.Secretary.SendAsync(Acme, new AppointOperator(DemoStaff.Secretary, "林晓（董秘办）", "恢复"));
        await site.Secretary.SendAsync(Acme, new SetMember("board@example.com", "李文（独立董事）", [Role.Approver], Replaces: DemoStaff.Director));
        await site.Secretary.SendAsync(Acme, new IdentifyMember(DemoStaff.Chair, "ann", Same: false));
        await hr.SendAsync(Acme, new UpdatePerson("bo", Email: "bo.new@example.com"));
        await site.Secretary.SendAsync(Acme, new ConfirmAddresses([new("bo", "bo.new@example.com")]));
        await hr.SendAsync(Acme, new UpdatePerson("ann", Email: DemoStaff.Hr));
        await site.Get<CompanyGateway>().NoteAsync(Acme, Context.System, _ => new MemberUnlisted(DemoStaff.Chair, "王建国", "wang@example.com"));
        await site.Secretary.SendAsync(Acme, new SetSafeguards(ProposerDoesNotVote: true, SecondPerson: true));
        await finance.SendAsync(Acme, new SetPaymentAccount("示例股份", "示例银行", "0000111122224444"));
        await site.Secretary.SendAsync(Acme, new DecideChange((await site.RecordAsync(Acme)).Company.WaitingChanges.Keys.Single(), Confirm: false));
        await finance.SendAsync(Acme, new SetPaymentAccount("示例股份", "示例银行", "0000111122225555"));
        using var office = await site.SignInAsync(DemoStaff.Secretary);
        (await office.PostAsync($"/c/{Acme}/security", ("_do", "export"))).EnsureSuccessStatusCode();
    }

    private static History Read(string file) => HistoryFile.Read(Repository.File("tests", "EquityWorkflows.App.Tests", "Upgrades", "Story", file));

    /// <summary>Of each orchestrator, the longest history that is still running and the longest that has ended.</summary>
    private static async Task KeepLongestAsync(TestSite site, HashSet<string> processes, Dictionary<string, string> histories)
    {
        var company = (await site.RecordAsync(Acme)).Company;
        processes.UnionWith([.. Processes.Of(company, site.Today).Select(p => p.Id), .. company.Approvals.Values.Select(Processes.IdOf), Nudges.PostProcess]);
        foreach (var id in processes.Select(process => Nudges.InstanceOf(Acme, process)).Concat(["_hub:marker", "_hub:heartbeat"]))
        {
            if (await site.App.Durable.GetInstanceAsync(id) is not { RuntimeStatus: not OrchestrationRuntimeStatus.Pending } instance)
            {
                continue;
            }

            var history = await site.App.HistoryJsonAsync(id);
            var name = $"{instance.Name}-{(history.Contains("\"OrchestrationStatus\"") ? "ended" : "running")}";
            if (history.Length > histories.GetValueOrDefault(name, "[]").Length)
            {
                histories[name] = history;
            }
        }
    }
}
