namespace EquityWorkflows.Domain;

[Named("本期窗口已开启", "Tranche window opened")]
public sealed record TrancheOpened(string Plan, string Grant, string Tranche, DateOnly On) : LedgerEvent, IPlanEvent, IDated
{
    internal override PartOfDay? When => PartOfDay.Lapse;

    internal override Company Apply(Company company, Entry entry)
    {
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        Refuse.UnlessStill(Equals(TrancheWindows.Next(company, plan, grant, grant.Tranche(Tranche))));
        return company.With(Plan, Grant, g => g.With(g.Tranche(Tranche) with { OpenedOn = On }));
    }
}

/// <summary>管理办法 arts. 25, 31 and 32: what was not released in the window is forfeited, and never deferred.</summary>
[Named("本期窗口已结束", "Tranche window closed")]
public sealed record TrancheClosed(string Plan, string Grant, string Tranche, DateOnly On) : LedgerEvent, IPlanEvent, IDated
{
    internal override PartOfDay? When => PartOfDay.Lapse;

    internal override Company Apply(Company company, Entry entry)
    {
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        var tranche = grant.Tranche(Tranche);
        Refuse.UnlessStill(Equals(TrancheWindows.Next(company, plan, grant, tranche with { OpenedOn = On })));
        var closed = grant.With(tranche with { ClosedOn = On });
        if (grant.Position(tranche: Tranche) is { Locked: 0, Cleared: 0 })
        {
            return company.With(plan.With(closed));
        }

        var forfeiture = ForfeitureOf(company, plan, grant, tranche, new(On, entry.Number));
        var before = closed.Position(tranche: Tranche);
        closed = closed.WithEach(holding => Lapse(holding, grant.Instrument, forfeiture));
        var notice = new Duty(DutyKind.Announce, Plan, entry, plan.NameOf(grant, tranche) + TrancheWords.Unused)
        {
            Papers = StepIds.Lapse(grant.Instrument, On),
        };
        return company.With(plan.With(closed)).WithTask(closed.Position(tranche: Tranche) == before ? null : notice);
    }

    /// <summary>Type 1 stock that was kept for the review of a term stays locked instead. Nothing else can be taken after its window.</summary>
    private Holding Lapse(Holding holding, Instrument instrument, Forfeiture forfeiture)
    {
        var lot = holding.Lot(Tranche);
        var stays = instrument == Instrument.Type1 ? lot.Kept : 0;
        return forfeiture.Take(forfeiture.Take(holding, Tranche, Bucket.Locked, lot.Locked), Tranche, Bucket.Cleared, lot.Cleared - stays);
    }

    /// <summary>A condition that is missed, or that all its figures cannot show to be met, is the cause, whether or not the board said so.</summary>
    private static Forfeiture ForfeitureOf(Company company, Plan plan, Grant grant, Tranche tranche, Stamp stamp)
    {
        var terms = plan.TermsOf(grant, tranche);
        var isUnmet = tranche.Approval is null && terms.Gate?.Evaluate(terms.Year, company.Results) is { Ratio: 0 } or { CannotBeDecided: true };
        return isUnmet
            ? Forfeiture.Of(grant, Cause.CompanyGate, plan.Terms.Repurchase.CompanyGate, stamp)
            : Forfeiture.Of(grant, Cause.WindowClosed, plan.Terms.Repurchase.WindowClosed, stamp);
    }
}

internal static class TrancheWindows
{
    /// <summary>What time does next to a tranche: it opens on its window's first day, and closes on the day after its last. Null if nothing.</summary>
    public static LedgerEvent? Next(Company company, Plan plan, Grant grant, Tranche tranche)
    {
        if (grant.VoidOn is not null || tranche.ClosedOn is not null || plan.Window(grant, tranche, company.Calendar) is not { } window)
        {
            return null;
        }

        return tranche.OpenedOn is null && window.Opens <= window.Closes
            ? new TrancheOpened(plan.Id, grant.Id, tranche.Id, window.Opens)
            : new TrancheClosed(plan.Id, grant.Id, tranche.Id, window.Closes.AddDays(1));
    }
}
