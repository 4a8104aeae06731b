using System.Net;
using System.Text;
using EquityWorkflows.Cli;
using EquityWorkflows.Storage;

namespace EquityWorkflows.App.Tests;

[Collection(nameof(ConsoleSite))]
public sealed class FormTests(ConsoleSite console)
{
    [Fact]
    public async Task A_link_fills_the_form_which_leads_back_with_a_banner()
    {
        var company = await console.CompanyAsync(ConsoleSite.Stock);
        using var tab = await console.OpenAsync($"/c/{company}/do/record-departures?departures.0.person=0006&back=/c/{company}/facts");
        Assert.Equal("员工006 (0006)", tab.ValueOf("departures.0.person"));

        await tab.Fill(("departures.0.reason", "resignation"), ("departures.0.on", "2023-10-09")).FinishAsync();

        Assert.StartsWith($"/c/{company}/facts?done=", tab.Path);
        Assert.Equal("激励对象异动已登记。", tab.Banner);
    }

    [Fact]
    public async Task The_actions_of_a_plan_carry_that_plan_and_offer_only_what_is_left_to_do()
    {
        var company = await console.CompanyAsync(ConsoleSite.Stock);
        using var tab = await console.OpenAsync($"/c/{company}/plans/plan-2022");

        await (await tab.FollowAsync("更多操作")).FollowAsync(Names.Of(typeof(ProposeTranche)).Zh);

        Assert.Contains("plan=plan-2022", tab.Path);
        Assert.Equal("首次授予第 2 个解除限售期 | 首次授予第 3 个解除限售期", tab.TextOf(".picks strong"));
        Assert.True((await tab.OpenAsync($"/c/{company}/do/propose-grant")).Has(".empty"));
    }

    [Fact]
    public async Task An_edit_left_open_does_not_undo_a_colleagues_correction_even_after_a_refusal()
    {
        var company = await console.CompanyAsync(ConsoleSite.Stock);
        using var tab = await console.OpenAsync($"/c/{company}/do/update-person?person=0006");
        await console.Site.Secretary.SendAsync(company, new UpdatePerson("0006", Email: "corrected@example.com"));

        await tab.Fill(("position", "经理"), ("hiredOn", "1020-01-02")).PressAsync();
        Assert.Equal((HttpStatusCode.UnprocessableEntity, "员工006"), (tab.Status, tab.ValueOf("name")));
        await tab.Fill(("hiredOn", "2020-01-02")).FinishAsync();

        var person = (await console.Site.RecordAsync(company)).Company.Person("0006");
        Assert.Equal(("corrected@example.com", "经理", Scenario.Day("2020-01-02")), (person.Email, person.Position, person.HiredOn));
    }

    [Fact]
    public async Task The_roster_template_holds_the_present_address_and_unit_and_a_file_that_undoes_it_shows_a_change()
    {
        var company = await console.DraftAsync(10_000, 8);
        await console.Site.Secretary.SendAsync(company, new SetRoster("draft", "first", [new("0001", "员工001", 10_000, "typo@example.com", Unit: "销售部")]));
        await console.Site.Secretary.SendAsync(company, new UpdatePerson("0001", Email: "corrected@example.com"));
        await console.Site.Secretary.SendAsync(company, new CreatePlan("second", (await console.PlanAsync(company)).File));
        await console.Site.Secretary.SendAsync(company, new SetRoster("second", "first", [new("0001", "员工001", 10_000, Unit: "华东区")]));
        using var tab = await console.OpenAsync($"/c/{company}/do/set-roster?plan=draft&part=first");

        var template = await tab.Session.Http.GetByteArrayAsync($"/c/{company}/templates/set-roster?plan=draft&part=first");
        await tab.Choose("people", "old.csv", Encoding.UTF8.GetBytes("工号,姓名,获授数量（股）,邮箱,部门\n0001,员工001,10000,typo@example.com,销售部"))
            .PressAsync();

        Assert.Equal([("corrected@example.com", "华东区")], Imports.Roster(template).Select(line => (line.Email, line.Unit)));
        Assert.True(tab.IsPreview);
        Assert.DoesNotContain("不变", tab.Text);
    }

