namespace EquityWorkflows.Domain;

/// <summary>What must hold on the day of a release or an exercise request, for the tranche and then for each person.</summary>
internal sealed class ReleaseRules(Company company, Plan plan, Grant grant, DateOnly day, Tolerance tolerance)
{
    private readonly InstrumentTerms terms = plan.Terms.For(grant.Instrument);
    private readonly bool isBlackout = company.IsInBlackout(plan, day);

    /// <summary>Refuses a day on which nobody can be released from the tranche.</summary>
    public static ReleaseRules For(Company company, Plan plan, Grant grant, Tranche tranche, DateOnly day, Tolerance tolerance, bool tradingDay = true)
    {
        grant.RequireNotVoid();
        Refuse.If(tranche.DecidedOn is null || tranche.Approval is null, ReleaseRefusals.TrancheNotApproved);
        if (!IsLeftForReview(grant, tranche))
        {
            RequireInTheWindow(plan.Window(grant, tranche, company.Calendar)!, day, tolerance);
            tranche.RequireNotClosed();
        }

        tolerance.Check(() => Refuse.IfBefore(day, tranche.DecidedOn.Value, ReleaseWords.BoardsApproval));
        if (tradingDay)
        {
            company.RequireTradingDay(day);
        }

        Differences.RequireDecided(company, [company.Approval(tranche.Approval)]);
        if (grant.Instrument != Instrument.Type1)
        {
            Adjustments.RequirePriceKnown(company, plan, grant);
        }

        return new(company, plan, grant, day, tolerance);
    }

    /// <summary>Its window has closed, and what officers keep of it has outlasted that.</summary>
    private static bool IsLeftForReview(Grant grant, Tranche tranche) =>
        tranche.ClosedOn is not null && grant.Position(tranche: tranche.Id).Cleared > 0 && grant.Holdings.Any(holding => holding.Lot(tranche.Id).Kept > 0);

    /// <summary>Why one person cannot be released that day; null if they can.</summary>
    public Problem? Bar(string id)
    {
        var person = company.Person(id);
        return AwaitsTheCommittee(id) ?? tolerance.Of(InBlackout(person)) ?? tolerance.Of(ServiceTooShort(person));
    }

    /// <summary>
    /// 管理办法 arts. 24, 25, 30 and 31. Counted from 2022-06-20, months 12 to 24 run from 2023-06-20 to 2024-06-19. After that there is nothing left
    /// to release.
    /// </summary>
    private static void RequireInTheWindow(TrancheWindow window, DateOnly day, Tolerance tolerance)
    {
        var outside = ReleaseRefusals.OutsideWindow(day, window.Opens, window.Closes);
        Refuse.If(day > window.Closes, outside);
        tolerance.Check(() => Refuse.If(day < window.Opens, outside));
    }

    /// <summary>
    /// 管理办法 art. 16 binds everyone, and some plans bind only officers or nobody; the plan's word is followed. The day of the report itself is
    /// open.
    /// </summary>
    private Problem? InBlackout(RosterLine person) =>
        (isBlackout, terms.BlackoutBarsRelease) switch
        {
            (true, ReleaseBar.Everyone) => BlackoutRefusals.InBlackout(day),
            (true, ReleaseBar.Officers) when company.HoldsOffice(person.Id, day) => BlackoutRefusals.InBlackout(day),
            _ => null,
        };

    private Problem? ServiceTooShort(RosterLine person) =>
        grant.ServedOn(terms, person) is { } served && day < served ? ReleaseRefusals.ServiceTooShort(served, terms.ServiceMonths) : null;

    private Problem? AwaitsTheCommittee(string id) =>
        plan.AwaitingCommittee.Any(departure => company.WhoLeft(departure) == company.Identity(id)) ? ReleaseRefusals.DepartureUndecided : null;
}
