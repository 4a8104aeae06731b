namespace EquityWorkflows.Domain;

/// <summary>A reserve whose tranches count from the first grant, and that is granted long after it.</summary>
internal static class LateReserves
{
    /// <summary>
    /// 管理办法 arts. 24 and 30 keep it shut for 12 months from its own day. After a first grant on 2025-12-31, a tranche that closes at month 24
    /// needs a reserve before 2026-12-31.
    /// </summary>
    public static Problem? Fault(Plan plan, Schedule schedule, Instrument instrument, DateOnly grantOn)
    {
        if (schedule.CountedFrom is not { } anchor)
        {
            return null;
        }

        if (plan.DayOfFirstGrant(anchor, instrument) is not { } first)
        {
            return GrantRefusals.FirstGrantNeeded;
        }

        var (opens, closes) = (
            grantOn.AddMonths(TrancheDays.ShortestWait + (plan.Terms.For(instrument).FurtherLockMonths ?? 0)),
            first.AddMonths(schedule.Tranches[0].Closes)
        );
        return opens >= closes ? GrantRefusals.NoDayLeft(opens, closes.AddDays(-1)) : null;
    }
}
