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

        var days = obligation.Informs ? [due.AddDays(-7), due] : OfWork(due, day);
        return days.Where(reminder => reminder > day).Select(reminder => (DateOnly?)reminder).FirstOrDefault();
    }

    private static DateOnly[] OfWork(DateOnly due, DateOnly day)
    {
        var weeksOverdue = Math.Max(day.DayNumber - due.DayNumber, 0) / 7;
        return [.. DaysAhead.Select(ahead => due.AddDays(-ahead)), .. DaysOverdue.Select(due.AddDays), due.AddDays((weeksOverdue + 1) * 7)];
    }
}
