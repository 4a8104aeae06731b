namespace EquityWorkflows.Domain;

/// <summary>The books know a month by its last day.</summary>
public static class MonthEnds
{
    public static DateOnly Of(DateOnly day, int monthsLater = 0) => new DateOnly(day.Year, day.Month, 1).AddMonths(monthsLater + 1).AddDays(-1);

    internal static int Between(DateOnly from, DateOnly to) => ((to.Year - from.Year) * 12) + to.Month - from.Month;
}
