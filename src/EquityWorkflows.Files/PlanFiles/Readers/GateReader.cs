using System.Globalization;
using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>Reads one named gate into a function from the assessed year to that year's gate, which is null where every target is <c>none</c>.</summary>
internal sealed partial class GateReader
{
    public List<(int Year, PlanFileValue Term)> StatedYears { get; } = [];

    public Func<int, Gate?> Read(PlanFileValue term) => Read(term.Section("gate"), weighted: false);

    private Func<int, Gate?> Read(PlanSection section, bool weighted)
    {
        if (!weighted)
        {
            section.Forbid(new("不在 weighted 之下时", "outside a weighted list"), "weight");
        }

        var kind = section.OneOf("any-of", "all-of", "weighted", "metric");
        var build = kind switch
        {
            null => _ => null,
            "metric" => Condition(section),
            _ => Combination(section, kind),
        };
        return year => build(year) is { } gate ? gate with { Clause = gate.Clause ?? section.Clause } : null;
    }

    private Func<int, Gate?> Combination(PlanSection section, string kind)
    {
        section.Forbid(new($"与 {kind} 并列时", $"beside {kind}"), [.. PlanKeys.OfCondition.Except(["metric"])]);
        var weighted = kind == "weighted";
        var parts = section[kind]
            .Items(10)
            .Select(item => item.Section("gate"))
            .Select(part => (Weight: weighted ? part.Need("weight").Ratio(0.0001m) ?? 0 : 1, Build: Read(part, weighted)))
            .ToList();
        return year =>
        {
            var faults = section.Term.Reading.Faults;
            var live = parts.SelectMany(p => p.Build(year) is { } gate ? [new WeightedPart(p.Weight, gate)] : Array.Empty<WeightedPart>()).ToList();
            if (weighted && live.Count > 0 && section.Term.Reading.Faults == faults && live.Sum(p => p.Weight) is not 1 and var sum)
            {
                section[kind]
                    .Refuse(
                        "weights-total",
                        $"{year} 年的权重合计 {Show.Number(sum * 100)}%，应为 100%。",
                        $"The weights for {year} total {Show.Number(sum * 100)}%, not 100%."
                    );
            }

            List<Gate> gates = [.. live.Select(p => p.Gate)];
            return gates.Count <= 1 ? gates.FirstOrDefault()
                : weighted ? new WeightedGate(live)
                : kind == "any-of" ? new AnyOfGate(gates)
                : new AllOfGate(gates);
        };
    }

    private Func<int, Gate?> Condition(PlanSection section)
    {
        var measure = new MeasureReader(section);
        var kind = section.OneOf("at-least", "steps", "target");
        if (kind is "at-least" or "steps")
        {
            section.Forbid(new("没有 target 时", "without a target"), "trigger", "between", "at-trigger");
        }

        if (kind is "steps" or "target")
        {
            section.Forbid(new("没有 at-least 时", "without at-least"), "peers");
        }

        return kind switch
        {
            "at-least" => AtLeast(section, measure),
            "steps" => Steps(section["steps"], measure),
            "target" => Target(section, measure),
            _ => _ => null,
        };
    }

    private Func<int, Gate?> AtLeast(PlanSection section, MeasureReader measure)
    {
        var compared = false;
        var peers = section["peers"].Names(100) ?? [];
        var targets = ByYear<Func<GateMeasure, Gate>>(section["at-least"], term =>
        {
            if (term.Node?.Scalar is not { } word || !word.StartsWith("peer", StringComparison.OrdinalIgnoreCase))
            {
                return measure.Target(term) is { } target ? m => new ThresholdGate(m, [new(target)]) : null;
            }

            compared = true;
            var percentile = Percentile().Match(word);
            if (!percentile.Success && word != "peer-average")
            {
                term.Unknown("unknown-value", word[..Math.Min(word.Length, 60)], ["peer-average", "peer-percentile-75"]);
            }

            return m => new PeerGate(m, peers, percentile.Success ? decimal.Parse(percentile.Groups[1].Value, CultureInfo.InvariantCulture) / 100 : null);
        });
        if (compared)
        {
            section.Need("peers");
        }
        else
        {
            section.Forbid(new("目标不是 peer-average 或 peer-percentile 时", "unless a target is peer-average or a peer-percentile"), "peers");
        }

        return year => targets(year)?.Invoke(measure.For(year));
    }

