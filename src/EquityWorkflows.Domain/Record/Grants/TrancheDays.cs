namespace EquityWorkflows.Domain;

/// <summary>The day that a tranche's months count from, and what follows from it.</summary>
public static class TrancheDays
{
    internal const int ShortestWait = 12;

    /// <summary>The grant's own day, or the first grant's where the schedule says so. Null until it is known.</summary>
    public static DateOnly? AnchorOf(this Plan plan, Grant grant, Tranche tranche) =>
        plan.SchedulesOf(grant.Part)[tranche.Schedule].CountedFrom is { } first ? plan.DayOfFirstGrant(first, grant.Instrument) : plan.AnchorOf(grant);

    /// <summary>Of the first grant of the same instrument, or else the earliest.</summary>
    internal static DateOnly? DayOfFirstGrant(this Plan plan, FirstGrantAnchor anchor, Instrument instrument)
    {
        var isOwn = plan.Terms.Grants.Any(terms => terms.Instrument == instrument);
        var first = plan
            .Grants.Where(g => g is { Part: not ReserveTerms.Id, Round: 1, Missed: false } && (!isOwn || g.Instrument == instrument))
            .MinBy(g => g.On);
        return anchor == FirstGrantAnchor.FirstRegistration && first?.Registers == true ? first.RegisteredOn : first?.On;
    }

    /// <summary>
    /// From a first grant on 2024-05-17, month 24 opens on 2026-05-18. 管理办法 arts. 24 and 30 still keep it shut for 12 months from the reserve's
    /// own day.
    /// </summary>
    internal static TrancheWindow? Window(Plan plan, Grant grant, Tranche tranche, MarketCalendar calendar, int lockedMonths)
    {
        if (plan.AnchorOf(grant) is not { } own || plan.AnchorOf(grant, tranche) is not { } anchor)
        {
            return null;
        }

        var (terms, shifted) = (plan.TermsOf(grant, tranche), plan.Terms.WindowsShifted);
        var window = TrancheWindow.From(anchor, terms.Opens + lockedMonths, terms.Closes, calendar, shifted);
        if (own == anchor)
        {
            return window;
        }

        var earliest = TrancheWindow.From(own, ShortestWait + lockedMonths, terms.Closes, calendar, shifted).Opens;
        return window with { Opens = ChinaTime.Later(window.Opens, earliest) };
    }

    /// <summary>The months over which it is expensed. Counted from a first grant in May 2024, month 24 is 15 months from a reserve of February 2025.</summary>
    internal static int WaitingMonths(this Plan plan, Grant grant, Tranche tranche)
    {
        var opens = plan.TermsOf(grant, tranche).Opens;
        return plan.SchedulesOf(grant.Part)[tranche.Schedule].CountedFrom is not null && plan.AnchorOf(grant, tranche) is { } anchor
            ? Math.Max(MonthEnds.Between(grant.On, anchor.AddMonths(opens)), ShortestWait)
            : opens;
    }
}
