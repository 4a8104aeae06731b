namespace EquityWorkflows.Domain;

/// <summary>What awards are counted in. Filings count stock in 股 and options in 份. A figure that mixes them names both, or in English just shares.</summary>
/// <param name="Wan">Ten thousand of <paramref name="One"/>.</param>
public sealed record CountUnit(Text One, Text Wan)
{
    public static CountUnit Shares { get; } = new(new("股", "shares"), new("万股", "10,000 shares"));

    private static readonly CountUnit Options = new(new("份", "options"), new("万份", "10,000 options")),
        Both = new(new("股/份", "shares"), new("万股/万份", "10,000 shares"));

    public static CountUnit Of(params IEnumerable<Instrument> instruments) =>
        instruments.Select(i => i == Instrument.Option).Distinct().ToList() switch
        {
            [true] => Options,
            [_, _] => Both,
            _ => Shares,
        };

    /// <summary>Of one part of a plan, or of all of it.</summary>
    public static CountUnit Of(PlanTerms terms, string? part = null) =>
        Of(
            terms
                .Grants.Where(g => (part ?? g.Id) == g.Id)
                .Select(g => g.Instrument)
                .Concat(part is null or ReserveTerms.Id ? terms.Reserve?.Instruments ?? [] : [])
        );

    public Text Count(long number) => Text.Plain(Show.Count(number) + " ") + One;
}
