namespace EquityWorkflows.App.Tests;

public sealed class ExplainCommandTests : IDisposable
{
    private static readonly string Plan = Repository.File("examples", "hoymiles-2022", "plan.yaml");
    private readonly string scratch = Path.GetTempFileName();

    public void Dispose() => File.Delete(scratch);

    [Theory]
    [InlineData("zh", "562.00 元〔六（一）〕", "【推定，须确认】")]
    [InlineData("en", "562.00 yuan [六（一）]", "[assumed: confirm]")]
    public async Task APlanIsGivenWithItsClausesAndAssumptions(string language, string price, string mark)
    {
        var (exit, output, error) = await Equity.RunAsync("explain", Plan, "--language", language);
        Assert.Equal((0, ""), (exit, error));
        Assert.Contains(price, output, StringComparison.Ordinal);
        Assert.Contains(output.Split('\n').Where(line => line.StartsWith("- [ ]", StringComparison.Ordinal)), line => line.Contains(mark));
    }

    [Fact]
    public async Task AnAmendmentGivesOnlyWhatDiffers()
    {
        await File.WriteAllTextAsync(scratch, (await File.ReadAllTextAsync(Plan)).Replace("C: 80%", "C: 70%", StringComparison.Ordinal));
        var (_, output, _) = await Equity.RunAsync("explain", scratch, "--before", Plan);
        Assert.Matches(@"80%.*\|.*70%", Assert.Single(output.Trim().Split('\n').Skip(2)));
    }

    [Fact]
    public async Task AnAmendmentShowsWhatAConditionStandsUnder()
    {
        var state = Repository.File("examples", "beichen-2020", "plan.yaml");
        await File.WriteAllTextAsync(scratch, (await File.ReadAllTextAsync(state)).Replace("at-most: 65%", "at-most: 60%", StringComparison.Ordinal));
        var (_, output, _) = await Equity.RunAsync("explain", scratch, "--before", state);
        Assert.Matches("；› 满足下列条件之一；›› 2021 年.*；› 2021 年资产负债率", output);
    }

    [Theory]
    [InlineData("员工持股计划")]
    [InlineData("股票增值权")]
    public async Task WhatIsNotCoveredIsRefusedByName(string scheme)
    {
        await File.WriteAllTextAsync(scratch, (await File.ReadAllTextAsync(Plan)).Replace("value: type2", $"value: {scheme}", StringComparison.Ordinal));
        var (exit, output, error) = await Equity.RunAsync("explain", scratch);
        Assert.Equal((1, ""), (exit, output));
        Assert.Matches($"{scheme}.*not covered", error);
    }
}
