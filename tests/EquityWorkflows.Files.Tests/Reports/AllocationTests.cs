namespace EquityWorkflows.Files.Tests;

/// <summary>Each line is 万股, then the parts of the plan and of the share capital, as the filing prints them.</summary>
public class AllocationTests
{
    [Fact]
    public void Xingshuaier() =>
        Assert.Equal(
            [
                "18 2.95% 0.08%",
                "23.5826 3.87% 0.11%",
                "38 6.23% 0.17%",
                "25 4.10% 0.11%",
                "13 2.13% 0.06%",
                "30 4.92% 0.14%",
                "25 4.10% 0.11%",
                "15 2.46% 0.07%",
                "13 2.13% 0.06%",
                "其他激励对象（84 人） 348 57.09% 1.59%",
                "小计 548.5826 89.99% 2.50%",
                "预留部分 61 10.01% 0.28%",
                "合计 609.5826 100.00% 2.78%",
            ],
            Lines("xingshuaier-2022", 2, ("first", "roster.csv"))
        );

    [Fact]
    public void Xinghua() =>
        Assert.Equal(
            [
                .. Enumerable.Repeat("2 3.3333% 0.0167%", 6),
                "其他激励对象（19 人） 38 63.3333% 0.3167%",
                "小计 50 83.3333% 0.4167%",
                "预留部分 10 16.6667% 0.0833%",
                "合计 60 100.0000% 0.5000%",
            ],
            Lines("xinghua-2023", 4, ("first", "roster.csv"))
        );

    [Fact]
    public void Moons() =>
        Assert.Equal(
            [
                "10 1.67% 0.02%",
                "7 1.17% 0.02%",
                "其他激励对象（99 人） 410 68.33% 0.99%",
                "小计 427 71.17% 1.03%",
                "激励对象（9 人） 57 9.50% 0.14%",
                "小计 57 9.50% 0.14%",
                "预留部分 116 19.33% 0.28%",
                "合计 600 100.00% 1.44%",
            ],
            Lines("moons-2021", 2, ("stock", "roster-stock.csv"), ("options", "roster-options.csv"))
        );

    [Fact]
    public void Hoymiles() =>
        Assert.Equal(
            ["激励对象（113 人） 30.69 80.00% 0.55%", "小计 30.69 80.00% 0.55%", "预留部分 7.6725 20.00% 0.14%", "合计 38.3625 100.00% 0.69%"],
            Lines("hoymiles-2022", 2, ("first", "roster.csv"))
        );

    private static IEnumerable<string> Lines(string example, int decimals, params (string Part, string File)[] rosters)
    {
        var scenario = new Scenario();
        scenario.Do(new CreatePlan("plan", File.ReadAllText(Repository.File("examples", example, "plan.yaml"))));
        foreach (var (part, file) in rosters)
        {
            scenario.Do(new SetRoster("plan", part, Imports.Roster(File.ReadAllBytes(Repository.File("examples", example, file)))));
        }

        var table = Workbooks
            .Find("allocation")
            .Build(new(scenario.Record, Access.Of(scenario.Company, Scenario.Operator), scenario.Today, "plan", Decimals: decimals))
            .Tables.Single();
        return table
            .Rows.Where(r => r.Kind != RowKind.Section)
            .Select(r => table.Columns.Select((c, i) => c.Print(r[i], Language.Zh)).ToList())
            .Select(cells => $"{(cells[1].Length > 0 ? "" : cells[0])} {cells[3].TrimEnd('0').TrimEnd('.')} {cells[4]} {cells[5]}".Trim());
    }
}
