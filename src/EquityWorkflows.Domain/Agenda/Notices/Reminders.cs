namespace EquityWorkflows.Domain;

/// <summary>The days on which an obligation is brought up.</summary>
internal static class Reminders
{
    private static readonly int[] DaysAhead = [30, 14, 7, 3, 1, 0];
    private static readonly int[] DaysOverdue = [1, 3];

    /// <summary>The first such day after <paramref name="day"/>: when it opens, six times ahead of its date, then 1, 3 and every 7 days overdue.</summary>
    public static DateOnly? After(Obligation obligation, DateOnly day)
    {
        if (obligation.From > day)
        {
            return obligation.From;
        }

        if (obligation.Due is not { } due)
        {
            return null;
        }

        var ahead = DaysAhead.Select(d => due.AddDays(-d));
        var weeks = (Math.Max(day.DayNumber - due.DayNumber, 0) / 7) + 1;
        return (
            obligation.Informs
                ? ahead.Where(d => d == due || d == due.AddDays(-7))
                : ahead.Concat(DaysOverdue.Select(due.AddDays)).Append(due.AddDays(weeks * 7))
        )
            .Where(d => d > day)
            .Select(d => (DateOnly?)d)
            .FirstOrDefault();
    }
}
