namespace EquityWorkflows.Files;

/// <summary>What one condition of a gate measures, and so how its targets are written.</summary>
internal sealed class MeasureReader
{
    private const int LongestSpan = 20;
    private readonly PlanSection section;
    private readonly GateMeasure measure;
    private readonly bool rolling;
    private bool? inPercent;

    public MeasureReader(PlanSection section)
    {
        this.section = section;
        var on = section["growth-on"];
        IsGrowth = on.Exists;
        if (on.Node?.Scalar is [>= 'A' and <= 'z', ..] && on.Words() is { } word)
        {
            rolling = true;
            if (word != "previous-year")
            {
                on.Unknown("unknown-value", word, ["previous-year", "2021", "[2019, 2020]"]);
            }
        }

        List<int> years = rolling ? [] : [.. on.Items(10).Select(item => item.Year()).OfType<int>().Order()];
        if (years.Distinct().Count() < years.Count)
        {
            on.Conflict("基期年度重复，请每年只写一次。", "A base year is repeated. Give each once.");
        }

        measure = new(
            Metric(section["metric"]),
            IsGrowth ? years : null,
            section["compound"].Flag() ?? false,
            section["cumulative-from"].Year(),
            section["add-back-expense"].Flag() ?? false,
            section["expense-from"].Year(),
            section["non-positive-base"].Choice<NonPositiveBase>() ?? default,
            Market: section["market-condition"].Flag()
        );
        inPercent =
            measure.Metric == "roe" ? true
            : Metrics.Known.ContainsKey(measure.Metric) ? false
            : section["in-percent"].Flag();
        if (Metrics.Known.ContainsKey(measure.Metric))
        {
            section.Forbid(new("指标不是计划自定的时", "except on a metric of the plan's own"), "in-percent");
        }

        if (!IsGrowth)
        {
            section.Forbid(new("没有 growth-on 时", "without growth-on"), "compound", "non-positive-base");
        }

        if (!measure.AddsBackExpense)
        {
            section.Forbid(new("没有 add-back-expense: true 时", "without add-back-expense: true"), "expense-from");
        }

        if (measure.CumulativeFrom is not null && (measure.Compound || rolling))
        {
            section["cumulative-from"]
                .Conflict("累计值不能与 compound 或 previous-year 同用。", "A cumulative figure cannot be combined with compound or previous-year.");
        }
    }

    /// <summary>The keys that go with <c>metric</c>.</summary>
    public static string[] Keys { get; } = [.. GateTerms.OfAMeasure.Select(term => term.Key).Except(["metric"])];

    public bool IsGrowth { get; }

    /// <summary>A base of zero or less makes it met or not met, and gives it no value.</summary>
    public bool SettlesOutright => measure.NonPositiveBase is NonPositiveBase.NotMet or NonPositiveBase.MetIfPositive;

    /// <summary>Growth is a percentage. Another metric's first target settles whether it is an amount or a percentage.</summary>
    public decimal? Target(PlanFileValue term)
    {
        if (IsGrowth)
        {
            return term.Percent(-0.99m, 1000);
        }

        inPercent ??= term.IsPercent();
        if (inPercent == false && term.IsPercent())
        {
            term.Conflict(
                "此指标是金额。若考核增长率，请用 growth-on 写明基期。",
                "This metric is an amount. For a growth target, name the base year with growth-on."
            );
            return null;
        }

        return inPercent == true ? term.Percent(-1000, 1000) : term.Number(-PlanFigures.MostAmount, PlanFigures.MostAmount, 6, "元");
    }

    public GateMeasure For(int year)
    {
        var first = measure.CumulativeFrom ?? year;
        if (first > year || year - first > LongestSpan)
        {
            section["cumulative-from"]
                .Conflict(
                    $"应为考核年度 {year} 或其前 {LongestSpan} 年内的一年。",
                    $"This must be the assessed year, {year}, or one of the {LongestSpan} before it."
                );
        }
        else if (measure.BaseYears?.Any(y => y >= first || year - y > LongestSpan) == true)
        {
            section["growth-on"]
                .Conflict($"基期应在 {first} 年之前的 {LongestSpan} 年内。", $"A base year must be one of the {LongestSpan} years before {first}.");
        }

        return measure with
        {
            BaseYears = rolling ? [year - 1] : measure.BaseYears,
            InPercent = inPercent ?? false,
        };
    }

    // A plan may name its own metric, but a near miss of a usual one would wait for ever for a figure that nobody hands in.
    private static string Metric(PlanFileValue term)
    {
        var name = term.Words(60) ?? "";
        var known = Metrics.Known.FirstOrDefault(m => m.Key == name || m.Value.Zh == name).Key;
        if (
            known is null
            && Spelling.Nearest(name, Metrics.Known.Keys) is { } near
            && (near.Length > 3 || near.Equals(name, StringComparison.OrdinalIgnoreCase))
        )
        {
            term.Unknown("unknown-value", name, [near]);
        }

        return known ?? name;
    }
}
