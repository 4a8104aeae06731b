namespace EquityWorkflows.Domain;

/// <summary>A price is at least par, and at least half (options: all) of the higher of two average prices, rounded up to the fen.</summary>
internal static class PriceLimits
{
    public static IEnumerable<Finding> Check(PlanTerms terms)
    {
        IEnumerable<Finding> Of(string grant, string path, Instrument instrument, decimal price, PriceBasis? basis) =>
            Check(instrument, price, basis, terms.Par)
                .Select(f =>
                    f with
                    {
                        Message = Limits.Subject(grant) + f.Message,
                        Clause = terms.Clause($"{path}.price-basis") ?? terms.Clause($"{path}.price") ?? terms.Clause(path),
                    }
                );

        var findings = terms.Grants.SelectMany(g => Of(g.Id, $"grants.{g.Id}", g.Instrument, g.Price, g.PriceBasis));
        if (terms.Reserve is not { Price: { } fixedPrice } reserve)
        {
            return findings;
        }

        // A reserve at its first grant's price stands or falls with it. Any other fixed price is set against the same averages.
        return findings.Concat(
            reserve
                .Instruments.Where(i => !terms.Grants.Any(g => g.Instrument == i && g.Price == fixedPrice))
                .SelectMany(i => Of(ReserveTerms.Id, ReserveTerms.Id, i, fixedPrice, terms.Grants.Select(g => g.PriceBasis).FirstOrDefault(b => b is not null)))
        );
    }

    /// <summary>The disqualified get back no more than they paid.</summary>
    public static IEnumerable<Finding> CheckRepurchase(PlanTerms terms) =>
        terms
            .Leavers.Where(rule =>
                rule.Reason == LeaverReason.Disqualified
                && rule.Treatments.Contains(Treatment.ForfeitWithInterest)
                && terms.Instruments.Any(i => i.Instrument == Instrument.Type1)
            )
            .Select(rule => new Finding(
                "repurchase-cap",
                Severity.Breach,
                new(
                    "丧失激励对象资格的，回购价格不得高于授予价格，不能加计利息。",
                    "Stock of the disqualified goes back at no more than the grant price, so it cannot earn interest."
                ),
                rule.Clause
            ));

    public static IEnumerable<Finding> Check(Instrument instrument, decimal price, PriceBasis? basis, decimal par)
    {
        var shown = Show.Money(price);
        if (price < par)
        {
            yield return new(
                "price-par",
                Severity.Breach,
                new($"价格 {shown} 元低于面值 {Show.Money(par)} 元。", $"The price of {shown} is below par, {Show.Money(par)}."),
                null
            );
        }

        if (basis is null)
        {
            yield return new(
                "price-floor",
                Severity.Unchecked,
                new(
                    $"缺少交易均价（price-basis），无法检查价格 {shown} 元的下限。",
                    $"Without the average prices (price-basis), the floor under the price of {shown} cannot be tested."
                ),
                null
            );
            yield break;
        }

        var part = instrument == Instrument.Option ? 1 : 0.5m;
        var (average, days) = basis.OneDay >= basis.Average ? (basis.OneDay, 1) : (basis.Average, basis.AverageDays);
        var floor = Math.Round(average * part, 2, MidpointRounding.ToPositiveInfinity);
        if (price < floor)
        {
            var fact = new Text(
                $"价格 {shown} 元低于 {Show.Money(floor)} 元（前 {days} 个交易日均价 {Show.Money(average)} 元的 {Show.Percent(part)}）",
                $"The price of {shown} is below {Show.Money(floor)}, which is {Show.Percent(part)} of the {days}-day average of {Show.Money(average)}"
            );
            yield return basis.AdviserOpinion
                ? new(
                    "price-floor",
                    Severity.Warning,
                    fact + new Text("，以独立财务顾问的意见为依据。", ". It rests on the independent financial adviser's opinion."),
                    null
                )
                : new(
                    "price-floor",
                    Severity.Breach,
                    fact + new Text("，须由独立财务顾问发表意见。", ". A lower price needs an independent financial adviser's opinion."),
                    null
                );
        }
    }
}
