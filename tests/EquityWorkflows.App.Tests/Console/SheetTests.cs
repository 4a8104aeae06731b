using System.Text;

namespace EquityWorkflows.App.Tests;

/// <summary>A spreadsheet's doubts and choices, on their way through a form.</summary>
[Collection(nameof(ConsoleSite))]
public sealed class SheetTests(ConsoleSite console)
{
    private const string ReadAgain = ".sheet button";

    [Fact]
    public async Task A_clean_file_goes_straight_to_a_preview_that_accounts_for_it()
    {
        var company = await console.DraftAsync(100_000, 7.68m);
        using var tab = await UploadAsync(company, "<b>名单</b>\n序号,姓名,获授数量（万股）\n1,张三,6\n,合计,6");

        Assert.True(tab.IsPreview);
        Assert.False(tab.Has(".question"));
        Assert.Equal(["不读取", "姓名", "获授数量", "万股"], tab.Page.QuerySelectorAll(".sheet thead option:first-child").Select(option => option.TextContent));
        Assert.Equal("<b>名单</b>", tab.TextOf(".sheet .line"));
    }

    [Fact]
    public async Task Unknown_headings_are_answered_once_and_remembered()
    {
        var company = await console.DraftAsync(100_000, 7.68m);
        using var tab = await UploadAsync(company, "伙伴,额度\n张三,60000");
        await tab.Fill(("read.people.name", "A"), ("read.people.shares", "B")).FinishAsync();

        using var next = await UploadAsync(company, "伙伴,额度\n李四,50000");
        Assert.Contains("已沿用", next.Text);
        await next.PressAsync();

        Assert.Equal([("李四", 50_000)], await RosterAsync(company));
        var note = (await console.Site.RecordAsync(company)).Company.Documents.First(filed => filed.Document.Layout is not null).Document;
        Assert.Equal("名单.csv.choices.txt", note.Name);
    }

    [Fact]
    public async Task A_remembered_unit_outlasts_a_doubt_that_comes_before_it_and_can_be_taken_back()
    {
        var company = await console.DraftAsync(100_000, 7.68m);
        using var tab = await UploadAsync(company, "伙伴,甲,乙\n张三,6,");
        await tab.Fill(("read.people.name", "A"), ("read.people.shares", "B")).PressAsync();
        await tab.Fill(("read.people.unit-B", "万股")).PressAsync(ReadAgain);
        await tab.FinishAsync();

        using var next = await UploadAsync(company, "伙伴,甲,乙\n李四,5,4");
        await next.Fill(("read.people.shares", "B")).PressAsync();
        Assert.True(next.IsPreview);
        Assert.Contains("50,000", next.Text);

        await next.Fill(("read.people.unit-B", "")).PressAsync(ReadAgain);
        Assert.Contains("单位或文件是否有误", next.Text);
    }

    [Fact]
    public async Task A_choice_that_is_changed_on_the_preview_is_shown_before_it_is_recorded()
    {
        var company = await console.DraftAsync(100_000, 7.68m);
        using var tab = await UploadAsync(company, "姓名,获授数量\n张三,60000\n李四,30000");

        await tab.Fill(("read.people.row-3", "out")).PressAsync();
        Assert.True(tab.IsPreview);
        Assert.Empty(await RosterAsync(company));
        await tab.PressAsync("[value=edit]");
        await tab.FinishAsync();

        Assert.Equal([("张三", 60_000)], await RosterAsync(company));
    }

    [Fact]
    public async Task Choices_do_not_pass_to_another_file()
    {
        var company = await console.DraftAsync(100_000, 7.68m);
        using var tab = await UploadAsync(company, "姓名,获授数量,备注\n张三,60000,\n李四,30000,放弃");
        Assert.Contains("1 处需要您确认", tab.Alert);

        tab.Fill(("read.people.like-C3", "in"), ("read.people.row-2", "out"));
        await tab.Choose("people", "新.csv", Encoding.UTF8.GetBytes("姓名,获授数量,备注\n王五,50000,\n赵六,20000,放弃")).PressAsync(ReadAgain);
        await tab.Fill(("read.people.like-C3", "out")).FinishAsync();

        Assert.Equal([("王五", 50_000)], await RosterAsync(company));
    }

    [Fact]
    public async Task Choices_stay_when_the_header_in_use_is_picked_and_a_field_moves_to_its_new_column()
    {
        var company = await console.DraftAsync(100_000, 7.68m);
        using var tab = await UploadAsync(company, "姓名,甲,乙\n张三,60000,50000\n李四,30000,20000");

        await tab.Fill(("read.people.shares", "B"), ("read.people.header", "1"), ("read.people.row-3", "out")).PressAsync();
        await tab.Fill(("read.people.C", "shares")).PressAsync(ReadAgain);
        await tab.PressAsync();

        Assert.Equal([("张三", 50_000)], await RosterAsync(company));
    }

    private async Task<Tab> UploadAsync(string company, string table)
    {
        var tab = await console.OpenAsync($"/c/{company}/do/set-roster?plan=draft&part=first");
        return await tab.Choose("people", "名单.csv", Encoding.UTF8.GetBytes(table)).PressAsync();
    }

    private async Task<List<(string, long)>> RosterAsync(string company) =>
        [.. (await console.PlanAsync(company)).Pool("first").Roster.Select(line => (line.Name, line.Shares))];
}
