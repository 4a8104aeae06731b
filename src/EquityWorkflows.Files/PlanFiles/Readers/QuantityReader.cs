namespace EquityWorkflows.Files;

/// <summary>What one condition compares: a measure, or a blend of several, each perhaps as its attainment of a target.</summary>
internal sealed class QuantityReader
{
    private readonly PlanSection section;
    private readonly string kind;
    private readonly List<Part> parts = [];

    public QuantityReader(PlanSection section, string kind, ByYearReader years)
    {
        (this.section, this.kind) = (section, kind);
        if (kind == "metric")
        {
            Measure = new(section);
            return;
        }

        section.Forbid(new($"与 {kind} 并列时", $"beside {kind}"), MeasureReader.Keys);
        foreach (var part in section[kind].Items(10).Select(item => item.Section("part").Cited()))
        {
            if (part.OneOf(Kinds) is { } own)
            {
                parts.Add(ReadPart(part, new(part, own, years), years));
            }
        }
    }

    public static string[] Kinds { get; } = ["metric", "sum-of", "higher-of", "lower-of"];

    /// <summary>Null for a blend.</summary>
    public MeasureReader? Measure { get; }

    /// <summary>A figure to compare it with, in its own unit. Against attainments, a filing's "P ≥ 1" is 100%.</summary>
    public decimal? Target(PlanFileValue term)
    {
        if (Measure is not null)
        {
            return Measure.Target(term);
        }

        var asFigures = parts.Select(part => part.Targets is null ? part.Quantity.Target(term) : term.Multiple()).ToList();
        return asFigures.Contains(null) ? null : asFigures.FirstOrDefault();
    }

    /// <summary>Null where no part counts in the year.</summary>
    public GateQuantity? For(int year)
    {
        if (Measure is not null)
        {
            return new Measured(Measure.For(year));
        }

        var faults = section.Term.Reading.Faults;
        List<BlendPart> live = [.. parts.SelectMany(part => part.For(year) is { } own ? [new BlendPart(own, part.Weight)] : Array.Empty<BlendPart>())];
        if (kind == "sum-of" && section.Term.Reading.Faults == faults)
        {
            GateReader.CheckWeights(section[kind], year, live.ConvertAll(part => part.Weight));
        }

        if (live.DistinctBy(part => part.Quantity.IsRatio()).Count() > 1)
        {
            section[kind]
                .Conflict(
                    "各项中既有金额又有百分比。请为每一项写明 attainment-of，以达成率比较。",
                    "Some parts are amounts and some are percentages. Give each an attainment-of."
                );
        }

        var by = kind switch
        {
            "sum-of" => Blending.Sum,
            "higher-of" => Blending.Higher,
            _ => Blending.Lower,
        };
        return live.Count == 0 ? null : new Blend(by, live);
    }

    private static decimal? PositiveTarget(QuantityReader quantity, PlanFileValue term)
    {
        var target = quantity.Target(term);
        if (target <= 0)
        {
            term.Refuse("out-of-range", "计算达成率的目标须大于 0。", "An attainment needs a target above 0.");
        }

        return target;
    }

    private Part ReadPart(PlanSection part, QuantityReader quantity, ByYearReader years)
    {
        if (kind != "sum-of")
        {
            part.Forbid(new("不在 sum-of 之下时", "outside sum-of"), "weight");
        }

        var isAttainment = part["attainment-of"].Exists;
        if (!isAttainment)
        {
            part.Forbid(new("没有 attainment-of 时", "without attainment-of"), "capped-at", "zero-below");
            if (quantity.Measure?.SettlesOutright == true)
            {
                part["non-positive-base"]
                    .Conflict("没有 attainment-of 时，此项无法折算为数值。", "Without attainment-of, being met or not gives no figure to blend.");
            }
        }

        var (cap, least) = (part["capped-at"].Multiple(), part["zero-below"].Multiple());
        if (least > cap)
        {
            part["zero-below"].Conflict("不能高于 capped-at。", "This cannot be above capped-at.");
        }

        var targets = isAttainment ? years.Read(part["attainment-of"], term => PositiveTarget(quantity, term)) : null;
        return new(quantity, kind == "sum-of" ? part.Need("weight").Part() ?? 0 : 1, targets, cap, least);
    }

    /// <param name="Targets">Null where the part counts as it is, and not as an attainment.</param>
    private sealed record Part(QuantityReader Quantity, decimal Weight, Func<int, decimal?>? Targets, decimal? Cap, decimal? ZeroBelow)
    {
        public GateQuantity? For(int year) =>
            Targets is null ? Quantity.For(year)
            : Targets(year) is { } target && Quantity.For(year) is { } own ? new Attainment(own, target, Cap, ZeroBelow)
            : null;
    }
}
