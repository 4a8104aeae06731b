namespace EquityWorkflows.Domain;

/// <summary>Every date in the product is a calendar date in China: UTC+8, with no daylight saving.</summary>
public static class ChinaTime
{
    public static readonly TimeSpan Offset = TimeSpan.FromHours(8);

    /// <summary>The range of dates that input may carry; anything outside it is a slip of the keyboard.</summary>
    public static readonly DateOnly Earliest = new(1950, 1, 1),
        Latest = new(2100, 12, 31);

    public static DateOnly DateOf(DateTimeOffset instant) => DateOnly.FromDateTime(instant.ToOffset(Offset).DateTime);

    public static DateTimeOffset StartOf(DateOnly date) => new(date.ToDateTime(TimeOnly.MinValue), Offset);

    public static DateOnly Later(DateOnly a, DateOnly b) => a > b ? a : b;

    public static DateOnly Earlier(DateOnly a, DateOnly b) => a < b ? a : b;
}
