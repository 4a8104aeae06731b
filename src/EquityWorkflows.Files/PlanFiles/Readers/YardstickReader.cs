using System.Globalization;
using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>Reads one condition's targets: each a figure, or the peers or the industry with any multiple, as in <c>peer-average × 80%</c>.</summary>
internal sealed partial class YardstickReader(PlanSection section, QuantityReader quantity)
{
    private readonly List<string> peers = section["peers"].Names(100) ?? [];
    private readonly string industry = section["industry"].Words(60) ?? "";
    private readonly HashSet<string> used = [];

    public Yardstick? Read(PlanFileValue term)
    {
        var text = PlanFigures.HalfWidth(term.Node?.Scalar ?? "");
        if (!StartsWithAWord().IsMatch(text))
        {
            return quantity.Target(term) is { } figure ? new(figure) : null;
        }

        var parts = Named().Match(text).Groups;
        var isIndustry = text.StartsWith("industry", StringComparison.OrdinalIgnoreCase) || text.Contains("行业", StringComparison.Ordinal);
        used.Add(isIndustry ? "industry" : "peers");
        if (!parts[0].Success)
        {
            term.Unknown("unknown-value", text[..Math.Min(text.Length, 60)], ["peer-average", "peer-percentile-75", "industry-average", "peer-average × 80%"]);
            return null;
        }

        if (isIndustry && quantity.Measure is null)
        {
            term.Conflict("行业平均值只能与单项指标比较。", "An industry's figure is for a single metric.");
        }

        var times = parts["times"].Success ? (term with { Node = new(term.Line, parts["times"].Value) }).Multiple() : null;
        var rank = parts["rank"].Success ? decimal.Parse(parts["rank"].Value, CultureInfo.InvariantCulture) / 100 : (decimal?)null;
        return new(null, isIndustry ? null : peers, rank, isIndustry ? industry : null, times == 1 ? null : times);
    }

    /// <summary>The peers and the industry are named where a target needs them, and only there.</summary>
    public void Finish()
    {
        Require("peers", new("目标不是 peer-average 或 peer-percentile 时", "unless a target is peer-average or a peer-percentile"));
        Require("industry", new("目标不是 industry-average 时", "unless a target is industry-average"));
    }

    private void Require(string key, Text otherwise)
    {
        if (used.Contains(key))
        {
            section.Need(key);
        }
        else
        {
            section.Forbid(otherwise, key);
        }
    }

    [GeneratedRegex("^(?:peer|industry|对标|同?行业)", RegexOptions.IgnoreCase)]
    private static partial Regex StartsWithAWord();

    [GeneratedRegex(
        @"^(?:peer-average|对标企业平?均值|peer-percentile-(?<rank>100|[0-9]{1,2})|对标企业 ?(?<rank>100|[0-9]{1,2}) ?分位值?|industry-average|同?行业平?均值)(?: ?[×x*的] ?(?<times>\S.{0,20}))?\z"
    )]
    private static partial Regex Named();
}