    [Fact]
    public async Task A_form_that_a_colleague_has_overtaken_is_refused_and_still_names_its_plan()
    {
        var company = await console.DraftAsync(10_000, 8);
        using var tab = await console.OpenAsync($"/c/{company}/do/record-shareholder-approval");
        await console.Site.Secretary.SendAsync(company, new RecordShareholderApproval("draft", Scenario.Day("2023-10-16")));

        await tab.PressAsync();

        Assert.Equal((HttpStatusCode.UnprocessableEntity, "示例计划"), (tab.Status, tab.TextOf(".subject dd").Split(" | ")[0]));
    }

    [Fact]
    public async Task A_refused_form_marks_every_fault_and_keeps_the_answers_and_the_file()
    {
        var company = await console.CompanyAsync(ConsoleSite.Stock, "2022-06-28");
        var (before, minutes) = (await console.VersionAsync(company), "%PDF minutes"u8.ToArray());
        const string reference = "<b>第八次</b> \"会议\" & 决议";
        using var tab = await console.OpenAsync($"/c/{company}/do/propose-adjustment");

        await tab.Fill(("resolution.reference", reference), ("published.price", "五块"), ("published.shares", "1.5"))
            .Choose("resolution.document", "决议.pdf", minutes)
            .PressAsync();

        Assert.Equal(HttpStatusCode.UnprocessableEntity, tab.Status);
        Assert.Equal(
            ["resolution.on", "published.shares", "published.price"],
            tab.Page.QuerySelectorAll("details[open] [aria-invalid=true]").Select(e => e.GetAttribute("name"))
        );
        Assert.Equal((reference, "五块", "决议.pdf"), (tab.ValueOf("resolution.reference"), tab.ValueOf("published.price"), tab.TextOf(".held .name")));
        Assert.Equal(before, await console.VersionAsync(company));

        await tab.Fill(("resolution.on", "2023-10-19"), ("published.price", "５.３８"), ("published.shares", "")).FinishAsync();

        var document = (await console.Site.RecordAsync(company)).Company.Documents.Single(d => d.Document.Name == "决议.pdf").Document;
        Assert.Equal(minutes, await console.Site.Get<ContentStore>().GetAsync(company, document.Hash));
        Assert.Equal(5.38m, (await console.PlanAsync(company)).Grant("first").Price);
    }

    [Fact]
    public async Task Two_presses_at_once_record_one_exercise()
    {
        var company = await console.CompanyAsync(ConsoleSite.Options, "2023-06-26");
        using var tab = await console.OpenAsync($"/c/{company}/do/request-exercise", "p102@example.com");
        (await tab.Fill(("shares", "1,000")).PressAsync()).Acknowledge();

        await Task.WhenAll(tab.PressAsync(), tab.AgainAsync(), tab.AgainAsync());

        Assert.Equal(1000, (await console.PlanAsync(company)).Grant("options").Holdings.Find("0102").Lot("2").Requested);
    }

    [Fact]
    public async Task A_participant_is_asked_only_about_their_own_holding()
    {
        var company = await console.CompanyAsync(ConsoleSite.Options, "2023-06-26");
        using var tab = await console.OpenAsync($"/c/{company}/do/waive?plan=plan-2021&grant=options&person=0103", "p102@example.com");
        Assert.Equal("员工102 (0102)", tab.TextOf(".picks strong"));

        await tab.FollowAsync("员工102");
        Assert.Empty(tab.Inputs("on"));
        Assert.DoesNotContain("员工103", tab.Page.Body.InnerHtml);
        await tab.Fill(("tranche", "2"), ("shares", "440")).PressAsync();
        Assert.Contains("13,440 → 13,000", tab.Rows("持有情况").Single());
        await tab.PressAsync();

        Assert.Equal($"/c/{company}/me", tab.Path.Split('?')[0]);
        Assert.Equal(13_000, (await console.PlanAsync(company)).Grant("options").Holdings.Find("0102").Lot("2").Cleared);
        Assert.Equal(HttpStatusCode.Forbidden, (await tab.OpenAsync($"/c/{company}/do/record-departures")).Status);
    }

