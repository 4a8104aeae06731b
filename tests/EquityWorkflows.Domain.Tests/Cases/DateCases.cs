namespace EquityWorkflows.Domain.Tests;

public class DateCases
{
    [Theory]
    [InlineData("2022-11-03", 24, 36, "2024-11-04", "2025-10-31", false)]
    [InlineData("2023-09-25", 12, 24, "2024-09-25", "2025-09-24", false)]
    [InlineData("2022-06-06", 12, 24, "2023-06-06", "2024-06-05", false)]
    [InlineData("2023-02-09", 12, 24, "2024-02-19", "2025-02-07", false)]
    [InlineData("2022-08-31", 18, 30, "2024-02-29", "2025-02-27", false)]
    [InlineData("2026-06-15", 12, 24, "2027-06-15", "2028-06-14", true)]
    public void Tranche_windows(string anchor, int from, int to, string opens, string closes, bool provisional) =>
        Assert.Equal(new(Day(opens), Day(closes), provisional), TrancheWindow.From(Day(anchor), from, to, MarketCalendar.Shipped));

    [Fact]
    public void A_shifted_window_moves_both_ends() =>
        Assert.Equal(new(Day("2023-06-07"), Day("2024-06-06"), false), TrancheWindow.From(Day("2022-06-06"), 12, 24, MarketCalendar.Shipped, shifted: true));

    [Theory]
    [InlineData("2023-05-05", null, 2024, "2023-07-04", "2023-07-04")]
    [InlineData("2024-08-05", null, 2024, "2024-10-04", "2024-09-30")]
    [InlineData("2022-07-15", "2022-08-26", 2022, "2022-10-13", "2022-10-13")]
    [InlineData("2022-07-15", "2022-08-26", 2024, "2022-09-28", "2022-09-28")]
    public void The_sixty_days(string approved, string? halfYear, int regime, string deadline, string lastGrantDay) =>
        Assert.Equal((deadline, lastGrantDay), Count(approved, regime, halfYear is null ? [] : [new(ReportKind.HalfYear, Day(halfYear))]));

    [Fact]
    public void A_postponed_report_counts_from_its_booking_and_overlaps_count_once() =>
        Assert.Equal(
            ("2023-06-15", "2023-06-15"),
            Count("2023-03-10", 2022, [new(ReportKind.Annual, Day("2023-04-27"), Day("2023-04-20")), new(ReportKind.Quarterly, Day("2023-04-27"))])
        );

    [Fact]
    public void Blackout_days_that_count_still_cannot_be_the_grant_day() =>
        Assert.Equal(("2022-09-13", "2022-08-15"), Count("2022-07-15", 2022, [new(ReportKind.HalfYear, Day("2022-09-15"))], skips: false));

    [Fact]
    public void Working_days_are_not_trading_days()
    {
        var calendar = MarketCalendar.Shipped;
        Assert.All(new[] { Day("2024-02-09"), Day("2024-02-18") }, day => Assert.True(calendar.IsWorkingDay(day) && !calendar.IsTradingDay(day)));
    }

    [Theory]
    [InlineData("2024-06-05T15:59:59Z", 3000)]
    [InlineData("2024-06-05T16:00:00Z", 0)]
    [InlineData("2024-06-06T04:59:59+13:00", 3000)]
    [InlineData("2024-06-05T09:00:00-07:00", 0)]
    public void A_window_closes_at_midnight_in_China(string instant, long left)
    {
        var now = DateTimeOffset.Parse(instant, System.Globalization.CultureInfo.InvariantCulture);
        var after = Decider.CatchUp(Decided().Record, new("tick", Context.System, now, PlanFile.Read)).After;
        Assert.Equal(left, after.Company.Plan(P).Grant(First).Holdings.Of(Ann).Position().Cleared);
    }

    private static (string, string) Count(string approved, int regime, Report[] reports, bool skips = true)
    {
        var count = GrantDeadline.Count(
            Day(approved),
            BlackoutRule.Regimes[regime].Periods(reports, [], MarketCalendar.Shipped),
            MarketCalendar.Shipped,
            skipsBlackouts: skips
        );
        return (count.Deadline?.Iso(), count.LastGrantDay?.Iso());
    }
}
