using System.Text;

namespace EquityWorkflows.Files;

internal static class Choices
{
    /// <summary>An enum's values, by their Chinese names, English names and codes.</summary>
    public static Choices<T> Of<T>()
        where T : struct, Enum => Enum.GetValues<T>().Aggregate(new Choices<T>(), (choices, value) => choices.Add(value, value.Name(), value.Code()));
}

/// <summary>The values that a column allows, and the words that people write for each.</summary>
internal sealed class Choices<T>
    where T : struct
{
    private readonly Dictionary<string, T> words = [];
    private readonly List<Text> names = [];

    public Choices<T> Add(T value, Text name, params string[] synonyms)
    {
        names.Add(name);
        return Also(value, [name.Zh, name.En, .. synonyms]);
    }

    public Choices<T> Also(T value, params string[] synonyms)
    {
        foreach (var word in synonyms)
        {
            words.Add(
                Key(word) is var key && words.Remove(key, out var taken) && !taken.Equals(value)
                    ? throw new ArgumentException($"{word} has two meanings.")
                    : key,
                value
            );
        }

        return this;
    }

    public T? Find(string text) => words.TryGetValue(Key(text), out var value) ? value : null;

    /// <summary>The values whose words a text holds. The longest words are taken first, so 非因公身故 is not also 因公身故.</summary>
    public IEnumerable<T> Within(string text)
    {
        var rest = Key(text);
        foreach (var (word, value) in words.Where(w => !Ascii.IsValid(w.Key) || w.Key.Length > 5 || w.Key == rest).OrderByDescending(w => w.Key.Length))
        {
            if (rest.Contains(word, StringComparison.Ordinal))
            {
                rest = rest.Replace(word, "|", StringComparison.Ordinal);
                yield return value;
            }
        }
    }

    public Problem Unknown(string code, string text)
    {
        var (shown, all) = (CellText.Clip(text), Text.Join("、", ", ", names));
        return new(code, new($"无法识别“{shown}”。可填：{all.Zh}。", $"\"{shown}\" is not recognised. Choose from: {all.En}."));
    }

    public T? Read(TableRow row, TableColumn column, string code)
    {
        if (row.Text(column) is not { } text)
        {
            return null;
        }

        var value = Find(text);
        if (value is null)
        {
            row.Refuse(row.Header[column], Unknown(code, text));
        }

        return value;
    }

    private static string Key(string text) => CellText.Letters(CellText.Fold(text)) is { Length: > 0 } letters ? letters : text;
}
