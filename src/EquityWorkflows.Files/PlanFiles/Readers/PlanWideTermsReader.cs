namespace EquityWorkflows.Files;

/// <summary>The small sections that apply to the whole plan.</summary>
internal static class PlanWideTermsReader
{
    public static BlackoutRule Blackouts(PlanFileValue term)
    {
        if (!term.IsMapping)
        {
            return Regime(term);
        }

        var section = term.Section("blackouts").Cited();
        var regime = Regime(section["regime"]);
        return new(
            section["annual-days"].Whole(0, 90) ?? regime.AnnualDays,
            section["quarterly-days"].Whole(0, 90) ?? regime.QuarterlyDays,
            section["forecast-days"].Whole(0, 90) ?? regime.ForecastDays,
            section["trading-days-after-disclosure"].Whole(0, 10) ?? regime.TradingDaysAfterDisclosure
        )
        {
            QuarterlyFromBooking = section["quarterly-from-booking"].Flag(),
        };
    }

    public static GrantWindowTerms GrantWindow(PlanFileValue term)
    {
        var (section, usual) = (term.Section("grant-window").Cited(), new GrantWindowTerms());
        return new(
            section["days"].Whole(1, 365) ?? usual.Days,
            section["skips-blackouts"].Flag() ?? usual.SkipsBlackouts,
            section["after-conditions"].Flag() ?? usual.AfterConditions,
            section["officer-sale-months"].Months() ?? usual.OfficerSaleMonths
        );
    }

    public static EligibilityTerms Eligibility(PlanFileValue term)
    {
        var section = term.Section("eligibility").Cited();
        return new(section["excludes-major-holders"].Flag() ?? true, section["above-one-percent"].Names(100));
    }

    public static Rounding Rounding(PlanFileValue term)
    {
        var (section, usual) = (term.Section("rounding").Cited(), new Rounding());
        return new(
            section["tranches"].Choice<ShareRounding>() ?? usual.Tranches,
            section["released"].Choice<ShareRounding>() ?? usual.Released,
            section["price-decimals"].Whole(2, 6) ?? usual.PriceDecimals
        );
    }

    public static Func<Gate, Gate> CompanyRatio(PlanFileValue rounding)
    {
        var section = rounding.Section("rounding");
        var way = section["company-ratio"].Choice<ShareRounding>();
        var decimals = (way is null ? section["company-ratio-decimals"] : section.Need("company-ratio-decimals")).Whole(0, 4);
        return gate => decimals is { } kept ? new RoundedGate(gate, kept, way ?? ShareRounding.Nearest) { Clause = gate.Clause } : gate;
    }

    private static BlackoutRule Regime(PlanFileValue term)
    {
        if (term.Year() is not { } year)
        {
            return BlackoutRule.Default;
        }

        if (!BlackoutRule.Regimes.TryGetValue(year, out var rule))
        {
            var years = string.Join(", ", BlackoutRule.Regimes.Keys);
            term.Refuse(
                "unknown-value",
                $"没有 {year} 年版的敏感期规则。可用：{years}，或直接写明天数。",
                $"There is no regime of {year}. Use one of {years}, or give the days."
            );
        }

        return rule ?? BlackoutRule.Default;
    }
}
