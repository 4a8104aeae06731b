namespace EquityWorkflows.Files;

/// <summary>What a person owes under another grant.</summary>
internal sealed record OtherDebt(Text Grant, decimal Yuan);

/// <summary>The holding that a reference names.</summary>
/// <param name="OtherGrant">Null where it is of the grant that is being paid for.</param>
internal sealed record Referenced(string Person, Text? OtherGrant, decimal Owed);

/// <summary>What the record says of a grant's payments, under the ids that people have in that grant.</summary>
/// <param name="Owed">By holder.</param>
/// <param name="Refunded">Under any grant.</param>
/// <param name="Elsewhere">The payments of the company's other grants.</param>
internal sealed record PaymentFacts(
    IReadOnlyDictionary<string, decimal> Owed,
    IReadOnlyList<Payment> Paid,
    IReadOnlyList<Payment> Refunded,
    IReadOnlyList<Payment> Elsewhere,
    ILookup<string, OtherDebt> OwedElsewhere,
    Func<string, DateOnly?> LastReleasedOn,
    PartOfPlan? Part
)
{
    /// <summary>The holdings of all the company's grants, by their references.</summary>
    public Lazy<ILookup<string, Referenced>> References { get; init; } = new(() => Array.Empty<Referenced>().ToLookup(_ => ""));

    public IReadOnlyList<string> CompanyNames { get; init; } = [];

    public static PaymentFacts None { get; } = new(new Dictionary<string, decimal>(), [], [], [], Array.Empty<OtherDebt>().ToLookup(_ => ""), _ => null, null);

    public static PaymentFacts Of(Company company, Plan plan, Grant grant)
    {
        var holders = grant.Holdings.Select(holding => holding.Person).ToLookup(company.Identity);
        string Here(string person) => holders[company.Identity(person)].FirstOrDefault(person);
        List<Payment> Local(IEnumerable<Payment> payments) => [.. payments.Select(payment => payment with { Person = Here(payment.Person) })];
        var elsewhere = company
            .Plans.Values.SelectMany(p => p.Payments)
            .Where(paid => (paid.Plan, paid.Grant) != (plan.Id, grant.Id))
            .SelectMany(paid => paid.Payments);
        var debts = company
            .Plans.Values.SelectMany(p =>
                p.Grants.Where(g => (p.Id, g.Id) != (plan.Id, grant.Id)).Select(g => (Name: Text.Plain(p.Terms.Name + " ") + p.NameOf(g), Grant: g))
            )
            .SelectMany(other => other.Grant.Holdings.Select(holding => (holding.Person, Debt: new OtherDebt(other.Name, other.Grant.Owed(holding)))))
            .Where(owing => owing.Debt.Yuan > 0)
            .ToLookup(owing => Here(owing.Person), owing => owing.Debt);
        return new(
            grant.Holdings.ToDictionary(holding => holding.Person, grant.Owed),
            [.. plan.Payments.Where(paid => paid.Grant == grant.Id).SelectMany(paid => paid.Payments)],
            Local(company.Plans.Values.SelectMany(p => p.Refunds).SelectMany(refunds => refunds.Refunds)),
            Local(elsewhere),
            debts,
            person => grant.Holdings.Find(person)?.Movements.Where(moved => moved.To == Bucket.Released).Max(moved => (DateOnly?)moved.Stamp.On),
            PartOfPlan.Of(plan.Terms, grant.Part) is { } part ? part with { Instruments = [grant.Instrument] } : null
        )
        {
            CompanyNames = [.. new[] { company.Name, company.Listing?.FullName, company.AccountFor(plan)?.Holder }.OfType<string>()],
            References = new(() =>
                (
                    from other in company.Plans.Values
                    from own in other.Grants
                    from holding in own.Holdings
                    let name = (other.Id, own.Id) == (plan.Id, grant.Id) ? (Text?)null : Text.Plain(other.Terms.Name + " ") + other.NameOf(own)
                    select (
                        Reference: PaymentReference.Of(company, other, own, holding.Person),
                        Holding: new Referenced(name is null ? holding.Person : Here(holding.Person), name, own.Owed(holding))
                    )
                ).ToLookup(own => own.Reference, own => own.Holding)
            ),
        };
    }
}
