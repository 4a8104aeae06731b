namespace EquityWorkflows.Domain;

/// <summary>One day after the approval: its number among the days that count, if it counts, and whether it can be the grant day.</summary>
public sealed record GrantDay(DateOnly Date, int? Number, bool Trading, bool Blackout)
{
    public bool CanGrant => Trading && !Blackout;
}

/// <summary>The 60 days in which to grant, register and announce.</summary>
/// <param name="Deadline">The last day, included. Null while an undisclosed material event holds the count open.</param>
public sealed record GrantDeadline(DateOnly? Deadline, DateOnly? LastGrantDay, bool Provisional, IReadOnlyList<GrantDay> Days)
{
    /// <summary>
    /// Day 1 is the day after <paramref name="start"/>. Blackout days do not count, and overlapping ones count once.
    /// The deadline does not roll over a holiday: from 2024-08-05 it is 2024-10-04, and the last grant day is 09-30.
    /// </summary>
    /// <param name="skipsBlackouts">False for a plan whose blackout days count, though none can be the grant day.</param>
    public static GrantDeadline Count(DateOnly start, IReadOnlyList<Blackout> blackouts, MarketCalendar calendar, int days = 60, bool skipsBlackouts = true)
    {
        var walked = new List<GrantDay>();
        var day = start;
        for (var counted = 0; counted < days;)
        {
            day = day.AddDays(1);
            if (skipsBlackouts && blackouts.Any(b => b.Through is null && b.Covers(day)))
            {
                return new(null, null, calendar.IsProvisional(day), walked);
            }

            var closed = blackouts.Any(b => b.Covers(day));
            var isSkipped = skipsBlackouts && blackouts.Any(b => !b.InDoubt && b.Covers(day));
            walked.Add(new(day, isSkipped ? null : ++counted, calendar.IsTradingDay(day), closed));
        }

        return new(day, walked.LastOrDefault(d => d.CanGrant)?.Date, calendar.IsProvisional(day), walked);
    }
}
