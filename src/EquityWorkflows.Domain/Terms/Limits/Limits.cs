namespace EquityWorkflows.Domain;

/// <summary>The legal limits on a plan. A limit that is kept gives no finding, and reaching one exactly keeps it.</summary>
public static class Limits
{
    /// <summary>Breaches come first.</summary>
    public static IReadOnlyList<Finding> Check(PlanTerms terms, LimitContext? context = null)
    {
        context ??= new();
        IEnumerable<Finding> findings =
        [
            .. SizeLimits.Check(terms, context),
            .. TimeLimits.Check(terms),
            .. PriceLimits.Check(terms),
            .. PriceLimits.CheckRepurchase(terms),
            .. CheckPeople(terms, context),
        ];
        return [.. findings.OrderBy(f => f.Severity)];
    }

    /// <summary>The 1% limit and eligibility.</summary>
    public static IReadOnlyList<Finding> CheckPeople(PlanTerms terms, LimitContext context) => [.. PeopleLimits.Check(terms, context)];

    public static IReadOnlyList<Finding> CheckPrice(Instrument instrument, decimal price, PriceBasis? basis, decimal par) =>
        [.. PriceLimits.Check(instrument, price, basis, par)];

    /// <summary>After approval an amendment may neither bring a tranche forward nor lower a price.</summary>
    public static IReadOnlyList<Finding> CheckAmendment(PlanTerms before, PlanTerms after) => [.. AmendmentLimits.Check(before, after).Distinct()];

    internal static Text Subject(string grant) =>
        grant == ReserveTerms.Id ? new("预留部分：", "Reserve: ")
        : grant == "first" ? new("首次授予：", "First grant: ")
        : new($"授予 {grant}：", $"Grant {grant}: ");
}
