namespace EquityWorkflows.Domain;

public enum Language
{
    Zh,
    En,
}

/// <summary>Words for people. Both languages are written together, so neither can be missing.</summary>
public readonly record struct Text(string Zh, string En)
{
    /// <summary>A name or figure that reads the same in both languages.</summary>
    public static Text Plain(string words) => new(words, words);

    public static Text Join(string zh, string en, IEnumerable<Text> parts)
    {
        var list = parts.ToList();
        return new(string.Join(zh, list.Select(p => p.Zh)), string.Join(en, list.Select(p => p.En)));
    }

    public static Text operator +(Text left, Text right) => new(left.Zh + right.Zh, left.En + right.En);

    public string In(Language language) => language == Language.Zh ? Zh : En;

    public override string ToString() => En;

    /// <summary>"甲、乙" or "A, B".</summary>
    internal static Text List(IEnumerable<Text> items) => Join("、", ", ", items);

    /// <summary>Each has its own full stop.</summary>
    internal static Text Sentences(IEnumerable<Text> sentences) => Join("", " ", sentences);

    internal static Text Colon => new("：", ": ");

    /// <summary>The first few sentences as one text, for a task; null if there are none.</summary>
    internal static Text? InShort(IEnumerable<Text> sentences)
    {
        const int Most = 10;
        var all = sentences.ToList();
        Text[] more = all.Count > Most ? [new($"另有 {all.Count - Most} 处。", $"There are {all.Count - Most} more.")] : [];
        return all.Count == 0 ? null : Sentences([.. all.Take(Most), .. more]);
    }
}

/// <summary>One line of the working behind a figure. <paramref name="Depth"/> indents it under the line before.</summary>
public sealed record Working(Text Text, string? Clause = null, int Depth = 0);
