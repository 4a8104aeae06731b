using System.Text.Json;
using EquityWorkflows.Cli;

namespace EquityWorkflows.App.Tests;

public class ExpenseCommandTests
{
    [Fact]
    public async Task Json_gives_each_grants_total_and_years_in_yuan()
    {
        using var output = new StringWriter();

        Assert.Equal(0, await CommandLine.RunAsync(["expense", Repository.File("examples", "moons-2021", "plan.yaml"), "--json"], output, TextWriter.Null));
        var stock = JsonDocument.Parse(output.ToString()).RootElement.GetProperty("grants")[0];
        Assert.Equal(
            ("stock", 38_899_700m, 1_620_820.83m),
            (stock.GetProperty("name").GetString(), stock.GetProperty("total").GetDecimal(), stock.GetProperty("years").GetProperty("2024").GetDecimal())
        );
    }
}
