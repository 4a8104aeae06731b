namespace EquityWorkflows.Files.Tests;

/// <summary>The state-controlled example has no warning, and each loosening of it has one.</summary>
public class StateExampleTests
{
    [Theory]
    [InlineData("{outcome: end-plan, basis: lower-of-market, clause", "{outcome: end-plan, basis: price-with-interest, clause", "state-repurchase")]
    [InlineData("      - any-of:\n", "      - any-of:\n          - {metric: revenue, at-least: 1亿}\n", "state-yardstick")]
    [InlineData("window-closed: lower-of-market", "window-closed: price-with-interest", "state-repurchase")]
    [InlineData("leavers:", "leavers:\n  non-compete-breach: forfeit-with-interest", "state-repurchase")]
    [InlineData("leavers:", "leavers:\n  contract-ended: continue", "state-leavers")]
    [InlineData("leavers:", "leavers:\n  layoff: {treatment: forfeit, keeps-cleared-months: 12}", "state-leavers")]
    [InlineData(
        "leavers:",
        "reserve: {shares: 1万, schedules: {counted-from: first-grant, gate: unlock, tranches: [{share: 1/3, opens: 24, year: 2021}, "
            + "{share: 1/3, opens: 36, year: 2022}, {share: 1/3, opens: 48, year: 2023}]}}\nleavers:",
        "state-periods"
    )]
    [InlineData("  by-job:", "  unit: {grades: {A: 100%, B: 0%}}\n  by-job:", "state-repurchase")]
    [InlineData(
        "at-least: peer-percentile-75",
        "steps: [{ratio: 100%, at-least: peer-percentile-75}, {ratio: 60%, at-least: peer-percentile-50}]",
        "state-yardstick"
    )]
    [InlineData(
        "      - any-of:\n",
        "      - any-of:\n          - weighted: [{weight: 50%, metric: roe, industry: 机械, at-least: industry-average}, {weight: 50%, metric: revenue, at-least: 1亿}]\n",
        "state-yardstick"
    )]
    public void A_looser_term_is_warned_of(string old, string looser, string rule)
    {
        var terms = PlanFile.Read(Plans.Example("beichen-2020").Replace(old, looser, StringComparison.Ordinal));
        Assert.Equal(rule, Assert.Single(Limits.Check(terms), finding => finding.Severity != Severity.Unchecked).Rule);
    }

    // The higher average is 12.00, so below net assets the floor is 7.20.
    [Theory]
    [InlineData("7.20", false)]
    [InlineData("7.19", true)]
    public void A_reserves_fixed_price_has_the_same_floor(string price, bool isWarned)
    {
        var reserve = $"reserve: {{shares: 1万, price: {price}, schedules: {{gate: none, tranches: {{share: 100%, opens: 24, year: 2022}}}}}}\n";
        var file = Plans.Example("beichen-2020").Replace("net-assets: 7.35", "net-assets: 13").Replace("value: 6.00", "value: 7.20") + reserve;
        Assert.Equal(isWarned, Limits.Check(PlanFile.Read(file)).Any(finding => finding.Rule == "state-price"));
    }
}
