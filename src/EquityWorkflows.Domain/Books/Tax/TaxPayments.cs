namespace EquityWorkflows.Domain;

/// <summary>Deferred tax has been paid: for one month's releases, for one person, or for one person in one month.</summary>
[Named("登记递延税款的缴纳", "Record the payment of deferred tax"), AlsoBy(Role.Finance)]
public sealed record RecordTaxPayment(DateOnly On, DateOnly? Month = null, string? Person = null) : Command
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        Refuse.If(Month is null && Person is null, TaxRefusals.ChooseMonth);
        var (day, end) = (context.NotFuture(On), Month is { } month ? MonthEnds.Of(month) : (DateOnly?)null);
        List<TaxPaid> payments = Person is null ? [new(day, end, null)] : [.. company.IdsOf(Person).Select(id => new TaxPaid(day, end, id))];
        Refuse.If(!payments.Exists(paid => paid.Deferred(company).Any()), TaxRefusals.NothingDeferred);
        Refuse.IfBefore(On, payments.SelectMany(paid => paid.Owed(company)).Max(f => f.Value.FiledOn) ?? On, TaxWords.Filing);
        return payments.Where(paid => paid.Owed(company).Any());
    }
}

[Named("递延税款已缴纳", "Deferred tax paid")]
public sealed record TaxPaid(DateOnly On, DateOnly? Month, string? Person) : LedgerEvent, IDated
{
    internal IEnumerable<KeyValuePair<Released, TaxFiling>> Deferred(Company company) =>
        company.TaxFilings.Where(f =>
            f.Value.Deferred && (Month is null || MonthEnds.Of(f.Key.On) == Month) && (Person is null || f.Key.Lines.Any(l => l.Person == Person))
        );

    internal IEnumerable<KeyValuePair<Released, TaxFiling>> Owed(Company company) =>
        Deferred(company).Where(f => (Person is null ? f.Value.PaidOn : f.Value.PaidBy(Person)) is null);

    internal override PartOfDay? When => PartOfDay.Step;

    internal override Company Apply(Company company, Entry entry)
    {
        Refuse.UnlessStill(Owed(company).Any());
        return company with
        {
            TaxFilings = company.TaxFilings.SetItems(
                Owed(company)
                    .Select(f =>
                        KeyValuePair.Create(f.Key, Person is null ? f.Value with { PaidOn = On } : f.Value with { Paid = f.Value.Paid.Add(Person, On) })
                    )
            ),
        };
    }
}
