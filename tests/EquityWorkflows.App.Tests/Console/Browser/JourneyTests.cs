using System.Text;
using EquityWorkflows.Cli;
using Microsoft.Playwright;

namespace EquityWorkflows.App.Tests;

[Collection(nameof(ConsoleSite))]
public sealed class JourneyTests(ConsoleSite console, Chromium chromium) : IClassFixture<Chromium>
{
    [BrowserFact]
    public async Task A_new_user_goes_from_an_empty_app_to_a_granted_plan_and_a_director_approves_on_a_phone()
    {
        await using var site = await TestSite.StartAsync("2024-06-03");
        await using var user = await chromium.OpenAsync(site);
        await user.SignInAsync(DemoStaff.Secretary);
        await user.PressAsync("新建公司");
        await user.FillAsync(("公司简称", "晨光精密"), ("公司代号", "600001"), ("您的姓名", "林晓"));
        await user.PressAsync("确认");

        await user.PressAsync("第一类限制性股票");
        await EnterPlanAsync(user);
        await user.PressAsync("确认");
        await AddDirectorAsync(user);

        await DoAsync(user, "股东会");
        await user.ConfirmAsync("股东会已通过");
        Assert.Equal("GET", (await user.Page.GoBackAsync()).Request.Method);
        await user.Page.GoForwardAsync();
        await DoAsync(user, "名单");
        await user.Field("上传表格")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "名单.csv",
                    MimeType = "text/csv",
                    Buffer = Encoding.UTF8.GetBytes("工号,姓名,邮箱,获授数量（万股）\n001,张三,zhang@example.com,18\n002,李四,li@example.com,12\n,合计,,30\n"),
                }
            );
        await user.ConfirmAsync("激励对象名单已录入");

        await DoAsync(user, "授予");
        await user.FillAsync(("缴款截止日", "2024-06-14"));
        await user.ConfirmAsync("王建国");

        await using var director = await chromium.OpenAsync(site, phone: true);
        await director.FollowMailAsync(message => message.To == DemoStaff.Chair && AppDriver.LinkIn(message).AbsolutePath == "/approve");
        Assert.DoesNotContain("300,000", await director.TextAsync());
        await director.PressAsync("发送登录链接");
        await director.FollowMailAsync(message => message.To == DemoStaff.Chair && message.Subject.StartsWith("登录", StringComparison.Ordinal));
        await director.EnterAsync();
        await director.SeeAsync("300,000");
        Assert.True(await director.FitsAsync());
        Assert.Empty((await site.RecordAsync("600001")).Company.Plans.Values.Single().Grants);
        await director.PressAsync("同意");
        await director.SeeAsync("您已同意");

        await DoAsync(user, "缴款");
        await user.SeeAsync("2,400,000.00");
        await user.Field("实缴金额").Nth(0).FillAsync("144万");
        await user.Field("实缴金额").Nth(1).FillAsync("960,000");
        await user.ConfirmAsync("缴款");
        await DoAsync(user, "完成登记");
        await user.FillAsync(("登记数量", "300000"));
        await user.ConfirmAsync("授予登记已完成");

        var grant = (await site.RecordAsync("600001")).Company.Plans.Values.Single().Grants.Single();
        Assert.Equal((300_000, 8m, site.Today), (grant.Position().Locked, grant.Price, grant.RegisteredOn));
        Assert.Empty(user.Faults.Concat(director.Faults));
    }

    [BrowserFact]
    public async Task A_participant_exercises_options_on_a_phone_without_script()
    {
        var company = await console.CompanyAsync(ConsoleSite.Options, "2023-06-26");
        await console.Site.Secretary.SendAsync(company, new UpdatePerson("0102", Email: "holder@example.com"));
        await using var holder = await chromium.OpenAsync(console.Site, phone: true, script: false);
        await holder.SignInAsync("holder@example.com");

        await holder.PressAsync("申请行权");
        await holder.FillAsync(("行权数量", "20000"));
        await holder.PressAsync("下一步：核对");
        await holder.SeeAsync("本期还可申请 13,440 份");
        await holder.FillAsync(("行权数量", "10000"));
        await holder.PressAsync("下一步：核对");
        await holder.SeeAsync("174,600.00");
        Assert.True(await holder.FitsAsync());
        await holder.Field("我已知悉").CheckAsync();
        await holder.PressAsync("确认");
        await holder.SeeAsync("174,600.00");

        await console.Site.Secretary.SendAsync(company, new RecordFullPayment("plan-2021", "options", console.Site.Today));
        await console.Site.Secretary.SendAsync(company, new RecordRelease("plan-2021", "options", "2", console.Site.Today));
        await holder.Page.ReloadAsync();
        await holder.SeeAsync("已行权 10,000");
    }

    [BrowserFact]
    public async Task Rows_are_added_and_a_form_is_sent_by_keyboard_alone()
    {
        var company = await console.CompanyAsync(ConsoleSite.Stock);
        await using var user = await chromium.OpenAsync(console.Site);
        await user.BecomeAsync(await console.Site.SignInAsync(DemoStaff.Secretary));
        await user.Page.GotoAsync($"/c/{company}/do/record-incident?kind=misstatement");
        var keys = user.Page.Keyboard;

        await TabToAsync(user, "summary");
        await keys.PressAsync("Enter");
        await keys.PressAsync("Tab");
        await keys.TypeAsync("0001");
        await keys.PressAsync("Tab");
        await keys.PressAsync("Space");
        await keys.TypeAsync("0002");
        await user.LeaveAsync(() => keys.PressAsync("Enter"));
        await TabToAsync(user, "[value=confirm]");
        await user.LeaveAsync(() => keys.PressAsync("Enter"));

        Assert.Equal(
            ["0001", "0002"],
            (await console.Site.RecordAsync(company)).Entries.Select(e => e.Event).OfType<IncidentRecorded>().Single().Incident.Responsible
        );
        Assert.Empty(user.Faults);
    }

    private static async Task TabToAsync(Window user, string selector)
    {
        for (var presses = 0; !await user.Page.EvaluateAsync<bool>("s => document.activeElement.matches('main ' + s)", selector); presses++)
        {
            Assert.True(presses < 60, $"The keyboard does not reach {selector}.");
            await user.Page.Keyboard.PressAsync("Tab");
        }
    }

    private static async Task EnterPlanAsync(Window user)
    {
        async Task FillEachAsync(string label, params string[] values)
        {
            foreach (var (index, value) in values.Index())
            {
                await user.Field(label).Nth(index).FillAsync(value);
            }
        }

        await user.FillAsync(("计划名称", "晨光精密 2024 年限制性股票激励计划"), ("上市板块", "主板"), ("股本总额", "2亿"), ("有效期", "48"));
        await user.PressAsync("下一章");
        await user.FillAsync(("授予数量", "30万"), ("授予价格", "8"), ("前 1 个交易日均价", "15.6"), ("较长期间的均价", "15.2"));
        await FillEachAsync("比例", "40%", "30%", "30%");
        await FillEachAsync("开始", "12", "24", "36");
        await FillEachAsync("考核年度", "2024", "2025", "2026");
        await user.PressAsync("4. 公司层面业绩考核");
        await user.FillAsync(("指标", "营业收入"), ("基期", "2023"), ("2024", "10%"), ("2025", "20%"), ("2026", "30%"));
        await user.PressAsync("8. 核对");
        await user.PressAsync("下一步：核对");
        await user.SeeAsync("2026 年营业收入较 2023 年的增长率不低于 30%");
    }

    private static async Task AddDirectorAsync(Window user)
    {
        await user.PressAsync("成员与审批人");
        await user.PressAsync("添加成员");
        await user.FillAsync(("邮箱", DemoStaff.Chair), ("姓名", "王建国"));
        await user.Field("审批人").CheckAsync();
        await user.PressAsync("确认");
        await user.PressAsync("统一设置审批人");
        await user.Field("王建国").CheckAsync();
        await user.PressAsync("确认");
    }

    // Each next step is found on Today.
    private static async Task DoAsync(Window user, string what)
    {
        await user.PressAsync("今日待办");
        var button = user.Main.Locator($"a.button[aria-label^='办理'][aria-label*='{what}']");
        Assert.True(await button.CountAsync() > 0, $"Today offers no {what}: {await user.TextAsync()}");
        await user.LeaveAsync(() => button.First.ClickAsync());
    }
}
