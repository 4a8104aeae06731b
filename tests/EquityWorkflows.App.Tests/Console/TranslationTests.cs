using System.Text.RegularExpressions;
using AngleSharp.Dom;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;

namespace EquityWorkflows.App.Tests;

[Collection(nameof(ConsoleSite))]
public sealed class TranslationTests(ConsoleSite console)
{
    // What a Chinese page may say in Latin letters, and an English one in Chinese, besides what users typed.
    private const string Kept = "English Excel Word PDF xlsx xls CSV API OpenAPI Outlook Black-Scholes 中文 亿 万 管理办法";

    // Addresses, hashes, and the ids that plans, grants and gates get by default.
    private const string Identifiers = @"\S+@\S+|plan-20\d\d|[0-9a-f]{8,}|\b(?:first|grant-\d|company)\b";

    private static readonly string[] Spoken = ["aria-label", "placeholder", "title"];

    [Fact]
    public async Task No_page_shows_a_key_or_a_word_of_the_other_language()
    {
        var tour = await console.TourAsync();
        var typed =
            Kept
            + tour.FileNames
            + string.Concat(DemoStaff.SetUp(""))
            + "法律意见 董事会 示例股份 示例银行"
            + string.Concat(ExamplePlans.All.Values.Select(example => example.Terms.Name))
            + string.Concat(Directory.GetFiles(Repository.File("examples", ConsoleSite.Options)).Select(File.ReadAllText));
        var faults = new List<string>();
        foreach (var (stop, chinese) in tour.Pages)
        {
            faults.AddRange(
                Find(chinese, $"{Identifiers}|[A-Za-z][A-Za-z-]{{2,}}")
                    .Where(word => !Regex.IsMatch(word, Identifiers) && !Kept.Split(' ').Contains(word))
                    .Select(word => $"{stop.Path} says {word} in Chinese")
            );
            faults.AddRange(
                Find(await stop.OpenAsync(Language.En), @"\p{IsCJKUnifiedIdeographs}+")
                    .Where(words => !typed.Contains(words, StringComparison.Ordinal))
                    .Select(words => $"{stop.Path} says {words} in English")
            );
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    // What is typed into a box is the user's, and a contract is in Chinese whoever reads it.
    private static IEnumerable<string> Find(Tab tab, string pattern) =>
        tab
            .Page.Descendants<IText>()
            .Where(text => text.ParentElement.Closest("pre, textarea, .contract") is null)
            .Select(text => text.Data)
            .Concat(tab.Page.All.SelectMany(element => Spoken.Select(element.GetAttribute)).OfType<string>())
            .SelectMany(words => Regex.Matches(words, pattern))
            .Select(match => match.Value)
            .Distinct();
}
