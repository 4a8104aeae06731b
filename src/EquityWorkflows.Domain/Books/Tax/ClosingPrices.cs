namespace EquityWorkflows.Domain;

[Named("登记收盘价", "Record closing prices"), AlsoBy(Role.Finance)]
public sealed record RecordClosingPrices(IReadOnlyList<ClosingPrice> Prices) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        Refuse.IfRepeated(Prices.Select(p => p.On.Iso()));
        Refuse.IfAny(
            Prices.Where(p => p.Close <= 0 || p.On > context.Today || !company.Calendar.IsTradingDay(p.On)).Select(p => TaxRefusals.InvalidClose.At(p.On.Iso()))
        );
        var changed = Prices.Where(p => company.Closes.GetValueOrDefault(p.On) != p.Close).ToList();
        return changed.Count == 0 ? [] : [new ClosingPricesRecorded(changed)];
    }
}

[Named("收盘价已登记", "Closing prices recorded")]
public sealed record ClosingPricesRecorded(IReadOnlyList<ClosingPrice> Prices) : LedgerEvent
{
    // Tax that was filed is compared with what the closes give.
    internal override bool ChangesThePast(Company company, Entry entry) =>
        company.HasFiledTax
        && (Prices.Any(p => company.Closes.ContainsKey(p.On)) || IncomeTax.MissingCloses(company).Intersect(Prices.Select(p => p.On)).Any());

    internal override Company Apply(Company company, Entry entry) =>
        company with
        {
            Closes = company.Closes.SetItems(Prices.Select(p => KeyValuePair.Create(p.On, p.Close))),
        };
}
