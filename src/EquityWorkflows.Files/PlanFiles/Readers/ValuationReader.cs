namespace EquityWorkflows.Files;

internal static class ValuationReader
{
    /// <param name="grant">Null where the grant has faults of its own, so that nothing is checked against it.</param>
    public static Valuation? Read(PlanFileValue term, GrantTerms? grant)
    {
        if (!term.Exists)
        {
            return null;
        }

        var section = term.Section("valuation").Cited();
        var method =
            section["method"].Exists ? section["method"].Choice<ValuationMethod>()
            : grant is null ? null
            : grant.Instrument == Instrument.Type1 ? ValuationMethod.CloseLessPrice
            : ValuationMethod.BlackScholes;
        if (method == ValuationMethod.CloseLessPrice)
        {
            section.Forbid(new("估值方法为 close-less-price 时", "with the method close-less-price"), "volatility", "rate", "years", "dividend-yield");
        }

        if (method == ValuationMethod.CloseLessPriceLessPut)
        {
            section.Forbid(new("估值方法已扣除限售成本时", "with a method that already deducts a put"), "lock");
        }

        var modelled = method is ValuationMethod.BlackScholes or ValuationMethod.CloseLessPriceLessPut;
        List<decimal>? Each(string key, bool needed, Func<PlanFileValue, decimal?> read)
        {
            var list = needed ? section.Need(key) : section[key];
            var values = list.Items(108).Select(item => read(item) ?? 0).ToList();
            if (values.Count > 1 && grant?.Schedules.Sum(s => s.Tranches.Count) is { } count && count != values.Count)
            {
                list.Conflict(
                    $"共 {count} 期，却有 {values.Count} 个值。请写一个值，或每期一个。",
                    $"There are {count} tranches but {values.Count} values. Give one value, or one for each."
                );
            }

            return list.Exists ? values : null;
        }

        return new(
            method ?? default,
            section.Need("close").Price() ?? 0,
            Each("volatility", modelled, t => t.Percent(0.0001m, 5)),
            Each("rate", modelled, t => t.Percent(0, 0.5m)),
            Each("years", method == ValuationMethod.CloseLessPriceLessPut, t => t.Number(0.01m, 20, 6, "年")),
            section["dividend-yield"].Percent(0, 0.5m) ?? 0,
            section["first-month"].Choice<FirstMonth>() ?? FirstMonth.None,
            section["unit-decimals"].Whole(0, 8),
            section["grant-on"].Date(),
            ClassShares(section["class-shares"], grant)
        )
        {
            Lock = section["lock"].Exists ? Lock(section["lock"].Section("lock").Cited(), grant) : null,
        };
    }

    private static LockCost Lock(PlanSection section, GrantTerms? grant)
    {
        var (officersOnly, shares) = (section.Need("officers-only").Flag() ?? false, section["officer-shares"].Shares(0));
        if (!officersOnly)
        {
            section.Forbid(new("限售适用于所有人时", "where everyone is locked"), "officer-shares");
        }
        else if (shares > grant?.Shares)
        {
            section["officer-shares"].Conflict("不能多于本次授予的数量。", "This cannot be more than the grant.");
        }

        var years = section.Need("years").Number(0.01m, 20, 6, "年") ?? 0;
        return new(years, section.Need("volatility").Percent(0.0001m, 5) ?? 0, section.Need("rate").Percent(0, 0.5m) ?? 0, officersOnly, shares);
    }

    private static Dictionary<string, long>? ClassShares(PlanFileValue term, GrantTerms? grant)
    {
        var faults = term.Reading.Faults;
        var shares = new Dictionary<string, long>();
        foreach (var (key, value) in term.Entries(12))
        {
            var name = key.Words() ?? "";
            shares[name] = value.Shares(0) ?? 0;
            if (grant is not null && grant.Schedules.All(s => s.Class != name))
            {
                key.Unknown("unknown-value", name, grant.Schedules.Select(s => s.Class).OfType<string>());
            }
        }

        if (term.Exists && grant is not null && term.Reading.Faults == faults && shares.Values.Sum() is var sum && sum != grant.Shares)
        {
            term.Conflict(
                $"各类别合计 {CountUnit.Of(grant.Instrument).Count(sum).Zh}，应为 {CountUnit.Of(grant.Instrument).Count(grant.Shares).Zh}。",
                $"The classes total {Show.Count(sum)} shares, not the grant's {Show.Count(grant.Shares)}."
            );
        }

        return term.Exists ? shares : null;
    }
}
