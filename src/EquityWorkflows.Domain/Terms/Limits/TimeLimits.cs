namespace EquityWorkflows.Domain;

/// <summary>The plan's life, and the timing and size of its tranches.</summary>
internal static class TimeLimits
{
    private const int LongestLife = 120;
    private const int ShortestPeriod = 12;
    private const decimal LargestTranche = 0.5m;

    public static IEnumerable<Finding> Check(PlanTerms terms)
    {
        var findings = terms.Grants.SelectMany(g => g.Schedules.SelectMany(s => Check(g.Id, s, g.Instrument == Instrument.Option, terms.LifeMonths))).ToList();
        if (terms.Reserve is { } reserve)
        {
            var life = Math.Min(terms.LifeMonths, reserve.LifeMonths ?? terms.LifeMonths);
            findings.AddRange(reserve.Schedules.SelectMany(s => Check(ReserveTerms.Id, s, reserve.Instruments.Contains(Instrument.Option), life)));
        }

        if (terms.LifeMonths > LongestLife)
        {
            findings.Add(
                new(
                    "plan-life",
                    Severity.Breach,
                    new(
                        $"有效期 {terms.LifeMonths} 个月，超过 {LongestLife} 个月。",
                        $"The plan's life of {terms.LifeMonths} months is above the {LongestLife} allowed."
                    ),
                    terms.Clause("life-months")
                )
            );
        }

        return findings;
    }

    private static IEnumerable<Finding> Check(string grant, Schedule schedule, bool options, int life)
    {
        for (var i = 0; i < schedule.Tranches.Count; i++)
        {
            var (tranche, id, before) = (schedule.Tranches[i], schedule.TrancheId(i), i > 0 ? schedule.Tranches[i - 1] : null);
            Finding Breach(string rule, string zh, string en) =>
                new(rule, Severity.Breach, Limits.Subject(grant) + new Text($"第 {id} 期{zh}。", $"tranche {id} {en}."), tranche.Clause);

            if (before is null && tranche.Opens < ShortestPeriod)
            {
                yield return Breach(
                    "first-tranche",
                    $"在 {tranche.Opens} 个月后开始，少于 12 个月",
                    $"opens after {tranche.Opens} months; at least 12 are needed"
                );
            }

            if (tranche.Closes - tranche.Opens is < ShortestPeriod and var length)
            {
                yield return Breach("tranche-period", $"为期 {length} 个月，少于 12 个月", $"lasts {length} months; at least 12 are needed");
            }

            if (tranche.Opens - before?.Opens is < ShortestPeriod and var gap)
            {
                yield return Breach(
                    "tranche-period",
                    $"与上一期间隔 {gap} 个月，少于 12 个月",
                    $"opens {gap} months after the one before; at least 12 are needed"
                );
            }
            else if (options && before is not null && tranche.Opens < before.Closes)
            {
                yield return Breach(
                    "tranche-period",
                    $"在 {tranche.Opens} 个月后开始，早于上一行权期届满的 {before.Closes} 个月",
                    $"opens at month {tranche.Opens}, before the last exercise period closes at month {before.Closes}"
                );
            }

            if (tranche.Share > LargestTranche)
            {
                yield return Breach(
                    "tranche-share",
                    $"比例为 {Show.Percent(tranche.Share)}，超过 50%",
                    $"is {Show.Percent(tranche.Share)} of the grant, above 50%"
                );
            }

            if (tranche.Closes > life)
            {
                yield return Breach(
                    "plan-life",
                    $"在 {tranche.Closes} 个月时届满，超出 {life} 个月的有效期",
                    $"closes at month {tranche.Closes}, beyond the life of {life} months"
                );
            }
        }
    }
}
