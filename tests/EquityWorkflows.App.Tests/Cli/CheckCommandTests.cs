using System.Text.Json.Nodes;

namespace EquityWorkflows.App.Tests;

public sealed class CheckCommandTests : IDisposable
{
    private static readonly string Plan = Repository.File("examples", "xingshuaier-2022", "plan.yaml");
    private readonly string scratch = Path.GetTempFileName(),
        second = Path.GetTempFileName();

    public void Dispose() => Array.ForEach([scratch, second], File.Delete);

    [Fact]
    public async Task ALawfulPlanWithItsRosterHasOnlyWarningsWithTheirArticles()
    {
        var (exit, output, error) = await Check(Plan, "--roster", Repository.File("examples", "xingshuaier-2022", "roster.csv"), "--json");
        Assert.Equal((0, ""), (exit, error));
        Assert.Equal(
            ["warning repurchase-cap 管理办法 art. 26", "warning blackout-release 管理办法 arts. 16, 72", "warning lock-start 管理办法 arts. 24, 72"],
            JsonNode.Parse(output)["findings"].AsArray().Select(finding => $"{finding["severity"]} {finding["rule"]} {finding["article"]}")
        );
    }

    [Fact]
    public async Task WithoutARosterTheLimitsOnPeopleAreUnchecked()
    {
        var (exit, output, _) = await Check(Plan);
        Assert.Equal(0, exit);
        Assert.Contains("Breaches: 0. Warnings: 3. Unchecked: 2.", output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task ABreachExitsOneAndNamesItsRuleFiguresAndClause()
    {
        await Change("value: 7.68", "value: 7.67");
        var (exit, output, error) = await Check(scratch, "--json");
        var finding = JsonNode.Parse(output)["findings"][0];
        Assert.Equal((1, "price-floor", "breach", "第八章二"), (exit, (string)finding["rule"], (string)finding["severity"], (string)finding["clause"]));
        Assert.Contains("The price of 7.67 is below 7.68", error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("工号,姓名,获授数量\n1,赵一鸣,2000000", "person-cap")]
    [InlineData("姓名,获授数量\n赵一鸣,2000000", "person-in-doubt")]
    public async Task OnePersonOnTwoRostersDoesNotPassAsTwo(string other, string rule)
    {
        await File.WriteAllTextAsync(scratch, "工号,姓名,获授数量\n0001,赵一鸣,2000000");
        await File.WriteAllTextAsync(second, other);
        var (_, output, _) = await Check(Plan, "--roster", scratch, "--roster", second, "--json");
        Assert.Equal(
            [rule],
            JsonNode.Parse(output)["findings"].AsArray().Select(finding => (string)finding["rule"]).Except(["repurchase-cap", "blackout-release", "lock-start"])
        );
    }

    [Fact]
    public async Task AMistakeInTheFileGoesToStandardErrorAlone()
    {
        await Change("board: main", "bord: main");
        var (exit, output, error) = await Check(scratch, "--json");
        Assert.Equal((1, "", "line 5: 'bord' is not known here. Did you mean 'board'?"), (exit, output, error.Trim()));
    }

    [Fact]
    public async Task AMissingFileIsARefusalAndAMissingArgumentWrongUsage()
    {
        Assert.Equal(1, (await Check(scratch + ".absent")).Exit);
        Assert.Equal(2, (await Check()).Exit);
    }

    private static Task<(int Exit, string Output, string Error)> Check(params string[] args) => Equity.RunAsync(["check", .. args]);

    private async Task Change(string old, string replacement) =>
        await File.WriteAllTextAsync(scratch, (await File.ReadAllTextAsync(Plan)).Replace(old, replacement, StringComparison.Ordinal));
}
