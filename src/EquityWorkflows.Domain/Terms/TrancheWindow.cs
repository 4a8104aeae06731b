namespace EquityWorkflows.Domain;

/// <summary>The trading days on which a tranche can be released, both ends included.</summary>
public sealed record TrancheWindow(DateOnly Opens, DateOnly Closes, bool Provisional)
{
    /// <summary>
    /// Opens on the first trading day on or after the anniversary, and closes on the last trading day before the closing one.
    /// Months count from the anchor and clamp: 2022-08-31 plus 18 months is 2024-02-29.
    /// </summary>
    /// <param name="shifted">For companies that start counting the day after the anchor, which moves both ends by a day.</param>
    public static TrancheWindow From(DateOnly anchor, int opensMonths, int closesMonths, MarketCalendar calendar, bool shifted = false)
    {
        var shift = shifted ? 1 : 0;
        var opens = calendar.TradingDayOnOrAfter(anchor.AddMonths(opensMonths).AddDays(shift));
        var closes = calendar.TradingDayOnOrBefore(anchor.AddMonths(closesMonths).AddDays(shift - 1));
        return new(opens, closes, calendar.IsProvisional(opens) || calendar.IsProvisional(closes));
    }

    public bool Covers(DateOnly day) => day >= Opens && day <= Closes;
}