    [Fact]
    public async Task A_participant_accepts_the_agreement_and_appeals_with_their_rating_in_view()
    {
        var company = await console.CompanyAsync("shuaifeng-2021", "2022-12-12");
        await console.Site.Secretary.SendAsync(company, new RecordRatings("plan-2021", 2022, [new("0005", Score: 61)]));
        await console.Site.Secretary.SendAsync(company, new TellRatings("plan-2021", 2022));
        using var tab = await console.OpenAsync($"/c/{company}/me", "p005@example.com");

        await (await tab.FollowAsync("确认授予协议")).Fill(("copy", tab.ValueOf("copy"))).FinishAsync();
        await tab.FollowAsync("申诉");
        Assert.Contains("考核结果 61", tab.TextOf(".subject dt, .subject dd").Replace(" | ", " "));
        await tab.Fill(("reason", "第四季度的项目\n未计入")).FinishAsync();

        var plan = await console.PlanAsync(company);
        Assert.Equal(console.Site.Today, plan.Grant("first").Holdings.Find("0005").AcceptedOn);
        Assert.Equal(new Appeal("第四季度的项目 未计入", console.Site.Today), plan.Assessment(2022).Appeals["0005"]);
    }

    [Fact]
    public async Task A_name_that_two_people_share_is_refused_and_either_can_be_given_by_id()
    {
        var company = await console.CompanyAsync(ConsoleSite.Stock);
        await console.Site.Secretary.SendAsync(company, new UpdatePerson("0008", "员工007"));
        using var tab = await console.OpenAsync($"/c/{company}/do/record-officer-sale");

        Assert.Contains("有 2 人名为“员工007”", (await tab.Fill(("person", "员工007")).PressAsync()).Alert);
        await tab.Fill(("person", "员工007 (0008)")).FinishAsync();

        Assert.Equal(["0008"], (await console.Site.RecordAsync(company)).Company.LastSales.Keys);
    }

    [Theory]
    [InlineData("星帅尔")]
    [InlineData("a/b")]
    [InlineData("taken")]
    public async Task A_company_id_that_cannot_be_used_is_refused_at_its_input(string id)
    {
        await console.Site.Secretary.SendAsync("taken", new CreateCompany("先来的", "林晓"), "once");
        using var tab = await console.OpenAsync("/new-company");

        await tab.Fill(("name", "后来的"), ("id", id), ("operatorName", "林晓")).PressAsync();

        Assert.True(tab.Has("[name=id][aria-invalid=true]"), tab.Text);
        Assert.Equal("后来的", tab.ValueOf("name"));
    }

    [Fact]
    public async Task A_plan_file_is_refused_by_line_and_stays_in_its_box_to_be_mended()
    {
        var company = await console.CompanyAsync();
        var file = await File.ReadAllTextAsync(Repository.File("examples", ConsoleSite.Stock, "plan.yaml"));
        using var tab = await (await console.OpenAsync($"/c/{company}/start")).FollowAsync("上传或粘贴计划文件");

        await tab.Choose("planFile", "plan.yaml", Encoding.UTF8.GetBytes(file.Replace("board: main", "board: mian"))).PressAsync();
        Assert.Matches(@"第 \d+ 行.*mian", tab.Alert);
        await tab.Fill(("planFile", tab.ValueOf("planFile").Replace("mian", "main"))).PressAsync();
        Assert.Contains("未发现违反限额的情形", tab.Text);
        await tab.PressAsync();

        Assert.Equal(file.ReplaceLineEndings("\n"), (await console.PlanAsync(company)).File);
    }

    [Fact]
    public async Task An_operator_who_removes_themselves_ends_on_today()
    {
        var company = await console.CompanyAsync();
        await console.Site.Secretary.SendAsync(company, new SetMember("second@example.com", "郑洁", [Role.Operator]));
        using var tab = await console.OpenAsync($"/c/{company}/members", "second@example.com");

        await (await tab.OpenAsync(tab.Page.QuerySelector("a[aria-label='移除 郑洁']").GetAttribute("href"))).FinishAsync();

        Assert.Equal("/?done=0", tab.Path);
        Assert.DoesNotContain("second@example.com", (await console.Site.RecordAsync(company)).Company.Members.Keys);
        Assert.Equal(HttpStatusCode.Forbidden, (await console.OpenAsync($"/c/{company}/members", DemoStaff.Finance)).Status);
    }
}
