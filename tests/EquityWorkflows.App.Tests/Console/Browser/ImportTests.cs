using System.Text;
using EquityWorkflows.Cli;
using Microsoft.Playwright;

namespace EquityWorkflows.App.Tests;

[Collection(nameof(ConsoleSite))]
public sealed class ImportTests(ConsoleSite console, Chromium chromium) : IClassFixture<Chromium>
{
    private const string Roster = """
        2023 年激励名单
        伙伴,团队,额度（万股）,说明
        张三,研发,6,
        李四,销售,3,
        王五,销售,1,已放弃
        """;

    private const string Statement = """
        账号,7559000000000001
        交易日,交易时间,币种,借方金额,贷方金额,余额,摘要,流水号,收(付)方名称
        2023-10-20,09:00:01,人民币,,"470,800.00","470,800.00",认购款,C01,张三
        2023-10-20,09:30:00,人民币,,12.33,"470,812.33",结息,C02,
        2023-10-20,10:00:00,人民币,"10,000.00",,"460,812.33",退多缴款,C03,张三
        2023-10-20,11:00:00,人民币,,"88,000.00","548,812.33",货款,C04,示例贸易有限公司
        2023-10-20,14:00:00,人民币,,"200,000.00","748,812.33",代李四缴款,C05,周小红
        """;

    [BrowserFact]
    public async Task A_roster_with_unknown_headings_and_a_bank_statement_are_imported_without_touching_the_files()
    {
        var company = await console.DraftAsync(100_000, 7.68m);
        await using var user = await chromium.OpenAsync(console.Site);
        using var session = await console.Site.SignInAsync(DemoStaff.Secretary);
        await user.BecomeAsync(session);

        await UploadAsync(user, $"/c/{company}/do/set-roster?plan=draft&part=first", Roster);
        await user.Field("哪一列是姓名").GetByLabel("伙伴").CheckAsync();
        await user.Field("哪一列是获授数量").GetByLabel("额度").CheckAsync();
        await user.PressAsync("下一步：核对");
        await user.Field("不导入这一行").CheckAsync();
        await user.ConfirmAsync("激励对象名单已录入");

        var day = Scenario.Day(ConsoleSite.Day);
        await console.Site.Secretary.SendAsync(
            company,
            new RecordHistory([new(day, new RecordShareholderApproval("draft", day)), new(day, new ProposeGrant("draft", "first", day, PayBy: day.AddDays(7)))])
        );
        await UploadAsync(user, $"/c/{company}/do/record-payments?plan=draft&grant=first", Statement);
        await user.Main.GetByRole(AriaRole.Radio, new() { Name = "李四" }).CheckAsync();
        await user.PressAsync("下一步：核对");
        await user.SeeAsync("少 30,400.00");
        await user.PressAsync("确认");

        var payments = (await console.PlanAsync(company)).Payments.Single().Payments;
        Assert.Equal([new("张三", 460_800, day, "C01"), new Payment("李四", 200_000, day, "C05")], payments);
        Assert.Empty(user.Faults);
    }

    private static async Task UploadAsync(Window user, string path, string table)
    {
        await user.Page.GotoAsync(path);
        await user.Field("上传表格")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "导出.csv",
                    MimeType = "text/csv",
                    Buffer = Encoding.UTF8.GetBytes(table),
                }
            );
        await user.PressAsync("下一步：核对");
        Assert.True(await user.FitsAsync());
    }
}
