using System.IO.Compression;
using System.Text;
using EquityWorkflows.Cli;
using EquityWorkflows.Storage;

namespace EquityWorkflows.App.Tests;

[Collection(nameof(ConsoleSite))]
public sealed class PreviewTests(ConsoleSite console)
{
    [Fact]
    public async Task A_leaver_shows_the_shares_that_go_and_nothing_is_recorded_until_it_is_confirmed()
    {
        var company = await console.CompanyAsync(ConsoleSite.Stock, "2022-06-13");
        var before = await console.VersionAsync(company);
        using var tab = await console.OpenAsync($"/c/{company}/do/record-departures", DemoStaff.Hr);

        await tab.Fill(("departures.0.person", "员工001"), ("departures.0.reason", "resignation"), ("departures.0.on", "2023-10-09")).PressAsync();

        Assert.Equal(["员工001 (0001) | 180,000 → 0 | 0 → 180,000"], tab.Rows("持有情况"));
        Assert.Equal("2023-10-09", (await tab.PressAsync("[value=edit]")).ValueOf("departures.0.on"));
        Assert.Equal(before, await console.VersionAsync(company));
        await tab.FinishAsync();
        Assert.Equal(180_000, (await console.PlanAsync(company)).Grant("first").Position().Repurchasing);
    }

    [Fact]
    public async Task A_distribution_shows_the_price_and_shares_that_the_board_would_approve()
    {
        var company = await console.CompanyAsync(ConsoleSite.Stock, "2022-06-13");
        using var tab = await console.OpenAsync($"/c/{company}/do/record-corporate-action", DemoStaff.Finance);

        await tab.Fill(("exDate", "2023-11-01"), ("dividend", "0.15"), ("bonus", "0.4")).PressAsync();

        Assert.Contains("7.68 → 5.38", tab.Text);
        Assert.Equal("员工001 (0001) | 180,000 → 252,000", tab.Rows("须经董事会审议")[0]);
    }

