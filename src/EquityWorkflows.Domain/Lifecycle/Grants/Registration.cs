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

        // The registrar may have counted only what the money buys at an adjusted price.
        var reduced = Reduced(grant, h => h.Account.Buys(h.Locked, grant.Price));
        reduced = Total(grant, reduced) == Shares ? reduced : Reduced(grant, h => h.PaidFor(grant.Price));
        var registered = Total(grant, reduced);
        Refuse.If(registered != Shares, GrantRefusals.TotalDisagrees(registered, reduced.Count, Shares));

        // A first grant that nobody takes up lapses with the 60 days. A later round has no such end, so it is closed with 0 shares.
        var closesEmpty = (grant.Part == ReserveTerms.Id || grant.Round > 1) && (reduced.Count == 0 || On > grant.PayBy);
        Refuse.If(registered == 0 && !closesEmpty, GrantRefusals.NothingToRegister);
        return [new GrantRegistered(Plan, Grant, On, Shares, grant.Price, reduced)];
    }

    private static List<PersonShares> Reduced(Grant grant, Func<Holding, long> paidFor) =>
        grant.Instrument == Instrument.Type1 ? [.. grant.Holdings.Where(h => paidFor(h) < h.Locked).Select(h => new PersonShares(h.Person, paidFor(h)))] : [];

    private static long Total(Grant grant, List<PersonShares> reduced) =>
        grant.Position().Locked - reduced.Sum(r => grant.Holdings.Of(r.Person).Locked - r.Shares);
}

/// <summary>The announcement that completes a grant: of its registration, or for type 2 stock of the grant itself.</summary>
[Named("登记授予完成公告", "Record the grant's announcement")]
public sealed record RecordAnnouncement(string Plan, string Grant, DateOnly On) : Command
{
    internal override DateOnly? DoneOn(DateOnly today) => On;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        if (grant.AnnouncedOn is { } known)
        {
            return known == On ? [] : throw Refuse.With(GrantRefusals.AlreadyAnnounced(known));
        }

        GrantWindow.RequireWithin(company, plan, grant.Part, grant.Round, context.NotFuture(On));
        grant.RequireNotVoid();
        grant.RequireRegistered();
        Refuse.IfBefore(On, grant.RegisteredOn ?? grant.On, GrantWords.GrantOrRegistration);
        return [new GrantAnnounced(Plan, Grant, On)];
    }
}

[Named("授予完成已公告", "Grant announced")]
public sealed record GrantAnnounced(string Plan, string Grant, DateOnly On) : LedgerEvent, IPlanEvent, IDated
{
    internal override Phase? When => Phase.Step;

    internal override Company Apply(Company company, Entry entry)
    {
        var grant = company.Plan(Plan).Grant(Grant);
        grant.RequireRegistered();
        Refuse.UnlessStill(grant.AnnouncedOn is null);
        var deadline = grant is { Round: 1, Part: not ReserveTerms.Id } ? GrantWindow.Of(company, company.Plan(Plan))?.Deadline : null;
        var late = GrantWords.CompletedLate(On, deadline);
        return company.With(Plan, Grant, g => g with { AnnouncedOn = On }).Note(new(grant.Approval, entry.Number, On > deadline ? [new(late)] : []));
    }
}
