namespace EquityWorkflows.Domain;

/// <summary>The registrar has entered the grant. Type 1 stock is registered as far as it was paid for; the rest is waived.</summary>
/// <param name="Shares">The total on the registrar's confirmation, which must agree.</param>
[Named("登记授予登记完成", "Record the grant's registration")]
public sealed record RecordRegistration(string Plan, string Grant, DateOnly On, long Shares) : Command, IOvertaken
{
    IEnumerable<Movement> IOvertaken.Rivals(Plan plan) => plan.Grant(Grant) is { RegisteredOn: null } grant ? grant.Holdings.SelectMany(h => h.Movements) : [];

    DateOnly? IDeadlineStep.DoneOn() => On;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        Refuse.If(!grant.Registers, "nothing-to-register", "第二类限制性股票在归属时才登记。", "Type 2 stock is registered only when it vests.");
        if (grant.RegisteredOn is { } known)
        {
            return known == On
                ? []
                : throw Refuse.With(
                    "already-recorded",
                    $"已登记于 {known.Iso()} 完成。如有误，请冲销该记录。",
                    $"Registration is recorded on {known.Iso()}. If that is wrong, reverse the entry."
                );
        }

        GrantWindow.RequireWithin(company, plan, grant.Part, grant.Round, context.NotFuture(On));
        grant.RequireNotVoid();
        Refuse.IfBefore(On, grant.Holdings.Max(h => h.Account.LastPaidOn) ?? grant.On, "授予日或最后一笔缴款", "the grant or the last payment");
        Adjustments.RequireUpToDate(company, plan, On);
        var reduced =
            grant.Instrument == Instrument.Type1
                ? grant
                    .Holdings.Select(h => (h.Locked, Line: new PersonShares(h.Person, h.Account.Buys(h.Locked, grant.Price))))
                    .Where(h => h.Line.Shares < h.Locked)
                    .ToList()
                : [];
        var registered = grant.Position().Locked - reduced.Sum(r => r.Locked - r.Line.Shares);
        Refuse.If(
            registered != Shares,
            "total-disagrees",
            $"按已登记的缴款和放弃应登记 {Show.Count(registered)} 股（{reduced.Count} 人未足额缴款），与填写的 {Show.Count(Shares)} 股不符。",
            $"The payments and waivers on record give {Show.Count(registered)} shares ({reduced.Count} people have not paid in full), not {Show.Count(Shares)}."
        );

        // A first grant that nobody takes up lapses with the 60 days. A later round has no such end, so it is closed with 0 shares.
        var closesEmpty = (grant.Part == ReserveTerms.Id || grant.Round > 1) && (reduced.Count == 0 || On > grant.PayBy);
        Refuse.If(registered == 0 && !closesEmpty, "nothing-to-register", "没有可登记的股份。", "There is nothing to register.");
        return [new GrantRegistered(Plan, Grant, On, Shares, grant.Price, reduced.ConvertAll(r => r.Line))];
    }
}

/// <param name="Reduced">Those who paid for less than their grant, with what they keep.</param>
[Named("授予登记已完成", "Grant registered")]
public sealed record GrantRegistered(string Plan, string Grant, DateOnly On, long Shares, decimal Price, IReadOnlyList<PersonShares> Reduced)
    : LedgerEvent,
        IPlanEvent,
        IDated
{
    internal override Company Apply(Company company, Entry entry)
    {
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        var waiver = Forfeiture.Of(grant, Cause.Waiver, RepurchaseBasis.Price, new(On, entry.Number));
        var cut = plan.Cutter(grant);
        grant = grant.With(Reduced, (h, line) => line.Shares < h.Locked ? waiver.Leave(h, line.Shares, cut) : h) with { RegisteredOn = On };
        Refuse.UnlessStill(grant.Position().Locked == Shares && grant.Price == Price);
        return company.With(
            plan.With(grant.Instrument == Instrument.Type1 ? grant.WithEach(h => h with { Account = h.Account.Spend(Rounding.Fen(h.Locked * Price)) }) : grant)
        );
    }
}

/// <summary>The announcement that completes a grant: of its registration, or for type 2 stock of the grant itself.</summary>
[Named("登记授予完成公告", "Record the grant's announcement")]
public sealed record RecordAnnouncement(string Plan, string Grant, DateOnly On) : Command, IDeadlineStep
{
    DateOnly? IDeadlineStep.DoneOn() => On;

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        if (grant.AnnouncedOn is { } known)
        {
            return known == On
                ? []
                : throw Refuse.With(
                    "already-recorded",
                    $"已登记于 {known.Iso()} 公告。如有误，请冲销该记录。",
                    $"The announcement is recorded on {known.Iso()}. If that is wrong, reverse the entry."
                );
        }

        GrantWindow.RequireWithin(company, plan, grant.Part, grant.Round, context.NotFuture(On));
        grant.RequireNotVoid();
        grant.RequireRegistered();
        Refuse.IfBefore(On, grant.RegisteredOn ?? grant.On, "授予或登记完成日", "the grant or its registration");
        return [new GrantAnnounced(Plan, Grant, On)];
    }
}

[Named("授予完成已公告", "Grant announced")]
public sealed record GrantAnnounced(string Plan, string Grant, DateOnly On) : LedgerEvent, IPlanEvent, IDated
{
    internal override Company Apply(Company company, Entry entry)
    {
        company.Plan(Plan).Grant(Grant).RequireRegistered();
        return company.With(Plan, Grant, g => g with { AnnouncedOn = On });
    }
}
