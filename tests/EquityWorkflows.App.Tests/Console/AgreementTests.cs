using System.IO.Compression;
using System.Net;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;
using EquityWorkflows.Cli;
using EquityWorkflows.Storage;
using static EquityWorkflows.App.Tests.SmallCompany;

namespace EquityWorkflows.App.Tests;

/// <summary>Agreements, payment and identity details, from the office's side and the participant's.</summary>
[Collection(nameof(SharedSite))]
public sealed class AgreementTests(SharedSite shared)
{
    private const string Card = "11010519750101123X",
        Account = "A246813579";

    [Fact]
    public async Task The_record_keeps_the_hash_of_the_copy_that_was_read_and_a_later_template_leaves_it()
    {
        var company = await shared.NewCompanyAsync();
        var (office, ann) = (await TabAsync(DemoStaff.Secretary), await TabAsync(Ann));
        await ann.OpenAsync(AnnsCopy(company));
        await (await UploadAsync(office, company, "{{姓名}}获授{{授予数量}}股")).FinishAsync();

        await ann.Fill(("copy", ann.ValueOf("copy"))).PressAsync();
        Assert.Contains("有了变化", ann.Alert);
        Assert.Equal("安然获授1,357,900股", ann.TextOf(".contract"));
        await ann.Fill(("copy", ann.ValueOf("copy"))).FinishAsync();
        await (await UploadAsync(office, company, "另一份{{姓名}}")).FinishAsync();

        var accepted = (await company.StateAsync()).Plan(SmallCompany.Plan).Grant("stock").Holdings.Of("ann").AcceptedCopy;
        Assert.Equal(accepted, ContentStore.HashOf(await ann.Session.Http.GetByteArrayAsync(AnnsCopy(company) + "&format=docx")));
        Assert.Contains("已确认 1 人，尚未确认 2 人", (await office.OpenAsync($"/c/{company.Id}/plans/plan-2021/agreements")).Text);
        using var zip = new ZipArchive(await office.Session.Http.GetStreamAsync($"/c/{company.Id}/agreements/plan-2021/stock"));
        Assert.Equal([".docx", ".docx", ".docx", ".xlsx"], zip.Entries.Select(entry => Path.GetExtension(entry.Name)));
        Assert.Contains("没有名为“年薪”的待填项", (await (await UploadAsync(office, company, "{{年薪}}")).PressAsync()).Alert);
    }

    [Fact]
    public async Task Details_are_masked_stay_out_of_the_ledger_mail_and_logs_go_into_a_backup_and_can_be_erased()
    {
        var company = await shared.NewCompanyAsync();
        var (hr, ann, root) = (await TabAsync(DemoStaff.Hr), await TabAsync(Ann), $"/c/{company.Id}");
        await (await ann.OpenAsync($"{root}/details/person?id=ann")).Fill(("securitiesAccount", Account)).FinishAsync();
        await (await hr.OpenAsync($"{root}/details/import"))
            .Choose("people", "名单.csv", System.Text.Encoding.UTF8.GetBytes($"姓名,身份证号\n安然,{Card}"))
            .PressAsync();
        await (await ann.OpenAsync(AnnsCopy(company))).Fill(("copy", ann.ValueOf("copy"))).FinishAsync();
        await shared.Site.Driver.SettleAsync(company.Id);
        var grant = (await company.StateAsync()).Plan(SmallCompany.Plan).Grant("stock").Approval;
        string[] pages = [$"{root}/lists/plan-2021/{grant}/grant", $"{root}/person?id=ann", $"{root}/me", $"{root}/history"];
        async Task<bool> SeesAsync(string email) => (await new Sight(shared, company).LookAsync(email, pages)).Values.Any(page => page.Text.Contains(Card));

        var sees = await Task.WhenAll(new[] { DemoStaff.Secretary, DemoStaff.Hr, DemoStaff.Finance, DemoStaff.Auditor, DemoStaff.Chair, Bo }.Select(SeesAsync));
        Assert.Equal([true, true, false, false, false, false], sees);
        Assert.All(shared.Log.Lines.Concat(company.Mail().Select(mail => mail.Html)), line => Assert.DoesNotMatch($"{Card}|{Account}", line));
        var (backup, holding) = await BackUpAsync(company);
        Assert.All(holding, name => Assert.StartsWith("personal/", name));
        Assert.NotEmpty(holding);

        var elsewhere = await TestStorage.NewAccountAsync((await TestStorage.NewAppOptionsAsync()).StoragePrefix);
        await new Backups(elsewhere, TimeProvider.System).RestoreAsync(new MemoryStream(backup));
        Assert.Equal(Card, (await new PersonalStore(elsewhere).DetailsAsync(company.Id)).Single().Details.DocumentNumber);

        await (await hr.OpenAsync($"{root}/details/person?id=ann")).Fill(("_erase", "true")).PressAsync("button.danger");
        await new Backups(shared.Site.Get<StorageAccount>(), shared.Site.Clock).RestoreAsync(new MemoryStream(backup));
        Assert.Empty((await BackUpAsync(company)).Holding);
        Assert.Equal(HttpStatusCode.NotFound, (await ann.Session.GetAsync(AnnsCopy(company) + "&format=docx")).StatusCode);
    }

