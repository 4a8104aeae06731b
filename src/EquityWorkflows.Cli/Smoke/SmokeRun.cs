using System.Security.Cryptography;
using System.Text.RegularExpressions;
using EquityWorkflows.Functions;

namespace EquityWorkflows.Cli;

/// <summary>
/// The main job, with nothing but an app's address and its mail: a plan joined, a grant approved from an emailed link, a durable timer fired.
/// </summary>
internal sealed partial class SmokeRun(Uri site, MailCatcher mail, string administrator, TextWriter progress, CancellationToken cancel) : IDisposable
{
    private const string Joined = "xingshuaier-2022",
        JoinedPlan = "plan-2022",
        Name = "冒烟测试（示例）",
        NewPlan = "new-plan",
        TokenName = "equity smoke";

    private readonly string company = "smoke-" + RandomNumberGenerator.GetHexString(8, lowercase: true);
    private readonly SmokeBrowser office = new(site, cancel),
        director = new(site, cancel);

    private string Director => $"director.{company}@example.com";

    public async Task PlayAsync(TextWriter output)
    {
        try
        {
            await StepAsync("Reach the app and its mail", ReachAsync);
            await StepAsync($"Sign in as {administrator} by an emailed link", SignInAsync);
            using var api = new ApiClient(site, await MakeTokenAsync());
            try
            {
                await PlayAsync(api, output);
            }
            finally
            {
                await RevokeTokenAsync();
            }
        }
        catch (Exception e) when (e is HttpRequestException || (e is OperationCanceledException && !cancel.IsCancellationRequested))
        {
            throw SmokeFailure.Of($"A request to {site} failed. {e.Message}");
        }
    }

    public void Dispose()
    {
        office.Dispose();
        director.Dispose();
    }

    [GeneratedRegex(@"eqw_\w+")]
    private static partial Regex Token();

    private async Task PlayAsync(ApiClient api, TextWriter output)
    {
        var example = Example.Read(Joined);
        await StepAsync($"Set up the company {company}", () => SetUpAsync(api));
        await StepAsync($"Join {Joined} from its history file", () => JoinAsync(api, example));
        var asked = await StepAsync("Approve a new plan's grant from an emailed link", () => GrantAsync(api));
        await StepAsync("See its orchestrations run, and a durable timer fire", WatchAsync);
        var opened = await StepAsync("Follow every link", FollowEveryLinkAsync);
        await ExampleSummary.PrintAsync(api, example with { Name = company }, output, cancel);
        await StepAsync("End the new plan, so that nobody is reminded of it", () => EndAsync(api, asked));
        await output.WriteLineAsync($"The smoke test passed. {Show.Count(opened)} addresses answered.");
    }

    private async Task StepAsync(string what, Func<Task> step)
    {
        await progress.WriteLineAsync(what);
        await step();
    }

    private async Task<T> StepAsync<T>(string what, Func<Task<T>> step)
    {
        await progress.WriteLineAsync(what);
        return await step();
    }

    private async Task ReachAsync()
    {
        await office.OpenAsync("/health");
        await mail.BeginAsync(cancel);
    }

    private async Task SignInAsync()
    {
        await office.PressAsync(await office.OpenAsync("/sign-in"), "main form button", [("email", administrator)]);
        var link = await LinkAsync(administrator, "/sign-in/link");
        await office.PressAsync(await office.OpenAsync(link.PathAndQuery), "main form button");
    }

    private async Task<string> MakeTokenAsync()
    {
        var page = await office.PressAsync(await office.OpenAsync("/account"), "button[value=token]", [("name", $"{TokenName} {company}")]);
        return Token().Match(page.Html.Body!.InnerHtml) is { Success: true } token ? token.Value : throw SmokeFailure.Of("/account showed no new token.");
    }

    private async Task RevokeTokenAsync()
    {
        var page = await office.OpenAsync("/account");
        await office.PressAsync(page, $"li:contains('{TokenName} {company}') button[name=revoke]");
    }

    private async Task SetUpAsync(ApiClient api)
    {
        await api.SendAsync(company, new CreateCompany(Name, "林晓（董秘办）"), cancel: cancel);
        await api.SendAsync(company, new SetMember(Director, "李文（董事）", [Role.Approver]), cancel: cancel);
        await api.SendAsync(company, new SetApprovers([new([Director])]), cancel: cancel);
    }

    private async Task JoinAsync(ApiClient api, Example example)
    {
        string[] files = ["story.yaml", "plan.yaml", "roster.csv"];
        var form = await office.OpenAsync($"/c/{company}/do/record-history");
        var preview = await office.PressAsync(form, "button[value=send]", files: [.. files.Select(file => ("steps", Example.FileOf(Joined, file)))]);
        await office.PressAsync(preview, "button[value=confirm]", [("_acknowledged", "true")]);

        var announced = example.Story.Steps.Select(step => step.Do).OfType<ProposeTranche>().First().Published!.Shares;
        var unlocked = (await api.GetAsync<ApiPlan>($"{company}/plans/{JoinedPlan}", cancel)).Grants[0].Tranches[0].Position.Released;
        if (unlocked != announced)
        {
            throw SmokeFailure.Of($"The first tranche unlocked {Show.Count(unlocked)} shares, where the company announced {Show.Count(announced ?? 0)}.");
        }
    }

