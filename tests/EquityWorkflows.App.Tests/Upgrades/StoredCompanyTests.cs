using System.Net;
using System.Text.Json.Nodes;
using EquityWorkflows.Cli;
using EquityWorkflows.Storage;
using static EquityWorkflows.App.Tests.StoredRelease;

namespace EquityWorkflows.App.Tests;

public class StoredCompanyTests
{
    /// <summary>With <c>EQUITY_RECORD</c> set to a name, it first records a release of that name.</summary>
    [Fact]
    public async Task Every_kind_of_event_is_in_a_stored_release()
    {
        if (Environment.GetEnvironmentVariable("EQUITY_RECORD") is { Length: > 0 } name)
        {
            await Recorder.RecordAsync(new(name));
        }

        var stored = new HashSet<string>();
        foreach (var release in All)
        {
            var options = await TestStorage.NewAppOptionsAsync();
            await release.CopyToAsync(options);
            var account = new StorageAccount(new(options.Storage), new(options.Storage), options.StoragePrefix);
            stored.UnionWith((await new Ledger(account, TimeProvider.System).ReadAsync(Acme)).Entries.Select(entry => Catalog.NameOf(entry.Event.GetType())));
        }

        Assert.True(
            stored.IsSupersetOf(Catalog.Events.Keys),
            $"No stored release has {string.Join(", ", Catalog.Events.Keys.Except(stored))}. See docs/upgrades.md."
        );
    }

    [Fact]
    public void The_storys_version_1_files_still_play() =>
        Assert.Equal(
            [PlanStatus.Ended, PlanStatus.Live, PlanStatus.Ended],
            new Scenario().Play(Recorder.Story.Steps).Company.Plans.Values.Select(plan => plan.Status)
        );

    [Theory]
    [MemberData(nameof(Recorded), MemberType = typeof(StoredRelease))]
    public async Task A_stored_company_gives_the_same_figures_and_carries_on(string name)
    {
        var (release, options) = (new StoredRelease(name), await TestStorage.NewAppOptionsAsync());
        var known = release.Known;
        await release.CopyToAsync(options);
        await using var site = await TestSite.StartAsync((string)known["day"], fresh => fresh with { StoragePrefix = options.StoragePrefix });
        using var api = new ApiClient(site.App.BaseUrl, (string)known["token"]);
        foreach (var (path, answer) in known["answers"].AsObject())
        {
            AssertHolds(answer, await api.GetAsync<JsonNode>($"{Acme}/{path}"));
        }

        var company = (await site.RecordAsync(Acme)).Company;
        Assert.Empty(Differences.Of(company));
        Assert.All(company.Approvals.Values, approval => Assert.Equal(approval.Fingerprint, Json.Fingerprint(approval.Figures)));
        Assert.Equal(
            company.Documents[0].Document.Bytes,
            (await api.Http.GetByteArrayAsync($"companies/{Acme}/documents/{company.Documents[0].Document.Hash}")).Length
        );
        Assert.True((await api.SendAsync(Acme, new ProposeTranche("main", "stock", "2"), key: "stored")).Repeated);

        // The letter that waited goes out, and the link that was in a mailbox still votes.
        await site.MoveToAsync(site.Today.AddDays(1).Iso(), Acme);
        await new SmallCompany(site, Acme).RequestAsync((string)known["approval"], DemoStaff.Counsel);
        using var browser = new Session(site.App.BaseUrl);
        Assert.Equal(HttpStatusCode.SeeOther, (await browser.PostAsync((string)known["link"], ("decision", "approve"))).StatusCode);
        await site.Driver.ApproveAsync(Acme, (string)known["approval"], DemoStaff.Chair);
        Assert.Equal(ApprovalStatus.Approved, (await site.RecordAsync(Acme)).Company.Approval((string)known["approval"]).Status);
        using var participant = await site.SignInAsync("ann@example.com");
        Assert.Equal($"/c/{Acme}/me", (await participant.GetAsync("/")).Headers.Location.OriginalString);
    }

    [Fact]
    public async Task Stored_details_and_an_accepted_copy_still_open()
    {
        var options = await TestStorage.NewAppOptionsAsync();
        await new StoredRelease("v1.5").CopyToAsync(options);
        var account = new StorageAccount(new(options.Storage), new(options.Storage), options.StoragePrefix);
        var (company, personal) = ((await new Ledger(account, TimeProvider.System).ReadAsync(Acme)).Company, new PersonalStore(account));
        var copy = await personal.CopyAsync(Acme, "cy", company.Plan("main").Grant("stock").Holdings.Of("cy").AcceptedCopy);

        Assert.Equal("11010519750101123X", new DetailsBook(company, await personal.DetailsAsync(Acme), inFull: true).Of("cy").DocumentNumber);
        Assert.Contains(WordReading.Of(new("", copy)), passage => passage.Words.Contains("11010519750101123X"));
    }

    /// <summary>Fields may have been added since.</summary>
    private static void AssertHolds(JsonNode then, JsonNode now)
    {
        if (then is JsonObject fields)
        {
            Assert.All(fields, field => AssertHolds(field.Value, now[field.Key]));
        }
        else if (then is JsonArray items)
        {
            Assert.Equal(items.Count, now.AsArray().Count);
            Assert.All(items.Zip(now.AsArray()), pair => AssertHolds(pair.First, pair.Second));
        }
        else
        {
            Assert.True(JsonNode.DeepEquals(then, now), $"{then.GetPath()} was {then}, and is {now}");
        }
    }
}
