namespace EquityWorkflows.Files;

/// <summary>Reads what is one value for every year, or a value for each. A year may not be left out: a condition that lapses says none.</summary>
internal sealed class ByYearReader
{
    public List<(int Year, PlanFileValue Term)> StatedYears { get; } = [];

    public Func<int, T?> Read<T>(PlanFileValue term, Func<PlanFileValue, T?> read)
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
}
