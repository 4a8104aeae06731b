using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>Puts the reader's problems in the editor's terms: by input and not by line, and with each key called as its input is.</summary>
internal static partial class ProblemWording
{
    private static readonly Dictionary<string, Text> Names = PlanDescription
        .Sections.Values.SelectMany(section => section.Terms)
        .SelectMany(term => ChoicesOf(term.Shape).Select(choice => (Key: choice.Code, choice.Name)).Prepend((term.Key, term.Name)))
        .Where(named => named.Key.Length > 0)
        .DistinctBy(named => named.Key)
        .ToDictionary(named => named.Key, named => Spot.Of(new()).Say(named.Name));

    public static Problem Of(Problem problem, string path, AnswersFile written)
    {
        var spot = written.Find(path);
        var year = spot?.Term.Shape is ByYear && path.Split('.')[^1] is [>= '0' and <= '9', _, _, _] last ? $".{last}" : "";
        return new(problem.Code, OfAGate(problem, spot) ?? Plain(problem.Message, spot)) { Field = spot?.Name + year };
    }

    /// <summary>The reader says these by what to write in a file.</summary>
    private static Text? OfAGate(Problem problem, Spot? spot) =>
        (problem.Code, spot?.Term.Key) switch
        {
            ("missing-key", "gate") => new(
                "请填写该安排所用的业绩条件的名称；没有公司层面考核的，填“无”。",
                "Name the gate that this schedule uses, or type None if it has no company condition."
            ),
            ("missing-target", _) when Year().Match(problem.Message.En) is { Success: true, Value: var year } => new(
                $"请填写 {year} 年的目标；该年不考核此项的，填“不考核”。",
                $"Give the target for {year}, or type Not assessed."
            ),
            _ => null,
        };

    /// <summary>What the person typed is quoted back as it is.</summary>
    private static Text Plain(Text message, Spot? spot)
    {
        string Called(Match word, Language language) =>
            Names.TryGetValue(word.Groups["key"].Value, out var name) && spot?.Value != word.Groups["key"].Value
                ? (language == Language.Zh ? $"“{name.Zh}”" : $"\"{name.En}\"")
                : word.Value;
        return new(
            KeyInChinese().Replace(message.Zh, word => Called(word, Language.Zh)),
            KeyInEnglish().Replace(message.En, word => Called(word, Language.En))
        );
    }

    private static TermChoice[] ChoicesOf(Shape shape) => (shape as OneValue ?? (shape as Several)?.Item ?? (shape as ByYear)?.Item)?.Choices ?? [];

    [GeneratedRegex("[ “]?(?<key>[a-z][a-z0-9-]+)[ ”]?")]
    private static partial Regex KeyInChinese();

    [GeneratedRegex("'(?<key>[a-z][a-z0-9-]+)'|(?<key>[a-z]+(?:-[a-z0-9]+)+)")]
    private static partial Regex KeyInEnglish();

    [GeneratedRegex("[0-9]{4}")]
    private static partial Regex Year();
}