    [Theory]
    [InlineData(DemoStaff.Secretary, true)]
    [InlineData(DemoStaff.Finance, false)]
    public async Task A_result_shows_its_gate_and_to_those_who_see_ratings_the_shares(string email, bool seesShares)
    {
        var company = await console.CompanyAsync();
        var past = Scenario.Story(ConsoleSite.Stock).Steps.TakeWhile(s => s.Do is not ProposeTranche).ToLookup(s => s.Do is RecordResults);
        await console.Site.Secretary.SendAsync(company, new RecordHistory([.. past[false]]));
        using var tab = await console.OpenAsync($"/c/{company}/do/record-results", email);

        await tab.Fill(("paste.results", "项目\t2022年\t2021年\n营业收入（亿元）\t17.5\t13.7")).PressAsync();

        Assert.Contains("公司层面比例 | 100%", tab.TextOf(".preview dt, .preview dd"));
        Assert.Equal(seesShares, tab.Text.Contains("2,117,567", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_confirmation_counts_only_for_what_was_shown()
    {
        var company = await console.CompanyAsync(ConsoleSite.Stock, "2022-06-13");
        using var tab = await console.OpenAsync($"/c/{company}/do/record-departures");
        await tab.Fill(("departures.0.person", "0001"), ("departures.0.reason", "resignation"), ("departures.0.on", "2023-10-20")).PressAsync();
        await console.Site.Secretary.SendAsync(company, new CorrectShares("plan-2022", "first", "2", "0001", 1, "尾差"));

        await tab.PressAsync();

        Assert.Contains("记录有了变化", tab.Alert);
        Assert.Contains("180,001 → 0", tab.Rows("持有情况").Single());
        Assert.Empty((await console.Site.RecordAsync(company)).Company.Departures);
    }

    [Fact]
    public async Task An_import_shows_its_rows_keeps_its_original_and_changes_nothing_the_second_time()
    {
        var (company, path) = await DraftAsync();
        var file = await File.ReadAllBytesAsync(Sample("merged-sections-subtotal.xls"));
        using var tab = await console.OpenAsync(path, DemoStaff.Hr);

        await tab.Choose("people", "名单.xls", file).PressAsync();
        Assert.Equal(93, tab.Rows("激励对象名单").Count(row => row.StartsWith("新增", StringComparison.Ordinal)));
        await tab.PressAsync();

        Assert.Equal(5_485_826, (await console.PlanAsync(company)).Pool("first").Roster.Sum(l => l.Shares));
        var kept = (await console.Site.RecordAsync(company)).Company.Documents.Single().Document;
        Assert.Equal("名单.xls", kept.Name);
        Assert.Equal(file, await console.Site.Get<ContentStore>().GetAsync(company, kept.Hash));
        Assert.Contains("不会有任何变化", (await (await tab.OpenAsync(path)).Choose("people", "again.xls", file).PressAsync()).Text);

        var template = await tab.Session.Http.GetByteArrayAsync((await tab.OpenAsync(path)).Page.QuerySelector("a[download]").GetAttribute("href"));
        Assert.Contains("不会有任何变化", (await tab.Choose("people", "template.xlsx", template).PressAsync()).Text);
    }

    [Fact]
    public async Task A_damaged_sheet_is_refused_by_row_and_can_be_replaced()
    {
        var (company, path) = await DraftAsync();
        using var tab = await console.OpenAsync(path);

        await tab.Choose("people", "bad.csv", await File.ReadAllBytesAsync(Sample("refuse-duplicate-id.csv"))).PressAsync();
        Assert.Matches(@"第 \d+ 行", tab.Alert);
        Assert.Contains("只能用其中一种", (await tab.Fill(("paste.people", "姓名\t获授数量（万股）\n张三\t1.5")).PressAsync()).Alert);
        await (await tab.PressAsync("[name=_remove]")).FinishAsync();

        Assert.Equal([("张三", 15_000)], (await console.PlanAsync(company)).Pool("first").Roster.Select(l => (l.Name, l.Shares)));
        var kept = (await console.Site.RecordAsync(company)).Company.Documents.Single().Document;
        Assert.Contains("张三\t1.5", Encoding.UTF8.GetString(await console.Site.Get<ContentStore>().GetAsync(company, kept.Hash)));
    }

    [Fact]
    public async Task Each_template_holds_what_is_known()
    {
        var company = await console.CompanyAsync(ConsoleSite.Options, "2023-06-26");
        await console.Site.Secretary.SendAsync(company, new RequestExercise("plan-2021", "options", "2", "0102", 100));
        await console.Site.Secretary.SendAsync(company, new RecordReports([new(ReportKind.Annual, Scenario.Day("2024-04-26"))]));
        (string Form, string Known)[] templates =
        [
            ("record-ratings?year=2023", "员工102"),
            ("record-unit-results?year=2022", "事业部甲"),
            ("record-payments?grant=options", "员工102"),
            ("record-departures", "员工102"),
            ("record-results", "扣非净利润"),
            ("record-reports", "年度报告"),
            ("record-closing-prices", ">17.1<"),
        ];
        foreach (var (form, known) in templates)
        {
            using var tab = await console.OpenAsync($"/c/{company}/do/{form}");
            using var book = new ZipArchive(await tab.Session.Http.GetStreamAsync(tab.Page.QuerySelector("a[download]").GetAttribute("href")));
            Assert.True(
                book.Entries.Any(part => new StreamReader(part.Open()).ReadToEnd().Contains(known, StringComparison.Ordinal)),
                $"The template of {form} lacks {known}."
            );
        }
    }

    private static string Sample(string name) => Repository.File("tests", "EquityWorkflows.Files.Tests", "Samples", "Rosters", name);

    private async Task<(string Company, string Path)> DraftAsync()
    {
        var company = await console.DraftAsync(5_485_826, 7.68m);
        return (company, $"/c/{company}/do/set-roster");
    }
}
