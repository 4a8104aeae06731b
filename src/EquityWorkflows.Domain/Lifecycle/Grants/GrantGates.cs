namespace EquityWorkflows.Domain;

/// <summary>A part's grant conditions: a gate that must be met in full before the board grants it (管理办法 art. 10).</summary>
internal static class GrantGates
{
    /// <summary>Null for a part that has none.</summary>
    public static GateResult? Of(Company company, Plan plan, string part) =>
        plan.Terms.ConditionsOf(part) is { } conditions ? conditions.Gate.Evaluate(conditions.Year, company.Results) : null;

    /// <summary>Null where they are met. Where every figure is in and the terms cannot decide, as with growth on a loss, the board's grant is its finding.</summary>
    public static Problem? Fault(Company company, Plan plan, string part) =>
        Of(company, plan, part) switch
        {
            { Ratio: null, Missing: [_, ..] missing } => GrantRefusals.ConditionsUnknown(Text.List(missing.Select(key => key.Describe()))),
            { Ratio: < 1 } gate => GrantRefusals.ConditionsMissed(
                Text.Join("; ", "; ", gate.Working.Where(line => line.Depth <= 1).Take(6).Select(line => line.Text))
            ),
            _ => null,
        };

    public static IEnumerable<Working> Working(Company company, Plan plan, string part) =>
        Of(company, plan, part)
            ?.Working.Select(line => line with { Depth = line.Depth + 1 })
            .Prepend(new(GrantWords.Conditions, plan.Terms.ConditionsOf(part)!.Clause))
        ?? [];
}
