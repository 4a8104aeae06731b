namespace EquityWorkflows.Files;

/// <summary>A mapping with fixed keys. It may carry a <c>clause</c> and an <c>assumed</c>, and so may any of its terms, written <c>{value: ..., clause: ...}</c>.</summary>
internal sealed class PlanSection
{
    private readonly string[] keys;
    private readonly List<PlanPair> pairs;
    private readonly HashSet<string> misspelt = [];

    public PlanSection(PlanFileValue term, string[] keys)
    {
        (Term, this.keys, pairs) = (term, [.. keys, .. PlanDescription.Notes], term.Node?.Pairs ?? []);
        if (term is { Exists: true, IsMapping: false })
        {
            term.Refuse(
                "wrong-shape",
                $"此处应为“键: 值”，可用的键：{string.Join("、", keys)}。",
                $"Lines of the form 'key: value' are expected here, with keys from: {string.Join(", ", this.keys)}."
            );
        }

        foreach (var pair in pairs.Where(p => !this.keys.Contains(p.Key)))
        {
            (term with { Line = pair.Line }).Unknown("unknown-key", pair.Key, this.keys);
            misspelt.Add(Spelling.Nearest(pair.Key, this.keys) ?? "");
        }

        Clause = Raw("clause").Words();
        Raw("assumed").Words();
    }

    public PlanFileValue Term { get; }

    public string? Clause { get; }

    public PlanFileValue this[string key]
    {
        get
        {
            var term = Raw(key);
            return term.Node?.Pairs?.Any(p => p.Key == "value") == true ? term.Section("cited").Cited().Raw("value") with { Path = term.Path } : term;
        }
    }

    /// <summary>Files the clause under the section's path, for terms whose record has no place for one.</summary>
    public PlanSection Cited()
    {
        if (Clause is not null)
        {
            Term.Reading.Clauses[Term.Path.Length == 0 ? "plan" : Term.Path] = Clause;
        }

        return this;
    }

    public PlanFileValue Need(string key)
    {
        var term = this[key];
        if (!term.Exists && Term.IsMapping && !misspelt.Contains(key))
        {
            Term.Refuse("missing-key", $"缺少“{key}”，请补上。", $"'{key}' is missing. Add it.");
        }

        return term;
    }

    /// <summary>The one of <paramref name="choices"/> that is given.</summary>
    public string? OneOf(params string[] choices)
    {
        var given = choices.Where(key => Raw(key).Exists).ToList();
        if (given.Count > 1 || (given.Count == 0 && Term.IsMapping && !misspelt.Overlaps(choices)))
        {
            Term.Refuse(
                given.Count == 0 ? "missing-key" : "inconsistent",
                $"应恰好填写其中一项：{string.Join("、", choices)}。",
                $"Give exactly one of: {string.Join(", ", choices)}."
            );
        }

        return given.FirstOrDefault();
    }

    /// <summary>Refuses terms that would be ignored. <paramref name="when"/> completes "has no effect ...".</summary>
    public void Forbid(Text when, params string[] unused)
    {
        foreach (var term in unused.Select(Raw).Where(t => t.Exists))
        {
            term.Conflict($"{when.Zh}，此项不起作用，请删除。", $"This has no effect {when.En}. Remove it.");
        }
    }

    private PlanFileValue Raw(string key)
    {
        var pair = keys.Contains(key)
            ? pairs.Find(p => p.Key == key)
            : throw new ArgumentException($"'{key}' is not listed in {nameof(PlanDescription)}.", nameof(key));
        return Term.Child(key, pair?.Value, pair?.Line ?? Term.Line);
    }
}
