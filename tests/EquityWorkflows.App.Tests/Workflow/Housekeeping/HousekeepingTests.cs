using System.Net;
using Azure.Data.Tables;
using Azure.Storage.Blobs;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using EquityWorkflows.Storage;

namespace EquityWorkflows.App.Tests;

/// <summary>Backups, expiry and deletion. Storage stamps its blobs by the real clock, so expiry is tested by moving past that.</summary>
public sealed class HousekeepingTests : IAsyncLifetime
{
    private TestSite site;
    private RawStorage raw;

    public async Task InitializeAsync()
    {
        site = await TestSite.StartAsync(SharedSite.Day);
        raw = new(site.Options);
        await SmallCompany.CreateAsync(site, "acme", text => text);
        await site.Driver.SettleAsync("acme");
    }

    public async Task DisposeAsync() => await site.DisposeAsync();

    [Fact]
    public async Task Each_day_has_one_backup_whose_age_shows_and_from_which_a_lost_company_returns()
    {
        var shelf = new BlobContainerClient(site.Options.Storage, site.Options.StoragePrefix + "-backups");
        var whole = await site.Get<Backups>().VerifyAsync("acme");
        await site.KeepHouseAsync();
        await site.KeepHouseAsync();
        Assert.Single(shelf.GetBlobs());

        site.Clock.MoveTo(site.Clock.GetUtcNow().AddHours(30));
        Assert.Equal((30, true), await BackupsAsync());
        await site.KeepHouseAsync();
        Assert.Equal(((0, false), 2), (await BackupsAsync(), shelf.GetBlobs().Count()));

        await raw.Ledger.DeleteAsync();
        await raw.Blobs.DeleteAsync();
        using var file = new MemoryStream();
        await site.Get<DailyBackups>().CopyNewestAsync("acme", file);
        var elsewhere = new Backups(await TestStorage.NewAccountAsync(), site.Clock);
        await elsewhere.RestoreAsync(file);
        Assert.Equal(whole, await elsewhere.VerifyAsync("acme"));
    }

    [Fact]
    public async Task A_damaged_company_is_not_backed_up_loses_no_blob_and_holds_up_no_other()
    {
        await site.SetUpAsync("other");
        await site.Get<ContentStore>().PutAsync("acme", [1]);
        await raw.ForgeAsync("acme");
        var blobs = Names("acme/");
        MovePastTheRealClock(days: 8);

        await site.KeepHouseAsync();

        Assert.Equal(["other"], (await site.Get<DailyBackups>().LatestAsync()).Select(backup => backup.Company));
        Assert.Equal(1, (await site.Get<HealthReporter>().ReadAsync()).FailedBackups);
        Assert.Equal(blobs, Names("acme/"));
    }

    [Fact]
    public async Task An_abandoned_upload_and_a_spent_credential_expire_and_the_record_stays_whole()
    {
        var (content, credentials, needed) = (site.Get<ContentStore>(), site.Get<Credentials>(), Names("acme/"));
        var abandoned = "acme/" + await content.PutAsync("acme", [1]);
        await credentials.IssueAsync(CredentialKind.Session, "a@example.com", "", site.Clock.GetUtcNow(), Site.SessionLife);
        await credentials.IssueAsync(CredentialKind.Feed, "a@example.com", "", site.Clock.GetUtcNow());
        await site.Get<SignInLog>().AddAsync("a@example.com", new(site.Clock.GetUtcNow(), SignInWay.Link, null, null));
        MovePastTheRealClock(days: 6);
        await site.KeepHouseAsync();
        Assert.Contains(abandoned, Names("acme/"));

        MovePastTheRealClock(days: 8);
        await site.KeepHouseAsync();

        Assert.DoesNotContain(abandoned, Names("acme/"));
        Assert.Equal(Names("acme/").Intersect(needed).Count(), (await site.Get<Backups>().VerifyAsync("acme")).Blobs);
        Assert.Equal([CredentialKind.Feed], (await credentials.ListAsync("a@example.com")).Select(held => held.Kind));
        Assert.Empty(await site.Get<SignInLog>().OfAsync("a@example.com", 10));
    }

