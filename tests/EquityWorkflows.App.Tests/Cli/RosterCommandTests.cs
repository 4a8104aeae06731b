using System.Text.Json;
using EquityWorkflows.Cli;

namespace EquityWorkflows.App.Tests;

public class RosterCommandTests
{
    [Fact]
    public async Task Json_gives_each_row()
    {
        using var output = new StringWriter();

        Assert.Equal(0, await CommandLine.RunAsync(["roster", Sample("gb18030-title-wan-total.csv"), "--json"], output, TextWriter.Null));
        var rows = JsonDocument.Parse(output.ToString()).RootElement.GetProperty("rows").EnumerateArray().ToList();
        Assert.Equal((93, 5_485_826, "0001"), (rows.Count, rows.Sum(r => r.GetProperty("shares").GetInt64()), rows[0].GetProperty("id").GetString()));
    }

    [Fact]
    public async Task A_refusal_goes_to_standard_error_alone()
    {
        using StringWriter output = new(),
            error = new();

        Assert.Equal(1, await CommandLine.RunAsync(["roster", Sample("refuse-total-disagrees.csv"), "--json"], output, error));
        Assert.Equal("", output.ToString());
        Assert.Contains("the rows add up to", error.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_doubt_names_its_cell_and_the_choice_that_settles_it()
    {
        var file = Repository.File("tests", "EquityWorkflows.Files.Tests", "Samples", "Misread", "roster-planned-not-final.csv");
        using StringWriter output = new(),
            error = new();

        Assert.Equal(1, await CommandLine.RunAsync(["roster", file, "--json"], output, error));
        Assert.Equal(0, await CommandLine.RunAsync(["roster", file, "--json", "--read", "shares=D"], output, error));

        Assert.Equal(1, await CommandLine.RunAsync(["roster", file, "--read", "shares=D", "--read", "shares=B"], output, error));
        Assert.Matches("Row 1, column .*--read shares=D", error.ToString());
        Assert.Equal(26_000, JsonDocument.Parse(output.ToString()).RootElement.GetProperty("shares").GetInt64());
    }

    private static string Sample(string name) => Repository.File("tests", "EquityWorkflows.Files.Tests", "Samples", "Rosters", name);
}
