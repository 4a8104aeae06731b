namespace EquityWorkflows.Files;

/// <summary>Keeps answers with what they are about, when a choice or a name above them changes. It is made before a page is taken.</summary>
internal sealed class CarryOver(Spot plan)
{
    private readonly Dictionary<string, string> picks = plan.AndBelow()
        .Where(spot => spot.Term.IsPick)
        .ToDictionary(spot => spot.Name, spot => spot.Effective!);
    private readonly List<string?> gateNames = GateNames(plan);
    private readonly List<Instrument> instruments = plan.Instruments();

    public void Follow(Func<string, Spot?> find)
    {
        foreach (var (name, was) in picks)
        {
            OfAPick(find(name), was);
        }

        OfGateNames();
        OfAnInstrument();
    }

    private static List<string?> GateNames(Spot plan) => [.. plan["gates"].Items().Select(gate => gate.Key!.Effective)];

    /// <summary>"Any of" that becomes "all of" keeps its conditions, and "at least" that becomes "above" its targets.</summary>
    private static void OfAPick(Spot? pick, string was)
    {
        if (
            pick is not { Parent: { Answer: { } section } parent, Effective: { } now }
            || new[] { was, now }.Except(parent.Section!.Terms.Select(term => term.Key)).Any()
        )
        {
            return;
        }

        if (parent[now].Term.Shape == parent[was].Term.Shape && !parent[now].IsGiven && section.Children.Remove(was, out var answer))
        {
            section.Children[now] = answer;
        }
    }

    /// <summary>A name that two gates share, as one may while it is typed, takes nothing with it.</summary>
    private void OfGateNames()
    {
        var now = GateNames(plan);
        var renamed = gateNames
            .Zip(now)
            .Where(name => gateNames.Count(other => other == name.First) == 1 && now.Count(other => other == name.Second) == 1)
            .ToDictionary(name => name.First!, name => name.Second!);
        foreach (var use in plan.AndBelow().Where(spot => spot is { Term.Shape: OneValue { NamesAGate: true }, IsGiven: true }).ToList())
        {
            use.Answer!.Value = renamed.GetValueOrDefault(use.Value, use.Value);
        }
    }

    /// <summary>An instrument that takes another's place takes its locks and formulas too. The reader objects to any that it cannot have.</summary>
    private void OfAnInstrument()
    {
        var now = plan.Instruments();
        if (instruments.Except(now).ToList() is not [var was] || now.Except(instruments).ToList() is not [var successor])
        {
            return;
        }

        var (rules, before) = (plan.Answer!.At($"instruments.{successor.Code()}"), plan.Answer.At($"instruments.{was.Code()}"));
        foreach (var (path, value) in before.Flat().Where(answer => answer.Value.Length > 0))
        {
            rules.At(path).Value = value;
        }
    }
}