    [Fact]
    public async Task An_old_upload_that_is_chosen_again_meanwhile_stays()
    {
        var content = site.Get<ContentStore>();
        var hash = await content.PutAsync("spare", [1]);
        var listed = Assert.Single(await content.UntouchedSinceAsync("spare", DateTimeOffset.UtcNow.AddDays(1), default));

        await content.PutAsync("spare", [1]);
        await content.DeleteUnlessRenewedAsync("spare", hash, listed.Version, default);

        Assert.Equal([1], await content.GetAsync("spare", hash));
    }

    [Fact]
    public async Task A_company_is_exported_closed_and_deleted_for_every_instance_and_can_be_brought_back()
    {
        using var office = await site.SignInAsync(DemoStaff.Secretary);
        await office.PostAsync("/c/acme/details/person?id=cy", ("documentNumber", "11010519750101123X"));
        var export = await (await office.PostAsync("/c/acme/security", ("_do", "export"))).Content.ReadAsStreamAsync();
        var another = new Ledger(site.Get<StorageAccount>(), site.Clock);
        var exported = (await another.ReadAsync("acme")).Version;
        async Task<HttpStatusCode> DeleteAsync(string typed) =>
            (await office.PostAsync("/companies?id=acme", ("_do", "delete"), ("confirm", typed))).StatusCode;

        Assert.Equal(HttpStatusCode.UnprocessableEntity, await DeleteAsync("acme"));
        await site.Secretary.SendAsync("acme", new CloseCompany("示例公司", "已迁往别处"));
        await site.Driver.SettleAsync("acme");
        Assert.Equal((HttpStatusCode.UnprocessableEntity, HttpStatusCode.SeeOther), (await DeleteAsync("acne"), await DeleteAsync("acme")));

        Assert.False((await another.ReadAsync("acme")).Company.Exists);
        Assert.Equal(["E~"], raw.Ledger.Query<TableEntity>().Select(row => row.RowKey));
        Assert.All(Names(""), name => Assert.StartsWith("_keys/", name));
        Assert.Empty((await site.Get<PeopleDirectory>().CompaniesOfAsync(SmallCompany.Ann)).Concat(await site.Get<PeopleDirectory>().CompaniesAsync()));
        Assert.Equal("company-exists", (await Assert.ThrowsAsync<RefusedException>(() => site.SetUpAsync("acme"))).Problems[0].Code);

        await site.Get<Backups>().RestoreAsync(export);
        Assert.Equal(exported, (await another.ReadAsync("acme")).Version);
        Assert.Contains("11010519750101123X", await office.PageAsync("/c/acme/details/person?id=cy"));
    }

    [Fact]
    public async Task A_newer_backup_over_an_older_one_brings_its_details_its_erasures_and_its_mail()
    {
        using var office = await site.SignInAsync(DemoStaff.Secretary);
        await office.PostAsync("/c/acme/details/person?id=cy", ("documentNumber", "11010519750101123X"));
        await using var older = await site.Get<Backups>().ToTemporaryFileAsync("acme");
        await site.Get<DetailsDesk>().EraseAsync(await site.Get<CompanyGateway>().OpenAsync("acme", new(DemoStaff.Secretary)), "cy");
        await site.Secretary.SendAsync("acme", new SetMember("new@example.com", "新同事", [Role.Hr]));
        await site.Driver.SettleAsync("acme");
        await using var newer = await site.Get<Backups>().ToTemporaryFileAsync("acme");
        var account = await TestStorage.NewAccountAsync();

        foreach (var backup in new[] { older, newer, older })
        {
            await new Backups(account, site.Clock).RestoreAsync(backup);
        }

        Assert.Empty(await new PersonalStore(account).DetailsAsync("acme"));
        Assert.Single(await new Outbox(account).SentToAsync("acme", "new@example.com"), letter => letter.Notice.Kind == NoticeKind.Welcome);
    }

    private List<string> Names(string folder) =>
        [.. raw.Blobs.GetBlobs().Select(blob => blob.Name).Where(name => name.StartsWith(folder, StringComparison.Ordinal))];

    private void MovePastTheRealClock(int days) => site.Clock.MoveTo(DateTimeOffset.UtcNow.AddDays(days));

    private async Task<(int? Age, bool IsBehind)> BackupsAsync()
    {
        var report = await site.Get<HealthReporter>().ReadAsync();
        return (report.BackupAgeHours, report.BackupsAreBehind);
    }
}
