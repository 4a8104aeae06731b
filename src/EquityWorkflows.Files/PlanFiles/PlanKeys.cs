namespace EquityWorkflows.Files;

/// <summary>The keys of each section of a plan file, besides <c>clause</c>. The JSON Schema has a definition of the same name for each.</summary>
internal static class PlanKeys
{
    private const string Measure = "metric growth-on compound cumulative-from add-back-expense expense-from non-positive-base market-condition";
    private const string Targets = "at-least peers steps trigger target between at-trigger";

    public static string[] OfCondition { get; } = $"{Measure} {Targets}".Split(' ');

    public static IReadOnlyDictionary<string, string[]> Of { get; } =
        new Dictionary<string, string>
        {
            ["plan"] =
                "version name board share-capital par cap other-live-shares life-months before-approval blackouts grant-window eligibility instruments "
                + "grants reserve gates ratings rounding windows-shifted repurchase board-may-cancel-tranches leavers incidents",
            ["cited"] = "value",
            ["before-approval"] = "",
            ["blackouts"] = "regime annual-days quarterly-days forecast-days trading-days-after-disclosure quarterly-from-booking",
            ["grant-window"] = "days skips-blackouts after-conditions officer-sale-months",
            ["eligibility"] = "excludes-major-holders above-one-percent",
            ["rounding"] = "tranches released price-decimals",
            ["instrument"] = "source counted-from blackout-bars-grant blackout-bars-release service-months no-sale-months adjustments after-registration",
            ["adjustments"] = "adjusts-quantity rights dividends uses-diluted-dividend price-floor",
            ["grant"] = "instrument shares price price-basis schedules valuation",
            ["reserve"] = "shares instruments price life-months schedules",
            ["price-basis"] = "one-day average average-days adviser-opinion",
            ["schedule"] = "class hired-by granted-before-third-quarter-of granted-by gate tranches",
            ["tranche"] = "share opens closes year gate",
            ["valuation"] = "method close volatility rate years dividend-yield first-month unit-decimals grant-on class-shares",
            ["gate"] = $"any-of all-of weighted weight {Measure} {Targets}",
            ["step"] = "at-least ratio",
            ["ratings"] = "unit person exempt-units matrix appeals",
            ["scale"] = "grades bands",
            ["band"] = "at-least ratio grade",
            ["appeals"] = "tell-days appeal-days review-days",
            ["repurchase"] = "company-gate unit-gate person-gate window-closed cancelled interest shareholders-vote",
            ["interest"] = "from to days-in-year rates",
            ["leaver"] = "treatment clawback heirs",
            ["incident"] = "outcome basis clawback",
        }.ToDictionary(p => p.Key, p => p.Value.Split(' ', StringSplitOptions.RemoveEmptyEntries));
}
