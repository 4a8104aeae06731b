namespace EquityWorkflows.Domain;

/// <summary>One day after the approval: its number among the days that count, if it counts, and whether it can be the grant day.</summary>
public sealed record GrantDay(DateOnly Date, int? Number, bool Trading, bool Blackout)
{
    public bool CanGrant => Trading && !Blackout;
}

/// <summary>The 60 days in which to grant, register and announce.</summary>
/// <param name="Deadline">The last day, included. Null while an undisclosed material event holds the count open.</param>
/// <param name="Provisional">The exchanges have not yet confirmed that year's closures.</param>
public sealed record GrantDeadline(DateOnly? Deadline, DateOnly? LastGrantDay, bool Provisional, IReadOnlyList<GrantDay> Days)
{
    /// <summary>
    /// 管理办法 art. 42. Day 1 is the day after <paramref name="start"/>. Blackout days do not count, and overlapping ones count once. The deadline
    /// does not roll over a holiday: from 2024-08-05 it is 2024-10-04, and the last grant day is 09-30.
    /// </summary>
    /// <param name="skipsBlackouts">False for a plan whose blackout days count, though none can be the grant day.</param>
    public static GrantDeadline Count(DateOnly start, IReadOnlyList<Blackout> blackouts, MarketCalendar calendar, int days = 60, bool skipsBlackouts = true)
    {
        var walked = new List<GrantDay>();
        var (day, counted) = (start, 0);
        while (counted < days)
        {
            day = day.AddDays(1);
            var covering = blackouts.Where(blackout => blackout.Covers(day)).ToList();
            if (skipsBlackouts && covering.Any(blackout => blackout.Through is null))
            {
                // An undisclosed material event has no end yet, so neither has the count.
                return new(null, null, calendar.IsProvisional(day), walked);
            }

            // Days that the plan may or may not close are counted, which gives the earlier deadline.
            var isSkipped = skipsBlackouts && covering.Any(blackout => !blackout.InDoubt);
            counted += isSkipped ? 0 : 1;
            walked.Add(new(day, isSkipped ? null : counted, calendar.IsTradingDay(day), Blackout: covering.Count > 0));
        }

        return new(day, walked.LastOrDefault(walkedDay => walkedDay.CanGrant)?.Date, calendar.IsProvisional(day), walked);
    }
}
