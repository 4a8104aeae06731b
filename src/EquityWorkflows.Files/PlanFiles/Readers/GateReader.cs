namespace EquityWorkflows.Files;

/// <summary>Reads one named gate into a function from the assessed year to that year's gate, which is null where every target is <c>none</c>.</summary>
internal sealed class GateReader
{
    private static readonly string[] Combinations = ["any-of", "all-of", "weighted"];

    private readonly ByYearReader years = new();

    public List<(int Year, PlanFileValue Term)> StatedYears => years.StatedYears;

    /// <summary>The parts that count in a year must weigh 100% together.</summary>
    public static void CheckWeights(PlanFileValue list, int year, IReadOnlyCollection<decimal> weights)
    {
        if (weights.Count > 0 && Math.Round(weights.Sum(), 20) is not 1 and var sum)
        {
            list.Refuse(
                "weights-total",
                $"{year} 年的权重合计 {Show.Number(sum * 100)}%，应为 100%。",
                $"The weights for {year} total {Show.Number(sum * 100)}%, not 100%."
            );
        }
    }

    public Func<int, Gate?> Read(PlanFileValue term) => Read(term.Section("gate"), weighted: false);

    private Func<int, Gate?> Read(PlanSection section, bool weighted)
    {
        if (!weighted)
        {
            section.Forbid(new("不在 weighted 之下时", "outside a weighted list"), "weight");
        }

        var kind = section.OneOf([.. Combinations, .. QuantityReader.Kinds, "milestone"]);
        var build = kind switch
        {
            null => _ => null,
            "milestone" => Milestone(section),
            _ when Combinations.Contains(kind) => Combination(section, kind),
            _ => new ConditionReader(section, new(section, kind, years), years).Read(),
        };
        return year => build(year) is { } gate ? gate with { Clause = gate.Clause ?? section.Clause } : null;
    }

    private Func<int, Gate?> Milestone(PlanSection section)
    {
        section.Forbid(new("与 milestone 并列时", "beside milestone"), [.. MeasureReader.Keys, .. ConditionReader.Keys]);
        var names = years.Read(section["milestone"], term => term.Words(60));
        return year => names(year) is { } name ? new MilestoneGate(name) : null;
    }

    private Func<int, Gate?> Combination(PlanSection section, string kind)
    {
        section.Forbid(new($"与 {kind} 并列时", $"beside {kind}"), [.. MeasureReader.Keys, .. ConditionReader.Keys]);
        var weighted = kind == "weighted";
        var parts = section[kind]
            .Items(10)
            .Select(item => item.Section("gate"))
            .Select(part => (Weight: weighted ? part.Need("weight").Part() ?? 0 : 1, Build: Read(part, weighted)))
            .ToList();
        return year =>
        {
            var faults = section.Term.Reading.Faults;
            var live = parts.SelectMany(p => p.Build(year) is { } gate ? [new WeightedPart(p.Weight, gate)] : Array.Empty<WeightedPart>()).ToList();
            if (weighted && section.Term.Reading.Faults == faults)
            {
                CheckWeights(section[kind], year, live.ConvertAll(part => part.Weight));
            }

            List<Gate> gates = [.. live.Select(p => p.Gate)];
            return kind switch
            {
                _ when gates.Count <= 1 => gates.FirstOrDefault(),
                "weighted" => new WeightedGate(live),
                "any-of" => new AnyOfGate(gates),
                _ => new AllOfGate(gates),
            };
        };
    }
}
