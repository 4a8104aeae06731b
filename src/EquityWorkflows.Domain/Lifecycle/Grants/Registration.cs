namespace EquityWorkflows.Domain;

/// <summary>The registrar has entered the grant. Type 1 stock is registered as far as it was paid for; the rest is waived.</summary>
/// <param name="Shares">The total on the registrar's confirmation, which must agree.</param>
[Named("登记授予登记完成", "Record the grant's registration")]
public sealed record RecordRegistration(string Plan, string Grant, DateOnly On, long Shares) : Command
{
    internal override DateOnly? DoneOn(DateOnly today) => On;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        Refuse.If(!grant.Registers, GrantRefusals.Type2IsNotRegistered);
        if (grant.RegisteredOn is { } known)
        {
            return known == On ? [] : throw Refuse.With(GrantRefusals.AlreadyRegistered(known));
        }

        GrantWindow.RequireWithin(company, plan, grant.Part, grant.Round, context.NotFuture(On));
        grant.RequireNotVoid();
        Refuse.IfBefore(On, grant.Holdings.Max(h => h.Account.LastPaidOn) ?? grant.On, GrantWords.GrantOrLastPayment);
        Adjustments.RequirePriceKnown(company, plan, grant);
        Refuse.If(context.Latest.Plan(Plan).Grant(Grant).RegisteredOn is not null, GrantRefusals.RegisteredOnAnotherDay);
        var reduced = ReducedAsRegistered(grant);
        RequireSomethingToRegister(grant, reduced);
        var held = reduced.ConvertAll(line => line with { Shares = grant.Holdings.Of(line.Person).Locked });
        return [new GrantRegistered(Plan, Grant, On, Shares, grant.Price, reduced) { ReducedFrom = held.Count == 0 ? null : held }];
    }

    /// <summary>
    /// Those who paid for less than their grant: 38,400.00 at 7.68 keeps 5,000 of 10,000. The total must be the registrar's,
    /// who may have counted only what the money buys at an adjusted price.
    /// </summary>
    private List<PersonShares> ReducedAsRegistered(Grant grant)
    {
        var reduced = Reduced(grant, holding => holding.Account.Buys(holding.Locked, grant.Price));
        if (Total(grant, reduced) != Shares)
        {
            reduced = Reduced(grant, holding => holding.PaidFor(grant.Price));
        }

        var registered = Total(grant, reduced);
        Refuse.If(registered != Shares, GrantRefusals.TotalDisagrees(registered, reduced.Count, Shares, CountUnit.Of(grant.Instrument)));
        return reduced;
    }

    /// <summary>A first grant that nobody takes up lapses with the 60 days. A later round has no such end, so it is closed with 0 shares.</summary>
    private void RequireSomethingToRegister(Grant grant, List<PersonShares> reduced)
    {
        var closesEmpty = !GrantWindow.Binds(grant.Part, grant.Round) && (reduced.Count == 0 || On > grant.PayBy);
        Refuse.If(Shares == 0 && !closesEmpty, GrantRefusals.NothingToRegister);
    }

    private static List<PersonShares> Reduced(Grant grant, Func<Holding, long> paidFor) =>
        grant.Instrument == Instrument.Type1 ? [.. grant.Holdings.Where(h => paidFor(h) < h.Locked).Select(h => new PersonShares(h.Person, paidFor(h)))] : [];

    private static long Total(Grant grant, List<PersonShares> reduced) =>
        grant.Position().Locked - reduced.Sum(r => grant.Holdings.Of(r.Person).Locked - r.Shares);
}
