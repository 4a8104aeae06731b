namespace EquityWorkflows.Files;

/// <summary>
/// One place in a plan file, which may be absent. Reading a wrong value reports it and gives null, as an absent one does,
/// so that the reader carries on and finds every problem.
/// </summary>
internal sealed record PlanFileValue(PlanNode? Node, string Path, int Line, PlanReading Reading)
{
    public bool Exists => Node is not null;

    public bool IsMapping => Node?.Pairs is not null;

    public void Refuse(string code, string zh, string en) => Reading.Report(Line, Path, code, new(zh, en));

    public void Conflict(string zh, string en) => Refuse("inconsistent", zh, en);

    public PlanFileValue Child(string key, PlanNode? node, int line) => new(node, Path.Length == 0 ? key : $"{Path}.{key}", line, Reading);

    public PlanSection Section(string shape) => new(this, PlanDescription.KeysOf(shape));

    /// <summary>A list's items. One value stands for a list of one.</summary>
    public List<PlanFileValue> Items(int most) =>
        Node is null ? []
        : Node.Items is null ? [this]
        : Bounded([.. Node.Items.Select((item, i) => Child($"{i + 1}", item, item.Line))], most);

    /// <summary>A mapping whose keys the plan chooses. Each key is a term too, so that it is read and refused like a value.</summary>
    public List<(PlanFileValue Key, PlanFileValue Value)> Entries(int most)
    {
        if (Node is { Pairs: null })
        {
            Refuse("wrong-shape", "此处应为若干“名称: 内容”。", "Lines of the form 'name: value' are expected here.");
        }

        return Node?.Pairs is null ? [] : Bounded([.. Node.Pairs.Select(p => (Child(p.Key, new(p.Line, p.Key), p.Line), Child(p.Key, p.Value, p.Line)))], most);
    }

    public string? Words(int longest = 200)
    {
        if (Node is { Scalar: null or "" })
        {
            var empty = Node is { Items: null, Pairs: null };
            Refuse(
                empty ? "missing-value" : "wrong-shape",
                empty ? "未填写内容。请填写，或删除此项。" : "此处应为单个值。",
                empty ? "The value is empty. Fill it in or remove the key." : "A single value is expected here."
            );
            return null;
        }

        if (Node?.Scalar is { } text && (text.Length > longest || text.Any(c => char.IsControl(c) || c == '\uFFFD')))
        {
            Refuse(
                "bad-text",
                $"应为一行不含乱码的文字，不超过 {longest} 个字符。",
                $"One line of at most {longest} characters, none of them garbled, is expected."
            );
            return null;
        }

        return Node?.Scalar;
    }

    /// <summary>Distinct names, such as units or peers.</summary>
    public List<string>? Names(int most)
    {
        var names = new List<string>();
        foreach (var item in Items(most))
        {
            var name = item.Words(100);
            if (name is not null && (names.Contains(name) || (name.AsSpan().ContainsAny("、，,") && Node!.Items is null or [_])))
            {
                item.Conflict(
                    $"“{name}”重复，或含多个名称。请逐个列出，每个名称一次。",
                    $"'{name}' is repeated, or holds several names. List them one by one, each once."
                );
            }

            names.AddRange(name is null ? [] : [name]);
        }

        return Exists ? names : null;
    }

    public T? Choice<T>()
        where T : struct, Enum
    {
        if (Words() is not { } word)
        {
            return null;
        }

        if (ChoiceNames.Find<T>(word) is { } value)
        {
            return value;
        }

        if (typeof(T) == typeof(Instrument) && OtherSchemes.NamedIn(word) is { } scheme)
        {
            Refuse("not-covered", scheme.Zh, scheme.En);
            return null;
        }

        Unknown("unknown-value", word, Enum.GetValues<T>().Select(v => v.Code()));
        return null;
    }

    public bool? Flag()
    {
        var word = Words();
        var flag = ChoiceNames.Flag(word ?? "");
        if (word is not null && flag is null)
        {
            Unknown("unknown-value", word, ["true", "false"]);
        }

        return flag;
    }

    public void Unknown(string code, string word, IEnumerable<string> known)
    {
        var choices = known.ToList();
        var mend =
            Spelling.Nearest(word, choices) is { } near ? new Text($"是否应为“{near}”？", $"Did you mean '{near}'?")
            : choices.Count == 0 ? new("此处没有可用的名称。", "None is defined.")
            : new($"可用：{string.Join("、", choices)}。", $"Use one of: {string.Join(", ", choices)}.");
        Refuse(code, $"无法识别“{word}”。{mend.Zh}", $"'{word}' is not known here. {mend.En}");
    }

    private List<T> Bounded<T>(List<T> items, int most)
    {
        if (items.Count == 0 || items.Count > most)
        {
            Refuse("out-of-range", $"应有 1 至 {most} 项，现有 {items.Count} 项。", $"From 1 to {most} entries are expected, not {items.Count}.");
        }

        return [.. items.Take(most)];
    }
}
