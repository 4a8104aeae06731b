namespace EquityWorkflows.Domain;

public static class OfficerSales
{
    /// <summary>
    /// The plan's <c>officer-sale-months</c>: with 6, an officer who sold on 2022-03-10 can be granted from 2022-09-10. Null where nothing defers
    /// the person.
    /// </summary>
    public static DateOnly? GrantableFrom(Company company, Plan plan, string person) =>
        plan.Terms.GrantWindow.OfficerSaleMonths is > 0 and var months && company.LastSales.TryGetValue(company.Identity(person), out var sold)
            ? sold.AddMonths(months)
            : null;
}

[Named("登记董事、高管减持", "Record an officer's sale of shares")]
public sealed record RecordOfficerSale(string Person, DateOnly On) : Command
{
    internal override DateOnly? DoneOn(DateOnly today) => On;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        Refuse.If(
            !context.Latest.Person(Person).IsOfficer() && !context.Latest.PersonOn(Person, On).IsOfficer(),
            PeopleRefusals.NotAnOfficer(context.Latest.Who(Person))
        );
        return company.LastSales.GetValueOrDefault(company.Identity(Person)) >= On ? [] : [new OfficerSaleRecorded(Person, context.NotFuture(On))];
    }
}

[Named("董事、高管减持已登记", "Officer's sale recorded")]
public sealed record OfficerSaleRecorded(string Person, DateOnly On) : LedgerEvent, IDated
{
    internal override PartOfDay? When => PartOfDay.Step;

    internal override Company Apply(Company company, Entry entry) => company with { LastSales = company.LastSales.SetItem(company.Identity(Person), On) };
}
