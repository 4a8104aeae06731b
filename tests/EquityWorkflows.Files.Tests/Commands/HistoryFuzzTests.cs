namespace EquityWorkflows.Files.Tests;

/// <summary>Any history file gives steps or a refusal that names its line, and any steps are entered or refused.</summary>
public class HistoryFuzzTests
{
    private static readonly string[] Scraps =
    [
        "{",
        "}",
        "[",
        "]",
        ":",
        "：",
        ",",
        "\"",
        "\t",
        "\n",
        "- ",
        "&a ",
        "*a",
        "!!",
        "\0",
        "\uD800",
        "~",
        "{}",
        "[]",
        "[[1]]",
        "[~]",
        "{on: 1}",
        "是",
        "../plan.yaml",
        "plan.yaml",
        "roster.csv",
        "story.yaml",
        "0",
        "-1",
        "0.5",
        "100%",
        "2147483648",
        "9999999999999999亿",
        "0.0000000000000000000000000001",
        "1e400",
        "0001-01-01",
        "9999-12-31",
        "2022-02-30",
        "2023年6月6日",
        "finance, hr",
        "reserve",
    ];

    [Theory]
    [InlineData("xingshuaier-2022")]
    [InlineData("moons-2021")]
    public void Damaged_histories(string example)
    {
        var files = Directory.GetFiles(Repository.File("examples", example)).ToDictionary(Path.GetFileName, File.ReadAllBytes);
        var (random, source, read, refused) = (new Random(7), PlanFile.Decode(files["story.yaml"]), 0, 0);
        for (var run = 0; run < 100; run++)
        {
            var (at, scrap) = (random.Next(source.Length), Scraps[random.Next(Scraps.Length)]);
            var value = source.IndexOf(": ", at, StringComparison.Ordinal) + 2;
            var end = source.IndexOfAny([',', '}', '\n'], value);
            var yaml = random.Next(6) switch
            {
                0 => source.Insert(at, scrap),
                1 => source.Remove(at, Math.Min(random.Next(40), source.Length - at)),
                _ => source[..value] + scrap + source[end..],
            };
            History history = null;
            var thrown = Record.Exception(() =>
            {
                history = HistoryFile.Read(yaml, new(new("acme"), files.GetValueOrDefault));
                new Scenario("2025-12-31").Do(new RecordHistory(history.Steps));
            });

            Assert.True(
                thrown is null
                    || (
                        thrown is RefusedException refusal
                        && refusal.Problems.All(p =>
                            p is { Code.Length: > 0, Message.Zh.Length: > 0, Message.En.Length: > 0 } && (history is not null || p.Place is not null)
                        )
                    ),
                $"Run {run}, {scrap} at {at}: {thrown}"
            );
            (read, refused) = history is null ? (read, refused + 1) : (read + 1, refused);
        }

        Assert.True(read > 10 && refused > 10, $"{read} read, {refused} refused");
    }

    [Fact]
    public void A_later_version_is_refused_with_the_advice_to_upgrade() =>
        Assert.Contains(
            "A later version needs a later release",
            Assert.Throws<RefusedException>(() => HistoryFile.Read("version: 2\nchapters: []", new(new("acme"), _ => null))).Message
        );
}
