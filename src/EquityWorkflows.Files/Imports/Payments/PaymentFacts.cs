namespace EquityWorkflows.Files;

/// <summary>What the record says of a grant's payments. It is empty for a plan that is not on record yet.</summary>
/// <param name="Owed">By holder.</param>
/// <param name="Elsewhere">The payments of the company's other grants.</param>
internal sealed record PaymentFacts(
    IReadOnlyDictionary<string, decimal> Owed,
    IReadOnlyList<Payment> Paid,
    IReadOnlyList<Payment> Refunded,
    IReadOnlyList<Payment> Elsewhere,
    PartOfPlan? Part = null
)
{
    public static PaymentFacts None { get; } = new(new Dictionary<string, decimal>(), [], [], []);

    public static PaymentFacts Of(Company company, Plan plan, Grant grant) =>
        new(
            grant.Holdings.ToDictionary(holding => holding.Person, grant.Owed),
            [.. plan.Payments.Where(paid => paid.Grant == grant.Id).SelectMany(paid => paid.Payments)],
            [.. plan.Refunds.Where(refunds => refunds.Grant == grant.Id).SelectMany(refunds => refunds.Refunds)],
            [
                .. company
                    .Plans.Values.SelectMany(p => p.Payments)
                    .Where(paid => (paid.Plan, paid.Grant) != (plan.Id, grant.Id))
                    .SelectMany(paid => paid.Payments),
            ],
            PartOfPlan.Of(plan.Terms, grant.Part) is { } part ? part with { Instruments = [grant.Instrument] } : null
        );
}
