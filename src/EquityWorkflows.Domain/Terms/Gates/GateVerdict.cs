namespace EquityWorkflows.Domain;

/// <summary>The least and the most that a gate can give, whatever its missing figures turn out to be. It is decided when they meet.</summary>
internal sealed record GateVerdict(decimal Least, decimal Most, IReadOnlyList<Working> Working, IReadOnlyList<ResultKey> Missing, IReadOnlyList<Text> Needed)
{
    public bool Decided => Least == Most;

    /// <summary>Heads the working with the condition and its outcome.</summary>
    public static GateVerdict Of(
        Text condition,
        string? clause,
        decimal least,
        decimal most,
        IEnumerable<Working> working,
        IEnumerable<ResultKey> missing,
        IEnumerable<Text> needed
    )
    {
        var outcome = least switch
        {
            _ when least != most => GateWords.Undecided,
            0 => GateWords.NotMet,
            1 => GateWords.Met,
            _ => GateWords.PartlyMet(least),
        };
        var indented = working.Select(line => line with { Depth = line.Depth + 1 });
        return new(least, most, [new(condition + outcome, clause), .. indented], least == most ? [] : [.. missing], least == 1 ? [] : [.. needed]);
    }
}
