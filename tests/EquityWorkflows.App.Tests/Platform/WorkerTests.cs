using System.Net;
using System.Xml.Linq;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using EquityWorkflows.Storage;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.Hosting;

namespace EquityWorkflows.App.Tests;

/// <summary>The local host runs the functions on the worker's own container, so these see what the Functions host would.</summary>
public sealed class WorkerTests
{
    [Theory]
    [InlineData("Production")]
    [InlineData("Development")]
    public async Task Every_page_and_mail_is_rendered_from_the_workers_container(string environment)
    {
        var console = new ConsoleSite { Environment = environment };
        await console.InitializeAsync();
        await using var site = console.Site;

        // What tells the worker's container from a bare one: ASP.NET's scoped Razor services, which the root refuses to hand out.
        Assert.Equal(environment, site.Get<IHostEnvironment>().EnvironmentName);
        Assert.Contains("scoped", Assert.Throws<InvalidOperationException>(site.Get<NavigationManager>).Message);

        var tour = await console.TourAsync();
        Assert.All(tour.Pages, page => Assert.True(page.Chinese.Status < HttpStatusCode.InternalServerError, page.Stop.Path));
        Assert.Contains(tour.Pages, page => page.Chinese.Page.QuerySelector("form:not([action])") is not null);

        var company = (await site.RecordAsync((await site.Get<PeopleDirectory>().CompaniesAsync())[0])).Company;
        foreach (var (kind, language) in Enum.GetValues<NoticeKind>().SelectMany(kind => Enum.GetValues<Language>().Select(language => (kind, language))))
        {
            var notice = new Notice(kind, DemoStaff.Counsel, "周正", language, new("主题", "Subject"), [new(new("事项", "Item"))], company.Approvals.Keys.First());
            var letter = new Letter("1", notice, LetterStatus.Waiting, site.Clock.GetUtcNow(), site.Clock.GetUtcNow());

            var mail = await site.Get<MailComposer>().ComposeAsync(company.Id, company, letter);

            Assert.Contains(notice.Items[0].What.In(language), mail.Html);
            Assert.Contains($"href=\"{site.App.BaseUrl}", mail.Html);
        }
    }

    [Fact]
    public async Task Instances_that_first_start_together_share_one_key()
    {
        var (connection, prefix) = (await TestStorage.ConnectionStringAsync(), TestStorage.NewPrefix());
        var settings = new Dictionary<string, string>(SampleSettings.Least) { [StorageConnection.Setting] = connection, ["Equity:StoragePrefix"] = prefix };
        var workers = Enumerable.Range(0, 4).Select(_ => LocalWorker.Build(settings, Environments.Production, _ => { })).ToList();

        await Task.WhenAll(workers.Select(worker => Task.Run(() => worker.StartAsync())));

        var ring = await (await TestStorage.NewAccountAsync(prefix)).KeyRing.DownloadContentAsync();
        Assert.Single(XDocument.Load(ring.Value.Content.ToStream()).Root.Elements("key"));
        workers.ForEach(worker => worker.Dispose());
    }
}
