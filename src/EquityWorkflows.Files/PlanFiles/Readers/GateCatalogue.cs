namespace EquityWorkflows.Files;

/// <summary>The gates that a file names. Each is stated once with its targets by year, and gives every tranche the gate of that tranche's year.</summary>
internal sealed class GateCatalogue
{
    private const string None = "none";
    private readonly Dictionary<string, (PlanFileValue Term, GateReader Reader, Func<int, Gate?> ForYear, bool Sound)> gates = [];
    private readonly Dictionary<(string Name, int Year), Gate?> used = [];
    private readonly bool unreadable;
    private readonly Func<Gate, Gate> round;

    /// <param name="round">Applies the plan's rounding of the company ratio.</param>
    public GateCatalogue(PlanFileValue term, Func<Gate, Gate> round)
    {
        this.round = round;
        foreach (var (key, value) in term.Entries(20))
        {
            var (reader, faults) = (new GateReader(), term.Reading.Faults);
            var name = key.Words() ?? "";
            if (name == None)
            {
                key.Conflict("none 表示没有考核条件，请换一个名称。", "'none' means no gate. Choose another name.");
            }

            var forYear = reader.Read(value);
            gates[name] = (value, reader, forYear, term.Reading.Faults == faults);
        }

        unreadable = term.Exists && gates.Count == 0;
    }

    public Gate? ForTranche(PlanFileValue reference, int? year, PlanFileValue tranche) => For(reference, year, tranche) is { } gate ? round(gate) : null;

    /// <summary>The gate that <paramref name="reference"/> names, or the file's only one where it is absent.</summary>
    public Gate? For(PlanFileValue reference, int? year, PlanFileValue tranche)
    {
        if (!reference.Exists && gates.Count != 1 && !unreadable)
        {
            reference.Refuse(
                "missing-key",
                "请用 gate 指明 gates 下的一项考核条件；没有公司层面考核的，写 gate: none。",
                "Name one of the gates with 'gate', or write 'gate: none' where there is no company condition."
            );
            return null;
        }

        var name = reference.Exists ? reference.Words() : gates.Keys.FirstOrDefault();
        if (name is null or None || unreadable)
        {
            return null;
        }

        if (!gates.TryGetValue(name, out var named))
        {
            reference.Unknown("unknown-gate", name, gates.Keys.Append(None));
            return null;
        }

        if (year is not { } assessed || !named.Sound)
        {
            return null;
        }

        if (!used.TryGetValue((name, assessed), out var gate))
        {
            var faults = tranche.Reading.Faults;
            used[(name, assessed)] = gate = named.ForYear(assessed);
            if (gate is null && tranche.Reading.Faults == faults)
            {
                tranche.Conflict(
                    $"“{name}”在 {assessed} 年没有任何目标。请补上目标，或写 gate: none。",
                    $"'{name}' sets no target for {assessed}. Give one, or write 'gate: none'."
                );
            }
        }

        return gate;
    }

    /// <summary>Refuses gates and targets that no tranche uses, which are most often a slip in a name or a year.</summary>
    public void Finish(bool grantsSound)
    {
        foreach (var (name, gate) in gates.Where(g => grantsSound && g.Value.Sound))
        {
            if (used.Keys.All(u => u.Name != name))
            {
                gate.Term.Conflict(
                    $"没有任何一期使用此考核条件。请在安排中写 gate: {name}，或将其删除。",
                    $"No tranche uses this gate. Write 'gate: {name}' in a schedule, or remove it."
                );
                continue;
            }

            foreach (var (year, term) in gate.Reader.StatedYears.Where(y => !used.ContainsKey((name, y.Year))))
            {
                term.Conflict(
                    $"没有任何一期按此条件考核 {year} 年。请核对各期的 year。",
                    $"No tranche assesses {year} by this gate. Check the tranches' years."
                );
            }
        }
    }
}
