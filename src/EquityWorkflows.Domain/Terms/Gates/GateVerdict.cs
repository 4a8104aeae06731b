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
        Text outcome =
            least != most ? new("：尚无法判定", ": undecided")
            : least == 0 ? new("：未达成", ": not met")
            : least == 1 ? new("：达成", ": met")
            : new($"：部分达成，比例 {Show.Percent(least)}", $": partly met, giving {Show.Percent(least)}");
        return new(
            least,
            most,
            [new(condition + outcome, clause), .. working.Select(w => w with { Depth = w.Depth + 1 })],
            least == most ? [] : [.. missing],
            least == 1 ? [] : [.. needed]
        );
    }
}
