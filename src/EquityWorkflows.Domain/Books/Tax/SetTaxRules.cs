namespace EquityWorkflows.Domain;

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
        Refuse.If(!RiseFromZero(rules.Bands) || rules.Bands.Any(band => band.Rate is < 0 or > 1), TaxRefusals.InvalidBands);
        Refuse.If(rules.DeferralMonths is < 0 or > 120 || rules.FilingDay is < 1 or > 28, TaxRefusals.InvalidTerms);
        return Json.Write(rules) == Json.Write(now) ? [] : [new TaxRulesSet(FromYear, rules)];
    }

    private static bool RiseFromZero(IReadOnlyList<TaxBand> bands) =>
        bands is [{ Above: 0 }, ..] && bands.Zip(bands.Skip(1)).All(pair => pair.First.Above < pair.Second.Above);
}

[Named("个人所得税规则已设置", "Tax rules set")]
public sealed record TaxRulesSet(int FromYear, TaxRules Rules) : LedgerEvent
{
    internal override bool ChangesThePast(Company company, Entry entry) => company.HasFiledTax;

    internal override Company Apply(Company company, Entry entry) => company with { TaxRulesFrom = company.TaxRulesFrom.SetItem(FromYear, Rules) };
}
