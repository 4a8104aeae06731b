using System.Globalization;
using Microsoft.Extensions.Primitives;

namespace EquityWorkflows.Functions;

/// <summary>What a form holds, as typed, by each input's name. Names that start with an underscore steer the form and are not answers.</summary>
public sealed class Answers
{
    private readonly Dictionary<string, List<string>> values = [];

    public IEnumerable<(string Name, string Value)> Pairs => values.SelectMany(v => v.Value.Select(value => (v.Key, value)));

    /// <summary>Null where it is blank.</summary>
    public string? this[string name]
    {
        get => All(name).FirstOrDefault();
        set => values[name] = [value ?? ""];
    }

    public static Answers From(IEnumerable<KeyValuePair<string, StringValues>> source)
    {
        var answers = new Answers();
        foreach (var (name, given) in source.Where(s => !s.Key.StartsWith('_')))
        {
            answers.Set(name, given.OfType<string>());
        }

        return answers;
    }

    public IEnumerable<string> All(string name) => (values.GetValueOrDefault(name) ?? []).Where(v => !string.IsNullOrWhiteSpace(v));

    public void Set(string name, IEnumerable<string> all) => values[name] = [.. all];

    /// <summary>Fills an input that is still blank.</summary>
    public void Suggest(string name, string? value) => this[name] ??= value;

    public void RemoveUnder(string name) => Under(name).ToList().ForEach(key => values.Remove(key));

    public bool AnyUnder(string name) => Under(name).Any(key => this[key] is not null);

    /// <summary>The numbers of a list's rows, blank ones included.</summary>
    public IReadOnlyList<int> Rows(string name) =>
        [
            .. Under(name)
                .Select(key =>
                    int.TryParse(key[(name.Length + 1)..].Split('.')[0], NumberStyles.None, CultureInfo.InvariantCulture, out var row) && row < 1_000_000
                        ? row
                        : -1
                )
                .Where(row => row >= 0)
                .Distinct()
                .Order(),
        ];

    private IEnumerable<string> Under(string name) =>
        values.Keys.Where(key => key.Length > name.Length && key[name.Length] == '.' && key.StartsWith(name, StringComparison.Ordinal));
}