    private Func<int, Gate?> Steps(PlanFileValue term, MeasureReader measure)
    {
        var steps = term.Items(10)
            .Select(item => item.Section("step").Cited())
            .Select(step => (Ratio: step.Need("ratio").Ratio(0.0001m) ?? 0, Target: ByYear(step.Need("at-least"), measure.Target)))
            .ToList();
        return year =>
        {
            List<GateStep> live =
            [
                .. steps.SelectMany(s => s.Target(year) is { } at ? [new GateStep(at, s.Ratio)] : Array.Empty<GateStep>()).OrderByDescending(s => s.AtLeast),
            ];
            if (live.Zip(live.Skip(1)).Any(p => p.First.AtLeast == p.Second.AtLeast || p.First.Ratio <= p.Second.Ratio))
            {
                term.Conflict($"{year} 年各档中，较高的目标应对应较高的比例。", $"In {year}, each higher step must have a higher target and a higher ratio.");
            }

            return live.Count == 0 ? null : new ThresholdGate(measure.For(year), live);
        };
    }

    private Func<int, Gate?> Target(PlanSection section, MeasureReader measure)
    {
        var (targets, triggers) = (ByYear(section["target"], measure.Target), ByYear(section.Need("trigger"), measure.Target));
        var between = section.Need("between");
        var word = between.Node?.Scalar is [>= 'A' and <= 'z', ..] ? between.Words() : null;
        var flat = word is null ? between.Ratio(0.0001m) : null;
        var (linear, ofAmount) = (word == "linear", word == "proportional-to-amount");
        if (word is not (null or "proportional") && !linear && !ofAmount)
        {
            between.Unknown("unknown-value", word, ["proportional", "proportional-to-amount", "linear", "80%"]);
        }
        else if (!linear)
        {
            section.Forbid(new("between 不是 linear 时", "unless between is linear"), "at-trigger");
        }

        var start = linear ? section.Need("at-trigger").Ratio() : null;
        return year =>
        {
            var (target, trigger, m) = (targets(year), triggers(year), ofAmount && measure.IsGrowth);
            if (trigger >= target || (trigger is not null && target is null))
            {
                section["trigger"].Conflict($"{year} 年应有一个高于触发值的目标值。", $"{year} needs a target above its trigger.");
            }
            else if (trigger < 0 && flat is null && !linear && !m)
            {
                section["trigger"].Conflict($"按比例计算时，{year} 年的触发值不能为负。", $"A proportional ratio needs a trigger of 0 or more in {year}.");
            }

            return (target, trigger) switch
            {
                (null, _) => null,
                ({ } top, null) => new ThresholdGate(measure.For(year), [new(top)]),
                ({ } top, { } low) when flat is { } ratio => new ThresholdGate(measure.For(year), [new(top), new(low, ratio)]),
                ({ } top, { } low) => new ProportionalGate(measure.For(year), low, top, start, m),
            };
        };
    }

    // One value for every year, or a value for each. A year may not be left out: a condition that lapses says none.
    private Func<int, T?> ByYear<T>(PlanFileValue term, Func<PlanFileValue, T?> read)
    {
        T? One(PlanFileValue value) => value.Node?.Scalar == "none" ? default : read(value);
        if (!term.IsMapping)
        {
            var always = One(term);
            return _ => always;
        }

        var values = new Dictionary<int, T?>();
        foreach (var (key, value) in term.Entries(30))
        {
            if (key.Year() is not { } year)
            {
                continue;
            }

            StatedYears.Add((year, key));
            if (!values.TryAdd(year, One(value)))
            {
                key.Refuse("repeated-key", $"{year} 年已写过，请只保留一处。", $"{year} is already given. Keep one.");
            }
        }

        return year =>
        {
            if (!values.TryGetValue(year, out var value))
            {
                term.Refuse(
                    "missing-target",
                    $"有一期考核 {year} 年，但此处没有该年的目标。请补上，或写 {year}: none。",
                    $"A tranche assesses {year}, which has no target here. Add one, or write '{year}: none'."
                );
            }

            return value;
        };
    }

    [GeneratedRegex(@"^peer-percentile-(100|[0-9]{1,2})\z")]
    private static partial Regex Percentile();
}
