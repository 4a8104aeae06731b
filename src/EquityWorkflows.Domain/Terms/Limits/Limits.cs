namespace EquityWorkflows.Domain;

/// <summary>The legal limits on a plan. A limit that is kept gives no finding, and reaching one exactly keeps it.</summary>
public static class Limits
{
    /// <summary>Breaches come first.</summary>
    public static IReadOnlyList<Finding> Check(PlanTerms terms, LimitContext? context = null)
    {
        context ??= new();
        Finding?[] all =
        [
            .. SizeLimits.Check(terms, context),
            .. TimeLimits.Check(terms),
            .. PriceLimits.Check(terms),
            .. PriceLimits.CheckRepurchase(terms),
            .. CheckPeople(terms, context),
            .. BlackoutLimits.Check(terms),
            .. StandingLimits.Check(terms),
            .. GateLimits.Check(terms, context),
            .. StateLimits.Check(terms, context),
        ];
        var findings = all.OfType<Finding>().Distinct().ToList();
        Severity[] gravestFirst = [Severity.Breach, Severity.Warning, Severity.Unchecked];
        return [.. gravestFirst.SelectMany(severity => findings.Where(finding => finding.Severity == severity))];
    }

    /// <summary>The 1% limit and eligibility.</summary>
    public static IReadOnlyList<Finding> CheckPeople(PlanTerms terms, LimitContext context) => [.. PeopleLimits.Check(terms, context)];

    public static IReadOnlyList<Finding> CheckPrice(Instrument instrument, decimal price, PriceBasis? basis, decimal par) =>
        [.. PriceLimits.Check(instrument, price, basis, par)];

    /// <summary>After approval an amendment may neither bring a tranche forward nor lower a price.</summary>
    public static IReadOnlyList<Finding> CheckAmendment(PlanTerms before, PlanTerms after) => [.. AmendmentLimits.Check(before, after).Distinct()];
}
