namespace EquityWorkflows.Files;

public sealed record SheetOption(string Value, Text Label);

/// <summary>A choice that a person can make about a file. It is made by giving <paramref name="Key"/> an option's value.</summary>
/// <param name="About">The doubt that asks for it, or else what holds while it is not made.</param>
/// <param name="Options">None where the answer is typed.</param>
public sealed record SheetChoice(string Key, Text About, IReadOnlyList<SheetOption> Options)
{
    /// <summary>Set where the file is not imported until the choice is made.</summary>
    public Problem? Doubt { get; init; }
}

/// <summary>
/// One reading of one file: the person's choices go in, and the doubts and an account of the whole file come out, even when it is refused.
/// docs/imports.md lists the keys.
/// </summary>
public sealed class SheetReading(IEnumerable<KeyValuePair<string, string>> given)
{
    private const int MostNamed = 16;

    private readonly Dictionary<string, string> choices = given
        .Where(c => c.Value.Length > 0)
        .GroupBy(c => c.Key)
        .ToDictionary(same => same.Key, same => same.Last().Value);
    private readonly Dictionary<string, SheetChoice> questions = [];
    private readonly HashSet<string> used = [];

    /// <summary>How a refusal writes the choice that would settle it. Null where the person is asked instead.</summary>
    public Func<string, string, string>? Spell { get; init; } = (key, value) => $"{key}={value}";

    /// <summary>The layouts that the company has chosen for before, oldest first.</summary>
    public IReadOnlyList<FileLayout> Known { get; init; } = [];

    /// <summary>The keys of choices that the person has been shown. They are not recalled, so that one which was taken back stays so.</summary>
    public IReadOnlyCollection<string> Seen { get; init; } = [];

    /// <summary>The choices that had an effect, remembered ones included.</summary>
    public IReadOnlyDictionary<string, string> Choices => choices.Where(c => used.Contains(c.Key)).OrderBy(c => c.Key, StringComparer.Ordinal).ToDictionary();

    /// <summary>Every doubt, answered or not.</summary>
    public IReadOnlyCollection<SheetChoice> Questions => questions.Values;

    /// <summary>What is worth remembering for the next file with these headings, if anything is.</summary>
    public FileLayout? Layout => Table?.Bodies[0].Header is { } header ? LayoutMemory.Of(header, this) : null;

    public bool IsRecalled { get; internal set; }

    /// <summary>What the file is imported into, where that can change which of two columns is meant: a part of a plan, a grant or a year.</summary>
    internal string Subject { get; set; } = "";

    internal IReadOnlyList<Sheet> Sheets { get; set; } = [];

    internal SheetTable? Table { get; set; }

    /// <summary>Null if the file could not be opened.</summary>
    /// <param name="from">The first row number of the run of rows to show.</param>
    public SheetAccount? Account(int from = 1) => Table is null ? null : Accounts.Of(Table, from);

    internal string? Peek(string key) => choices.GetValueOrDefault(key);

    /// <summary>The choice under a key, if it is one that can be made there.</summary>
    internal string? Chosen(string key, Func<string, bool> isValid)
    {
        if (!choices.TryGetValue(key, out var value) || !isValid(value))
        {
            return null;
        }

        used.Add(key);
        return value;
    }

    internal void Set(string key, string? value)
    {
        choices.Remove(key);
        if (value is not null)
        {
            choices[key] = value;
        }
    }

    /// <summary>The answer to a doubt, or else the refusal that it becomes. A doubt that many cells raise is refused once.</summary>
    internal (string? Answer, Problem? Refusal) Ask(string key, Problem doubt, IReadOnlyList<SheetOption> options)
    {
        var answer = Chosen(key, value => options.Count == 0 || options.Any(o => o.Value == value));
        var isRepeat = questions.ContainsKey(key);
        if (questions.Count < 5 * FileLimits.Problems)
        {
            questions.TryAdd(key, new(key, doubt.Message, options) { Doubt = doubt });
        }

        return (answer, answer is null && !isRepeat ? WithWayOut(key, doubt, options) : null);
    }

    /// <summary>A mistyped choice must not pass for one that was heeded. On a page it is only the answer to a doubt that has gone.</summary>
    internal IEnumerable<Problem> Unheeded() =>
        choices
            .Where(c => Spell is not null && !used.Contains(c.Key))
            .Select(c => CellText.Clip(Spell!(c.Key, c.Value), 120))
            .Select(choice => new Problem(
                "choice-unknown",
                new($"{choice} 不适用于这个文件。请删去或更正。", $"{choice} does not apply to this file. Remove or correct it.")
            ));

    private Problem WithWayOut(string key, Problem doubt, IReadOnlyList<SheetOption> options)
    {
        if (Spell is null)
        {
            return doubt;
        }

        var ways = (options.Count > 0 ? options.Take(MostNamed) : [new("…", new("填入正确的值", "the right value"))]).Select(o => new Text(
            $"{Spell(key, o.Value)}（{o.Label.Zh}）",
            $"{Spell(key, o.Value)} ({o.Label.En})"
        ));
        return doubt with
        {
            Message =
                doubt.Message
                + new Text("请改正文件，或写明：", " Mend the file, or give ")
                + Text.Join("；", " or ", ways)
                + (options.Count > MostNamed ? new Text("等。", ", among others.") : new("。", ".")),
        };
    }
}
