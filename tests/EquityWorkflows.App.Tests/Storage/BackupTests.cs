using System.IO.Compression;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using EquityWorkflows.Storage;

namespace EquityWorkflows.App.Tests;

public class BackupTests(BackupTests.Source source) : IClassFixture<BackupTests.Source>
{
    [Fact]
    public async Task A_company_moves_whole_and_its_timers_and_approvals_go_on()
    {
        await using var site = await TestSite.StartAsync("2022-06-29");
        await site.App.SweepAsync();

        var restored = await RestoreAsync(site.Get<StorageAccount>(), source.Bytes, site.Clock);
        await site.App.SweepAsync();

        Assert.Equal(source.Verified, restored);
        Assert.Equal(["acme"], await site.Get<PeopleDirectory>().CompaniesOfAsync((await site.RecordAsync("acme")).Company.People.Values.First().Email));
        await site.Driver.ApproveAsync("acme", source.Approval, DemoStaff.Counsel);
        await site.Driver.ApproveAsync("acme", source.Approval, DemoStaff.Chair);
        Assert.Equal(5.38m, (await site.Secretary.GetAsync<ApiPlan>("acme/plans/plan-2022")).Grants[0].Price);
        Assert.DoesNotContain(await site.Get<Outbox>().ListAsync("acme", 100), l =>
            l.Notice.Kind == NoticeKind.Welcome && site.Inbox.Messages.Any(m => m.Id.EndsWith(l.Id, StringComparison.Ordinal))
        );
        await site.MoveToAsync("2023-06-06", "acme");
        Assert.Equal(new DateOnly(2023, 6, 6), (await site.RecordAsync("acme")).Company.Plan("plan-2022").Grants[0].Tranches[0].OpenedOn);
    }

    [Theory]
    [InlineData("row altered", "entry 1 does not match the hash chain")]
    [InlineData("hash altered", "entry 1 does not match the hash chain")]
    [InlineData("row removed", "is missing")]
    [InlineData("blobs altered", "has been altered")]
    [InlineData("blobs removed", "is missing")]
    [InlineData("workbook removed", "is missing")]
    public async Task Damage_is_found_and_a_restore_mends_it(string damage, string cause)
    {
        var (account, raw) = await NewAccountAsync();
        await RestoreAsync(account, source.Bytes);
        var blobs = raw.Blobs.GetBlobs().Select(b => raw.Blobs.GetBlobClient(b.Name)).ToList();
        await (
            damage switch
            {
                "row altered" => raw.ForgeAsync("acme"),
                "hash altered" => raw.Ledger.UpsertEntityAsync(new Azure.Data.Tables.TableEntity("acme", raw.Commits("acme")[0].RowKey) { ["Hash"] = "0" }),
                "row removed" => raw.Ledger.DeleteEntityAsync("acme", raw.Commits("acme")[3].RowKey),
                "blobs altered" => Task.WhenAll(blobs.Select(b => b.UploadAsync(new BinaryData("x"), overwrite: true))),
                "blobs removed" => Task.WhenAll(blobs.Select(b => b.DeleteAsync())),
                _ => raw.Blobs.DeleteBlobAsync("acme/" + source.Workbook),
            }
        );
        var backups = new Backups(account, TimeProvider.System);

        Assert.Contains(cause, (await Assert.ThrowsAsync<UnreadableRecordException>(() => backups.VerifyAsync("acme"))).Message);
        await Assert.ThrowsAsync<UnreadableRecordException>(() => backups.WriteAsync("acme", Stream.Null));
        await RestoreAsync(account, source.Bytes);
        Assert.Equal(source.Verified, await backups.VerifyAsync("acme"));
    }

    [Fact]
    public async Task A_restore_keeps_later_entries_and_refuses_another_history()
    {
        var ((later, _), (other, raw)) = (await NewAccountAsync(), await NewAccountAsync());
        await RestoreAsync(later, source.Bytes);
        await GiveAsync(later, new SetMember("new@example.com", "新同事", [Role.Hr]));
        await GiveAsync(other, new CreateCompany("另一家公司", "某人"));

        await RestoreAsync(later, source.Bytes);

        Assert.Contains("new@example.com", (await new Ledger(later, TimeProvider.System).ReadAsync("acme")).Company.Members.Keys);
        Assert.Equal("company-exists", (await Assert.ThrowsAsync<RefusedException>(() => RestoreAsync(other, source.Bytes))).Problems[0].Code);
        Assert.Single(raw.Commits("acme"));
        Assert.Empty(raw.Blobs.GetBlobs());
    }

