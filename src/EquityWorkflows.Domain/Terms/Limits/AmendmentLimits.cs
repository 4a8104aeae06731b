namespace EquityWorkflows.Domain;

/// <summary>An approved plan may not be amended so that anyone receives shares sooner, or pays less.</summary>
internal static class AmendmentLimits
{
    private const string Sooner = "amendment-sooner";
    private const string Cheaper = "amendment-price";

    public static IEnumerable<Finding> Check(PlanTerms before, PlanTerms after)
    {
        var findings = new List<Finding>();
        if (before.WindowsShifted && !after.WindowsShifted)
        {
            findings.Add(
                new(
                    Sooner,
                    Severity.Breach,
                    new("各期将提前一天开始（windows-shifted）。", "Every tranche would open a day sooner (windows-shifted)."),
                    after.Clause("windows-shifted")
                )
            );
        }

        findings.AddRange(
            before
                .Instruments.Where(old =>
                    old.CountedFrom == Anchor.Registration && after.Instruments.Any(i => i.Instrument == old.Instrument && i.CountedFrom == Anchor.Grant)
                )
                .Select(old => new Finding(
                    Sooner,
                    Severity.Breach,
                    old.Instrument.Name()
                        + new Text("的起算日由授予登记完成日提前至授予日。", " would count from the grant date, which is sooner than the registration date."),
                    null
                ))
        );

        foreach (var old in before.Grants)
        {
            // A grant that has lost its id is compared with every grant that has a new one, so renaming hides nothing.
            var kept = after.Grants.Any(g => g.Id == old.Id);
            foreach (var grant in after.Grants.Where(g => kept ? g.Id == old.Id : before.Grants.All(b => b.Id != g.Id)))
            {
                findings.AddRange(Price(grant.Id, old.Price, grant.Price, after.Clause($"grants.{grant.Id}.price")));
                findings.AddRange(Schedules(grant.Id, old.Schedules, grant.Schedules));
                if (
                    grant.Instrument != old.Instrument
                    && before.For(old.Instrument).CountedFrom == Anchor.Registration
                    && after.For(grant.Instrument).CountedFrom == Anchor.Grant
                )
                {
                    findings.Add(
                        new(
                            Sooner,
                            Severity.Breach,
                            Limits.Subject(grant.Id)
                                + new Text(
                                    "更换激励工具后，起算日由授予登记完成日提前至授予日。",
                                    "its new instrument counts from the grant date, which is sooner than the registration date."
                                ),
                            null
                        )
                    );
                }
            }
        }

        if (before.Reserve is { } was && after.Reserve is { } reserve)
        {
            findings.AddRange(Price(ReserveTerms.Id, was.Price, reserve.Price, after.Clause("reserve")));
            findings.AddRange(Schedules(ReserveTerms.Id, was.Schedules, reserve.Schedules));
        }

        return findings;
    }

    private static IEnumerable<Finding> Price(string grant, decimal? old, decimal? price, string? clause)
    {
        Finding Found(Severity severity, string zh, string en) => new(Cheaper, severity, Limits.Subject(grant) + new Text(zh, en), clause);
        return (old, price) switch
        {
            ({ } from, { } to) when to < from =>
            [
                Found(
                    Severity.Breach,
                    $"价格由 {Show.Money(from)} 元降至 {Show.Money(to)} 元。",
                    $"the price would fall from {Show.Money(from)} to {Show.Money(to)}."
                ),
            ],
            ({ } from, null) =>
            [
                Found(
                    Severity.Breach,
                    $"取消 {Show.Money(from)} 元的固定价格，可能降低价格。",
                    $"dropping the fixed price of {Show.Money(from)} would allow a lower one."
                ),
            ],
            (null, { } to) =>
            [
                Found(
                    Severity.Unchecked,
                    $"缺少授予时的交易均价，无法判断 {Show.Money(to)} 元是否降低了价格。",
                    $"without the average prices at its grant, it is unknown whether {Show.Money(to)} is lower."
                ),
            ],
            _ => [],
        };
    }

    // Where the conditions change, people may move between schedules, so each old one is compared with every new one.
    private static IEnumerable<Finding> Schedules(string grant, IReadOnlyList<Schedule> before, IReadOnlyList<Schedule> after)
    {
        static object Conditions(Schedule s) => (s.Class, s.HiredBy, s.GrantedBeforeThirdQuarterOf, s.GrantedBy);
        static decimal By(Schedule s, int month) => s.Tranches.Where(t => t.Opens <= month).Sum(t => t.Share);

        var pairs = before.Select(Conditions).SequenceEqual(after.Select(Conditions))
            ? before.Zip(after)
            : before.SelectMany(old => after.Select(s => (old, s)));
        foreach (var (old, schedule) in pairs)
        {
            foreach (var (i, tranche) in schedule.Tranches.Index().Where(t => By(schedule, t.Item.Opens) > By(old, t.Item.Opens)))
            {
                var (now, then) = (Show.Percent(By(schedule, tranche.Opens)), Show.Percent(By(old, tranche.Opens)));
                yield return new(
                    Sooner,
                    Severity.Breach,
                    Limits.Subject(grant)
                        + new Text(
                            $"第 {schedule.TrancheId(i)} 期使满 {tranche.Opens} 个月时的累计比例由 {then} 提高至 {now}。",
                            $"tranche {schedule.TrancheId(i)} would have {now} open by month {tranche.Opens}, where the approved plan has {then}."
                        ),
                    tranche.Clause
                );
            }
        }
    }
}
