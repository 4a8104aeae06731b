using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>Between what a person sees and types in an input, and the value that the file holds.</summary>
internal static partial class Typing
{
    /// <summary>A word of the file, such as <c>peer-average × 80%</c>, is shown by its name.</summary>
    public static string Shown(OneValue value, string text, Language language) => Renamed(text, word => value.Find(word)?.Name.In(language));

    public static string Read(Shape shape, IEnumerable<string> posted) =>
        shape switch
        {
            Several several => string.Join(
                '\n',
                posted.SelectMany(text => Split(several.Item, text)).Select(one => Read(several.Item, one)).Where(one => one.Length > 0)
            ),
            ByYear years => Read(years.Item, posted.FirstOrDefault() ?? ""),
            _ => Read((OneValue)shape, posted.FirstOrDefault() ?? ""),
        };

    /// <summary>Where a percentage is asked for, 30 is 30%. Nothing is added to 0.2, which could be 20% or 0.2%.</summary>
    private static string Read(OneValue value, string typed)
    {
        var text = Breaks().Replace(typed, " ").Trim();
        bool IsCalled(TermChoice choice, string word) => new[] { choice.Name.Zh, choice.Name.En }.Contains(word, StringComparer.OrdinalIgnoreCase);
        var isBarePercent =
            PlanFigures.Parse(text) is (var figure, "")
            && value.Kind switch
            {
                ValueKind.Percent => figure > 1,
                ValueKind.Ratio => figure > 2,
                _ => false,
            };
        return isBarePercent ? text + "%" : Renamed(text, word => Array.Find(value.Choices, choice => IsCalled(choice, word))?.Code);
    }

    private static string Renamed(string text, Func<string, string?> rename) =>
        rename(text)
        ?? (Multiplied().Match(text) is { Success: true, Groups: var parts } && rename(parts[1].Value) is { } name ? $"{name} × {parts[2].Value}" : text);

    /// <summary>A name may hold a 、 only in a list with a line for each.</summary>
    private static string[] Split(OneValue value, string text) =>
        text.Trim().Split('\n') switch
        {
            _ when value.Kind != ValueKind.Text => BetweenFigures().Split(text),
            [var line] when !value.IsOneToALine => line.Split('、', '，', ',', '；', ';'),
            var lines => lines,
        };

    [GeneratedRegex(@"\s*[\r\n\t]\s*")]
    private static partial Regex Breaks();

    [GeneratedRegex(@"(?:[,，、;；]|\s(?!\s*[%％年]))+")]
    private static partial Regex BetweenFigures();

    [GeneratedRegex(@"^(.{1,40}?) ?[×x*] ?([0-9].{0,20})\z")]
    private static partial Regex Multiplied();
}