    [Theory]
    [InlineData("backup.json", "\"format\":1", "\"format\":2,\"more\":true", "backup-too-new")]
    [InlineData("backup.json", "\"acme\"", "\"../x\"", "backup-damaged")]
    [InlineData("backup.json", "\"hash\":\"", "\"hash\":\"0", "backup-damaged")]
    [InlineData("rows.json", "admin@", "thief@", "backup-damaged")]
    [InlineData("rows.json", "[{", "[", "backup-damaged")]
    [InlineData("blobs/", "", "", "backup-damaged")]
    [InlineData("cut", "", "", "backup-damaged")]
    public async Task A_backup_that_is_not_whole_changes_nothing(string part, string old, string changed, string code)
    {
        var (account, raw) = await NewAccountAsync();
        var file = new MemoryStream();
        file.Write(source.Bytes);
        using (var zip = new ZipArchive(file, ZipArchiveMode.Update, leaveOpen: true))
        {
            if (zip.Entries.FirstOrDefault(e => e.FullName.StartsWith(part, StringComparison.Ordinal)) is { } entry)
            {
                using var reader = new StreamReader(entry.Open());
                var text = old == "" ? "" : reader.ReadToEnd().Replace(old, changed, StringComparison.Ordinal);
                reader.BaseStream.SetLength(0);
                reader.BaseStream.Write(System.Text.Encoding.UTF8.GetBytes(text));
            }
        }

        var refusal = await Assert.ThrowsAsync<RefusedException>(() => RestoreAsync(account, part == "cut" ? source.Bytes[..^100] : file.ToArray()));

        Assert.Equal(code, refusal.Problems[0].Code);
        Assert.Empty(raw.Ledger.Query<Azure.Data.Tables.TableEntity>());
    }

    [Fact]
    public async Task The_commands_move_a_company_between_a_folder_and_a_file()
    {
        using var folder = new TemporaryFolder();
        var (first, second, data) = (Path.Combine(folder.Path, "a.zip"), Path.Combine(folder.Path, "b.zip"), Path.Combine(folder.Path, "data"));
        await File.WriteAllBytesAsync(first, source.Bytes);
        Assert.Equal(1, (await Equity.RunAsync("verify", "--data", data)).Exit);

        Assert.Equal(0, (await Equity.RunAsync("restore", first, "--data", data)).Exit);
        var (verified, copied) = (
            await Equity.RunAsync("verify", "acme", "nobody", "--data", data),
            await Equity.RunAsync("backup", "acme", second, "--data", data)
        );

        Assert.Equal((1, VerifyCommand.Describe(source.Verified)), (verified.Exit, verified.Output.Trim()));
        Assert.Contains("There is no company nobody", verified.Error);
        Assert.Equal(0, copied.Exit);
        Assert.Equal(source.Verified, await RestoreAsync((await NewAccountAsync()).Account, await File.ReadAllBytesAsync(second)));
    }

    private static Task<Verified> RestoreAsync(StorageAccount account, byte[] backup, TimeProvider clock = null) =>
        new Backups(account, clock ?? TimeProvider.System).RestoreAsync(new MemoryStream(backup));

    private static Task<Written> GiveAsync(StorageAccount account, Command command) =>
        new Ledger(account, TimeProvider.System).WriteAsync("acme", "more", null, record =>
            Decider.Decide(record, command, new("more", DemoStaff.Secretary, ChinaTime.StartOf(new(2022, 6, 29)), PlanFile.Read))
        );

    private static async Task<(StorageAccount Account, RawStorage Raw)> NewAccountAsync()
    {
        var options = await TestStorage.NewAppOptionsAsync();
        return (await TestStorage.NewAccountAsync(options.StoragePrefix), new(options));
    }

    /// <summary>The backup of a granted plan with an approval waiting.</summary>
    public sealed class Source : IAsyncLifetime
    {
        public byte[] Bytes { get; private set; }

        public Verified Verified { get; private set; }

        public string Approval { get; private set; }

        public string Workbook { get; private set; }

        public async Task InitializeAsync()
        {
            await using var site = await TestSite.StartAsync("2022-06-28");
            await site.JoinAsync("acme", "xingshuaier-2022", through: "2022-06-28");
            Approval = (await site.Secretary.SendAsync("acme", new ProposeAdjustment("plan-2022", Scenario.Day("2022-06-28")))).Approval;
            await site.Driver.SettleAsync("acme");
            Workbook = (await site.RecordAsync("acme")).Company.Documents[0].Document.Hash;
            var file = new MemoryStream();
            Verified = await new Backups(site.Get<StorageAccount>(), site.Clock).WriteAsync("acme", file);
            Bytes = file.ToArray();
        }

        public Task DisposeAsync() => Task.CompletedTask;
    }
}
