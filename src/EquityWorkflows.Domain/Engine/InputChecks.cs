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
        Refuse.IfAny(problems);
    }

    private static void Walk(JsonElement value, List<string> path, List<Problem> problems)
    {
        if (Fault(value, path.LastOrDefault()) is { } fault && problems.Count < MostProblems)
        {
            problems.Add(fault.At(string.Join('.', path)));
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

    private static Problem? Fault(JsonElement value, string? field) =>
        value.ValueKind switch
        {
            JsonValueKind.Null => InputRefusals.Null,
            JsonValueKind.Number when Math.Abs(value.GetDecimal()) > LargestNumber => InputRefusals.TooLarge,
            JsonValueKind.String when field != "planFile" => Fault(value.GetString()!),
            _ => null,
        };

    private static Problem? Fault(string text) =>
        text switch
        {
            _ when string.IsNullOrWhiteSpace(text) => InputRefusals.Blank,
            { Length: > LongestText } => InputRefusals.TooLong(LongestText),
            _ when text.Any(c => char.IsControl(c) && c is not ('\n' or '\r' or '\t')) => InputRefusals.ControlCharacter,
            _ when IsAnImplausibleDate(text) => InputRefusals.ImplausibleDate(text),
            _ => null,
        };

    private static bool IsAnImplausibleDate(string text) =>
        text.Length == 10
        && DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
        && (day < ChinaTime.Earliest || day > ChinaTime.Latest);
}
