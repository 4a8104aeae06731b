using System.Text.RegularExpressions;

namespace EquityWorkflows.Files.Tests;

/// <summary>The example plans, the reference's examples, and a small plan to vary.</summary>
internal static partial class Plans
{
    public const string Small = """
        version: 1
        name: 示例计划
        board: main
        share-capital: 2亿
        life-months: 48
        grants:
          first:
            instrument: type1
            shares: 300万
            price: 7.68
            schedules:
              - tranches:
                  - {share: 50%, opens: 12, year: 2026}
                  - {share: 50%, opens: 24, year: 2027}
        gates:
          company:
            metric: revenue
            growth-on: 2025
            at-least: {2026: 10%, 2027: 20%}

        """;

    public static string[] Names { get; } = ["beichen-2020", "hoymiles-2022", "moons-2021", "shuaifeng-2021", "xinghua-2023", "xingshuaier-2022"];

    public static string Reference { get; } = File.ReadAllText(Repository.File("docs", "plan-file.md")).ReplaceLineEndings("\n");

    public static string Example(string name) => File.ReadAllText(Repository.File("examples", name, "plan.yaml")).ReplaceLineEndings("\n");

    /// <summary>The reference's first example, then that example with each later one's top-level keys put in.</summary>
    public static List<string> Documented()
    {
        var blocks = YamlBlock().Matches(Reference).Select(m => m.Groups[1].Value).ToList();
        return [.. blocks.Select(block => Merge(blocks[0], block))];
    }

    public static string With(string sections) => Merge(Small.ReplaceLineEndings("\n"), sections + "\n");

    public static string Changed(string old, string replacement)
    {
        Assert.Contains(old, Small, StringComparison.Ordinal);
        return Small.Replace(old, replacement, StringComparison.Ordinal);
    }

    public static IReadOnlyList<Problem> Refused(string yaml) => Assert.Throws<RefusedException>(() => PlanFile.Read(yaml)).Problems;

    private static string Merge(string whole, string part)
    {
        var replaced = Section().Matches(part).Select(m => m.Groups[1].Value).ToHashSet();
        return string.Concat(Section().Matches(whole).Where(m => !replaced.Contains(m.Groups[1].Value)).Select(m => m.Value)) + part;
    }

    [GeneratedRegex(@"```yaml\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex YamlBlock();

    [GeneratedRegex(@"^([a-z-]+):.*\n(?: .*\n)*", RegexOptions.Multiline)]
    private static partial Regex Section();
}
