using System.Net;
using System.Text.RegularExpressions;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;

namespace EquityWorkflows.App.Tests;

/// <summary>A page, and how to get to it: as whom, and with which answers sent.</summary>
internal sealed record Stop(Session Session, string Path, params (string Name, string Value)[] Answers)
{
    public string In(Language language) => Urls.With(Regex.Replace(Path, "lang=zh&", ""), ("lang", language.Code()));

    public async Task<Tab> OpenAsync(Language language)
    {
        var tab = await new Tab(Session).OpenAsync(In(language));
        return Answers.Length == 0 ? tab : await tab.Fill(Answers).PressAsync();
    }
}

/// <summary>One page of each kind, found by following links as a stranger, an operator and a participant.</summary>
internal sealed class Tour
{
    private readonly HashSet<string> kinds = [];

    public List<(Stop Stop, Tab Chinese)> Pages { get; } = [];

    /// <summary>Of the kept workbooks, which are in the company's language whoever reads the page.</summary>
    public string FileNames { get; private set; }

    public static async Task<Tour> OfAsync(ConsoleSite console)
    {
        var (tour, site, company) = (new Tour(), console.Site, await console.CompanyAsync(ConsoleSite.Options, "2023-06-26"));
        var root = $"/c/{company}";
        await site.Secretary.SendAsync(company, new RecordCorporateAction(site.Today, 0.1m));
        await site.Secretary.SendAsync(company, new ProposeAdjustment("plan-2021", site.Today));
        await site.Secretary.SendAsync(company, new CreatePlan("plan-2023", (await console.PlanAsync(company)).File));
        await site.Secretary.SendAsync(company, new SetMember("guide@example.com", "林晓", [Role.Operator]));
        using var hr = await site.ApiAsync(DemoStaff.Hr);
        await hr.SendAsync(company, new UpdatePerson("0003", Email: "moved@example.com"));
        await site.Secretary.SendAsync(company, new SetSafeguards(SecondPerson: true));
        await site.Secretary.SendAsync(company, new SetPaymentAccount("示例股份", "示例银行", "0000111122223333"));
        await site.Driver.SettleAsync(company);

        tour.FileNames = string.Concat((await site.RecordAsync(company)).Company.Documents.Select(d => d.Document.Name));
        var staff = await site.SignInAsync("guide@example.com");
        await tour.CrawlAsync(staff, "/", root, "/c/nobody");
        await tour.CrawlAsync(
            staff,
            [.. PlanDraft.Chapters([]).Select(chapter => chapter.Id).Append("review").Select(id => $"{root}/editor/of-plan-2021/{id}")]
        );
        await tour.CrawlAsync(
            new(site.App.BaseUrl),
            "/sign-in",
            "/sign-in/help",
            "/sign-in/link?t=x",
            AppDriver.LinkIn(site.Inbox.Messages.Last(m => m.To == DemoStaff.Counsel && AppDriver.LinkIn(m).AbsolutePath == "/approve")).PathAndQuery
        );
        await tour.CrawlAsync(await site.SignInAsync(DemoStaff.Secretary), "/new-company", "/companies");
        await tour.AddAsync(new(await site.SignInAsync(DemoStaff.Secretary), $"/companies?id={company}"));
        await tour.CrawlAsync(await site.SignInAsync("p102@example.com"), $"{root}/me");
        await tour.AddAsync(new(staff, $"{root}/do/record-corporate-action", ("exDate", "2023-11-01"), ("bonus", "0.4")));
        await tour.AddAsync(new(staff, $"{root}/do/record-corporate-action", ("exDate", "2023-11-01"), ("bonus", "?")));
        await tour.AddAsync(
            new(staff, $"{root}/do/record-departures?departures.0.reason=resignation", ("departures.0.person", "0001"), ("departures.0.on", "2023-12-01"))
        );
        await tour.AddAsync(new(staff, $"{root}/do/record-results?results.0.metric=recurring-profit", ("results.0.year", "2022"), ("results.0.value", "3亿")));

        string[] pages = ["/", "/account", "/approve", $"{root}/join", $"{root}/outbox", $"{root}/why", $"{root}/person", $"{root}/plans/_/gates"];
        Assert.Empty(
            pages
                .Concat(Catalog.Commands.Where(c => CommandTopics.HasForm(c.Value)).Select(c => $"{root}/do/{c.Key}"))
                .Except(tour.kinds.Select(k => k.Split('?')[0]))
                .ToList()
        );
        return tour;
    }

    // Pages that differ only in an id are of one kind.
    private static string KindOf(string path) =>
        Regex.Replace(path.Split('?')[0], "(?<=/(plans|approvals|watch|editor)/)[^/]+", "_") + Regex.Match(path, @"\?(what|instrument)=[a-z]+").Value;

    private async Task<Tab> AddAsync(Stop stop)
    {
        Pages.Add((stop, await stop.OpenAsync(Language.Zh)));
        return Pages[^1].Chinese;
    }

    private async Task CrawlAsync(Session session, params string[] starts)
    {
        for (var queue = new Queue<string>(starts); queue.TryDequeue(out var path);)
        {
            if (!kinds.Add(KindOf(path)))
            {
                continue;
            }

            // A form may first ask what it is about.
            var tab = await AddAsync(new(session, path));
            for (var asked = 0; path.Contains("/do/", StringComparison.Ordinal) && tab.Page.QuerySelector(".picks a") is { } first; asked++)
            {
                Assert.True(asked < 5, $"{path} never gets to its form.");
                tab = await AddAsync(new(session, first.GetAttribute("href")));
            }

            Assert.True(
                tab.Status == HttpStatusCode.OK || (tab.Status < HttpStatusCode.InternalServerError && starts.Contains(path)),
                $"{path} answers {tab.Status}: {tab.Text}"
            );
            tab.Page.QuerySelectorAll("a[href^='/']:not([download])")
                .Select(a => a.GetAttribute("href").Split('#')[0])
                .Where(link => !Regex.IsMatch(link, "format=|lang=|unit=|/documents/|/file$|^/api/"))
                .ToList()
                .ForEach(queue.Enqueue);
        }
    }
}
