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

    public DateOnly FilingDue(DateOnly released) => MonthEnds.Of(released).AddDays(FilingDay);
}

public sealed partial record Company
{
    internal ImmutableSortedDictionary<int, TaxRules> TaxRulesFrom { get; init; } = ImmutableSortedDictionary<int, TaxRules>.Empty;

    public TaxRules TaxRulesIn(int year) => TaxRulesFrom.LastOrDefault(r => r.Key <= year).Value ?? TaxRules.Shipped;
}

/// <summary>Changes the rules from a tax year on. What is left out stays as it is in that year.</summary>
[Named("设置个人所得税规则", "Set the tax rules"), AlsoBy(Role.Finance)]
public sealed record SetTaxRules(
    int FromYear,
    DateOnly? ReliefEnds = null,
    IReadOnlyList<TaxBand>? Bands = null,
    int? DeferralMonths = null,
    int? FilingDay = null,
    bool? AdjustsRegistrationClose = null
) : Command, IMovesDates
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var now = company.TaxRulesIn(FromYear);
        var rules = new TaxRules(
            Bands ?? now.Bands,
            ReliefEnds ?? now.ReliefEnds,
            DeferralMonths ?? now.DeferralMonths,
            FilingDay ?? now.FilingDay,
            AdjustsRegistrationClose ?? now.AdjustsRegistrationClose
        );
        Refuse.If(FromYear is < 2000 or > 2100, TaxRefusals.InvalidYear);
        Refuse.If(
            rules.Bands is not [{ Above: 0 }, ..]
                || rules.Bands.Any(b => b.Rate is < 0 or > 1)
                || rules.Bands.Zip(rules.Bands.Skip(1)).Any(p => p.First.Above >= p.Second.Above),
            TaxRefusals.InvalidBands
        );
        Refuse.If(rules.DeferralMonths is < 0 or > 120 || rules.FilingDay is < 1 or > 28, TaxRefusals.InvalidTerms);
        return Json.Write(rules) == Json.Write(now) ? [] : [new TaxRulesSet(FromYear, rules)];
    }
}

[Named("个人所得税规则已设置", "Tax rules set")]
public sealed record TaxRulesSet(int FromYear, TaxRules Rules) : LedgerEvent
{
    internal override bool ChangesThePast(Company company, Entry entry) => company.HasFiledTax;

    internal override Company Apply(Company company, Entry entry) => company with { TaxRulesFrom = company.TaxRulesFrom.SetItem(FromYear, Rules) };
}
