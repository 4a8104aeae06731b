using System.Net;

namespace EquityWorkflows.App.Tests;

[Collection(nameof(ConsoleSite))]
public sealed class DraftTests(ConsoleSite console)
{
    [Fact]
    public async Task A_template_draft_is_changed_in_its_form_and_then_gives_its_forecast()
    {
        var company = await console.CompanyAsync();
        using var tab = await console.OpenAsync($"/c/{company}/start?instrument=type1");
        await tab.Fill(("board", "star"), ("shareCapital", "1亿"), ("shares", "12万"), ("price", "7.60"), ("oneDay", "20"), ("twentyDay", "19"))
            .Fill(("metric", "revenue"), ("tranches.0.growth", "10"), ("tranches.1.growth", "20.5"), ("tranches.2.growth", "30"))
            .FinishAsync();
        var forecast = $"/c/{company}/reports/forecast?plan=plan-2023";
        Assert.Equal(HttpStatusCode.UnprocessableEntity, (await tab.OpenAsync(forecast)).Status);
        Assert.Contains("须由独立财务顾问发表意见", (await tab.FollowAsync("条款”中补充")).Text);

        await tab.FollowAsync("用表单修改草案");
        Assert.Equal(("120000", "7.6", "20.5"), (tab.ValueOf("shares"), tab.ValueOf("price"), tab.ValueOf("tranches.1.growth")));
        await tab.Fill(("adviserOpinion", "true"), ("valuation.grantOn", "2023-12-29"), ("valuation.close", "17.60")).FinishAsync();

        Assert.DoesNotContain(Limits.Check((await console.PlanAsync(company)).Terms), finding => finding.Severity == Severity.Breach);
        Assert.EndsWith("12.0000 | 120.00 | 70.00 | 34.00 | 16.00", (await tab.OpenAsync(forecast)).Rows("预计股份支付费用")[0]);
    }
}
