using EquityWorkflows.Cli;

namespace EquityWorkflows.App.Tests;

[Collection(nameof(ConsoleSite))]
public sealed class BooksPreviewTests(ConsoleSite console)
{
    [Fact]
    public async Task A_valuation_and_a_closing_show_the_expense_before_they_are_confirmed()
    {
        var company = await console.CompanyAsync();
        await console.Site.Secretary.SendAsync(
            company,
            new RecordHistory([.. Scenario.Story(ConsoleSite.Stock).Steps.TakeWhile(s => s.Do is not RecordCorporateAction)], AcceptLapses: true)
        );
        using var tab = await console.OpenAsync($"/c/{company}/do/record-valuation", DemoStaff.Finance);

        await tab.Fill(("unitValues", "10")).PressAsync();

        Assert.Contains("10 元/股", tab.Text);
        Assert.Equal("合计 | 0.00 → 54,858,260.00", tab.Rows("公司的股份支付费用")[0]);
        await tab.FinishAsync();

        await (await tab.OpenAsync($"/c/{company}/do/close-period")).Fill(("through", "2022-08-31")).PressAsync();

        Assert.Contains("结账不能撤销", tab.Text);
        Assert.Equal(["合计", "2022-07", "2022-08"], tab.Rows("将固定的费用").Select(row => row.Split(" | ")[0]));
    }

    [Fact]
    public async Task A_filing_waits_for_the_closes_and_shows_each_persons_tax()
    {
        var company = await console.CompanyAsync();
        await console.Site.Secretary.SendAsync(
            company,
            new RecordHistory(Scenario.Story(ConsoleSite.Stock).Steps.TakeWhile(s => s.Do is not RecordRepurchaseStep).ToList())
        );
        await console.Site.Secretary.SendAsync(company, new RecordClosingPrices([new(Scenario.Day("2022-06-13"), 16)]));
        using var tab = await console.OpenAsync($"/c/{company}/do/record-tax-filing?month=2023-08-31", DemoStaff.Finance);

        Assert.Contains("缺少 2023-08-16 的收盘价", (await tab.PressAsync()).Alert);
        await console.Site.Secretary.SendAsync(company, new RecordClosingPrices([new(Scenario.Day("2023-08-16"), 12.4m)]));

        Assert.Equal("员工001 (0001) | 92,880.00", (await tab.PressAsync()).Rows("涉及的税款")[1]);
    }
}
