using System.Globalization;
using System.Text.Json;

namespace EquityWorkflows.Domain;

/// <summary>What holds for every field of every command, so that no rule has to guard against it.</summary>
internal static class InputChecks
{
    private const int LongestText = 2000;
    private const int MostProblems = 50;
    private const decimal LargestNumber = 1_000_000_000_000_000;

    public static void Check(Command command)
    {
        var problems = new List<Problem>();
        Walk(JsonSerializer.SerializeToElement(command, Json.Options), [], problems);
        RefusedException.ThrowIfAny(problems);
    }

    private static void Walk(JsonElement value, List<string> path, List<Problem> problems)
    {
        if (Fault(value, path.LastOrDefault()) is { } fault && problems.Count < MostProblems)
        {
            problems.Add(new("invalid-field", fault, Text.Plain(string.Join('.', path))));
        }

        var children = value.ValueKind switch
        {
            JsonValueKind.Object => value.EnumerateObject().Select(p => (p.Name, p.Value)),
            JsonValueKind.Array => value.EnumerateArray().Select((item, i) => (i.ToString(CultureInfo.InvariantCulture), item)),
            _ => [],
        };
        foreach (var (name, child) in children)
        {
            path.Add(name);
            Walk(child, path, problems);
            path.RemoveAt(path.Count - 1);
        }
    }

    private static Text? Fault(JsonElement value, string? field) =>
        value.ValueKind switch
        {
            JsonValueKind.Null => new("不能为空。", "This cannot be null."),
            JsonValueKind.Number when Math.Abs(value.GetDecimal()) > LargestNumber => new("数值过大。", "This number is too large."),
            JsonValueKind.String when field != "planFile" => Fault(value.GetString()!),
            _ => null,
        };

    private static Text? Fault(string text) =>
        string.IsNullOrWhiteSpace(text) ? new("不能为空白。", "This cannot be blank.")
        : text.Length > LongestText ? new($"不能超过 {LongestText} 个字符。", $"This is longer than {LongestText} characters.")
        : text.Any(c => char.IsControl(c) && c is not ('\n' or '\r' or '\t')) ? new("含有控制字符。", "This holds a control character.")
        : text.Length == 10
        && DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
        && (day < ChinaTime.Earliest || day > ChinaTime.Latest)
            ? new($"{text} 不是合理的日期，请核对年份。", $"{text} is not a plausible date. Check the year.")
        : null;
}
