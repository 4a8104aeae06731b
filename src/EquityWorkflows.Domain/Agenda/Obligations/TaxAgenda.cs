namespace EquityWorkflows.Domain;

internal static class TaxAgenda
{
    private static readonly Text Late = BooksAgendaWords.Surcharge;

    public static IEnumerable<Obligation> Of(Company company, DateOnly today)
    {
        var (all, dates) = (IncomeTax.Releases(company).ToList(), new TaxDates(company));
        var unfiled = all.FindAll(r => company.FilingOf(r) is null);
        var deferred = all.FindAll(r => company.FilingOf(r) is { AwaitsPayment: true } filing && filing.Paid.Count < r.Lines.Count);
        return
        [
            .. Closes(company, all, [.. unfiled, .. deferred]),
            .. Filings(company, unfiled),
            .. Payments(dates, deferred),
            .. Leavers(company, dates, deferred),
        ];
    }

    // A year's releases are taxed together, so one that is settled still counts towards the next.
    private static IEnumerable<Obligation> Closes(Company company, List<Released> all, List<Released> unsettled) =>
        unsettled
            .GroupBy(r => r.On.Year)
            .SelectMany(year =>
                IncomeTax
                    .MissingCloses(company, all.Where(r => r.On.Year == year.Key))
                    .Select(day => new Obligation(
                        $"close-price:{day.Iso()}",
                        null,
                        BooksAgendaWords.RecordClose(day),
                        Role.Finance,
                        null,
                        year.Where(r => company.FilingOf(r) is null && r.On >= day).Min(r => (DateOnly?)company.TaxRulesIn(year.Key).FilingDue(r.On))
                    )
                    {
                        IfMissed = BooksAgendaWords.TaxUnknown,
                        Act = Act.Of<RecordClosingPrices>(),
                    })
            );

    private static IEnumerable<Obligation> Filings(Company company, List<Released> unfiled) =>
        unfiled
            .GroupBy(r => MonthEnds.Of(r.On))
            .Select(month =>
            {
                var (name, rules) = (month.Key.Iso()[..7], company.TaxRulesIn(month.Key.Year));
                return new Obligation(
                    $"tax-filing:{name}",
                    null,
                    BooksAgendaWords.FileTax(name),
                    Role.Finance,
                    month.Key.AddDays(1),
                    rules.FilingDue(month.Key)
                )
                {
                    Detail = month.Any(r => r.On > rules.ReliefEnds) ? BooksAgendaWords.ReliefEnds(rules.ReliefEnds) : null,
                    IfMissed = Late,
                    Act = Act.Of<RecordTaxFiling>(("month", month.Key.Iso())),
                };
            });

    private static IEnumerable<Obligation> Payments(TaxDates dates, List<Released> deferred) =>
        deferred
            .GroupBy(r => MonthEnds.Of(r.On))
            .Select(month =>
            {
                var (name, due) = (month.Key.Iso()[..7], month.Min(dates.PaymentDue));
                return new Obligation($"tax-payment:{name}", null, BooksAgendaWords.PayDeferredTax(name), Role.Finance, due.AddDays(-60), due)
                {
                    IfMissed = Late,
                    Act = Act.Of<RecordTaxPayment>(("month", month.Key.Iso())),
                };
            });

    private static IEnumerable<Obligation> Leavers(Company company, TaxDates dates, List<Released> deferred) =>
        company.Departures.IsEmpty
            ? []
            : deferred
                .SelectMany(r =>
                    r.Lines.Select(l => (l.Person, Due: dates.PaymentDue(r, l.Person)))
                        .Where(l => l.Due < dates.PaymentDue(r) && company.FilingOf(r)!.PaidBy(l.Person) is null)
                )
                .GroupBy(l => l.Person, l => l.Due)
                .Select(person => new Obligation(
                    $"tax-leaver:{Json.Fingerprint(person.Key)[..12]}",
                    null,
                    BooksAgendaWords.PayLeaversTax,
                    Role.Finance,
                    null,
                    person.Min()
                )
                {
                    Detail = company.Who(person.Key),
                    IfMissed = Late,
                    Act = Act.Of<RecordTaxPayment>(("person", person.Key)),
                });
}