    [Fact]
    public async Task The_details_of_someone_who_was_taken_off_a_roster_can_be_erased()
    {
        var company = await shared.NewCompanyAsync();
        var hr = await TabAsync(DemoStaff.Hr);
        await company.SendAsync(new SetRoster(NewPlan, "first", [new("en", "恩泽", 1000, Unit: "事业部")]));
        await (await hr.OpenAsync($"/c/{company.Id}/details/person?id=en")).Fill(("documentNumber", Card)).FinishAsync();
        await company.SendAsync(new SetRoster(NewPlan, "first", [new("fu", "傅远", 1000, Unit: "事业部")]));

        Assert.Contains("恩泽 (en)", (await hr.OpenAsync($"/c/{company.Id}/details")).Text);
        await hr.PressAsync("button.danger");
        Assert.Empty((await BackUpAsync(company)).Holding);
    }

    [Fact]
    public async Task A_participant_is_told_the_worth_the_conditions_the_tax_and_how_much_to_pay_where()
    {
        var company = await shared.NewCompanyAsync();
        await company.SendAsync(new SetPaymentAccount("示例公司", "示例银行", "6222 0000 1111"));
        await company.SendAsync(new RecordClosingPrices([new(shared.Site.Today, 30)]));
        await company.SendAsync(new RequestExercise(SmallCompany.Plan, "options", "1", "di", 1000));
        var price = (await company.StateAsync()).Plan(SmallCompany.Plan).Grant("options").Price;
        var di = await (await TabAsync(Di)).OpenAsync($"/c/{company.Id}/me");
        var payment = $"缴款 {Show.Money(1000 * price)} 元.*示例银行.*622200001111.*GQ\\d{{12}}";

        Assert.Matches($"{Show.Money(256_300 * (30 - price))}.*{payment}.*2022 年度的条件.*个人所得税.*估算.*授予协议", di.Text);
        Assert.Matches(payment, (await di.FollowAsync("缴款通知")).Text);
    }

    [Fact]
    public async Task An_heir_cannot_put_their_own_details_in_place_of_the_participants()
    {
        var company = await shared.NewCompanyAsync();
        await company.SendAsync(new RecordDepartures([new("bo", LeaverReason.DiedOffDuty, shared.Site.Today, "继承人", "heir@example.com")]));
        var heir = await (await TabAsync("heir@example.com")).OpenAsync($"/c/{company.Id}/details/person?id=bo");

        Assert.Contains("已故激励对象本人的信息", (await heir.Fill(("documentNumber", Card)).PressAsync()).Text);
        Assert.Empty((await BackUpAsync(company)).Holding);
    }

    [Fact]
    public async Task A_copy_that_quotes_somebody_else_after_a_mistaken_merge_is_no_longer_shown()
    {
        var company = await shared.NewCompanyAsync();
        await (await (await TabAsync(Bo)).OpenAsync($"/c/{company.Id}/details/person?id=bo")).Fill(("documentNumber", Card)).FinishAsync();
        var merge = (await company.SendAsync(new MergePeople("ann", "bo"))).Entries[0].Number;
        var ann = await (await TabAsync(Ann)).OpenAsync(AnnsCopy(company));
        Assert.Contains(Card, ann.Text);
        await ann.Fill(("copy", ann.ValueOf("copy"))).FinishAsync();
        await company.SendAsync(new ReverseEntry(merge, "不是同一人"));

        Assert.DoesNotContain(Card, (await ann.OpenAsync(AnnsCopy(company))).Text);
    }

    private static string AnnsCopy(SmallCompany company) => $"/c/{company.Id}/agreement?plan=plan-2021&grant=stock&person=ann";

    private static async Task<Tab> UploadAsync(Tab office, SmallCompany company, string words)
    {
        using var bytes = new MemoryStream();
        using (var word = WordprocessingDocument.Create(bytes, DocumentFormat.OpenXml.WordprocessingDocumentType.Document))
        {
            word.AddMainDocumentPart().Document = new(new Body(new Paragraph(new Run(new DocumentFormat.OpenXml.Wordprocessing.Text(words)))));
        }

        return (await office.OpenAsync($"/c/{company.Id}/do/set-agreement-template?plan=plan-2021")).Choose("document", "协议.docx", bytes.ToArray());
    }

    private async Task<Tab> TabAsync(string email) => new(await shared.SessionAsync(email));

    /// <summary>With the names of its files that hold the card's number, or are an accepted copy that quotes it.</summary>
    private async Task<(byte[] Bytes, List<string> Holding)> BackUpAsync(SmallCompany company)
    {
        using var file = new MemoryStream();
        await new Backups(shared.Site.Get<StorageAccount>(), shared.Site.Clock).WriteAsync(company.Id, file);
        using var zip = new ZipArchive(new MemoryStream(file.ToArray()));
        bool Holds(ZipArchiveEntry entry) =>
            entry.Name.EndsWith(".with-details", StringComparison.Ordinal) || new StreamReader(entry.Open()).ReadToEnd().Contains(Card);
        return (file.ToArray(), [.. zip.Entries.Where(Holds).Select(entry => entry.FullName)]);
    }
}
