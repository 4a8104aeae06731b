namespace EquityWorkflows.Files;

/// <summary>Which years each named gate assesses, going by the answers so far.</summary>
internal static class GateUses
{
    /// <summary>Those of the tranches and grant conditions that name it. If none does, every year that any assesses.</summary>
    public static List<int> YearsOf(Spot gate)
    {
        var uses = Uses(gate.Root).Where(use => use.Year is not null).ToList();
        var own = uses.FindAll(use => use.Gate.Length == 0 || use.Gate == gate.Key!.Effective);
        return [.. (own.Count > 0 ? own : uses).Select(use => use.Year!.Value).Distinct().Order()];
    }

    /// <summary>The named gate that a place is in; null outside the gates.</summary>
    public static Spot? GateAround(Spot spot) =>
        spot.Parent switch
        {
            null => null,
            { Name: "gates" } => spot,
            var parent => GateAround(parent),
        };

    /// <summary>The names that gates have, or that something asks for.</summary>
    public static IEnumerable<string> Names(Spot plan) =>
        plan["gates"]
            .GivenItems()
            .Select(gate => gate.Key!.Effective ?? "")
            .Concat(Uses(plan).Select(use => use.Gate))
            .Where(name => name is not ("" or "none"))
            .Distinct();

    private static IEnumerable<(string Gate, int? Year)> Uses(Spot plan)
    {
        static int? Year(Spot of) => PlanFigures.Parse(of["year"].Value) is ( >= 1990 and <= 2100 and var year, _) ? (int)year : null;
        var parts = plan["grants"].Items().Append(plan["reserve"]).ToList();
        var tranches =
            from schedule in parts.SelectMany(part => part["schedules"].Items())
            from tranche in schedule["tranches"].Items()
            select (tranche["gate"].Effective ?? schedule["gate"].Value, Year(tranche));
        return tranches.Concat(parts.Select(part => (part["conditions"]["gate"].Value, Year(part["conditions"]))));
    }
}