    /// <returns>The number of the entry that asked for the approval.</returns>
    private async Task<long> GrantAsync(ApiClient api)
    {
        var today = await TodayAsync(api);
        var terms = PlanTemplates.Write(
            new(
                "新计划（示例）",
                Board.Chinext,
                Instrument.Type2,
                300_000_000,
                10_000,
                0,
                10,
                19,
                18,
                today.Year,
                [0.5m, 0.5m],
                "revenue",
                today.Year - 1,
                [0.1m, 0.2m],
                ["A"],
                [1]
            )
        );
        await api.SendAsync(company, new CreatePlan(NewPlan, terms), cancel: cancel);
        await api.SendAsync(company, new SetRoster(NewPlan, "first", [new("new-1", "安然", 10_000)]), cancel: cancel);
        await api.SendAsync(company, new RecordShareholderApproval(NewPlan, today), cancel: cancel);

        // Tomorrow at the earliest, so that midnight cannot come between the request and the vote.
        var grantDay = MarketCalendar.Shipped.AddTradingDays(today, 1);
        var request = await api.SendAsync(company, new ProposeGrant(NewPlan, "first", grantDay), cancel: cancel);
        var link = await LinkAsync(Director, "/approve");
        await director.PressAsync(await director.OpenAsync(link.PathAndQuery), "button[value=approve]");
        if ((await api.GetAsync<ApiApproval>($"{company}/approvals/{request.Approval}", cancel)).Status is not ApprovalStatus.Approved and var status)
        {
            throw SmokeFailure.Of($"After the director's vote the grant is {status.Code()}, not approved.");
        }

        return request.Entries[0].Number;
    }

    private async Task WatchAsync()
    {
        var address = $"/c/{company}/watch/{NewPlan}";
        await office.PressAsync(await office.OpenAsync(address), "button[name=test]");
        await WaitOnPageAsync(address, page => page.Html.QuerySelector("[data-timer=fired]") is not null, "No durable timer fired.");
        await WaitOnPageAsync(address, page => page.Html.QuerySelector("[data-state]:not([data-state=running])") is null, "An orchestration is not running.");
    }

    private async Task<int> FollowEveryLinkAsync() =>
        await Crawl.FromAsync(office, [site, new(site, $"c/{company}")], site, company)
        + await Crawl.FromAsync(director, await mail.LinksToAsync(Director, cancel), site, company);

    /// <summary>Its plans can be brought to an end with no deadline left, and then it is closed.</summary>
    private async Task EndAsync(ApiClient api, long asked)
    {
        // A plan cannot end before its grant date, which is still to come, so the grant is taken back first.
        var entries = await api.GetAsync<List<ApiLedgerEntry>>($"{company}/entries?after={asked}", cancel);
        await api.SendAsync(company, new ReverseEntry(entries.First(entry => entry.Event is ApprovalGranted).Number, TokenName), cancel: cancel);
        await api.SendAsync(company, new TerminatePlan(NewPlan, new(await TodayAsync(api), TokenName)), cancel: cancel);
        await api.CompleteTasksAsync(company, cancel);
        if ((await api.GetAsync<List<ApiObligation>>($"{company}/agenda", cancel)).FindAll(work => work is { Informs: false, Due: not null }) is [_, ..] left)
        {
            throw SmokeFailure.Of($"{company} still has work, of which its people would be reminded: {Json.Write(left)}");
        }

        await api.SendAsync(company, new CloseCompany(Name, TokenName), cancel: cancel);
    }

    private async Task<DateOnly> TodayAsync(ApiClient api) => (await api.GetAsync<ApiCompany>(company, cancel)).Today;

    private Task<Page> WaitOnPageAsync(string address, Func<Page, bool> holds, string otherwise) =>
        SmokeFailure.UnlessFoundAsync(
            async () => await office.OpenAsync(address) is var page && holds(page) ? page : null,
            () => Task.FromResult($"{otherwise} See {new Uri(site, address)}."),
            cancel
        );

    private Task<Uri> LinkAsync(string recipient, string path) =>
        SmokeFailure.UnlessFoundAsync(
            async () => (await mail.LinksToAsync(recipient, cancel)).LastOrDefault(link => link.AbsolutePath == path),
            async () =>
            {
                var help = await director.OpenAsync("/sign-in/help?lang=en");
                var state = string.Join(' ', help.Html.QuerySelectorAll(".notice").Select(notice => notice.TextContent));
                return $"No mail reached {recipient}. The app says: {state} See {new Uri(site, "sign-in/help")}.";
            },
            cancel
        );
}
