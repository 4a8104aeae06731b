namespace EquityWorkflows.Domain;

/// <summary><paramref name="Rate"/> applies to the part of a year's income above <paramref name="Above"/>, up to the next band.</summary>
public sealed record TaxBand(decimal Above, decimal Rate);

/// <summary>Individual income tax on a resident's equity incentives, taxed apart from salary.</summary>
/// <param name="ReliefEnds">The last day of separate taxation and of deferral. For a later release the rule is unknown.</param>
/// <param name="AdjustsRegistrationClose">The close at registration is divided by later bonus issues and the like.</param>
public sealed record TaxRules(IReadOnlyList<TaxBand> Bands, DateOnly ReliefEnds, int DeferralMonths, int FilingDay, bool AdjustsRegistrationClose)
{
    public static TaxRules Shipped { get; } =
        new(
            [new(0, 0.03m), new(36_000, 0.10m), new(144_000, 0.20m), new(300_000, 0.25m), new(420_000, 0.30m), new(660_000, 0.35m), new(960_000, 0.45m)],
            new(2027, 12, 31),
            DeferralMonths: 36,
            FilingDay: 15,
            AdjustsRegistrationClose: true
        );

    public decimal RateAt(decimal income) => Bands.LastOrDefault(b => income > b.Above)?.Rate ?? 0;

    /// <summary>What the published table subtracts from income × rate: 2,520 at 10%.</summary>
    public decimal QuickDeduction(decimal income) =>
        Bands.Select((band, i) => income > band.Above && i > 0 ? band.Above * (band.Rate - Bands[i - 1].Rate) : 0).Sum();

    public decimal TaxOn(decimal income) => Rounding.Fen((income * RateAt(income)) - QuickDeduction(income));

    /// <summary>个人所得税法 art. 14: the 15th of the next month. For a release on 2024-06-20 it is 2024-07-15.</summary>
    public DateOnly FilingDue(DateOnly released) => MonthEnds.Of(released).AddDays(FilingDay);
}
