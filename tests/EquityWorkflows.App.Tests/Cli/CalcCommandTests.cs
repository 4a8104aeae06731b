namespace EquityWorkflows.App.Tests;

public class CalcCommandTests
{
    [Theory]
    [InlineData("window --from 2022-11-03 --opens 24 --closes 36", """{"opens":"2024-11-04","closes":"2025-10-31","provisional":false}""")]
    [InlineData("window --from 2026-06-15 --opens 12 --closes 24", """{"opens":"2027-06-15","closes":"2028-06-14","provisional":true}""")]
    [InlineData("deadline --approved 2024-08-05", """{"deadline":"2024-10-04","lastGrantDay":"2024-09-30","provisional":false}""")]
    [InlineData(
        "deadline --approved 2022-07-15 --report half-year:2022-08-26",
        """{"deadline":"2022-09-28","lastGrantDay":"2022-09-28","provisional":false}"""
    )]
    [InlineData(
        "deadline --approved 2023-03-10 --regime 2022 --report annual:2023-04-27:2023-04-20 --report quarterly:2023-04-27",
        """{"deadline":"2023-06-15","lastGrantDay":"2023-06-15","provisional":false}"""
    )]
    [InlineData("adjust --price 32.51 --shares 641261 --dividend 0.8 --bonus 0.4", """{"price":22.65,"shares":897765}""")]
    [InlineData("adjust --price 7.68 --shares 10000 --rights 0.3 --rights-price 6 --close 12", """{"price":6.79,"shares":11304}""")]
    [InlineData("adjust --price 7.68 --shares 10000 --rights 0.3 --rights-price 6 --subscribed", """{"price":7.29,"shares":13000}""")]
    public async Task A_calculator_gives_the_known_answer(string line, string json)
    {
        var (exit, output, error) = await Equity.RunAsync(["calc", .. line.Split(' '), "--json"]);

        Assert.Equal((0, json, ""), (exit, output.Trim(), error));
    }

    [Theory]
    [InlineData("window --from 2022-02-30 --opens 12 --closes 24", 2, "--from takes a date")]
    [InlineData("window --from 2022-06-06 --opens 24 --closes 12", 1, "--opens must be")]
    [InlineData("deadline --approved 2022-07-15 --report yearly:2022-08-26", 2, "KIND is annual")]
    [InlineData("adjust --price 1.10 --dividend 0.2", 1, "1.10 less the dividend of 0.20 must stay")]
    [InlineData("adjust --price 7,68", 2, "--price takes a number")]
    public async Task Bad_input_is_named_and_prints_no_figure(string line, int status, string cause)
    {
        var (exit, output, error) = await Equity.RunAsync(["calc", .. line.Split(' ')]);

        Assert.Equal((status, ""), (exit, output));
        Assert.Contains(cause, error);
    }
}
