namespace EquityWorkflows.Files;

/// <summary>A tranche's window as a plan states it, in months.</summary>
internal static class WindowWords
{
    /// <param name="instruments">A reserve may be granted as several.</param>
    public static Text Of(PlanTerms terms, IReadOnlyList<Instrument> instruments, Schedule schedule, TrancheTerms tranche)
    {
        var own = FromEach(terms, instruments);
        var from = schedule.CountedFrom?.Name() ?? own;
        Text window = new(
            $"自{from.Zh}起 {tranche.Opens} 个月后的首个交易日起，至 {tranche.Closes} 个月内的最后一个交易日止",
            $"From the first trading day {tranche.Opens} months after {from.En}, to the last within {tranche.Closes} months"
        );
        return window + Floor(own, schedule, tranche) + FurtherLocks(terms, instruments);
    }

    /// <summary>Counted from the first grant, a tranche up to month 24 may meet the law's 12 months from the reserve's own day.</summary>
    private static Text Floor(Text own, Schedule schedule, TrancheTerms tranche) =>
        schedule.CountedFrom is not null && tranche.Opens <= 24
            ? new($"；但不早于预留部分自身的{own.Zh}起满 12 个月", $", but not within 12 months of the reserve's own day ({own.En})")
            : Text.Plain("");

    private static Text FurtherLocks(PlanTerms terms, IReadOnlyList<Instrument> instruments) =>
        Text.Join(
            "",
            "",
            instruments
                .Where(own => terms.For(own).FurtherLockMonths > 0)
                .Select(own => (Of: own.Name(), Months: terms.For(own).FurtherLockMonths))
                .Select(own => new Text(
                    $"；其中前 {own.Months} 个月为{own.Of.Zh}的额外限售期",
                    $". {own.Of.En} stays locked for the first {own.Months} of those months"
                ))
        );

    /// <summary>A reserve's instruments may count from different days.</summary>
    private static Text FromEach(PlanTerms terms, IReadOnlyList<Instrument> instruments)
    {
        var days = instruments.Select(own => (Of: own.Name(), Day: terms.For(own).CountedFrom.Name())).ToList();
        return days.TrueForAll(own => own.Day == days[0].Day)
            ? days[0].Day
            : Text.Join("或", " or ", days.Select(own => own.Day + new Text($"（{own.Of.Zh}）", $" ({own.Of.En})")));
    }
}
