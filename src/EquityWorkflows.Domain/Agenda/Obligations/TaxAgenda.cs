namespace EquityWorkflows.Domain;

internal static class TaxAgenda
{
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

    /// <summary>A year's releases are taxed together, so one that is settled still counts towards the next.</summary>
    private static IEnumerable<Obligation> Closes(Company company, List<Released> all, List<Released> unsettled)
    {
        foreach (var year in unsettled.GroupBy(r => r.On.Year))
        {
            foreach (var day in IncomeTax.MissingCloses(company, all.Where(r => r.On.Year == year.Key)))
            {
                var waiting = year.Where(r => company.FilingOf(r) is null && r.On >= day);
                var due = waiting.Min(r => (DateOnly?)company.TaxRulesIn(year.Key).FilingDue(r.On));
                yield return new($"close-price:{day.Iso()}", null, BooksAgendaWords.RecordClose(day), Role.Finance, null, due)
                {
                    IfMissed = BooksAgendaWords.TaxUnknown,
                    Act = Act.Of<RecordClosingPrices>(),
                };
            }
        }
    }

    private static IEnumerable<Obligation> Filings(Company company, List<Released> unfiled)
    {
        foreach (var month in unfiled.GroupBy(r => MonthEnds.Of(r.On)))
        {
            var (name, rules) = (month.Key.Iso()[..7], company.TaxRulesIn(month.Key.Year));
            yield return new($"tax-filing:{name}", null, BooksAgendaWords.FileTax(name), Role.Finance, month.Key.AddDays(1), rules.FilingDue(month.Key))
            {
                Detail = month.Any(r => r.On > rules.ReliefEnds) ? BooksAgendaWords.ReliefEnds(rules.ReliefEnds) : null,
                IfMissed = BooksAgendaWords.Surcharge,
                Act = Act.Of<RecordTaxFiling>(("month", month.Key.Iso())),
            };
        }
    }

    private static IEnumerable<Obligation> Payments(TaxDates dates, List<Released> deferred)
    {
        foreach (var month in deferred.GroupBy(r => MonthEnds.Of(r.On)))
        {
            var (name, due) = (month.Key.Iso()[..7], month.Min(dates.PaymentDue));
            yield return new($"tax-payment:{name}", null, BooksAgendaWords.PayDeferredTax(name), Role.Finance, due.AddDays(-60), due)
            {
                IfMissed = BooksAgendaWords.Surcharge,
                Act = Act.Of<RecordTaxPayment>(("month", month.Key.Iso())),
            };
        }
    }

    private static IEnumerable<Obligation> Leavers(Company company, TaxDates dates, List<Released> deferred)
    {
        IEnumerable<(string Person, DateOnly Due)> DueSooner(Released release) =>
            release
                .Lines.Select(line => (line.Person, Due: dates.PaymentDue(release, line.Person)))
                .Where(own => own.Due < dates.PaymentDue(release) && company.FilingOf(release)!.PaidBy(own.Person) is null);

        var owed = company.Departures.IsEmpty ? [] : deferred.SelectMany(DueSooner);
        foreach (var person in owed.GroupBy(own => own.Person, own => own.Due))
        {
            var ids = company.IdsOf(person.Key).ToList();
            var isToLeave = company.Departures.Values.Any(known => !known.Effective && ids.Contains(known.Departure.Person));
            yield return new($"tax-leaver:{Json.Fingerprint(person.Key)[..12]}", null, BooksAgendaWords.PayLeaversTax, Role.Finance, null, person.Min())
            {
                Detail = company.Who(person.Key),
                KeptFrom = isToLeave ? ids : [],
                IfMissed = BooksAgendaWords.Surcharge,
                Act = Act.Of<RecordTaxPayment>(("person", person.Key)),
            };
        }
    }
}
